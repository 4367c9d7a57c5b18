// What is Hono's own. adapters.test.js and guards.test.js have what all frameworks share.

import { setImmediate } from 'node:timers/promises'
import { fakeAssets } from '@bundletags/core/testing'
import { assetHelpers } from '@bundletags/hono'
import { Hono } from 'hono'
import { compress } from 'hono/compress'
import { html } from 'hono/html'
import { jsx } from 'hono/jsx'
import { Suspense } from 'hono/jsx/streaming'
import { jsxRenderer } from 'hono/jsx-renderer'
import { stream } from 'hono/streaming'
import { expect, test, vi } from 'vitest'
import { serve, spyLogger, urlsIn } from './support/servers.js'
import { APP, CARD, CODE, newGate, newReader, partsOf, SHARED, SHOP } from './support/small-build.js'

const appWith = (options, reader = newReader()) => new Hono().use(assetHelpers(reader, options))
const withOutlet = ({ assets }) => html`${assets.bundleOutlet()}${assets.requireBundle('app')}<p>é</p>`
const HTML = { 'content-type': 'text/html' }

test.each([
  ['that needs no finishing', () => '', [SHARED, APP]],
  ['with an outlet', (assets) => [assets.bundleOutlet(), assets.requireBundle('card')], [SHARED, APP, CARD]],
])('a stream %s goes out part by part, with each file once', async (_, more, inShell) => {
  const gate = newGate()
  const app = appWith({ linkHeader: true })
  const Layout = ({ children }, c) => jsx('html', null, c.var.assets.bundleTags('app'), more(c.var.assets), children)
  app.get('/', jsxRenderer(Layout, { stream: true }), (c) => {
    const Late = () => gate.opened.then(() => jsx('p', null, c.var.assets.bundleTags('shop')))
    return c.render(jsx(Suspense, { fallback: 'Wait' }, jsx(Late)))
  })
  const response = await app.request('/')
  expect(response.headers.get('link')).toContain(APP)
  expect((await partsOf(response, gate)).map(urlsIn)).toEqual([inShell, [SHOP]])
})

test('tags that were printed before the shell and are sent after it lose their repeats', async () => {
  const gate = newGate()
  const app = appWith().get('/', (c) => {
    const [late, shell] = [c.var.assets.inlineStylesheetTag('shop'), c.var.assets.inlineStylesheetTag('app')]
    return stream(c, async (output) => {
      await output.write(String(shell))
      await gate.opened
      await output.write(`${late}The end`)
    })
  })
  expect(await partsOf(await app.request('/'), gate)).toEqual([`<style>${CODE}</style>`, 'The end'])
})

test('a slow stream may be cut anywhere, also within a character or an outlet', async () => {
  const app = appWith().get('/', (c) => {
    const { bundleOutlet, requireBundle } = c.var.assets
    const bytes = Buffer.from(`é€😀${requireBundle('card', { title: 'é' })}${bundleOutlet()}😀 a <`)
    async function* parts() {
      for (const byte of bytes) yield setImmediate(Uint8Array.of(byte))
    }
    return c.body(ReadableStream.from(parts()), 200, HTML)
  })
  expect(await (await app.request('/')).text()).toBe(
    `é€😀<script type="module" src="${CARD}" title="é"></script>😀 a <`,
  )
})

test.each([{}, HTML])('bytes that are no UTF-8 stay as they are, with the headers %j', async (headers) => {
  const bytes = Uint8Array.of(255, 0, 200, 60, 62, 226)
  const app = appWith().get('/', (c) => withOutlet(c.var) && c.body(bytes, 200, headers))
  const response = await app.request('/')
  expect(response.headers.get('content-type')).toBe(headers['content-type'] ?? null)
  expect(new Uint8Array(await response.arrayBuffer())).toEqual(bytes)
})

test('a page that was fetched from another server gains the Link header', async () => {
  const url = await serve((_, response) => response.writeHead(200, HTML).end('Fetched'))
  const app = appWith({ linkHeader: true }).get('/', (c) => c.var.assets.bundleTags('app') && fetch(url))
  const response = await app.request('/')
  expect([await response.text(), response.headers.get('link')]).toEqual(['Fetched', expect.stringContaining(APP)])
})

test("the app's own variable stays its own", async () => {
  const own = (c, next) => {
    c.set('assets', 'stock')
    return next()
  }
  const app = new Hono().use(own, assetHelpers(newReader())).get('/', (c) => c.json(c.var.assets))
  expect(await (await app.request('/')).json()).toBe('stock')
})

