// What is hapi's own. adapters.test.js and guards.test.js have what all frameworks share.
import { createAssets } from '@bundletags/core'
import plugin from '@bundletags/hapi'
import Hapi from '@hapi/hapi'
import Scooter from '@hapi/scooter'
import Vision from '@hapi/vision'
import Blankie from 'blankie'
import ejs from 'ejs'
import { describe, expect, test, vi } from 'vitest'
import { folderWith } from './support/files.js'
import { spyLogger, urlsIn } from './support/servers.js'
import { APP, CODE, newReader, SHARED } from './support/small-build.js'

const path = folderWith({
  'outlet.ejs': "<%- bundleOutlet() %><%- requireBundle('app') %>",
  'broken.ejs': "<%- bundleTags('shpo') %>",
  'plain.ejs': '<%= site %> <%= locals.text %> <%= locals.late %>',
  'url.ejs': "<%= assetUrlFor('app.js') %>",
})

/** Requests are injected into a server that was never started, as an app's tests do. */
async function serverWith(options, { views, registration } = {}) {
  const server = Hapi.server({ debug: false })
  if (options) await server.register({ plugin, options: { assets: newReader(), ...options } }, registration)
  await server.register(Vision)
  server.views({ engines: { ejs }, path, context: ({ method }) => ({ site: method }), ...views })
  server.route({ method: 'GET', path: '/views/{name}', handler: ({ params, query }, h) => h.view(params.name, query) })
  return server
}
const route = (server, path, handler, options) => server.route({ method: 'GET', path, handler, options })

describe('views', () => {
  test('a view without helpers is answered as it is without the plugin', async () => {
    const answers = []
    for (const options of [{}, undefined]) {
      const server = await serverWith(options, { views: { contentType: 'application/xhtml+xml', encoding: 'latin1' } })
      route(server, '/', (_, h) => h.view('plain', { text: 'é' }).code(201).message('Made').ttl(9000).state('a', 'b'))
      route(server, '/text', { view: { template: 'plain', options: { contentType: 'text/plain' } } })
      server.ext('onPreResponse', ({ response }, h) => {
        if (response.variety === 'view') response.source.context.late = 'added'
        return h.continue
      })
      // A view's first render takes another way than its later ones.
      const responses = []
      for (const url of ['/', '/', '/text', '/views/lost']) responses.push(await server.inject(url))
      answers.push(responses.map((it) => [it.statusCode, it.statusMessage, { ...it.headers, date: '' }, it.rawPayload]))
    }
    expect(answers[0]).toEqual(answers[1])
    expect(answers[0][0][3].toString('latin1')).toBe('get é added')
  })

  test.each([
    ['a missing route', '/nowhere', (view) => view],
    ['a missing view', '/views/lost', (view) => view],
    ['a missing route, as a takeover', '/nowhere', (view) => view.takeover()],
  ])('the error page for %s is finished', async (_, url, change) => {
    const server = await serverWith({ linkHeader: true })
    server.ext('onPreResponse', ({ response }, h) =>
      response.isBoom ? change(h.view('outlet').code(404)) : h.continue,
    )
    const { statusCode, payload, headers } = await server.inject(url)
    expect([statusCode, urlsIn(payload)]).toEqual([404, [SHARED, APP]])
    expect(headers.link).toContain(APP)
  })

  test("a 404 page has blankie's nonces", async () => {
    const server = await serverWith({})
    server.ext('onPreResponse', (_, h) => h.view('outlet').code(404))
    await server.register([Scooter, { plugin: Blankie, options: {} }])
    const { payload, headers } = await server.inject('/nowhere')
    const [script, style] = ['script', 'link'].map((tag) => payload.match(`<${tag} [^>]*nonce="(\\w+)`)[1])
    expect(headers['content-security-policy']).toMatch(new RegExp(`script-src[^;]*${script}.*style-src[^;]*${style}`))
  })

  test.each([
    ['broken', newReader(), /Did you mean "shop"\?/],
    ['outlet', createAssets({ manifest: `${path}/lost.json` }), /lost.json/],
  ])('the fault in the view %s is logged, and fails no other view', async (name, assets, message) => {
    const server = await serverWith({ assets })
    const logged = server.events.once({ name: 'request', channels: 'error' })
    expect((await server.inject(`/views/${name}`)).statusCode).toBe(500)
    expect((await logged)[1].error.message).toMatch(message)
    expect((await server.inject('/views/plain')).statusCode).toBe(200)
  })

  test("the app's own names stay its own", async () => {
    const server = await serverWith()
    server.decorate('request', 'assets', 'stock')
    await server.register({ plugin, options: { assets: newReader() } })
    route(server, '/', ({ assets }, h) => h.view('url', { assetUrlFor: (name) => `${assets}/${name}` }))
    expect((await server.inject('/')).payload).toBe('stock/app.js')
  })
})

