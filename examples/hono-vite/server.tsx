import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/hono'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { jsxRenderer } from 'hono/jsx-renderer'
import { NONCE, secureHeaders } from 'hono/secure-headers'
import { Layout, Tea } from './views.js'

const app = new Hono()
app.use(secureHeaders({ contentSecurityPolicy: { scriptSrc: ["'self'", NONCE], styleSrc: ["'self'", NONCE] } }))

const assets = createAssets({ manifest: 'dist', devServer: 'vite' })
app.use(assetHelpers(assets, { serve: true, linkHeader: true }))

app.use(jsxRenderer(Layout))
app.get('/', (c) =>
  c.render(
    <main>
      <Tea name="Sencha" minutes={2} />
      <Tea name="Assam" minutes={4} />
      <Tea name="Rooibos" minutes={6} />
    </main>,
  ),
)

serve({ fetch: app.fetch, port: Number(process.env.PORT ?? 3000), hostname: 'localhost' }, ({ port }) => {
  console.log(`Open http://localhost:${port}/`)
})
