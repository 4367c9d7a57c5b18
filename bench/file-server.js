// Serves one compressed script in each way, on a port of its own.
import { once } from 'node:events'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { brotliCompressSync } from 'node:zlib'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import bundletags from '@bundletags/fastify'
import fastifyStatic from '@fastify/static'
import express from 'express'
import Fastify from 'fastify'
import sirv from 'sirv'
import { scratch, writeJson } from './measure.js'

const FILE = 'assets/app-B1x2C3y4.js'
const HEADERS = {
  'content-type': 'text/javascript; charset=utf-8',
  'content-encoding': 'br',
  'cache-control': 'public, max-age=31536000, immutable',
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
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  return server.address().port
}

async function onFastify(setUp) {
  const app = Fastify()
  setUp(app)
  app.get('/plain', async () => ({ ok: true }))
  app.get('/users/:id', async () => ({ ok: true }))
  await app.listen({ port: 0, host: '127.0.0.1' })
  return app.server.address().port
}

const sirvOf = () => sirv(root, { brotli: true, etag: true, immutable: true, maxAge: 31536000 })
const frameworks = {
  express: async () => ({
    baseline: await onExpress((app) => app.get(`/${FILE}`, (_, response) => response.set(HEADERS).end(compressed))),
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
    baseline: await onFastify((app) => app.get(`/${FILE}`, (_, reply) => void reply.headers(HEADERS).send(compressed))),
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
}

process.send(await frameworks[process.argv[2]]())
process.on('disconnect', () => process.exit())
