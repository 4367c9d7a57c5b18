// What is Koa's own. adapters.test.js and guards.test.js have what all frameworks share.
import { PassThrough, Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import { fakeAssets } from '@bundletags/core/testing'
import { assetHelpers } from '@bundletags/koa'
import koaEjs from '@koa/ejs'
import Koa from 'koa'
import mount from 'koa-mount'
import { expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { ask, serve, spyLogger, textAt, urlsIn } from './support/servers.js'
import { APP, CARD, CODE, newGate, newReader, partsOf, SHARED, SHOP } from './support/small-build.js'

const root = folderWith({
  'outlet.html': "<%- bundleOutlet() %><%- requireBundle('app') %>",
  'part.html': "<%- requireBundle('shop') %>",
  'url.html': "<%= assetUrlFor('app.js') %>",
})

function appOf(...middleware) {
  const app = new Koa()
  koaEjs(app, { root, layout: false })
  return middleware.reduce((all, each) => all.use(each), app)
}
const serving = (...middleware) => serve(appOf(...middleware).callback())
const helpers = (options) => assetHelpers(newReader(), options)
const outlet = (ctx) => ctx.render('outlet')

test.each([
  ['an error', (ctx) => ctx.render('part').then(() => ctx.throw(403))],
  ['a request that nothing answered', () => {}],
])('earlier middleware renders a whole page for %s', async (_, handler) => {
  const errorPage = async (ctx, next) => {
    await next().catch(() => {})
    await outlet(ctx)
  }
  const response = await fetch(await serving(errorPage, helpers({ linkHeader: true }), handler))
  expect(urlsIn(await response.text())).toEqual([SHARED, APP])
  expect(response.headers.get('link').match(/(?<=<)[^>]+/g)).toEqual([SHARED, APP])
})

test('a page is finished before later middleware compresses it', async () => {
  const compress = async (ctx, next) => {
    await next()
    ctx.set('content-encoding', 'gzip')
    ctx.body = gzipSync(ctx.body)
  }
  expect(urlsIn(await textAt(await serving(helpers(), compress, outlet)))).toEqual([SHARED, APP])
})

test('a render that is not sent gives finished HTML, and what it requires reaches the layout', async () => {
  const url = await serving(helpers(), async (ctx) => {
    await ctx.render('part', { writeResp: false })
    ctx.body = { html: await ctx.render('outlet', { writeResp: false }) }
  })
  expect(urlsIn(JSON.parse(await textAt(url)).html)).toEqual([SHARED, SHOP, APP])
})

test.each([
  ['that needs no finishing', (state) => state.bundleTags('app')],
  ['with an outlet', (state) => state.bundleOutlet() + state.requireBundle('app')],
  ['of the web, with an outlet', (state) => state.bundleOutlet() + state.requireBundle('app'), Readable.toWeb],
])('a stream %s goes out part by part, with each file once', async (_, shell, toBody = (stream) => stream) => {
  const gate = newGate()
  const url = await serving(helpers(), (ctx) => {
    const output = new PassThrough()
    Object.assign(ctx, { type: 'html', body: toBody(output) })
    output.write(shell(ctx.state))
    gate.opened.then(() => output.end(ctx.state.bundleTags('shop')))
  })
  expect((await partsOf(await fetch(url), gate)).map(urlsIn)).toEqual([[SHARED, APP], [SHOP]])
})

test.each([
  ['a buffer', (bytes) => bytes],
  ['a Blob', (bytes) => new Blob([bytes])],
  ['a Response', (bytes) => new Response(bytes)],
  ['a stream of single bytes', (bytes) => Readable.from([...bytes].map((byte) => Buffer.of(byte)))],
])('a Latin-1 page in %s has its outlet filled, and keeps its letters', async (_, toBody) => {
  const url = await serving(helpers(), (ctx) => {
    ctx.type = 'text/html; charset=latin1'
    ctx.body = toBody(Buffer.from(`é ${ctx.state.bundleOutlet()}${ctx.state.requireBundle('card')} é`, 'latin1'))
  })
  const html = Buffer.from(await (await fetch(url)).arrayBuffer()).toString('latin1')
  expect(html).toBe(`é <script type="module" src="${CARD}"></script> é`)
})

test("the app's own names stay its own", async () => {
  const own = (ctx, next) => {
    ctx.assets = 'stock'
    ctx.state.assetUrlFor = (name) => `${ctx.assets}/${name}`
    return next()
  }
  expect(await textAt(await serving(own, helpers(), (ctx) => ctx.render('url')))).toBe('stock/app.js')
})

test("an app's own ctx.render stays synchronous", async () => {
  const app = new Koa().use(helpers()).use((ctx) => Object.assign(ctx, { body: ctx.render() }))
  app.context.render = function () {
    return this.state.bundleOutlet() + this.state.requireBundle('app')
  }
  expect(urlsIn(await textAt(await serve(app.callback())))).toEqual([SHARED, APP])
})

test('a view has the helpers though the app has replaced ctx.state', async () => {
  const url = await serving(helpers(), (ctx) => outlet(Object.assign(ctx, { state: { title: 'Shop' } })))
  expect(urlsIn(await textAt(url))).toEqual([SHARED, APP])
})

test("a sub-app's own reader wins", async () => {
  const url = await serving(helpers(), mount('/admin', appOf(assetHelpers(fakeAssets()), outlet)))
  expect(urlsIn(await textAt(`${url}/admin`))).toEqual(['/assets/app.css', '/assets/app.js'])
})

test.each([{}, { memoryBytes: 1 }])('files are served with %j: whole, in part and not again', async (serve) => {
  const url = await serving(helpers({ serve }))
  const { body, headers } = await ask(url, APP)
  expect([body, headers['content-length']]).toEqual([CODE, String(CODE.length)])
  expect((await ask(url, APP, { range: 'bytes=0-6' })).body).toBe('console')
  expect((await ask(url, APP, { 'if-none-match': headers.etag })).status).toBe(304)
  expect((await ask(url, APP, {}, 'HEAD')).headers['content-length']).toBe(String(CODE.length))
  expect((await ask(url, APP, {}, 'POST')).status).toBe(404)
})

test('a file that is kept back is reported at the 404', async () => {
  const logger = spyLogger()
  expect((await ask(await serving(assetHelpers(newReader(logger), { serve: true })), '/server.js')).status).toBe(404)
  await expect.poll(() => logger.warn.mock.calls.join()).toContain('unlisted')
})
