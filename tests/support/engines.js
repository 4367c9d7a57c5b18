// The same views in every engine, and every way to set an engine up in each framework.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { assetHelpers } from '@bundletags/express'
import bundletags from '@bundletags/fastify'
import hapiPlugin from '@bundletags/hapi'
import { assetHelpers as koaHelpers } from '@bundletags/koa'
import { addLiquidHelpers, addNunjucksHelpers, handlebarsHelpers } from '@bundletags/templates'
import fastifyHelmet from '@fastify/helmet'
import fastifyView from '@fastify/view'
import Hapi from '@hapi/hapi'
import Scooter from '@hapi/scooter'
import Vision from '@hapi/vision'
import koaEjs from '@koa/ejs'
import Blankie from 'blankie'
import ejs from 'ejs'
import { Eta } from 'eta'
import express5 from 'express'
import { engine as expressHandlebars } from 'express-handlebars'
import express4 from 'express4'
import Fastify from 'fastify'
import Handlebars from 'handlebars'
import hbs from 'hbs'
import helmet from 'helmet'
import { minify } from 'html-minifier-terser'
import Koa3 from 'koa'
import koaHelmet from 'koa-helmet'
import Koa2 from 'koa2'
import { Liquid } from 'liquidjs'
import nunjucks from 'nunjucks'
import pug from 'pug'
import twig from 'twig'
import { folderWith } from './files.js'
import { HONO_SETUPS } from './hono-views.js'
import { errorHeaderOf, started } from './setups.js'

const CALLS = [
  'importMapTag()',
  "preloadBundleTag('body.woff2')",
  "prefetchBundleTag('card')",
  "inlineStylesheetTag('mail')",
  "inlineJavascriptTag('mail')",
  'remotesTag()',
  "imageBundleTag('logo.svg')",
  "bundleTags('shop')",
]
const asHandlebars = (call) => call.replace('(', ' ').replace(')', '')
const asLiquid = (call) => call.replace(/(\w+)\((.*)\)/, (_, name, input) => `${input || 'nil'} | ${name}`)

/** Views that need no layout, from an engine's ways to print HTML and to print text. */
const simpleViews = (raw, escaped, spell = (call) => call) => ({
  every: [
    ...CALLS.map(spell).map(raw),
    ...["assetContents('logo.svg')", "assetUrlFor('logo.svg')"].map(spell).map(escaped),
  ].join('\n'),
  error: raw(spell("bundleTags('app')")),
  broken: [raw(spell("bundleTags('app')")), raw(spell("bundleTags('shpo')"))].join('\n'),
  plain: escaped('text'),
})

const embedded = (raw, escaped, prefix) => ({
  ...simpleViews(
    (call) => raw(prefix + call),
    (call) => escaped(prefix + call),
  ),
  layout: `<html><head>${raw(`${prefix}bundleTags('app')`)}${raw(`${prefix}bundleOutlet()`)}</head><body>${raw(`${prefix}body`)}</body></html>`,
  card: `${raw(`${prefix}requireBundle('card')`)}${raw(`${prefix}bundleTags('shop')`)}`,
  page: `<% for (const item of [1, 2]) { %>${raw("include('card')")}<% } %>`,
  text: raw(`${prefix}imageBundleTag(${prefix}text, { alt: ${prefix}text })`),
})

