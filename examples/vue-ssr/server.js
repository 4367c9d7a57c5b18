import { randomBytes } from 'node:crypto'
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

// In development this Vite also loads the server's code. `start` never runs in production.
let vite
async function start() {
  const { createServer } = await import('vite')
  vite = await createServer({ appType: 'custom', server: { middlewareMode: true, ws: { server } } })
  return vite
}
const loadApp = () => (vite ? vite.ssrLoadModule('/src/entry-server.js') : import('./dist/server/entry-server.js'))

const assets = createAssets({ manifest: 'dist/client', devServer: { start, reloadOn: ['views'] } })
app.use(assetHelpers(assets, { serve: true }))

app.get('/{*path}', async (request, response, next) => {
  const { render } = await loadApp()
  const page = await render(request.url)
  if (page) response.render('page.ejs', page)
  else next()
})

const server = app.listen(process.env.PORT ?? 3000, 'localhost', (error) => {
  if (error) throw error
  console.log(`Open http://localhost:${server.address().port}/`)
})