test('a stream that is being finished hears that its reader has left', async () => {
  const cancel = vi.fn()
  const app = appWith().get('/', (c) => {
    const start = (output) => output.enqueue(new TextEncoder().encode(withOutlet(c.var)))
    return c.body(new ReadableStream({ start, cancel }), 200, HTML)
  })
  await (await app.request('/')).body.cancel('gone')
  expect(cancel).toHaveBeenCalledWith('gone')
})

test('a stream that never pauses is passed on, and its fault reaches only its reader', async () => {
  let count = 0
  const pull = (output) => (count++ < 3000 ? output.enqueue(Uint8Array.of(46)) : output.error(new Error('Broken')))
  const app = appWith().get('/', (c) => withOutlet(c.var) && c.body(new ReadableStream({ pull }), 200, HTML))
  let length = 0
  const read = async ({ body }) => {
    for await (const chunk of body) length += chunk.length
  }
  await expect(read(await app.request('/'))).rejects.toThrow('Broken')
  expect(length).toBeGreaterThan(2990)
})

test('a finished page keeps its status and cookies, and loses a length that no longer holds', async () => {
  const app = appWith().get('/', (c) =>
    c.html(withOutlet(c.var), 201, { 'set-cookie': ['a=1', 'b=2'], 'content-length': '9' }),
  )
  const response = await app.request('/')
  const { status, headers } = response
  expect([status, headers.getSetCookie(), headers.get('content-length')]).toEqual([201, ['a=1', 'b=2'], null])
  expect(await response.text()).toMatch(/^<link [^>]+>\n<script [^>]+><\/script><p>é<\/p>$/)
})

test('outlets are filled though later middleware compresses the page', async () => {
  const app = appWith().use(compress({ threshold: 0 }))
  app.get('/', (c) => c.html(withOutlet(c.var)))
  const { body } = await app.request('/', { headers: { 'accept-encoding': 'gzip' } })
  expect(urlsIn(await new Response(body.pipeThrough(new DecompressionStream('gzip'))).text())).toEqual([SHARED, APP])
})

test('an answer that needs no finishing stays the very same', async () => {
  const sent = []
  const app = appWith().get('/', (c) => {
    sent.push(new Response(String(c.var.assets.bundleTags('app')), { headers: HTML }))
    return sent[0]
  })
  expect(await app.request('/')).toBe(sent[0])
})

test("the 404 page has its tags, whether it is the app's or that of earlier middleware", async () => {
  const page = (c) => c.html(html`${c.var.assets.requireBundle('app')}${c.var.assets.bundleOutlet()}`, 404)
  const earlier = new Hono().use(async (c, next) => {
    await next()
    c.res = await page(c)
  })
  for (const app of [appWith().notFound(page), earlier.use(assetHelpers(newReader()))]) {
    expect(urlsIn(await (await app.request('/')).text())).toEqual([SHARED, APP])
  }
})

test("a sub-app's own reader wins", async () => {
  const admin = appWith({}, fakeAssets()).get('/', (c) => c.html(withOutlet(c.var)))
  const response = await appWith().route('/admin', admin).request('/admin')
  expect(urlsIn(await response.text())).toEqual(['/assets/app.css', '/assets/app.js'])
})

test.each([{}, { memoryBytes: 1 }])('files are served with %j: whole, in part and not again', async (serve) => {
  const app = appWith({ serve })
  const whole = await app.request(APP)
  expect(await whole.text()).toBe(CODE)
  expect(await (await app.request(APP, { headers: { range: 'bytes=0-6' } })).text()).toBe('console')
  const again = await app.request(APP, { headers: { 'if-none-match': whole.headers.get('etag') } })
  expect([again.status, again.headers.get('content-type')]).toEqual([304, null])
  expect((await app.request(APP, { method: 'HEAD' })).headers.get('content-length')).toBe(String(CODE.length))
  expect((await app.request(APP, { method: 'POST' })).status).toBe(404)
})

test('files are found where the app routes by host name', async () => {
  const app = new Hono({ getPath: ({ url }) => url.replace(/^https?:\/|\?.*/g, '') })
  app.use('/shop.test/*', assetHelpers(newReader(), { serve: true }))
  expect(await (await app.request(`http://shop.test${APP}`)).text()).toBe(CODE)
})

test('files are found in a mounted app that is given the whole URL', async () => {
  const app = new Hono().mount('/assets', appWith({ serve: true }).fetch, { replaceRequest: (request) => request })
  expect(await (await app.request(APP)).text()).toBe(CODE)
})

test('a file that is kept back is reported at the 404', async () => {
  const logger = spyLogger()
  expect((await appWith({ serve: true }, newReader(logger)).request('/server.js')).status).toBe(404)
  await expect.poll(() => logger.warn.mock.calls.join()).toContain('unlisted')
})