const VIEWS = {
  njk: {
    ...simpleViews(
      (call) => `{{ ${call} }}`,
      (call) => `{{ ${call} }}`,
    ),
    layout:
      "<html><head>{{ bundleTags('app') }}{{ bundleOutlet() }}</head><body>{% block body %}{% endblock %}</body></html>",
    macros:
      "{% macro card() %}{{ requireBundle('card') }}{{ bundleTags('shop') if hasEntry('shop') }}{{ 'x' if hasEntry('no') }}{% endmacro %}",
    page: "{% extends 'layout.njk' %}{% block body %}{{ '' | later }}{% from 'macros.njk' import card %}{% for item in [1, 2] %}{{ card() }}{% endfor %}{% endblock %}",
    text: '{{ imageBundleTag(text, alt=text) }}',
  },
  hbs: {
    ...simpleViews(
      (call) => `{{${call}}}`,
      (call) => `{{${call}}}`,
      asHandlebars,
    ),
    layout: "<html><head>{{bundleTags 'app'}}{{bundleOutlet}}</head><body>{{{body}}}</body></html>",
    card: "{{requireBundle 'card'}}{{#if (hasEntry 'shop')}}{{bundleTags 'shop'}}{{/if}}{{#if (hasEntry 'no')}}x{{/if}}",
    page: '{{#each items}}{{> card this}}{{/each}}',
    text: '{{imageBundleTag text alt=text}}',
  },
  pug: {
    ...simpleViews(
      (call) => `!= ${call}`,
      (call) => `= ${call}`,
    ),
    layout: "html\n  head\n    != bundleTags('app')\n    != bundleOutlet()\n  body\n    block body",
    page: "extends layout\nmixin card\n  != requireBundle('card')\n  != bundleTags('shop')\nblock body\n  each item in [1, 2]\n    +card",
    text: '!= imageBundleTag(text, { alt: text })',
  },
  liquid: {
    ...simpleViews(
      (call) => `{{ ${call} }}`,
      (call) => `{{ ${call} }}`,
      asLiquid,
    ),
    layout:
      "<html><head>{{ 'app' | bundleTags }}{{ nil | bundleOutlet }}</head><body>{% block %}{% endblock %}</body></html>",
    card: "{{ 'card' | requireBundle }}{% assign has = 'shop' | hasEntry %}{% if has %}{{ 'shop' | bundleTags }}{% endif %}",
    page: "{% layout 'layout' %}{% for item in items %}{% render 'card' %}{% endfor %}",
    text: '{{ text | imageBundleTag: alt: text }}',
  },
  twig: {
    ...simpleViews(
      (call) => `{{ ${call}|raw }}`,
      (call) => `{{ ${call}|escape }}`,
    ),
    layout:
      "<html><head>{{ bundleTags('app')|raw }}{{ bundleOutlet({})|raw }}</head><body>{% block body %}{% endblock %}</body></html>",
    card: "{{ requireBundle('card', {prepend: false}) }}{{ bundleTags('shop', {manifest: 'default'})|raw }}",
    page: "{% extends './layout.twig' %}{% block body %}{% for item in items %}{% include './card.twig' %}{% endfor %}{% endblock %}",
    text: '{{ imageBundleTag(text, {alt: text})|raw }}',
  },
  ejs: embedded(
    (code) => `<%- ${code} %>`,
    (code) => `<%= ${code} %>`,
    '',
  ),
  eta: embedded(
    (code) => `<%~ ${code} %>`,
    (code) => `<%= ${code} %>`,
    'it.',
  ),
}
VIEWS.ejs.whole = VIEWS.ejs.layout.replace('<%- body %>', VIEWS.ejs.page)
VIEWS.eta.page = `<% layout('./layout') %>${VIEWS.eta.page.replace("'card'", "'./card'")}`

const viewsOf = (extension) =>
  folderWith(Object.fromEntries(Object.entries(VIEWS[extension]).map(([name, text]) => [`${name}.${extension}`, text])))
const sourceOf = (root, name) => readFileSync(join(root, name), 'utf8')

function configureNunjucks(env, assets, isAsync) {
  env.addFilter(
    'later',
    isAsync ? (value, done) => setTimeout(done, Math.random() * 20, null, value) : (value) => value,
    isAsync,
  )
  addNunjucksHelpers(env, assets)
}

function liquidFor(root, assets) {
  const liquid = new Liquid({ root, extname: '.liquid', outputEscape: 'escape', strictFilters: true })
  addLiquidHelpers(liquid, assets)
  return liquid
}

