// Apps that guard their files or add headers to them. Each is made twice: with `serve`, and with the framework's own
// static plugin. The build lies under /admin/, and a request with `x-user` is a signed-in user's.
import { assetHelpers } from '@bundletags/express'
import bundletags from '@bundletags/fastify'
import hapiPlugin from '@bundletags/hapi'
import { assetHelpers as honoHelpers } from '@bundletags/hono'
import { assetHelpers as koaHelpers } from '@bundletags/koa'
import fastifyCors from '@fastify/cors'
import fastifyHelmet from '@fastify/helmet'
import fastifyRateLimit from '@fastify/rate-limit'
import fastifyStatic from '@fastify/static'
import Hapi from '@hapi/hapi'
import Inert from '@hapi/inert'
import { getRequestListener } from '@hono/node-server'
import { serveStatic } from '@hono/node-server/serve-static'
import koaCors from '@koa/cors'
import cors from 'cors'
import express5 from 'express'
import { rateLimit } from 'express-rate-limit'
import express4 from 'express4'
import Fastify from 'fastify'
import helmet from 'helmet'
import { Hono } from 'hono'
import { cors as honoCors } from 'hono/cors'
import { secureHeaders } from 'hono/secure-headers'
import Koa from 'koa'
import koaHelmet from 'koa-helmet'
import mount from 'koa-mount'
import koaStatic from 'koa-static'
import { onTestFinished } from 'vitest'
import { serve } from './servers.js'

export const PARTNER = 'https://partner.example.test'
export const ADMIN_HOST = 'admin.example.test'

function expressApps(express) {
  const guard = (request, response, next) => (request.get('x-user') ? next() : response.sendStatus(401))
  const setting = (headers) => (_, response, next) => response.set(headers) && next()
  const onHost = (request, _, next) => next(request.hostname === ADMIN_HOST ? undefined : 'router')
  const rewrite = (request, _, next) => {
    request.url = request.url.replace(/^\/gateway/, '')
    next()
  }
  const privateAtLast = (_, response, next) => {
    const { writeHead } = response
    response.writeHead = (...args) => writeHead.apply(response.set('cache-control', 'private'), args)
    next()
  }
  return {
    // `at` is what the mount has not yet taken off the path.
    ours: (assets) => () => assetHelpers(assets, { serve: true }),
    theirs:
      (folder) =>
      (at = '/admin') =>
        express.Router().use(at, express.static(folder)),
    listen: (app) => serve(app),
    apps: {
      'a guard on the app': (files) => express().use(guard, files()),
      'a guard on the prefix': (files) => express().use('/admin', guard).use(files()),
      'a guarded mount': (files) => express().use('/admin', guard, files('/')),
      'a guarded router': (files) => express().use('/admin', express.Router().use(guard, files('/'))),
      'a guarded sub-app': (files) => express().use('/admin', express().use(guard, files('/'))),
      'a router for one host': (files) => express().use(express.Router().use(onHost, files())),
      'a rewritten URL': (files) => express().use(rewrite).use('/admin', guard).use(files()),
      helmet: (files) => express().use(helmet(), files()),
      CORS: (files) => express().use(cors({ origin: PARTNER, credentials: true }), files()),
      'a rate limit': (files) => express().use(rateLimit({ limit: 2, legacyHeaders: false }), files()),
      'private answers': (files) => express().use(setting({ 'cache-control': 'private' }), files()),
      'answers not to be stored': (files) => express().use(setting({ 'cache-control': 'no-store' }), files()),
      'private answers, said afterwards': (files) => express().use(privateAtLast, files()),
    },
  }
}

