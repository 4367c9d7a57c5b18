import { randomBytes } from 'node:crypto'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import { addNunjucksHelpers } from '@bundletags/templates'
import express from 'express'
import helmet from 'helmet'
import nunjucks from 'nunjucks'

const app = express()
const hotUpdates = express.Router()

// It runs on the first request, and never in production.
async function start() {
  const { default: webpack } = await import('webpack')
  const { default: devMiddleware } = await import('webpack-dev-middleware')
  const { default: hotMiddleware } = await import('webpack-hot-middleware')
  const { default: configure } = await import('./webpack.config.js')
  const compiler = webpack(configure({}, { mode: 'development' }))
  hotUpdates.use(hotMiddleware(compiler))
  return devMiddleware(compiler)
}

app.use((_, response, next) => {
  response.locals.cspNonce = randomBytes(16).toString('base64')
  next()
})
const nonce = (_, response) => `'nonce-${response.locals.cspNonce}'`
app.use(
  helmet({ contentSecurityPolicy: { directives: { scriptSrc: [nonce, "'strict-dynamic'"], styleSrc: ["'self'"] } } }),
)

const assets = createAssets({ manifest: 'dist', publicPath: '/static/', devServer: { start } })
app.use(assetHelpers(assets, { serve: true }), hotUpdates)
addNunjucksHelpers(nunjucks.configure('views', { express: app, noCache: !app.get('view cache') }), assets)

const drinks = [
  { name: 'Espresso', note: 'Short and dark', cents: 240 },
  { name: 'Flat white', note: 'Two shots, silky milk', cents: 360 },
  { name: 'Filter', note: 'Ethiopia, washed', cents: 320 },
]
app.get('/', (_, response) => response.render('home.njk', { drinks }))

const server = app.listen(process.env.PORT ?? 3000, 'localhost', (error) => {
  if (error) throw error
  console.log(`Open http://localhost:${server.address().port}/`)
})
