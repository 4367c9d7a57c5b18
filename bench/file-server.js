// Serves one compressed script in each way, on a port of its own.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { brotliCompressSync, createBrotliCompress } from 'node:zlib'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import bundletags from '@bundletags/fastify'
import hapiPlugin from '@bundletags/hapi'
import { assetHelpers as honoHelpers } from '@bundletags/hono'
import { assetHelpers as koaHelpers } from '@bundletags/koa'
import fastifyStatic from '@fastify/static'
import Hapi from '@hapi/hapi'
import Inert from '@hapi/inert'
import { serve as serveHono } from '@hono/node-server'
import { serveStatic } from '@hono/node-server/serve-static'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import koaStatic from 'koa-static'
import sirv from 'sirv'
import { portOf } from './load.js'
import { scratch, writeJson } from './measure.js'

const FILE = 'assets/app-B1x2C3y4.js'
const HEADERS = {
  'content-type': 'text/javascript; charset=utf-8',
  'content-encoding': 'br',
  'cache-control': 'public, max-age=31536000, immutable',
}
/** What a constant buffer leaves out, and a file server cannot. */
const FULL_HEADERS = {
  ...HEADERS,
  etag: '"cd2Ye9kwga2AweNePPk_61wk3IH"',
  vary: 'Accept-Encoding',
  'x-content-type-options': 'nosniff',
}

// As much real code as compresses to 25 KB.
const code = readFileSync(createRequire(import.meta.url).resolve('nunjucks/browser/nunjucks.min.js'), 'utf8')
const script =
  code + readFileSync(createRequire(import.meta.url).resolve('express/lib/response.js'), 'utf8').slice(0, 9000)
const compressed = brotliCompressSync(script)
const root = join(scratch, 'dist')
mkdirSync(join(root, 'assets'), { recursive: true })
writeFileSync(join(root, FILE), script)
writeFileSync(join(root, `${FILE}.br`), compressed)
writeJson('dist/manifest.json', { 'src/app.js': { file: FILE, name: 'app', isEntry: true } })
const assets = createAssets({ manifest: root })

async function onExpress(setUp) {
  const app = express()
  setUp(app)
  app.get('/plain', (_, response) => response.json({ ok: true }))
  app.get('/users/:id', (_, response) => response.json({ ok: true }))
  return portOf(app.listen(0, '127.0.0.1'))
}

async function onFastify(setUp) {
  const app = Fastify()
  setUp(app)
  app.get('/plain', async () => ({ ok: true }))
  app.get('/users/:id', async () => ({ ok: true }))
  await app.listen({ port: 0, host: '127.0.0.1' })
  return app.server.address().port
}

function onHono(middleware) {
  const app = new Hono().use(middleware)
  app.get('/plain', (c) => c.json({ ok: true }))
  app.get('/users/:id', (c) => c.json({ ok: true }))
  return portOf(serveHono({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }))
}

function onKoa(middleware) {
  const app = new Koa().use(middleware).use((ctx) => Object.assign(ctx, { body: { ok: true } }))
  return portOf(app.listen(0, '127.0.0.1'))
}

async function onHapi(setUp) {
  const server = Hapi.server({ host: '127.0.0.1' })
  await setUp(server)
  server.route(['/plain', '/users/{id}'].map((path) => ({ method: 'GET', path, handler: () => ({ ok: true }) })))
  await server.start()
  return server.info.port
}

const constantBuffers = {
  express: (headers) => onExpress((app) => app.get(`/${FILE}`, (_, response) => response.set(headers).end(compressed))),
  fastify: (headers) =>
    onFastify((app) => app.get(`/${FILE}`, (_, reply) => void reply.headers(headers).send(compressed))),
  hono: (headers) => onHono(async (c) => c.body(compressed, 200, headers)),
  koa: (headers) => onKoa((ctx) => Object.assign(ctx, { body: compressed }).set(headers)),
  hapi: (headers) =>
    onHapi((server) => {
      const handler = (_, h) => Object.assign(h.response(compressed), { headers: { ...headers } })
      server.route({ method: 'GET', path: `/${FILE}`, handler })
    }),
}

const sirvOf = () => sirv(root, { brotli: true, etag: true, immutable: true, maxAge: 31536000 })
const frameworks = {
  express: async () => ({
    ours: await onExpress((app) => app.use(assetHelpers(assets, { serve: true }))),
    unserved: await onExpress((app) => app.use(assetHelpers(assets))),
    sirv: await onExpress((app) => app.use(sirvOf())),
    // It knows no compressed siblings, so it is pointed at one.
    own: await onExpress((app) =>
      app.use((request, response, next) => {
        request.url += '.br'
        response.set(HEADERS)
        next()
      }, express.static(root)),
    ),
  }),
  fastify: async () => ({
    ours: await onFastify((app) => app.register(bundletags, { assets, serve: true })),
    unserved: await onFastify((app) => app.register(bundletags, { assets })),
    sirv: await onFastify((app) => {
      const serve = sirvOf()
      app.get('/assets/*', (request, reply) => void serve(request.raw, reply.hijack().raw))
    }),
    own: await onFastify((app) =>
      app.register(fastifyStatic, { root, preCompressed: true, immutable: true, maxAge: '1y' }),
    ),
  }),
  hono: async () => ({
    ours: await onHono(honoHelpers(assets, { serve: true })),
    unserved: await onHono(honoHelpers(assets)),
    own: await onHono(serveStatic({ root, precompressed: true })),
  }),
  koa: async () => ({
    ours: await onKoa(koaHelpers(assets, { serve: true })),
    unserved: await onKoa(koaHelpers(assets)),
    own: await onKoa(koaStatic(root, { immutable: true, maxage: 31536000_000 })),
  }),
  hapi: async () => ({
    ours: await onHapi((server) => server.register({ plugin: hapiPlugin, options: { assets, serve: true } })),
    unserved: await onHapi((server) => server.register({ plugin: hapiPlugin, options: { assets } })),
    own: await onHapi(async (server) => {
      await server.register(Inert)
      // It looks for a sibling only in an encoding that the server has.
      server.encoder('br', createBrotliCompress)
      const directory = { path: root, lookupCompressed: true, lookupMap: { br: '.br' } }
      server.route({ method: 'GET', path: '/{path*}', handler: { directory } })
    }),
  }),
}

const framework = process.argv[2]
process.send({
  baseline: await constantBuffers[framework](HEADERS),
  floor: await constantBuffers[framework](FULL_HEADERS),
  ...(await frameworks[framework]()),
})
process.on('disconnect', () => process.exit())
