// The same views in every engine, and every way to set an engine up in each framework.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { assetHelpers } from '@bundletags/express'
import bundletags from '@bundletags/fastify'
import { addLiquidHelpers, addNunjucksHelpers, handlebarsHelpers } from '@bundletags/templates'
import fastifyHelmet from '@fastify/helmet'
import fastifyView from '@fastify/view'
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
import { Liquid } from 'liquidjs'
import nunjucks from 'nunjucks'
import pug from 'pug'
import twig from 'twig'
import { folderWith } from './files.js'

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
    response.status(500).header('x-error', encodeURIComponent(`${error.code} ${error.message}`))
    response.render('error', (failure, html) => response.send(failure ? '' : html))
  })
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() }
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
      .header('x-error', encodeURIComponent(`${error.code} ${error.message}`))
      .viewAsync('error')
      .catch(() => ''),
  )
  return { url: await app.listen({ port: 0, host: '127.0.0.1' }), close: () => app.close() }
}

/** Each name with a function that starts that server for a reader. */
export const SETUPS = [
  ...Object.entries({ 'Express 4': express4, 'Express 5': express5 }).flatMap(([name, express]) =>
    Object.entries(EXPRESS_ENGINES).map(([engine, setup]) => [`${name}, ${engine}`, onExpress(express, ...setup)]),
  ),
  ...Object.entries({ 'Fastify (view first)': true, 'Fastify (view last)': false }).flatMap(([name, viewFirst]) =>
    Object.entries(FASTIFY_ENGINES).map(([engine, setup]) => [`${name}, ${engine}`, onFastify(viewFirst, ...setup)]),
  ),
]