/** Each sets an engine up, and gives the view and data that render the page in its layout. */
const EXPRESS_ENGINES = {
  Nunjucks: [
    'njk',
    (app, root, assets) => configureNunjucks(nunjucks.configure(root, { express: app }), assets, false),
  ],
  'Nunjucks with an async filter': [
    'njk',
    (app, root, assets) => configureNunjucks(nunjucks.configure(root, { express: app }), assets, true),
  ],
  'express-handlebars': [
    'hbs',
    (app, root, assets) => {
      app.engine(
        'hbs',
        expressHandlebars({
          extname: '.hbs',
          layoutsDir: root,
          partialsDir: root,
          defaultLayout: false,
          helpers: handlebarsHelpers(assets),
        }),
      )
      return ['page', { layout: 'layout' }]
    },
  ],
  hbs: [
    'hbs',
    (app, root, assets) => {
      const instance = hbs.create()
      instance.registerHelper(handlebarsHelpers(assets))
      instance.registerPartial('card', sourceOf(root, 'card.hbs'))
      app.engine('hbs', instance.__express).locals.layout = false
      return ['page', { layout: 'layout' }]
    },
  ],
  EJS: ['ejs', (app) => app.engine('ejs', ejs.renderFile) && ['whole']],
  Liquid: ['liquid', (app, root, assets) => void app.engine('liquid', liquidFor(root, assets).express())],
  Twig: [
    'twig',
    (app) => void app.engine('twig', twig.__express).set('twig options', { rethrow: true, allowAsync: true }),
  ],
  Pug: ['pug', (app) => void app.engine('pug', pug.__express)],
  Eta: [
    'eta',
    (app, views) =>
      void app.engine('eta', (path, data, done) =>
        done(null, new Eta({ views }).render(path.slice(views.length), data)),
      ),
  ],
}

const FASTIFY_ENGINES = {
  Nunjucks: [
    'njk',
    (_, assets) => ({ engine: { nunjucks }, options: { onConfigure: (env) => configureNunjucks(env, assets, true) } }),
  ],
  Handlebars: [
    'hbs',
    (root, assets) => ({ engine: { handlebars: handlebarsFor(root, assets) } }),
    { layout: 'layout' },
  ],
  'Handlebars with a minifier': [
    'hbs',
    (root, assets) => ({
      engine: { handlebars: handlebarsFor(root, assets) },
      options: {
        useHtmlMinifier: { minify },
        htmlMinifierOptions: { removeComments: true, removeAttributeQuotes: true, collapseWhitespace: true },
      },
    }),
    { layout: 'layout' },
  ],
  EJS: ['ejs', (root) => ({ engine: { ejs }, options: { views: [root] } }), { layout: 'layout' }],
  Liquid: ['liquid', (root, assets) => ({ engine: { liquid: liquidFor(root, assets) } })],
  Twig: [
    'twig',
    () => ({ engine: { twig }, options: { settings: { 'twig options': { rethrow: true, allowAsync: true } } } }),
  ],
  Pug: ['pug', (root) => ({ engine: { pug }, options: { filename: join(root, 'page.pug') } })],
  Eta: ['eta', () => ({ engine: { eta: new Eta() } })],
}

function handlebarsFor(root, assets) {
  const handlebars = Handlebars.create()
  handlebars.registerHelper(handlebarsHelpers(assets))
  handlebars.registerPartial('card', sourceOf(root, 'card.hbs'))
  return handlebars
}

