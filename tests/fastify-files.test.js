// The route by which Fastify serves files. guards.test.js compares it with @fastify/static.
import { createAssets } from '@bundletags/core'
import bundletags from '@bundletags/fastify'
import Fastify from 'fastify'
import { expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { spyLogger } from './support/servers.js'

const APP = '/static/app.1a2b3c4d.js'
const LONG = `/static/${'long-'.repeat(30)}name.png`
const options = (code = 'file', serve = true) => {
  const files = { 'manifest.json': { 'app.js': APP }, 'app.1a2b3c4d.js': code, [LONG.slice(8)]: code, 'a.txt': code }
  const assets = createAssets({ manifest: folderWith(files), publicPath: '/static/', logger: spyLogger() })
  return { assets, serve }
}
const bodyAt = async (app, url, headers) => (await app.inject({ url, headers })).body
const HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler', 'onSend', 'onResponse']

test.each([
  ['a file', APP, 'file'],
  ['a missing image, on a wildcard', '/static/gone.png', 'wildcard gone.png'],
  ['a missing image, in the not-found handler', '/gone.png', 'not found'],
  ["the route's own path", '/bundletags-0', 'not found'],
])('each hook runs once for %s, and sees the URL as it was sent', async (_, path, body) => {
  const seen = []
  const app = Fastify().register(bundletags, options())
  for (const hook of HOOKS) app.addHook(hook, async ({ url, query }) => void seen.push([hook, url, query.token]))
  app.get('/static/*', async ({ params }) => `wildcard ${params['*']}`).setNotFoundHandler(async () => 'not found')
  expect(await bodyAt(app, `${path}?token=1`)).toBe(body)
  await expect.poll(() => seen).toEqual(HOOKS.map((hook) => [hook, `${path}?token=1`, '1']))
})

test('a 304 does not carry a type that a hook has set', async () => {
  const app = Fastify().register(bundletags, options())
  app.addHook('onRequest', async (_, reply) => void reply.type('application/json'))
  const { statusCode, headers } = await app.inject({ url: APP, headers: { 'if-none-match': '*' } })
  expect([statusCode, headers['content-type']]).toEqual([304, undefined])
})

test('a guard can let files by', async () => {
  const app = Fastify().register(bundletags, options())
  app.addHook('onRequest', async (request, reply) => request.routeOptions.config.bundletags || reply.send('refused'))
  app.get('/*', async () => 'page')
  expect([await bodyAt(app, APP), await bodyAt(app, '/static/gone.png')]).toEqual(['file', 'refused'])
})

test.each(['/shop', '/shop/', '/:language', '/shop/:id(^\\d+)'])(
  "a file outside the prefix %s is served, behind that context's hooks",
  async (prefix) => {
    const shop = async (context) => {
      context.addHook('onRequest', async (_, reply) => void reply.header('x-shop', '1'))
      await context.register(bundletags, options())
    }
    const { body, headers } = await Fastify().register(shop, { prefix }).inject(APP)
    expect([body, headers['x-shop']]).toEqual(['file', '1'])
  },
)

test("each host gets its own context's file, and any other host the app's route", async () => {
  const app = Fastify().get('/:folder/:name', async ({ params }) => params.name)
  for (const [host, code] of [
    ['a.test', 'of a'],
    [/^b\./, 'of b'],
  ]) {
    app.register(async (context) => {
      context.addHook('onRoute', (route) => Object.assign(route, { constraints: { host } }))
      await context.register(bundletags, options(code))
    })
  }
  const bodies = await Promise.all(['a.test', 'b.test', 'c.test'].map((host) => bodyAt(app, APP, { host })))
  expect(bodies).toEqual(['of a', 'of b', 'app.1a2b3c4d.js'])
})

test.each([
  [['/admin', ''], ''],
  [['', '/static'], '/static'],
  [['/stat', '/static/'], '/static/'],
  [['/admin', '/shop'], '/admin'],
])('of contexts at %j that have one file, the hooks of %j see it', async (prefixes, nearest) => {
  const app = Fastify()
  for (const prefix of prefixes) {
    const guarded = async (context) => {
      context.addHook('onRequest', async (_, reply) => reply.send(`guard of ${prefix}`))
      await context.register(bundletags, options())
    }
    app.register(guarded, { prefix })
  }
  expect(await bodyAt(app, APP)).toBe(`guard of ${nearest}`)
})

test('a fixed route wins only where its constraints fit', async () => {
  const app = Fastify().register(bundletags, options())
  app.get('/static/a.txt', { constraints: { host: 'a.test' } }, async () => 'for a')
  app.get('/static/:name', { constraints: { version: '2.0.0' } }, async ({ params }) => `version 2 of ${params.name}`)
  const visitors = [{ host: 'a.test' }, {}, { 'accept-version': '2.x' }]
  const bodies = await Promise.all(visitors.map((headers) => bodyAt(app, '/static/a.txt', headers)))
  expect(bodies).toEqual(['for a', 'file', 'version 2 of a.txt'])
})

test('a file wins over a parameter for which its name is too long', async () => {
  const app = Fastify().register(bundletags, options())
  app.get('/static/:name', async () => 'page')
  expect(await bodyAt(app, LONG)).toBe('file')
})

test("a fault in the app's own option goes to its error handler", async () => {
  const immutable = () => {
    throw new Error('mine')
  }
  const app = Fastify().setErrorHandler(async ({ message }) => `handled ${message}`)
  expect(await bodyAt(app.register(bundletags, options('file', { immutable })), APP)).toBe('handled mine')
})
