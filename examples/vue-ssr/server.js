import { randomBytes } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import express from 'express'
import helmet from 'helmet'

const app = express()
app.use((_, response, next) => {
  response.locals.cspNonce = randomBytes(16).toString('base64')
  next()
})
const nonce = (_, response) => `'nonce-${response.locals.cspNonce}'`
app.use(helmet({ contentSecurityPolicy: { directives: { scriptSrc: [nonce], styleSrc: [nonce] } } }))

const assets = createAssets({ manifest: 'dist/client', devServer: 'vite' })
app.use(assetHelpers(assets, { serve: true }))

/** The template and the server's code: from Vite in development, and otherwise from the build. */
async function load(url) {
  const vite = await assets.vite()
  if (!vite) return [await readFile('dist/client/index.html', 'utf8'), await import('./dist/server/entry-server.js')]
  const template = await vite.transformIndexHtml(url, await readFile('index.html', 'utf8'))
  return [template, await vite.ssrLoadModule('/src/entry-server.js')]
}

app.get('/{*path}', async (request, response, next) => {
  const [template, { render }] = await load(request.url)
  const rendered = await render(request.url)
  if (!rendered) return next()
  await assets.ready()
  const page = response.assets
  const html = page
    .injectInto(template, 'index.html')
    .replace('</head>', (end) => page.modulesBundleTag(rendered.modules) + end)
    .replace('<!--app-html-->', () => rendered.html)
  response.send(html)
})

const server = app.listen(process.env.PORT ?? 3000, 'localhost', (error) => {
  if (error) throw error
  console.log(`Open http://localhost:${server.address().port}/`)
})
