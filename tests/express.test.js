// How the middleware gets on with the rest of an Express app.
import { promisify } from 'node:util'
import { setFlagsFromString } from 'node:v8'
import { createAssets } from '@bundletags/core'
import { fakeAssets } from '@bundletags/core/testing'
import { assetHelpers } from '@bundletags/express'
import ejs from 'ejs'
import express5 from 'express'
import layouts from 'express-ejs-layouts'
import oldestExpress from 'express-oldest'
import express4 from 'express4'
import sinon from 'sinon'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from './support/files.js'
import { serve, spyLogger, textAt, urlsIn } from './support/servers.js'

const views = folderWith({
  'layout.ejs': "<%- bundleTags('app') %><%- bundleOutlet() %><%- body %>",
  'page.ejs': "<%- requireBundle('card') %><%- bundleTags('app') %>",
  'spaced.ejs': "\n<%- include('page') %>\n",
  'whole.ejs': "<%- bundleOutlet() %><%- include('page') %><%- bundleTags('app') %>",
  'parts.ejs':
    "<%- contentFor('head') %><%- requireBundle('card') %><%- bundleTags('app') %><%- bundleTags('app') %><%- contentFor('body') %>Hi",
  'slots.ejs': "<%- bundleOutlet() %><%- bundleTags('app') %><%- head %><%- body %>",
  'outlet.ejs': '<%- bundleOutlet() %>',
  'requiring.ejs': "<%- requireBundle('card') %><%- body %>",
  'columns.ejs': "<%- bundleTags('app') %><%- bundleOutlet() %><%- nav %><%- content %>",
  'nav.ejs': '<a> </a>'.repeat(30),
  'widgets.ejs': "<%- requireBundle('card') %><%- bundleTags('app') %><%- widget %><%- contentFor('foot') %>",
  'mail.ejs': "<%- requireBundle('card') %>Thanks",
  'url.ejs': "<%= assetUrlFor('app.js') %>",
  'who.ejs': '<%= who %>',
  'locals.ejs': '<%= JSON.stringify(locals).length > 0 %> <%= typeof bundleTags %>',
})
const assetsUnder = (publicPath) =>
  createAssets({
    manifest: async () => ({ 'app.js': 'app.js', 'card.js': 'card.js' }),
    publicPath,
    logger: spyLogger(),
  })

