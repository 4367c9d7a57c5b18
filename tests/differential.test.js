// Apps that call no helper run with and without the adapter. Status, headers, body and events must be the same.
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import bundletags from '@bundletags/fastify'
import fastifyView from '@fastify/view'
import compression from 'compression'
import ejs from 'ejs'
import express5 from 'express'
import layouts from 'express-ejs-layouts'
import oldestExpress from 'express-oldest'
import express4 from 'express4'
import Fastify from 'fastify'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from './support/files.js'
import { serve } from './support/servers.js'

const root = folderWith({
  'page.ejs': '<%= locals.a %> <%= locals.b %> <%= locals.c %>',
  'layout.ejs': '[<%- body %>]',
  'throws.ejs': '<%= nothing.here %>',
  'page.raw': '',
})
const dist = folderWith({ 'manifest.json': { 'app.js': 'app-1a2b3c4d.js' }, 'app-1a2b3c4d.js': '' })
const assets = createAssets({ manifest: dist, mode: 'production' })
const OPTIONS = [{}, { linkHeader: true }, { serve: true }]

async function observe(url, events) {
  const seen = []
  // The second request meets whatever the first one left behind.
  for (const _ of [1, 2]) {
    const response = await fetch(`${url}/page`, { redirect: 'manual' })
    const { date, ...headers } = Object.fromEntries(response.headers)
    seen.push({ status: response.status, headers, body: await response.text() })
    await vi.waitFor(() => expect(events.filter((event) => event === 'closed')).toHaveLength(seen.length))
  }
  return { seen, events }
}

const wrapping = (wrap) => (_request, response, next) => {
  response.render = wrap(response.render, response)
  next()
}
const renderPage = (_request, response) => response.render('page', { a: 1 })

/** Each gives the app's middleware and routes. */
const EXPRESS_APPS = {
  'locals at three levels': (app) => {
    Object.assign(app.locals, { a: 'app', b: 'app', c: 'app' })
    return (_request, response) => {
      Object.assign(response.locals, { b: 'response', c: 'response' })
      response.render('page', { c: 'view' })
    }
  },
  'inherited locals': () => (_request, response) => {
    response.locals = Object.create({ a: 'inherited' })
    response.render('page', Object.create({ b: 'inherited' }))
  },
  'a local that is a getter': (_, log) => (_request, response) => {
    Object.defineProperty(response.locals, 'a', { enumerable: true, get: () => log('read') })
    response.render('page')
  },
  'reused options': () => {
    const options = { a: 1 }
    return (_request, response) => response.render('page', options, () => response.json(Object.keys(options)))
  },
  'code after render': (_, log) => (_request, response) => {
    response.render('page')
    log(`sent: ${response.headersSent}`)
  },
  'a callback, and what it is given': (_, log) => (_request, response) => {
    response.render('page', (...args) => response.send(`${log('callback')} ${JSON.stringify(args)}`))
    log('returned')
  },
  "an error's callback, and what it is given": () => (_request, response) =>
    response.render('none', (...args) => response.json(args.length)),
  'two renders at once': () => (_request, response) => {
    response.render('page', { a: 1 }, (_error, first) =>
      response.render('layout', { body: first }, (_again, second) => response.send(first + second)),
    )
  },
  'a missing view': () => (_request, response) => response.render('none'),
  'a missing engine': () => (_request, response) => response.render('page.none'),
  'a view that throws': () => (_request, response) => response.render('throws'),
  'an engine that gives a buffer': (app) => {
    app.engine('raw', (_path, _options, done) => done(null, Buffer.from('bytes')))
    return (_request, response) => response.render('page.raw')
  },
  'an engine that prints its data as JSON': (app) => {
    app.engine('raw', (_path, { settings, ...data }, done) => setImmediate(done, null, JSON.stringify(data)))
    return (_request, response) => response.render('page.raw', { a: 1 })
  },
  'app.render in a route': (app) => (_request, response) =>
    app.render('page', { a: 1 }, (_error, html) => response.send(html)),
  'res.locals as JSON': () => (_request, response) => response.json(Reflect.ownKeys(response.locals)),
  'res.format': () => (request, response) => response.format({ html: () => renderPage(request, response) }),
  'a redirect': () => (_request, response) => response.redirect('/elsewhere'),
  'no route': () => [],
  "a response's own assets and earlyHints": (app) => {
    app.response.earlyHints = () => 'own hints'
    return [
      (_request, response, next) => {
        response.assets = 'own assets'
        next()
      },
      (_request, response) => response.send(`${response.assets} ${response.earlyHints()}`),
    ]
  },
  'a wrapper that answers with its locals': () => [
    wrapping((_render, response) => (_view, locals) => response.json(locals)),
    (_request, response) => {
      response.locals.secret = 1
      response.render('page', { a: 1 })
    },
  ],
  'a wrapper that sets flash messages, and counts its arguments': (_, log) => [
    wrapping((render, response) => (...args) => {
      response.locals.b = `flash ${log(args.length)}`
      return render.apply(response, args)
    }),
    renderPage,
  ],
  'a wrapper that minifies': () => [
    wrapping((render, response) => (view, locals) => {
      render.call(response, view, locals, (_error, html) => response.send(html.trim()))
    }),
    renderPage,
  ],
  'a wrapper of res.send, as caches have': (_, log) => [
    (_request, response, next) => {
      const send = response.send.bind(response)
      response.send = (body) => log(body) && send(body)
      next()
    },
    renderPage,
  ],
  'express-ejs-layouts': () => [layouts, renderPage],
  compression: () => [compression({ threshold: 0 }), renderPage],
  'routers that the request leaves': (_, log, express) => [
    express.Router().use('/page', (request, _response, next) => log(request.baseUrl) && next('router')),
    (request, response) => response.render('page', { a: request.baseUrl, b: request.url }),
  ],
  'a sub-app with a render of its own': (_, log, express) => {
    const sub = express().use(renderPage)
    sub.response.render = function (...args) {
      log('sub')
      express.response.render.apply(this, args)
    }
    return sub.set('views', root)
  },
}

