// The adapters' `serve` option. Core's tests have the rules and the headers.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import bundletags from '@bundletags/fastify'
import compression from 'compression'
import express5 from 'express'
import oldestExpress from 'express-oldest'
import express4 from 'express4'
import Fastify from 'fastify'
import helmet from 'helmet'
import { describe, expect, onTestFinished, test } from 'vitest'
import { folderWith } from './support/files.js'
import { ask, serve, spyLogger } from './support/servers.js'

const APP = '/static/js/app.1a2b3c4d.js'
const GONE = '/static/js/app.9f8e7d6c.js'
const CODE = 'app();'.repeat(1000)
const manifest = folderWith({
  'manifest.json': { 'app.js': APP },
  'js/app.1a2b3c4d.js': CODE,
  'robots.txt': 'from the build',
  'server.js': 'secret',
})
const reader = () => createAssets({ manifest, publicPath: '/static/', mode: 'production', logger: spyLogger() })

const bodiesAt = (url, paths) => Promise.all(paths.map(async (path) => (await ask(url, path)).body))

describe.each([
  ['Express 4.16', oldestExpress],
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  const catchAll = (request, response) => response.send(`app ${request.method} ${request.url}`)

  test.each([
    ['on the app', (middleware) => express().use(middleware)],
    ['under its prefix', (middleware) => express().use('/static', middleware)],
    ['in a router', (middleware) => express().use('/static/js', express.Router().use(middleware))],
    ['in a sub-app', (middleware) => express().use('/static', express().use(middleware))],
  ])('serves from the first request, mounted %s, and passes the rest on as it was', async (_, mount) => {
    const url = await serve(mount(assetHelpers(reader(), { serve: true })).use(catchAll))
    expect(await bodiesAt(url, [APP, GONE, '/static/server.js?a=1', '/static/manifest.json', '/about'])).toEqual([
      CODE,
      'Not Found',
      'app GET /static/server.js?a=1',
      'app GET /static/manifest.json',
      'app GET /about',
    ])
    expect((await ask(url, APP, {}, 'POST')).body).toBe(`app POST ${APP}`)
  })

  test('serves nothing unless asked, and takes options', async () => {
    const urlWith = (options) => serve(express().use(assetHelpers(reader(), options)).use(catchAll))
    expect((await ask(await urlWith({}), APP)).body).toBe(`app GET ${APP}`)
    expect((await ask(await urlWith({ serve: { unlisted: true } }), '/static/server.js')).body).toBe('secret')
    expect(() => assetHelpers(reader(), { serve: { unlistd: true } })).toThrow(/unlisted/)
  })

  test("lifts helmet's resource policy only for files that other origins are to load", async () => {
    const policyWith = async (options, path) => {
      const url = await serve(express().use(helmet(), assetHelpers(reader(), { serve: options }), catchAll))
      return (await ask(url, path)).headers['cross-origin-resource-policy']
    }
    expect(await policyWith({ cors: '*' }, APP)).toBe('cross-origin')
    expect([await policyWith({ cors: '*' }, '/'), await policyWith(true, APP)]).toEqual(['same-origin', 'same-origin'])
  })

  test('keeps the headers of earlier middleware, and is compressed once behind compression', async () => {
    const before = (_, response, next) => response.set({ vary: 'Origin', 'x-app': '1' }) && next()
    const url = await serve(express().use(compression(), before, assetHelpers(reader(), { serve: true })))
    for (let round = 0; round < 5; round++) {
      const { headers, bytes } = await ask(url, APP, { 'accept-encoding': 'gzip' })
      expect([headers.vary, headers['x-app']]).toEqual(['Origin, Accept-Encoding', '1'])
      expect(String(headers['content-encoding'] ? gunzipSync(bytes) : bytes)).toBe(CODE)
    }
  })
})

describe('Fastify', () => {
  const plugin = (app) => app.register(bundletags, { assets: reader(), serve: true })
  async function listen(...steps) {
    const app = Fastify()
    onTestFinished(() => app.close())
    for (const step of steps) await step(app)
    return app.listen({ port: 0, host: '127.0.0.1' })
  }
  const inBothOrders = (other) => [
    ['before', [other, plugin]],
    ['after', [plugin, other]],
  ]

  describe.each([
    ['a wildcard', (app) => app.get('/*', async () => 'app')],
    ['parameters', (app) => ['/static/:a', '/static/:a/:b'].map((path) => app.get(path, async () => 'app'))],
    ['the not-found handler', (app) => app.setNotFoundHandler(async () => 'app')],
  ])('a file wins over %s, and a fixed path over a file', (_, addFallback) => {
    const routes = (app) => {
      addFallback(app)
      app.get('/static/robots.txt', async () => 'fixed')
    }
    test.each(inBothOrders(routes))('declared %s it', async (_, steps) => {
      const url = await listen(...steps)
      const paths = [APP, GONE, '/static/robots.txt', '/static/server.js']
      expect(await bodiesAt(url, paths)).toEqual([CODE, 'Not Found', 'fixed', 'app'])
    })
  })

  const seen = []
  const hooks = (app) => {
    app.addHook('onRequest', async (request, reply) => {
      if (!request.headers.authorization) return reply.code(401).send('Who are you?')
      reply.header('vary', 'Origin')
    })
    app.addHook('onSend', async (_, reply) => void reply.header('x-sent', '1'))
    app.addHook('onResponse', async (_, reply) => void seen.push(reply.statusCode))
  }
  test.each(inBothOrders(hooks))('hooks that are added %s it apply to files', async (_, steps) => {
    seen.length = 0
    const url = await listen(...steps)
    expect((await ask(url, APP)).body).toBe('Who are you?')
    const { body, headers } = await ask(url, APP, { authorization: 'yes' })
    expect([body, headers.vary, headers['x-sent']]).toEqual([CODE, 'Origin, Accept-Encoding', '1'])
    await expect.poll(() => seen).toEqual([401, 200])
  })

  test.each([
    ['the root', plugin],
    ['a child context with a prefix', (app) => app.register(async (child) => plugin(child), { prefix: '/shop' })],
  ])('in %s, it answers HEAD, ranges and revalidations', async (_, step) => {
    const url = await listen(step)
    const head = await ask(url, APP, {}, 'HEAD')
    expect([head.status, head.body, head.headers['content-length']]).toEqual([200, '', String(CODE.length)])
    expect(await ask(url, APP, { range: 'bytes=0-2' })).toMatchObject({ status: 206, body: 'app' })
    expect(await ask(url, APP, { 'if-none-match': head.headers.etag })).toMatchObject({ status: 304, body: '' })
  })

  test('a 304 to HEAD states no length', async () => {
    const url = await listen(plugin, (app) => app.get('/*', async () => 'app'))
    const { status, headers } = await ask(url, APP, { 'if-none-match': '*' }, 'HEAD')
    expect([status, headers['content-length']]).toEqual([304, undefined])
  })

  test("a file that vanishes as it is sent gets no error page with the file's headers", async () => {
    const folder = folderWith({ 'manifest.json': { 'app.js': '/app.1a2b3c4d.js' }, 'app.1a2b3c4d.js': CODE })
    const url = await listen((app) => {
      app.register(bundletags, { assets: createAssets({ manifest: folder }), serve: { memoryBytes: 0 } })
      app.addHook('onSend', async () => rmSync(join(folder, 'app.1a2b3c4d.js'), { force: true }))
    })
    await expect(ask(url, '/app.1a2b3c4d.js')).rejects.toThrow('socket hang up')
  })
})
