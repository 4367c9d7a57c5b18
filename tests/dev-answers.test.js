// A dev server's answers go out through the framework, behind its guards and with its headers.
import { once } from 'node:events'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { createAssets } from '@bundletags/core'
import { createFileServer } from '@bundletags/core/serve'
import bundletags from '@bundletags/fastify'
import cors from '@fastify/cors'
import Fastify from 'fastify'
import { createServer } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { folderWith } from './support/files.js'
import { ask, spyLogger } from './support/servers.js'

const USER = { 'x-user': 'someone' }
const PARTNER = 'https://partner.example.test'
const VIDEO = '0123456789'.repeat(100_000)

/** `routes` come before Vite's own middleware. */
function readerWith(routes = {}) {
  const root = folderWith({ 'src/app.js': 'console.log("source")', 'public/film.mp4': VIDEO })
  const configureServer = ({ middlewares }) => {
    for (const [path, handler] of Object.entries(routes)) middlewares.use(path, handler)
  }
  const server = { middlewareMode: true, ws: false, watch: null }
  const plugins = [{ name: 'routes', configureServer }]
  const start = () => createServer({ root, configFile: false, appType: 'custom', logLevel: 'silent', server, plugins })
  const assets = createAssets({ manifest: root, devServer: { start }, logger: spyLogger() })
  onTestFinished(() => assets.close())
  return assets
}

async function guardedApp(assets) {
  const app = Fastify({ forceCloseConnections: true })
  onTestFinished(() => app.close())
  const seen = []
  app.addHook('onRequest', async ({ url }) => void seen.push(url))
  app.get('/reports/:name', async ({ params }) => `report ${params.name}`)
  app.register(async (members) => {
    await members.register(cors, { origin: [PARTNER] })
    members.addHook('preHandler', async (request, reply) => request.headers['x-user'] ?? reply.code(401).send())
    await members.register(bundletags, { assets, serve: true })
  })
  return { url: await app.listen({ port: 0, host: '127.0.0.1' }), seen }
}

test("on Fastify, Vite's answers pass the context's guard and gain its headers", async () => {
  const { url, seen } = await guardedApp(readerWith())
  const paths = ['/src/app.js', '/@vite/client', '/film.mp4']
  for (const path of paths) {
    expect((await ask(url, path)).status).toBe(401)
    const { status, headers } = await ask(url, path, { ...USER, origin: PARTNER })
    expect([status, headers['access-control-allow-origin'], headers.vary]).toEqual([200, PARTNER, 'Origin'])
    expect(await ask(url, path, { ...USER, 'if-none-match': headers.etag })).toMatchObject({ status: 304, body: '' })
  }
  expect((await ask(url, '/film.mp4', USER)).body).toBe(VIDEO)
  expect(await ask(url, '/film.mp4', { ...USER, range: 'bytes=2-4' })).toMatchObject({ status: 206, body: '234' })
  expect((await ask(url, '/src/%61pp.js', USER)).status).toBe(404)

  seen.length = 0
  expect((await ask(url, '/reports/2030.json')).body).toBe('report 2030.json')
  expect(seen).toEqual(['/reports/2030.json'])
})

test('a request that a guard refuses opens no editor, and leaves no stream open', async () => {
  const [opened, streams] = [[], []]
  const routes = {
    '/__open-in-editor': (_, response) => response.end(String(opened.push('editor'))),
    '/__events': (_, response) => {
      streams.push(new PassThrough())
      streams.at(-1).pipe(response)
      streams.at(-1).write('data: 1\n\n')
    },
  }
  const { url } = await guardedApp(readerWith(routes))
  for (const path of Object.keys(routes)) expect((await ask(url, path)).status).toBe(401)
  expect(opened).toEqual([])
  await expect.poll(() => streams.map(({ destroyed }) => destroyed)).toEqual([true])
  expect((await ask(url, '/__open-in-editor', USER)).body).toBe('1')

  const events = (await fetch(`${url}/__events`, { headers: USER })).body.getReader()
  expect(String(Buffer.from((await events.read()).value))).toBe('data: 1\n\n')
  await events.cancel()
  await expect.poll(() => streams.map(({ destroyed }) => destroyed)).toEqual([true, true])
})

test('a stream that guards have kept waiting too long is asked for again', async () => {
  let closed
  const routes = {
    '/__parts': (_, response) => {
      closed = once(response, 'close')
      response.write('one, ')
      response.end('two')
    },
  }
  const request = { method: 'GET', url: '/__parts', headers: { host: 'localhost' }, socket: { remoteAddress: '::1' } }
  const file = await createFileServer(readerWith(routes)).find(request)
  await closed
  expect(await text((await file.answer()).body)).toBe('one, two')
})

test('fetch() reaches Vite for a visitor who is known to be nearby', async () => {
  const files = createFileServer(readerWith())
  const sourceFor = async (app) => (await files.fetch(new Request('http://localhost/src/app.js'), app))?.text()
  expect(await sourceFor({ socket: { remoteAddress: '127.0.0.1' } })).toContain('"source"')
  expect(await sourceFor({ socket: { remoteAddress: '203.0.113.7' } })).toBeUndefined()
  expect(await sourceFor()).toBeUndefined()
})

test("our own scripts may be loaded by a page of another origin, as Vite's may", async () => {
  const files = createFileServer(readerWith())
  const answer = await files.fetch(new Request('http://localhost/@bundletags/react-preamble.js'))
  expect(answer.headers.get('access-control-allow-origin')).toBe('*')
})
