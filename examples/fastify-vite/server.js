import { join } from 'node:path'
import { createAssets } from '@bundletags/core'
import bundletags from '@bundletags/fastify'
import { handlebarsHelpers } from '@bundletags/templates'
import staticFiles from '@fastify/static'
import view from '@fastify/view'
import Fastify from 'fastify'
import handlebars from 'handlebars'
import { entries } from './entries.js'

const dist = join(import.meta.dirname, 'dist')
const url = process.env.DEV_SERVER
const assets = createAssets({ manifest: dist, publicPath: '/static/', devServer: url && { url, entries } })
handlebars.registerHelper(handlebarsHelpers(assets))

const app = Fastify()
app.register(bundletags, { assets, linkHeader: true })
app.register(view, {
  engine: { handlebars },
  root: join(import.meta.dirname, 'views'),
  layout: 'layout.hbs',
  options: { partials: { plant: 'partials/plant.hbs' } },
})
app.register(staticFiles, { root: join(dist, 'assets'), prefix: '/static/assets/', immutable: true, maxAge: '1y' })

const plants = [
  { name: 'Basil', days: 1 },
  { name: 'Fern', days: 3 },
  { name: 'Fig', days: 6 },
]
app.get('/', (_, reply) => reply.viewAsync('home.hbs', { plants }))

await app.listen({ port: Number(process.env.PORT ?? 3000) })
console.log(`Open http://localhost:${app.server.address().port}/`)