const onExpress = (express, extension, setUp) => async (assets, options) => {
  const root = viewsOf(extension)
  const app = express().set('views', root).set('view engine', extension)
  const [page = 'page', layout] = setUp(app, root, assets) ?? []
  // Before the nonce exists, which must therefore be read late.
  app.use(assetHelpers(assets, options))
  app.use((_, response, next) => {
    response.locals.cspNonce = crypto.randomUUID()
    next()
  })
  app.use(
    helmet({ contentSecurityPolicy: { directives: { scriptSrc: [(_, { locals }) => `'nonce-${locals.cspNonce}'`] } } }),
  )
  app.get('/page', (_, response) =>
    response.header('link', '</own>; rel=next').render(page, { items: [{}, {}], ...layout }),
  )
  app.get('/twice', (_, response) => response.render('error', () => response.render('error')))
  app.get('/json', (_, response) => response.json({ ok: true }))
  app.get('/own', (_, response) => {
    response.earlyHints('app')
    response.send(response.assets.bundleTags('app') + response.assets.bundleTags('app'))
  })
  app.get('/:view', (request, response) => response.render(request.params.view, { ...request.query }))
  app.use((error, _, response, _next) => {
    response.status(500).header('x-error', errorHeaderOf(error))
    response.render('error', (failure, html) => response.send(failure ? '' : html))
  })
  return started(app.listen(0, '127.0.0.1'))
}

const onFastify = (viewFirst, extension, setUp, layout) => async (assets, options) => {
  const root = viewsOf(extension)
  const app = Fastify({ forceCloseConnections: true })
  const plugins = [
    [bundletags, { assets, ...options }],
    [fastifyView, { root, viewExt: extension, ...setUp(root, assets) }],
  ]
  for (const plugin of viewFirst ? plugins.reverse() : plugins) app.register(...plugin)
  await app.register(fastifyHelmet, { enableCSPNonces: true })
  app.get('/page', (_, reply) => reply.header('link', '</own>; rel=next').view('page', { items: [{}, {}] }, layout))
  app.get('/twice', (_, reply) => reply.viewAsync('error').then(() => reply.viewAsync('error')))
  app.get('/json', async () => ({ ok: true }))
  app.get('/own', async (_, reply) => {
    reply.earlyHints('app')
    return reply.assets.bundleTags('app') + reply.assets.bundleTags('app')
  })
  app.get('/:view', (request, reply) => reply.view(request.params.view, request.query))
  app.setErrorHandler((error, _, reply) =>
    reply
      .code(500)
      .header('x-error', errorHeaderOf(error))
      .viewAsync('error')
      .catch(() => ''),
  )
  return { url: await app.listen({ port: 0, host: '127.0.0.1' }), close: () => app.close() }
}

/** Each gives Koa's `ctx.render`, or else renders without it. */
const KOA_ENGINES = {
  '@koa/ejs': [
    'ejs',
    (app, root) => {
      koaEjs(app, { root, viewExt: 'ejs', layout: false })
      return (ctx, view, data) => ctx.render(view, { ...data, layout: view === 'page' && 'layout' })
    },
  ],
  'Nunjucks on ctx.state': [
    'njk',
    (_, root, assets) => {
      const env = nunjucks.configure(root)
      configureNunjucks(env, assets, false)
      return (ctx, view, data) => {
        ctx.type = 'html'
        ctx.body = env.render(`${view}.njk`, { ...ctx.state, ...data })
      }
    },
  ],
}

const onKoa = (Koa, extension, setUp) => async (assets, options) => {
  const app = new Koa()
  const render = setUp(app, viewsOf(extension), assets)
  // First, as Koa's guide has it, and so outside the adapter.
  app.use(async (ctx, next) => {
    try {
      await next()
    } catch (error) {
      ctx.status = 500
      ctx.set('x-error', errorHeaderOf(error))
      await (async () => render(ctx, 'error'))().catch(() => {})
    }
  })
  app.use(koaHelpers(assets, options))
  app.use((ctx, next) => {
    ctx.state.cspNonce = crypto.randomUUID()
    const directives = { scriptSrc: [`'nonce-${ctx.state.cspNonce}'`] }
    return koaHelmet({ contentSecurityPolicy: { directives } })(ctx, next)
  })
  const routes = {
    '/page'(ctx) {
      ctx.set('link', '</own>; rel=next')
      return render(ctx, 'page')
    },
    async '/twice'(ctx) {
      await render(ctx, 'error')
      await render(ctx, 'error')
    },
    '/json'(ctx) {
      ctx.body = { ok: true }
    },
    '/own'(ctx) {
      ctx.earlyHints('app')
      ctx.body = ctx.assets.bundleTags('app') + ctx.assets.bundleTags('app')
    },
  }
  app.use((ctx) => (routes[ctx.path] ? routes[ctx.path](ctx) : render(ctx, ctx.path.slice(1), ctx.query)))
  return started(app.listen(0, '127.0.0.1'))
}

