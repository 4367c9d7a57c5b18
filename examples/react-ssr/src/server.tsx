import { join } from 'node:path'
import { createAssets } from '@bundletags/core'
import express from 'express'
import { renderToPipeableStream } from 'react-dom/server'
import { App } from './app'

const built = join(import.meta.dirname, 'public')
const assets = createAssets({ manifest: built, publicPath: '/static/' })

const app = express()
app.use('/static', express.static(built, { immutable: true, maxAge: '1y' }))

app.get('/', async (_, response, next) => {
  await assets.ready()
  const { js, css, preload } = assets.resolveEntry('app')
  const props = { css, preload, logo: assets.assetUrlFor('logo.svg') }

  const { pipe } = renderToPipeableStream(<App {...props} />, {
    bootstrapScriptContent: `window.props = ${JSON.stringify(props).replaceAll('<', '\\u003c')}`,
    bootstrapModules: js.map(({ url }) => url),
    onShellReady: () => pipe(response.type('html')),
    onShellError: next,
  })
})

const server = app.listen(Number(process.env.PORT ?? 3000), 'localhost', (error) => {
  if (error) throw error
  console.log(`Open http://localhost:${(server.address() as { port: number }).port}/`)
})
