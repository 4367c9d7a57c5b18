// Serves each variant of one framework on a port of its own. They share a process, and so its luck with the compiler.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import bundletags from '@bundletags/fastify'
import hapiPlugin from '@bundletags/hapi'
import { assetHelpers as honoHelpers } from '@bundletags/hono'
import { assetHelpers as koaHelpers } from '@bundletags/koa'
import { addNunjucksHelpers, handlebarsHelpers } from '@bundletags/templates'
import view from '@fastify/view'
import Hapi from '@hapi/hapi'
import Vision from '@hapi/vision'
import { serve as serveHono } from '@hono/node-server'
import koaEjs from '@koa/ejs'
import express from 'express'
import Fastify from 'fastify'
import Handlebars from 'handlebars'
import { Hono } from 'hono'
import { html, raw } from 'hono/html'
import Koa from 'koa'
import nunjucks from 'nunjucks'
import { viteManifest } from './graph.js'
import { portOf } from './load.js'
import { scratch, writeJson } from './measure.js'

const assets = createAssets({ manifest: writeJson('manifest.json', viteManifest()), mode: 'production' })
const data = { items: Array.from({ length: 100 }, (_, i) => ({ name: `Product ${i}`, price: `${i}.99` })) }
const ROW =
  '<li class="product"><h2>{{name}}</h2><p>Made in small batches, and sent within two working days in packaging that can go in the paper bin.</p><span class="price">{{price}}</span></li>\n'
const page = (head, list, foot) =>
  `<!doctype html>\n<html><head><title>Shop</title>\n${head}\n</head><body><ul>${list}</ul>\n${foot}\n</body></html>`
const WRITTEN_OUT = [
  assets.page().stylesheetBundleTag('entry0', 'entry1'),
  assets.page().javascriptBundleTag('entry0', 'entry1'),
]

const OWN_HELPERS = Object.fromEntries(['date', 'money', 'eq', 't', 'json'].map((name) => [name, String]))

function writeView(name, [head, foot], list) {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFileSync(join(folder, 'page.html'), page(head, list, foot))
  return folder
}

/** The head's and the foot's calls, each between an engine's delimiters. */
const tagsFor = (calls, open, close) =>
  calls?.map((call) =>
    call.map(([helper, ...names]) => `${open} ${helper}(${names.map((entry) => `'${entry}'`)}) ${close}`).join('\n'),
  ) ?? WRITTEN_OUT

const writeNunjucksView = (name, calls) =>
  writeView(name, tagsFor(calls, '{{', '}}'), `{% for item in items %}${ROW.replaceAll('{{', '{{item.')}{% endfor %}`)