function fastifyApps() {
  const guard = async (request, reply) => (request.headers['x-user'] ? undefined : reply.code(401).send('Sign in'))
  const setting = (headers) => async (_, reply) => void reply.headers(headers)
  const atRoot = (setUp, options) => async (files) => {
    const app = Fastify(options)
    await setUp(app)
    return app.register(files())
  }
  const inContext = (setUp) => (files) =>
    Fastify().register(
      async (admin) => {
        await setUp(admin)
        await admin.register(files('/'))
      },
      { prefix: '/admin' },
    )
  const setUps = {
    ...Object.fromEntries(
      ['onRequest', 'preParsing', 'preValidation', 'preHandler'].map((hook) => [
        `a guard in ${hook}`,
        (app) => app.addHook(hook, guard),
      ]),
    ),
    'a header in onSend': (app) => app.addHook('onSend', setting({ 'x-robots-tag': 'noindex' })),
    'a guard that onRoute adds': (app) => app.addHook('onRoute', (route) => Object.assign(route, { onRequest: guard })),
    'a host constraint': (app) =>
      app.addHook('onRoute', (route) => Object.assign(route, { constraints: { host: ADMIN_HOST } })),
    helmet: (app) => app.register(fastifyHelmet),
    CORS: (app) => app.register(fastifyCors, { origin: PARTNER, credentials: true }),
    'a rate limit': (app) => app.register(fastifyRateLimit, { max: 2, addHeaders: { 'x-ratelimit-reset': false } }),
    'private answers': (app) => app.addHook('onRequest', setting({ 'cache-control': 'private' })),
  }
  const guardByUrl = async (request, reply) => (request.url.startsWith('/admin') ? guard(request, reply) : undefined)
  const wildcard = (app) => app.get('/*', { onRequest: guard }, async () => 'page')
  const parameters = (app) => app.get('/admin/:folder/:name', { onRequest: guard }, async () => 'page')
  return {
    ours: (assets) => () => {
      const plugin = async (app) => app.register(bundletags, { assets, serve: true })
      return Object.assign(plugin, { [Symbol.for('skip-override')]: true })
    },
    // One route for each file, which wins over parameters as a file of ours does.
    theirs:
      (root) =>
      (prefix = '/admin/') =>
      async (app) =>
        app.register(fastifyStatic, { root, prefix, wildcard: false, cacheControl: false }),
    listen(app) {
      onTestFinished(() => app.close())
      return app.listen({ port: 0, host: '127.0.0.1' })
    },
    apps: {
      ...Object.fromEntries(
        Object.entries(setUps).flatMap(([name, setUp]) => [
          [`${name}, at the root`, atRoot(setUp)],
          [`${name}, in a context with a prefix`, inContext(setUp)],
        ]),
      ),
      'a guard that is added after the files': (files) => Fastify().register(files()).addHook('preHandler', guard),
      'a guard that reads the URL': atRoot((app) => app.addHook('onRequest', guardByUrl)),
      'a rewritten URL': atRoot((app) => app.addHook('onRequest', guardByUrl), {
        rewriteUrl: ({ url }) => url.replace(/^\/gateway/, ''),
      }),
      'a lenient router': atRoot((app) => app.addHook('onRequest', guard), {
        routerOptions: { caseSensitive: false, ignoreDuplicateSlashes: true, ignoreTrailingSlash: true },
      }),
      "another route's guard, on a wildcard": atRoot(wildcard),
      "another route's guard, on parameters": atRoot(parameters),
      "another context's guard": atRoot((app) =>
        app.register(async (members) => members.addHook('onRequest', guard).get('/*', async () => 'page')),
      ),
    },
  }
}

function honoApps() {
  const guard = (c, next) => (c.req.header('x-user') ? next() : c.text('Sign in', 401))
  const setting = (name, value) => (c, next) => {
    c.header(name, value)
    return next()
  }
  const settingLater = (name, value) => async (c, next) => {
    await next()
    c.header(name, value)
  }
  const partnersOnly = () => honoCors({ origin: PARTNER, credentials: true })
  const rewriteRequestPath = (path) => path.replace(/^\/admin/, '')
  return {
    ours: (assets) => () => honoHelpers(assets, { serve: true }),
    theirs: (root) => () => {
      const files = serveStatic({ root, rewriteRequestPath })
      return (c, next) => (c.req.path.startsWith('/admin/') ? files(c, next) : next())
    },
    listen: (app) => serve(getRequestListener(app.fetch, { overrideGlobalObjects: false })),
    apps: {
      'a guard on the app': (files) => new Hono().use(guard, files()),
      'a guard on the prefix': (files) => new Hono().use('/admin/*', guard).use(files()),
      'a guarded sub-app': (files) => new Hono().route('/admin', new Hono().use(guard, files())),
      'a base path': (files) => new Hono().basePath('/admin').use(guard, files()),
      'a rewritten URL': (files) =>
        new Hono({ getPath: ({ url }) => new URL(url).pathname.replace(/^\/gateway/, '') })
          .use('/admin/*', guard)
          .use(files()),
      secureHeaders: (files) => new Hono().use(secureHeaders(), files()),
      CORS: (files) => new Hono().use(partnersOnly(), files()),
      'private answers': (files) => new Hono().use(setting('cache-control', 'private'), files()),
      'private answers, with CORS': (files) =>
        new Hono().use(partnersOnly(), setting('cache-control', 'private'), files()),
      'answers not to be stored, said afterwards': (files) =>
        new Hono().use(settingLater('cache-control', 'no-store'), files()),
    },
  }
}