describe.each([
  ['Express 4.16', oldestExpress],
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  const newApp = () => express().engine('ejs', ejs.renderFile).set('view engine', 'ejs').set('views', views)
  const rendering = (view) => (_request, response) => response.render(view)

  test.each(['before', 'after'])('express-ejs-layouts, mounted %s it, renders one page', async (order) => {
    const middleware = [layouts, assetHelpers(assetsUnder('/'))]
    const url = await serve(newApp().use(order === 'before' ? middleware : middleware.reverse(), rendering('page')))
    for (const _ of [1, 2]) expect(urlsIn(await textAt(url))).toEqual(['/app.js', '/card.js'])
  })

  test("a sub-app has its own assets, or its parent's", async () => {
    const admin = newApp()
      .use(assetHelpers(assetsUnder('/admin/')))
      .get('/', rendering('page'))
    const app = newApp()
      .use(assetHelpers(assetsUnder('/main/')))
      .use('/admin', admin)
      .use('/shop', newApp().use(rendering('page')))
    const url = await serve(app.use(rendering('page')))
    const pages = await Promise.all(['/admin', '/admin/nope', '/shop'].map((path) => textAt(url + path)))
    expect(pages.flatMap(urlsIn)).toEqual(['/admin/app.js', '/main/app.js', '/main/app.js'])
  })

  test('locals are taken when render is called', async () => {
    const app = newApp().use(assetHelpers(assetsUnder('/')), async (_request, response) => {
      const renderFor = (who) => {
        response.locals.who = who
        return new Promise((resolve) => response.render('who', (_error, html) => resolve(html)))
      }
      response.json(await Promise.all(['first', 'second'].map(renderFor)))
    })
    expect(await textAt(await serve(app))).toBe('["first","second"]')
  })

  const WRAPPERS = {
    'takes no callback': (render) =>
      function (view, locals) {
        render.call(this, view, { ...locals, year: 2026 })
      },
    'sends the HTML itself, later': (render) =>
      function (view, locals) {
        setImmediate(() => render.call(this, view, locals, (_error, html) => this.end(html)))
      },
    'adds a layout': (render) =>
      function (_view, locals) {
        render.call(this, 'page', locals, (_error, body) => render.call(this, 'layout', { ...locals, body }))
      },
    'awaits the body, and then adds a layout': (render) =>
      async function (_view, locals) {
        const body = await promisify(render).call(this, 'page', locals)
        render.call(this, 'layout', { ...locals, body })
      },
    'awaits the body and a sidebar, and then adds a layout': (render) =>
      async function (_view, locals) {
        const part = (name) => promisify(render).call(this, name, locals)
        const [body, side] = await Promise.all([part('page'), part('url')])
        render.call(this, 'layout', { ...locals, body, side })
      },
    'awaits the body and many other parts, and trims the body': (render) =>
      async function (_view, locals) {
        const part = (name) => promisify(render).call(this, name, locals)
        const body = (await part('spaced')).trim()
        for (let count = 0; count < 20; count++) await part('url')
        render.call(this, 'layout', { ...locals, body })
      },
    "goes straight to Express's own": () =>
      function (view) {
        express.response.render.call(this, view)
      },
  }
  const onResponse = (wrap) => (_request, response, next) => {
    response.render = wrap(response.render)
    next()
  }
  const PLACES = {
    'before ours': (app, ours, wrap) => app.use(onResponse(wrap), ours),
    'after ours': (app, ours, wrap) => app.use(ours, onResponse(wrap)),
    'before ours in a router': (app, ours, wrap) => app.use(onResponse(wrap), express.Router().use(ours)),
    'on app.response, before ours': (app, ours, wrap) => {
      app.response.render = wrap(app.response.render)
      app.use(ours)
    },
    'on app.response, after ours': (app, ours, wrap) => {
      app.use(ours).response.render = wrap(app.response.render)
    },
  }

  describe.each(Object.entries(WRAPPERS))('a wrapper that %s', (_, wrap) => {
    test.each(Object.entries(PLACES))('%s gets a finished page', async (_, install) => {
      const app = newApp()
      install(app, assetHelpers(assetsUnder('/'), { nonce: () => 'n' }), wrap)
      const html = await textAt(await serve(app.use(rendering('whole'))))
      expect(urlsIn(html).sort()).toEqual(['/app.js', '/card.js'])
      expect(html.replace(/<script src="\S+" defer nonce="n"><\/script>/g, '').trim()).toBe('')
    })
  })

  test.each([
    ['cuts the body into parts', 'parts', 'slots', ['/card.js', '/app.js']],
    ["has an outlet in the body for the layout's bundle", 'outlet', 'requiring', ['/card.js']],
  ])('express-ejs-layouts renders one page when it %s', async (_, view, layout, expected) => {
    const logger = spyLogger()
    const assets = createAssets({ manifest: { 'app.js': 'app.js', 'card.js': 'card.js' }, logger })
    const url = await serve(newApp().set('layout', layout).use(assetHelpers(assets), layouts, rendering(view)))
    expect(urlsIn(await textAt(url))).toEqual(expected)
    expect(logger.warn).not.toHaveBeenCalled()
  })

  const inTurn = (render, response, names, done, parts = []) =>
    names.length === 0
      ? done(parts)
      : render.call(response, names[0], {}, (_error, html) =>
          inTurn(render, response, names.slice(1), done, [...parts, html]),
        )
  const atOnce = (render, response, names, done) =>
    Promise.all(names.map((name) => promisify(render).call(response, name, {}))).then(done)

  describe.each([
    ['in turn', inTurn],
    ['at once', atOnce],
  ])('of parts that a wrapper renders %s', (_, renderAll) => {
    test.each(['nav page', 'page nav'])('%s, the layout has their tags', async (order) => {
      const names = order.split(' ')
      const wrap = (render) =>
        function () {
          renderAll(render, this, names, (parts) =>
            render.call(this, 'columns', { nav: parts[names.indexOf('nav')], content: parts[names.indexOf('page')] }),
          )
        }
      const app = newApp().use(assetHelpers(assetsUnder('/')), onResponse(wrap), rendering('page'))
      expect(urlsIn(await textAt(await serve(app)))).toEqual(['/app.js', '/card.js'])
    })
  })

  test.each(['nav', 'mail'])('express-ejs-layouts renders one page of a body that holds the %s', async (part) => {
    const app = newApp().use(assetHelpers(assetsUnder('/')), layouts, async (_request, response) => {
      const renderPart = () => promisify(response.render).call(response, part, { layout: false })
      await renderPart()
      response.render('widgets', { widget: await renderPart() })
    })
    expect(urlsIn(await textAt(await serve(app)))).toEqual(['/app.js', '/card.js'])
  })

  const passingOn = onResponse(
    (render) =>
      function (...args) {
        render.apply(this, args)
      },
  )

  test("an error page keeps its own reader, though it shows a sub-app's render", async () => {
    const admin = newApp().use(assetHelpers(assetsUnder('/admin/')), async (_request, response, next) =>
      next({ body: await promisify(response.render).call(response, 'page', {}) }),
    )
    const app = newApp()
      .use(assetHelpers(assetsUnder('/main/')), passingOn, admin)
      .use(({ body }, _request, response, _next) => response.render('url', { body }))
    expect(await textAt(await serve(app))).toBe('/main/app.js')
  })

  test('a sub-app of two apps has the reader of the one that was asked', async () => {
    const shared = newApp().use(rendering('url'))
    const apps = ['/a/', '/b/'].map((prefix) => newApp().use(assetHelpers(assetsUnder(prefix)), shared))
    expect(await Promise.all(apps.map(async (app) => textAt(await serve(app))))).toEqual(['/a/app.js', '/b/app.js'])
  })

  test('a sub-app with its own copy of the package keeps its reader', async () => {
    vi.resetModules()
    const copy = await import('@bundletags/express')
    const assets = (await import('@bundletags/core')).createAssets({
      manifest: { 'app.js': '/admin/app.js', 'card.js': '/admin/card.js' },
    })
    expect(copy.assetHelpers).not.toBe(assetHelpers)
    const admin = newApp().use(copy.assetHelpers(assets), layouts, rendering('page'))
    const app = newApp()
      .use(assetHelpers(assetsUnder('/main/')))
      .use(admin)
    const { render } = admin
    expect(urlsIn(await textAt(await serve(app)))).toEqual(['/admin/app.js', '/admin/card.js'])
    expect(admin.render).toBe(render)
  })

  test.each(['res', 'app.response'])('a test can spy on the earlyHints of %s', async (place) => {
    const app = newApp().use(assetHelpers(assetsUnder('/')), (_request, response) => {
      const spy = sinon.spy(place === 'res' ? response : app.response, 'earlyHints')
      response.earlyHints('app')
      response.json(spy.args)
    })
    expect(await textAt(await serve(app))).toBe('[["app"]]')
  })

  test('an object that inherits from a response has its page and renders', async () => {
    const router = express.Router().use(assetHelpers(assetsUnder('/'), { nonce: () => 'n' }), (_request, response) => {
      const derived = Object.assign(Object.create(response), { locals: {} })
      derived.earlyHints('app')
      derived.render('whole', (_error, html) => response.json([derived.assets === response.assets, html]))
    })
    expect(JSON.parse(await textAt(await serve(newApp().use(router))))).toEqual([
      true,
      expect.stringContaining('nonce="n"'),
    ])
  })

  test('a mock of a response needs no events', async () => {
    const app = newApp().use(assetHelpers(assetsUnder('/')))
    const html = await new Promise((send, next) => {
      const mock = { locals: {}, req: { app, next }, render: app.response.render, send }
      mock.render('whole')
    })
    expect(urlsIn(html)).toEqual(['/card.js', '/app.js'])
  })

  test('a requirement that no layout came to print is reported when the response ends', async () => {
    const logger = spyLogger()
    const assets = createAssets({ manifest: { 'app.js': 'app.js', 'card.js': 'card.js' }, logger })
    const sendingLater = onResponse(WRAPPERS['sends the HTML itself, later'])
    const app = newApp().use(assetHelpers(assets), sendingLater, (_request, response) => {
      const { end } = response
      response.end = (html) => setImmediate(() => end.call(response, html))
      response.render('page')
    })
    await textAt(await serve(app))
    await expect.poll(() => logger.warn.mock.calls.join()).toContain('no outlet printed')
  })

  test('frozen locals still lead to their own response', async () => {
    const app = newApp().use(assetHelpers(assetsUnder('/'), { nonce: () => 'n' }), (_request, response) => {
      response.locals = Object.freeze({})
      response.render('whole')
    })
    expect(await textAt(await serve(app))).toContain('nonce="n"')
  })

  test('an e-mail of a sub-app has helpers before any request', async () => {
    const [admin, reports] = [newApp(), newApp()]
    newApp()
      .use(assetHelpers(assetsUnder('/main/')))
      .use('/admin', [admin])
    admin.use(reports)
    for (const app of [admin, reports]) expect(await promisify(app.render).call(app, 'url')).toBe('/main/app.js')
  })

  test.each(['before', 'after'])("the app's own res.assets and res.earlyHints stay, set %s ours", async (order) => {
    const app = newApp()
    const steps = [
      () => Object.assign(app.response, { assets: 'mine', earlyHints: () => 'too' }),
      () => app.use(assetHelpers(assetsUnder('/'))),
    ]
    for (const step of order === 'before' ? steps : steps.reverse()) step()
    app.use((_request, response) => response.send(`${response.assets} ${response.earlyHints()}`))
    expect(await textAt(await serve(app))).toBe('mine too')
  })

  const THEMES = {
    "Express's own": () => express.application.render,
    'the one that it replaces': (app) => app.render,
  }
  test.each(Object.entries(THEMES))('a render that is replaced after mounting may call %s', async (_, innerOf) => {
    const blog = newApp().use(rendering('no-such-view'))
    const app = newApp()
      .use(assetHelpers(assetsUnder('/'), { nonce: () => 'n' }))
      .use(blog)
    const inner = innerOf(blog)
    blog.render = function (_view, ...rest) {
      inner.call(this, 'whole', ...rest)
    }
    const url = await serve(app)
    for (const _ of [1, 2]) {
      const html = await textAt(url)
      expect([urlsIn(html), html.match(/nonce="n"/g).length]).toEqual([['/card.js', '/app.js'], 2])
    }
  })

  test("other tools' marks on what is wrapped stay visible", async () => {
    const app = newApp()
    for (const [holder, name] of [
      [app, 'use'],
      [app, 'render'],
      [app.response, 'render'],
    ]) {
      const original = holder[name]
      holder[name] = function (...args) {
        return original.apply(this, args)
      }
      Object.defineProperty(holder[name], '__wrapped', { value: true })
    }
    app.use(assetHelpers(assetsUnder('/')), (_request, response) =>
      response.json([app.use, app.render, app.response.render, response.render].map(({ __wrapped }) => __wrapped)),
    )
    expect(await textAt(await serve(app))).toBe('[true,true,true,true]')
  })

  test('a router that comes before the middleware of its app gives way to it', async () => {
    const router = express
      .Router()
      .use(assetHelpers(assetsUnder('/router/')))
      .get('/in', rendering('url'))
    const url = await serve(newApp().use(router, rendering('url'), assetHelpers(assetsUnder('/app/'))))
    expect([await textAt(`${url}/in`), await textAt(`${url}/out`)]).toEqual(['/router/app.js', '/app/app.js'])
  })

  test('the reader in force is that of the nearest app or router that the request is still in', async () => {
    const scoped = (owner, name) => owner.use(assetHelpers(assetsUnder(`/${name}/`)))
    const page = rendering('url')
    const inner = scoped(express.Router(), 'inner').get('/inner', page)
    const first = scoped(express.Router(), 'first')
      .use(inner, express.Router().get('/child', page))
      .get('/first', page)
      .get('/skip', (_request, _response, next) => next('router'))
      .get('/fail', (_request, response) => response.render('no-such-view'))
    const app = scoped(newApp(), 'app')
      .use(first, express.Router().get('/sibling', page))
      .use('/sub', scoped(newApp().get('/early', page), 'sub').get('/', page))
      .use(express.Router().use('/routed', newApp().get('/', page)))
      .use('/called', (request, response, next) => newApp().get('/', page)(request, response, next))
      .use(page, (_error, request, response, _next) => page(request, response))
    const url = await serve(app)
    const expected = {
      '/inner': 'inner',
      '/child': 'first',
      '/first': 'first',
      '/skip': 'app',
      '/fail': 'app',
      '/sibling': 'app',
      '/sub': 'sub',
      '/sub/early': 'sub',
      '/sub/none': 'app',
      '/routed': 'app',
      '/called': 'app',
    }
    const found = {}
    for (const path in expected) found[path] = (await textAt(url + path)).split('/')[1]
    expect(found).toEqual(expected)
  })

  test('a request that leaves the only router with helpers keeps them', async () => {
    const app = newApp().use(express.Router().use(assetHelpers(assetsUnder('/'))), rendering('url'))
    expect(await textAt(await serve(app))).toBe('/app.js')
  })

  test('res.assets follows the reader in force, and keeps a page for each', async () => {
    const print = (_request, response, next) => {
      response.write(response.assets.bundleTags('app'))
      next()
    }
    const scoped = (name) => assetHelpers(createAssets({ manifest: { 'app.js': `/${name}.js` } }))
    const app = newApp()
      .use(scoped('outer'), print, express.Router().use(scoped('inner'), print), print)
      .use((_request, response) => response.end())
    expect(urlsIn(await textAt(await serve(app)))).toEqual(['/outer.js', '/inner.js'])
  })

  test('an app that is only called has res.assets too', async () => {
    const called = express().use((_request, response) => response.send(response.assets.assetUrlFor('a.png')))
    const app = express().use(assetHelpers(fakeAssets()), (request, response) => called(request, response))
    expect(await textAt(await serve(app))).toBe('/assets/a.png')
  })

  test('app.render and an error before the middleware have helpers, before any request has passed it', async () => {
    const app = newApp()
      .use((_request, _response, next) => next(new Error('Too large')))
      .use(assetHelpers(assetsUnder('/'), { nonce: (request) => request.query.nonce }))
      .use((_error, _request, response, _next) => response.render('whole'))
    expect(urlsIn(await promisify(app.render).call(app, 'whole'))).toEqual(['/card.js', '/app.js'])
    expect((await textAt(`${await serve(app)}?nonce=n`)).match(/nonce="n"/g)).toHaveLength(2)
  })

  test.each(['app.locals', 'res.locals', 'options'])("a user's own assetUrlFor in %s wins", async (place) => {
    const own = (where) => (where === place ? { assetUrlFor: () => 'mine' } : {})
    const app = newApp().use(assetHelpers(assetsUnder('/')), (_request, response) => {
      response.locals = { ...own('res.locals') }
      response.render('url', own('options'))
    })
    Object.assign(app.locals, own('app.locals'))
    expect(await textAt(await serve(app))).toBe('mine')
  })

  test('express.response is as it was, and a spy on it sees each render', async () => {
    const before = Object.getOwnPropertyDescriptors(express.response)
    const url = await serve(newApp().use(assetHelpers(assetsUnder('/')), rendering('url')))
    await textAt(url)
    expect(Object.getOwnPropertyDescriptors(express.response)).toEqual(before)
    const spy = sinon.spy(express.response, 'render')
    onTestFinished(() => spy.restore())
    expect([await textAt(url), spy.args]).toEqual(['/app.js', [['url']]])
  })

  test('V8 keeps the response as a plain table, where new properties are cheap', async () => {
    setFlagsFromString('--allow-natives-syntax')
    const hasLayout = new Function('object', 'return %HasFastProperties(object)')
    const app = newApp().use(assetHelpers(assetsUnder('/')), (_request, response) => response.json(hasLayout(response)))
    expect(await textAt(await serve(app))).toBe('false')
  })

  test('only an app with the middleware gets helpers', async () => {
    const withHelpers = await serve(newApp().use(assetHelpers(assetsUnder('/')), rendering('locals')))
    expect(await textAt(withHelpers)).toBe('true function')
    expect(await textAt(await serve(newApp().use(rendering('locals'))))).toBe('true undefined')
  })
})
