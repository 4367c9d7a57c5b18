import { randomBytes } from 'node:crypto'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import express, { type Response } from 'express'
import helmet from 'helmet'
import { renderToPipeableStream } from 'react-dom/server'
import { App } from './app'

const app = express()
app.use((_, response, next) => {
  response.locals.cspNonce = randomBytes(16).toString('base64')
  next()
})
const nonce = (_: unknown, response: unknown) => `'nonce-${(response as Response).locals.cspNonce}'`
// A link's nonce would have to be sent to the browser's React too, so files are allowed by their origin.
app.use(helmet({ contentSecurityPolicy: { directives: { scriptSrc: ["'self'", nonce], styleSrc: ["'self'"] } } }))

const assets = createAssets({ manifest: 'dist/public', publicPath: '/static/' })
app.use(assetHelpers(assets, { serve: true }))

app.get('/', (_, response, next) => {
  const entry = assets.resolveEntry('app')
  // Hinted now, the lazy component's chunk need not wait for the entry to ask for it.
  const lazy = assets.resolveModules('src/laps.tsx')
  const preload = new Set([...entry.preload, ...lazy.preload].map(({ url }) => url))
  const props = { css: entry.css.map(({ url }) => url), preload: [...preload], logo: assets.assetUrlFor('logo.svg') }

  const { pipe } = renderToPipeableStream(<App {...props} />, {
    nonce: response.locals.cspNonce,
    bootstrapScriptContent: `window.props = ${JSON.stringify(props).replaceAll('<', '\\u003c')}`,
    bootstrapModules: entry.js.map(({ url }) => url),
    onShellReady: () => pipe(response.type('html')),
    onShellError: next,
  })
})

const server = app.listen(Number(process.env.PORT ?? 3000), 'localhost', (error) => {
  if (error) throw error
  console.log(`Open http://localhost:${(server.address() as { port: number }).port}/`)
})