function koaApps() {
  const guard = (ctx, next) => (ctx.get('x-user') ? next() : Object.assign(ctx, { status: 401 }))
  const setting = (headers) => (ctx, next) => {
    ctx.set(headers)
    return next()
  }
  const settingLater = (headers) => (ctx, next) => next().then(() => ctx.set(headers))
  const rewrite = (ctx, next) => {
    ctx.url = ctx.url.replace(/^\/gateway/, '')
    return next()
  }
  const appOf = (...middleware) => middleware.reduce((app, each) => app.use(each), new Koa())
  return {
    ours: (assets) => () => koaHelpers(assets, { serve: true }),
    theirs:
      (folder) =>
      (at = '/admin') =>
        mount(at, koaStatic(folder)),
    listen: (app) => serve(Object.assign(app, { silent: true }).callback()),
    apps: {
      'a guard on the app': (files) => appOf(guard, files()),
      'a guard on the prefix': (files) => appOf(mount('/admin', guard), files()),
      'a guarded sub-app': (files) => appOf(mount('/admin', appOf(guard, files('/')))),
      'a rewritten URL': (files) => appOf(rewrite, mount('/admin', guard), files()),
      'a guarded sub-app, mounted with a slash': (files) => appOf(mount('/admin/', appOf(guard, files('/')))),
      helmet: (files) => appOf(koaHelmet(), files()),
      CORS: (files) => appOf(koaCors({ origin: PARTNER, credentials: true }), files()),
      'private answers': (files) => appOf(setting({ 'cache-control': 'private' }), files()),
      'answers not to be stored, said afterwards': (files) =>
        appOf(settingLater({ 'cache-control': 'no-store' }), files()),
    },
  }
}

function hapiApps() {
  const refuse = (h) => h.response('Sign in').code(401).takeover()
  const guardWhere = (applies) => (request, h) =>
    applies(request) && !request.headers['x-user'] ? refuse(h) : h.continue
  const byPath = guardWhere(({ path }) => path.startsWith('/admin/'))
  const byHost = ({ info }, h) => (info.hostname === ADMIN_HOST ? h.continue : refuse(h))
  const rewrite = (request, h) => {
    if (request.url) request.setUrl(request.url.href.replace('/gateway', ''))
    return h.continue
  }
  const signIn = (server) => {
    const authenticate = ({ headers }, h) => (headers['x-user'] ? h.authenticated({ credentials: {} }) : refuse(h))
    server.auth.scheme('header', () => ({ authenticate }))
    server.auth.strategy('users', 'header')
  }
  const signInByDefault = (server) => {
    signIn(server)
    server.auth.default('users')
  }
  const saying = (name, value, options) => (server) =>
    server.ext('onPreResponse', ({ response }, h) => {
      response.header?.(name, value, options)
      return h.continue
    })
  const appOf =
    ({ before, after, routes, route, registration }) =>
    async (files) => {
      const server = Hapi.server({ host: '127.0.0.1', routes })
      before?.(server)
      await server.register(files(route), registration)
      after?.(server)
      return server
    }
  const setUps = {
    'a default auth strategy': signInByDefault,
    ...Object.fromEntries(
      ['onRequest', 'onPreAuth', 'onPostAuth', 'onPreHandler'].flatMap((point) => [
        [`a guard by path in ${point}`, (server) => server.ext(point, byPath)],
        [`a guard by host in ${point}`, (server) => server.ext(point, byHost)],
      ]),
    ),
    'a rewritten URL': (server) => [server.ext('onRequest', rewrite), server.ext('onPreAuth', byPath)],
    'a header in onPreResponse': saying('x-robots-tag', 'noindex'),
    'private answers': saying('cache-control', 'private'),
    'answers not to be stored, unless they say': saying('cache-control', 'no-store', { override: false }),
  }
  const catchAll = { method: 'GET', path: '/{path*}', handler: () => 'page', options: { auth: 'users' } }
  return {
    ours: (assets) => (route) => ({ plugin: hapiPlugin, options: { assets, serve: true, route } }),
    theirs: (path) => (options) => ({
      name: 'files',
      async register(server) {
        await server.register(Inert)
        server.route({ method: 'GET', path: '/admin/{path*}', handler: { directory: { path } }, options })
      },
    }),
    async listen(server) {
      onTestFinished(() => server.stop())
      await server.start()
      return server.info.uri
    },
    apps: {
      ...Object.fromEntries(
        Object.entries(setUps).flatMap(([name, setUp]) => [
          [`${name}, before the files`, appOf({ before: setUp })],
          [`${name}, after the files`, appOf({ after: setUp })],
        ]),
      ),
      'auth: false for the files': appOf({ before: signInByDefault, route: { auth: false } }),
      'a strategy for the files': appOf({ before: signIn, route: { auth: 'users' } }),
      "a catch-all route's own auth": appOf({ after: (server) => [signIn(server), server.route(catchAll)] }),
      'a plugin for one host': appOf({ registration: { routes: { vhost: ADMIN_HOST } } }),
      'security headers': appOf({ routes: { security: true } }),
      CORS: appOf({ routes: { cors: { origin: [PARTNER], credentials: true } } }),
      'routes not to be stored': appOf({ routes: { cache: { otherwise: 'no-store' } } }),
    },
  }
}

export const FRAMEWORKS = {
  'Express 4': expressApps(express4),
  'Express 5': expressApps(express5),
  Fastify: fastifyApps(),
  Hono: honoApps(),
  Koa: koaApps(),
  hapi: hapiApps(),
}
