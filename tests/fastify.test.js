// How the plugin gets on with the rest of a Fastify app.
import { once } from 'node:events'
import { connect } from 'node:http2'
import { createAssets } from '@bundletags/core'
import { fakeAssets } from '@bundletags/core/testing'
import bundletags from '@bundletags/fastify'
import { handlebarsHelpers } from '@bundletags/templates'
import fastifyView from '@fastify/view'
import ejs from 'ejs'
import { Eta } from 'eta'
import Fastify from 'fastify'
import Handlebars from 'handlebars'
import nunjucks from 'nunjucks'
import pug from 'pug'
import { describe, expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { assetsUnder } from './support/readers.js'
import { urlsIn } from './support/servers.js'

const assets = assetsUnder('/')
const APP = ['/app.css', '/runtime.js', '/app.js']

test('it sends early hints over HTTP/2, and a wrong name never fails the page', async () => {
  const app = Fastify({ http2: true }).register(bundletags, { assets })
  app.get('/', async (_, reply) => {
    reply.earlyHints('nope')
    reply.earlyHints('shop')
    return app.assets.assetUrlFor('logo.svg')
  })
  const session = connect(await app.listen({ port: 0, host: '127.0.0.1' }))
  const stream = session.request({ ':path': '/' })
  const [hints] = await once(stream, 'headers')
  expect(hints).toMatchObject({
    ':status': 103,
    link: '</runtime.js>; rel=preload; as=script, </shop.js>; rel=preload; as=script',
  })
  expect((await stream.toArray()).join('')).toBe('/logo.svg')
  session.close()
  await app.close()
})

test('a renamed view in a child context has the helpers', async () => {
  const app = Fastify().register(bundletags, { assets, propertyName: 'render' })
  app.register(async (child) => {
    child.register(fastifyView, { engine: { ejs }, propertyName: 'render' })
    child.get('/', (_, reply) => reply.render({ raw: "<%- bundleTags('app') %>" }))
  })
  expect(urlsIn((await app.inject('/')).body)).toEqual(APP)
})

test('an error in an earlier hook gets its page, and the plugin may be registered again', async () => {
  const page = { raw: "<%- bundleTags('app') %>" }
  const app = Fastify().addHook('onRequest', async ({ url }) => {
    if (url === '/private') throw new Error('Who are you?')
  })
  app.register(bundletags, { assets }).register(bundletags, { assets, propertyName: 'mail' })
  app.register(fastifyView, { engine: { ejs } }).setErrorHandler((_error, _request, reply) => reply.view(page))
  app.get('/private', () => '')
  app.register(async (child) => {
    await child.register(bundletags, { assets: fakeAssets() })
    child.get('/', (_, reply) => reply.view(page))
  })
  expect(urlsIn((await app.inject('/private')).body)).toEqual(APP)
  expect(urlsIn((await app.inject('/')).body)).toEqual(['/assets/app.css', '/assets/app.js'])
})

const ORDERS = [
  ['view', 'child', 'parent'],
  ['parent', 'child', 'view'],
  ['child', 'parent', 'view'],
  ['view', 'parent', 'child'],
]

test.each(ORDERS)('the nearest registration wins, in the order %s, %s, %s', async (...order) => {
  const page = (_, reply) => reply.view({ raw: "<%- stylesheetBundleTag('app') %>" })
  const app = Fastify()
  const steps = {
    view: () => app.register(fastifyView, { engine: { ejs } }),
    parent: () => app.register(bundletags, { assets: assetsUnder('/site/') }),
    child: () =>
      app.register(async (admin) => {
        admin.register(async (inner) => inner.get('/admin', page))
        admin.register(bundletags, { assets: assetsUnder('/admin/') })
      }),
  }
  for (const step of order) steps[step]()
  app.get('/', page)
  const pages = await Promise.all(['/admin', '/'].map((url) => app.inject(url)))
  expect(pages.flatMap(({ body }) => urlsIn(body))).toEqual(['/admin/app.css', '/site/app.css'])
})

test('a context beside the registration has no helpers', async () => {
  const app = Fastify().register(fastifyView, { engine: { ejs } })
  app.register(async (child) => child.register(bundletags, { assets }))
  app.get('/', (_, reply) => reply.view({ raw: '<%= typeof bundleTags %>' }))
  expect((await app.inject('/')).body).toBe('undefined')
})

describe.each(['view', 'viewAsync'])('a wrapper of reply.%s', (name) => {
  const wrap = (view) =>
    function (template, data) {
      return view.call(this, template, { ...data, seen: Object.keys(data).join() })
    }
  const inHook = (app) =>
    app.addHook('onRequest', async (_, reply) => {
      reply[name] = wrap(reply[name])
    })
  const inDecorator = (app) =>
    app.decorateReply(name, function (...args) {
      return wrap(Object.getPrototypeOf(Object.getPrototypeOf(this))[name]).apply(this, args)
    })

  test.each([
    ['in a hook before ours', inHook, true],
    ['in a hook after ours', inHook, false],
    ['in a decorator', inDecorator, true],
  ])('%s runs, and its page is finished', async (_, install, isFirst) => {
    const app = Fastify().register(fastifyView, { engine: { ejs } })
    app.register(async (child) => {
      if (isFirst) install(child)
      await child.register(bundletags, { assets })
      if (!isFirst) install(child)
      const raw = "<%= seen %><%- bundleOutlet() %><%- requireBundle('app') %><%- bundleTags('app') %>"
      child.get('/', (_, reply) => reply[name]({ raw }, { title: 'Home' }))
    })
    const { body } = await app.inject('/')
    expect([body.split('<')[0], urlsIn(body)]).toEqual(['title', APP])
  })
})

test('a view that an earlier hook renders has the helpers', async () => {
  const app = Fastify().register(fastifyView, { engine: { ejs } })
  app.addHook('onRequest', async (_, reply) => reply.view({ raw: "<%- bundleTags('app') %>" }))
  app.register(bundletags, { assets }).get('/', () => '')
  expect(urlsIn((await app.inject('/')).body)).toEqual(APP)
})

describe.each([
  ['ejs', ejs, "<%= assetUrlFor('logo.svg') %>"],
  ['eta', new Eta(), "<%= it.assetUrlFor('logo.svg') %>"],
  ['pug', pug, "= assetUrlFor('logo.svg')"],
  ['nunjucks', nunjucks, "{{ assetUrlFor('logo.svg') }}"],
  ['handlebars', Handlebars.create(), "{{assetUrlFor 'logo.svg'}}"],
])('with %s', (name, engine, raw) => {
  engine.registerHelper?.(handlebarsHelpers(assets))

  test.each(['data', 'locals', 'defaultContext', 'nowhere'])("a user's own assetUrlFor in %s", async (place) => {
    const own = (where) => (where === place ? { assetUrlFor: () => 'mine' } : {})
    const app = Fastify().register(bundletags, { assets })
    app.register(fastifyView, { engine: { [name]: engine }, root: folderWith(), defaultContext: own('defaultContext') })
    app.get('/', (_, reply) => {
      Object.assign(reply.locals, own('locals'))
      return reply.view({ raw }, own('data'))
    })
    expect((await app.inject('/')).body).toBe(place === 'nowhere' ? '/logo.svg' : 'mine')
  })
})

test("the app's own decorators stay, and the other names are still added", async () => {
  const app = Fastify()
    .decorate('assets', 'mine')
    .decorateReply('earlyHints', () => 'my hints')
  const route = async (_, reply) => `${app.assets} ${reply.earlyHints()} ${reply.assets.assetUrlFor('logo.svg')}`
  app.register(bundletags, { assets }).get('/', route)
  app.register(async (child) => child.register(bundletags, { assets: assetsUnder('/child/') }).get('/child', route))
  const pages = await Promise.all(['/', '/child'].map((url) => app.inject(url)))
  expect(pages.map(({ body }) => body)).toEqual(['mine my hints /logo.svg', 'mine my hints /child/logo.svg'])
})

test('while a manifest is awaited, the locals stay as they were, and apart from the data', async () => {
  const app = Fastify().register(bundletags, { assets: createAssets({ manifest: async () => ({ 'a.js': 'a.js' }) }) })
  app.register(fastifyView, { engine: { handlebars: Handlebars.create() }, options: { useDataVariables: true } })
  app.get('/', (_, reply) => {
    reply.locals.who = 'early'
    reply.view({ raw: '{{who}}|{{@who}}' })
    reply.locals.who = 'late'
  })
  const { body, headers } = await app.inject('/')
  expect([body, headers['content-type']]).toEqual(['|early', 'text/html; charset=utf-8'])
})