/** `calls` is undefined for a server without bundletags. */
const frameworks = {
  async express(name, calls) {
    const app = express().set('view cache', true)
    const env = nunjucks.configure(writeNunjucksView(name, calls), { express: app })
    if (calls) {
      addNunjucksHelpers(env, assets)
      app.use(assetHelpers(assets))
    }
    if (name === 'floor') app.use((_request, _response, next) => next())
    app.get('/view', (_, response) => response.render('page.html', { ...data }))
    app.get('/plain', (_, response) => response.json({ ok: true }))
    return portOf(app.listen(0, '127.0.0.1'))
  },

  async fastify(name, calls) {
    const app = Fastify()
    const handlebars = Handlebars.create()
    const tags = calls?.map((call) =>
      call.map(([helper, ...names]) => `{{${helper} "${names.join('" "')}"}}`).join('\n'),
    )
    if (name.startsWith('busy')) handlebars.registerHelper(OWN_HELPERS)
    if (calls || name === 'floor') handlebars.registerHelper(handlebarsHelpers(assets))
    if (calls) app.register(bundletags, { assets })
    const root = writeView(name, tags ?? WRITTEN_OUT, `{{#each items}}${ROW}{{/each}}`)
    app.register(view, { engine: { handlebars }, root, production: true })
    app.get('/view', (_, reply) => reply.viewAsync('page.html', { ...data }))
    app.get('/plain', async () => ({ ok: true }))
    await app.listen({ port: 0, host: '127.0.0.1' })
    return app.server.address().port
  },

  hono(name, calls) {
    const app = new Hono()
    if (calls) app.use(honoHelpers(assets))
    if (name === 'floor') app.use(async (_, next) => await next())
    const [ROW_PARTS, PAGE_PARTS] = [ROW.split(/{{\w+}}/), page('|', '|', '|').split('|')]
    const tagsOf = (c, index) =>
      calls?.[index].flatMap(([helper, ...names]) => [c.var.assets[helper](...names), '\n']) ?? raw(WRITTEN_OUT[index])
    app.get('/view', (c) => {
      const list = data.items.map((item) => html(ROW_PARTS, item.name, item.price))
      return c.html(html(PAGE_PARTS, tagsOf(c, 0), list, tagsOf(c, 1)))
    })
    app.get('/plain', (c) => c.json({ ok: true }))
    return portOf(serveHono({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }))
  },

  koa(name, calls) {
    const app = new Koa()
    const list = `<% for (const item of items) { %>${ROW.replaceAll('{{', '<%= item.').replaceAll('}}', ' %>')}<% } %>`
    koaEjs(app, { root: writeView(name, tagsFor(calls, '<%-', '%>'), list), layout: false })
    if (calls) app.use(koaHelpers(assets))
    if (name === 'floor') app.use(async (_, next) => await next())
    app.use((ctx) => (ctx.path === '/view' ? ctx.render('page', data) : Object.assign(ctx, { body: { ok: true } })))
    return portOf(app.listen(0, '127.0.0.1'))
  },

  async hapi(name, calls) {
    const server = Hapi.server({ host: '127.0.0.1' })
    const env = new nunjucks.Environment()
    const compile = (source) => {
      const template = nunjucks.compile(source, env)
      return (context) => template.render(context)
    }
    await server.register(Vision)
    server.views({ engines: { html: { compile } }, path: writeNunjucksView(name, calls) })
    if (calls) {
      addNunjucksHelpers(env, assets)
      await server.register({ plugin: hapiPlugin, options: { assets } })
    }
    if (name === 'floor') for (const point of ['onRequest', 'onPreResponse']) server.ext(point, (_, h) => h.continue)
    server.route({ method: 'GET', path: '/view', handler: (_, h) => h.view('page', { ...data }) })
    server.route({ method: 'GET', path: '/plain', handler: () => ({ ok: true }) })
    await server.start()
    return server.info.port
  },
}

const start = frameworks[process.argv[2]]
const HELPERS = ['stylesheetBundleTag', 'javascriptBundleTag']
const ENTRIES = ['entry0', 'entry1']
const TWO_CALLS = HELPERS.map((helper) => [[helper, ...ENTRIES]])
const OVERLAPPING = HELPERS.map((helper) => ENTRIES.map((entry) => [helper, entry]))
const OUTLETS = [
  [['bundleOutlet', 'css']],
  [...ENTRIES.map((entry) => ['requireBundle', entry]), ['bundleOutlet', 'js']],
]
const VARIANTS = {
  baseline: undefined,
  // What the framework or engine charges before any of our code runs.
  floor: undefined,
  twin: undefined,
  ours: TWO_CALLS,
  overlapping: OVERLAPPING,
  outlets: OUTLETS,
  // Handlebars charges more for each helper once it has many.
  busyBaseline: undefined,
  busy: TWO_CALLS,
  busyOverlapping: OVERLAPPING,
  busyOutlets: OUTLETS,
}
const ports = {}
for (const [name, calls] of Object.entries(VARIANTS)) ports[name] = await start(name, calls)
process.send(ports)
process.on('disconnect', () => process.exit())
