// The views of engines.js as Hono has them: as code, in `html` and in JSX.
import { assetHelpers } from '@bundletags/hono'
import { serve as serve1 } from '@hono/node-server'
import { serve as serve2 } from 'hono-node-server2'
import { errorHeaderOf, started } from './setups.js'

async function load(name) {
  const parts = ['', '/html', '/jsx', '/jsx-renderer', '/secure-headers']
  return Object.assign({}, ...(await Promise.all(parts.map((part) => import(name + part)))))
}

/** Each gives the parts of a view that needs no layout. */
const SIMPLE_VIEWS = {
  every: (assets) => [
    assets.importMapTag(),
    assets.preloadBundleTag('body.woff2'),
    assets.prefetchBundleTag('card'),
    assets.inlineStylesheetTag('mail'),
    assets.inlineJavascriptTag('mail'),
    assets.remotesTag(),
    assets.imageBundleTag('logo.svg'),
    assets.bundleTags('shop'),
    assets.assetContents('logo.svg'),
    assets.assetUrlFor('logo.svg'),
  ],
  error: (assets) => [assets.bundleTags('app')],
  broken: (assets) => [assets.bundleTags('app'), assets.bundleTags('shpo')],
  plain: (_, { text }) => [text],
  text: (assets, { text }) => [assets.imageBundleTag(text, { alt: text })],
}

function withHtml({ html }) {
  const card = (assets) => html`${assets.requireBundle('card')}${assets.bundleTags('shop')}`
  const layout = (assets, body) =>
    html`<html><head>${assets.bundleTags('app')}${assets.bundleOutlet()}</head><body>${body}</body></html>`
  return {
    join: (parts) => html`${parts}`,
    page: [(c) => c.html(layout(c.var.assets, [card(c.var.assets), card(c.var.assets)]))],
  }
}

const withJsx =
  (rendererOptions) =>
  ({ jsx, Fragment, jsxRenderer, useRequestContext }) => {
    async function Card() {
      const { assets } = useRequestContext().var
      await null
      return jsx(Fragment, null, assets.requireBundle('card'), assets.bundleTags('shop'))
    }
    function Layout({ children }) {
      const { assets } = useRequestContext().var
      const head = jsx('head', null, assets.bundleTags('app'), assets.bundleOutlet())
      return jsx('html', null, head, jsx('body', null, children))
    }
    return {
      join: (parts) => jsx(Fragment, null, ...parts),
      page: [jsxRenderer(Layout, rendererOptions), (c) => c.render(jsx(Fragment, null, jsx(Card), jsx(Card)))],
    }
  }

const onHono = (hono, serve, engine) => async (assets, options) => {
  const { Hono, secureHeaders, NONCE } = hono
  const { join, page } = engine(hono)
  const viewOf = (c, name) => join(SIMPLE_VIEWS[name](c.var.assets, c.req.query()))
  const app = new Hono()
  // Before the nonce exists, which must therefore be read late.
  app.use(assetHelpers(assets, options))
  app.use(secureHeaders({ contentSecurityPolicy: { scriptSrc: [NONCE] } }))
  app.use('/page', (c, next) => {
    c.header('link', '</own>; rel=next')
    return next()
  })
  app.get('/page', ...page)
  app.get('/twice', async (c) => (await c.html(viewOf(c, 'error'))) && c.html(viewOf(c, 'error')))
  app.get('/json', (c) => c.json({ ok: true }))
  app.get('/own', (c) => {
    c.var.earlyHints('app')
    return c.html(c.var.assets.bundleTags('app') + c.var.assets.bundleTags('app'))
  })
  app.get('/:view', (c) => c.html(viewOf(c, c.req.param('view'))))
  app.onError(async (error, c) => {
    const body = await (async () => viewOf(c, 'error'))().catch(() => '')
    return c.html(body, 500, { 'x-error': errorHeaderOf(error) })
  })
  return started(serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false }))
}

const [oldest, hono4, hono5] = await Promise.all(['hono-oldest', 'hono', 'hono5'].map(load))

export const HONO_SETUPS = [
  ['Hono 4.6, hono/html', onHono(oldest, serve1, withHtml)],
  ['Hono 4, hono/html', onHono(hono4, serve1, withHtml)],
  ['Hono 4, JSX', onHono(hono4, serve1, withJsx({ stream: false }))],
  ['Hono 4, streamed JSX', onHono(hono4, serve1, withJsx({ stream: true }))],
  ['Hono 5, JSX', onHono(hono5, serve2, withJsx({ stream: false }))],
]
