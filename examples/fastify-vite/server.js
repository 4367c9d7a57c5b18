import { createAssets } from '@bundletags/core'
import bundletags from '@bundletags/fastify'
import { handlebarsHelpers } from '@bundletags/templates'
import helmet from '@fastify/helmet'
import view from '@fastify/view'
import Fastify from 'fastify'
import handlebars from 'handlebars'

const app = Fastify()
// It adds a nonce to each of these two.
const directives = { scriptSrc: ["'self'"], styleSrc: ["'self'"] }
app.register(helmet, { enableCSPNonces: true, contentSecurityPolicy: { directives } })

const assets = createAssets({ manifest: 'dist', devServer: { start: 'vite', reloadOn: ['views'] } })
app.register(bundletags, { assets, serve: true, linkHeader: true })
handlebars.registerHelper(handlebarsHelpers(assets))
app.register(view, {
  engine: { handlebars },
  root: 'views',
  layout: 'layout.hbs',
  options: { partials: { plant: 'partials/plant.hbs' } },
})

const plants = [
  { name: 'Basil', days: 1 },
  { name: 'Fern', days: 3 },
  { name: 'Fig', days: 6 },
]
app.get('/', (_, reply) => reply.viewAsync('home.hbs', { plants }))

await app.listen({ port: Number(process.env.PORT ?? 3000) })
console.log(`Open http://localhost:${app.server.address().port}/`)