const VISION_ENGINES = {
  Nunjucks: [
    'njk',
    (root, assets) => {
      const env = nunjucks.configure(root)
      configureNunjucks(env, assets, false)
      return { compile: (source) => (context) => nunjucks.compile(source, env).render(context) }
    },
  ],
  Handlebars: ['hbs', handlebarsFor, { layout: 'layout', layoutKeyword: 'body' }],
}

const onHapi = (visionFirst, extension, engineFor, layout) => async (assets, options) => {
  const path = viewsOf(extension)
  const server = Hapi.server({ host: '127.0.0.1', debug: false })
  const plugins = [{ plugin: hapiPlugin, options: { assets, ...options } }, Vision]
  await server.register([...(visionFirst ? plugins.reverse() : plugins), Scooter, { plugin: Blankie, options: {} }])
  server.views({ engines: { [extension]: engineFor(path, assets) }, path })
  server.auth.scheme('anyone', () => ({ authenticate: (_, h) => h.authenticated({ credentials: {} }) }))
  server.auth.strategy('anyone', 'anyone')
  server.auth.default('anyone')
  const routes = {
    '/page': (_, h) => h.view('page', { items: [{}, {}] }, layout).header('link', '</own>; rel=next'),
    '/json': () => ({ ok: true }),
    '/own'(request) {
      request.earlyHints('app')
      return request.assets.bundleTags('app') + request.assets.bundleTags('app')
    },
    '/{view}': ({ params, query }, h) => h.view(params.view, query),
  }
  server.route(Object.entries(routes).map(([path, handler]) => ({ method: 'GET', path, handler })))
  await server.start()
  return { url: server.info.uri, close: () => server.stop({ timeout: 1 }) }
}

/** Each name with a function that starts that server for a reader. */
export const SETUPS = [
  ...Object.entries({ 'Express 4': express4, 'Express 5': express5 }).flatMap(([name, express]) =>
    Object.entries(EXPRESS_ENGINES).map(([engine, setup]) => [`${name}, ${engine}`, onExpress(express, ...setup)]),
  ),
  ...Object.entries({ 'Fastify (view first)': true, 'Fastify (view last)': false }).flatMap(([name, viewFirst]) =>
    Object.entries(FASTIFY_ENGINES).map(([engine, setup]) => [`${name}, ${engine}`, onFastify(viewFirst, ...setup)]),
  ),
  ...HONO_SETUPS,
  ['Koa 2, @koa/ejs', onKoa(Koa2, ...KOA_ENGINES['@koa/ejs'])],
  ...Object.entries(KOA_ENGINES).map(([engine, setup]) => [`Koa 3, ${engine}`, onKoa(Koa3, ...setup)]),
  ['hapi (Vision first), Nunjucks', onHapi(true, ...VISION_ENGINES.Nunjucks)],
  ['hapi (Vision last), Handlebars', onHapi(false, ...VISION_ENGINES.Handlebars)],
]

/** One engine on each version of each framework, for what does not depend on the engine. */
export const FRAMEWORK_SETUPS = SETUPS.filter(([name]) => /(?:ejs|hono\/html)$|^hapi.*Handlebars$/i.test(name))