describe.each([
  ['Express 4.16', oldestExpress],
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  async function run(build, mount) {
    const events = []
    const log = (event) => events.push(event)
    const app = express().engine('ejs', ejs.renderFile).set('view engine', 'ejs').set('views', root)
    app.use((_request, response, next) => {
      response.on('close', () => log('closed'))
      next()
    })
    const handlers = [build(app, log, express)].flat()
    for (const handler of mount(handlers)) app.use(handler)
    app.use((error, _request, response, _next) => response.status(500).send(error.message.split('\n')[0]))
    return observe(await serve(app), events)
  }

  test.each(Object.entries(EXPRESS_APPS))('%s', async (_, build) => {
    const without = await run(build, (handlers) => handlers)
    for (const options of OPTIONS) {
      const ours = assetHelpers(assets, options)
      expect(await run(build, (handlers) => [ours, ...handlers])).toEqual(without)
      expect(await run(build, (handlers) => handlers.toSpliced(-1, 0, ours))).toEqual(without)
    }
  })

  test('with the middleware in a router', async () => {
    const build = EXPRESS_APPS['routers that the request leaves']
    const inRouter =
      (...first) =>
      (handlers) => [express.Router().use([...first, ...handlers])]
    expect(await run(build, inRouter(assetHelpers(assets)))).toEqual(await run(build, inRouter()))
  })
})

const unscoped = (plugin) => Object.assign(plugin, { [Symbol.for('skip-override')]: true })
const viewPage = (_request, reply) => reply.view('page.ejs', { a: 1 })

/** Each adds its hooks, and gives the route's handler. */
const FASTIFY_APPS = {
  'locals at three levels': () => (_request, reply) => {
    Object.assign(reply.locals, { b: 'reply', c: 'reply' })
    return reply.view('page.ejs', { c: 'view' })
  },
  'a view that is not returned': (_, log) => (_request, reply) => {
    reply.view('page.ejs')
    reply.locals.a = log('too late')
  },
  viewAsync: () => async (_request, reply) => `${await reply.viewAsync('page.ejs')} ${reply.sent}`,
  'what view resolves to': (_, log) => async (request, reply) => {
    log((await viewPage(request, reply)) === undefined)
  },
  'a layout': () => (_request, reply) => reply.view('page.ejs', {}, { layout: 'layout.ejs' }),
  'a content type of its own': () => (request, reply) => viewPage(request, reply.type('text/xml')),
  'no view': () => (_request, reply) => reply.view(),
  'a missing view': () => (_request, reply) => reply.viewAsync('none.ejs'),
  'a view that throws': () => (_request, reply) => reply.view('throws.ejs'),
  'fastify.view': (app) => () => app.view('page.ejs', { a: 1 }),
  'reply.locals as JSON': () => async (_request, reply) => Reflect.ownKeys(reply.locals),
  "a reply's own assets": () => async (_request, reply) => {
    reply.assets = 'own assets'
    return reply.assets
  },
  'not found': () => (_request, reply) => reply.callNotFound(),
  'a hijacked reply': () => (_request, reply) => void reply.hijack().raw.end('raw'),
  'every hook': (app, log) => {
    for (const name of ['onRequest', 'preParsing', 'preValidation', 'preHandler', 'onSend', 'onError']) {
      app.addHook(name, async () => void log(name))
    }
    return viewPage
  },
  'a wrapper that answers with its data': (app) => {
    app.addHook('onRequest', async (_request, reply) => {
      reply.view = (_page, data) => reply.send(data)
    })
    return viewPage
  },
  'a wrapper that adds data': (app, log) => {
    app.addHook('onRequest', async (_request, reply) => {
      const view = reply.view.bind(reply)
      reply.view = (page, data) => view(page, { ...data, b: log(Object.keys(data)) })
    })
    return viewPage
  },
  'a wrapper of viewAsync, which view does not call': (app, log) => {
    app.addHook('onRequest', async (_request, reply) => {
      reply.viewAsync = async () => log('called')
    })
    return viewPage
  },
}

describe('Fastify', () => {
  async function run(build, arrange) {
    const events = []
    const log = (event) => events.push(event)
    const app = Fastify({ forceCloseConnections: true })
    onTestFinished(() => app.close())
    app.server.on('request', (_request, response) => response.on('close', () => log('closed')))
    const plugins = [
      [fastifyView, { engine: { ejs }, root, defaultContext: { a: 'default', b: 'default' } }],
      [unscoped(async (instance) => void instance.get('/page', build(instance, log)))],
    ]
    for (const plugin of arrange(plugins)) app.register(...plugin)
    return observe(await app.listen({ port: 0, host: '127.0.0.1' }), events)
  }

  test.each(Object.entries(FASTIFY_APPS))('%s', async (_, build) => {
    const without = await run(build, (plugins) => plugins)
    for (const options of OPTIONS) {
      for (const place of [0, 2]) {
        const ours = [bundletags, { assets, ...options }]
        expect(await run(build, (plugins) => plugins.toSpliced(place, 0, ours))).toEqual(without)
      }
    }
  })
})