describe('serve', () => {
  test.each([{}, { memoryBytes: 1 }])('files are served with %j: whole, in part and not again', async (serve) => {
    const server = await serverWith({ serve })
    const ask = (headers, method = 'GET') => server.inject({ url: APP, headers, method })
    const { payload, headers } = await ask()
    expect([payload, headers.vary]).toEqual([CODE, 'accept-encoding'])
    expect((await ask({ range: 'bytes=0-6' })).payload).toBe('console')
    expect(await ask({ 'if-none-match': headers.etag })).toMatchObject({
      statusCode: 304,
      headers: { 'cache-control': 'public, max-age=31536000, immutable' },
    })
    expect((await ask({}, 'HEAD')).headers['content-length']).toBe(String(CODE.length))
    expect((await ask({}, 'POST')).statusCode).toBe(404)
  })

  test('a fixed route wins over a file, and a file over parameters, which get all else untouched', async () => {
    const server = await serverWith({ serve: true })
    route(server, SHARED, () => 'fixed')
    route(server, '/{path*}', ({ params, url, info }) => `${params.path} ${url} ${info.hostname}`)
    const textAt = async (path) => (await server.inject(`http://shop.test${path}`)).payload
    expect([await textAt(SHARED), await textAt(APP)]).toEqual(['fixed', CODE])
    expect(await textAt('/assets/a?b')).toBe('assets/a http://shop.test/assets/a?b shop.test')
    expect((await server.inject('/assets/%zz-B7kd92Lm.js')).statusCode).toBe(400)
  })

  test("a file outside the plugin's prefix is served", async () => {
    const server = await serverWith({ serve: true }, { registration: { routes: { prefix: '/shop' } } })
    await server.initialize()
    expect((await server.inject(APP)).payload).toBe(CODE)
  })

  test.each([{}, { routes: { prefix: '/shop' } }])(
    "the very first requests pass the app's earlier and later hooks, with %j",
    async (registration) => {
      const server = Hapi.server()
      server.ext('onRequest', async (_, h) => h.continue)
      await server.register({ plugin, options: { assets: newReader(), serve: true } }, registration)
      server.ext('onRequest', (request, h) => {
        request.setUrl(request.url.href.replace('/gateway', ''))
        return request.info.hostname === 'admin.test' ? h.response().code(401).takeover() : h.continue
      })
      const urls = [`http://admin.test${APP}`, APP, `/gateway${APP}`]
      const responses = await Promise.all(urls.map((url) => server.inject(url)))
      expect(responses.map(({ statusCode }) => statusCode)).toEqual([401, 200, 200])
    },
  )

  test('wrong route options fail the start', async () => {
    await expect((await serverWith({ serve: true, route: { auth: 'nobody' } })).initialize()).rejects.toThrow('nobody')
  })

  test('a file that is kept back is reported at the 404', async () => {
    const logger = spyLogger()
    const server = await serverWith({ assets: newReader(logger), serve: true })
    expect((await server.inject('/server.js')).statusCode).toBe(404)
    await expect.poll(() => logger.warn.mock.calls.join()).toContain('unlisted')
  })
})

test('stopping the server closes the reader', async () => {
  const assets = newReader()
  const close = vi.spyOn(assets, 'close')
  await (await serverWith({ assets })).stop()
  expect(close).toHaveBeenCalledOnce()
})
