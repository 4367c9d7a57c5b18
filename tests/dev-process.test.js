// A dev server in the app's process changes nothing for the app: its upgrades, its shutdown and its routes.
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { connect } from 'node:http2'
import { createConnection } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import bundletags from '@bundletags/fastify'
import hapiPlugin from '@bundletags/hapi'
import { assetHelpers as honoHelpers } from '@bundletags/hono'
import Hapi from '@hapi/hapi'
import devMiddleware8 from 'dev-middleware8'
import express from 'express'
import expressWs from 'express-ws'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { createAdaptorServer } from 'hono-node-server2'
import { createServer as createVite } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import webpack from 'webpack'
import { WebSocket, WebSocketServer } from 'ws'
import { newSite, webpackConfig } from './support/bundlers.js'
import { write } from './support/files.js'
import { node } from './support/manual.js'
import { ask, freePort, serve, spyLogger, textAt } from './support/servers.js'
import { configWith, readerOf, viteProject } from './support/vite.js'

async function listen(app) {
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { server, url: `http://127.0.0.1:${server.address().port}` }
}

const appOf = (assets) => express().use(assetHelpers(assets, { serve: true }))

function socketTo(url, protocol) {
  const socket = new WebSocket(url.replace('http', 'ws'), protocol)
  onTestFinished(() => socket.terminate())
  return socket
}
const firstMessage = async (socket) => String(await once(socket, 'message').then(([data]) => data))
const isPingAccepted = (url) => once(socketTo(url, 'vite-ping'), 'open').then(Boolean, () => false)

describe.each(['vite5', 'vite6', 'vite7', 'vite'])('with %s', (vite) => {
  const root = viteProject({}, { vite })

  test("an offer of h2c reaches the app's route, and an open tab does not hold up server.close()", async () => {
    const app = appOf(readerOf(root).assets).post('/echo', express.text(), ({ body }, response) => response.send(body))
    const { server, url } = await listen(app)
    await ask(url, '/@vite/client')
    const tab = socketTo(url, 'vite-hmr')
    expect(await firstMessage(tab)).toContain('connected')
    tab.ping()
    await once(tab, 'pong')

    const headers = { connection: 'Upgrade', upgrade: 'h2c', 'content-type': 'text/plain' }
    const [response] = await once(request(`${url}/echo`, { method: 'POST', headers }).end('posted'), 'response')
    expect(await text(response)).toBe('posted')
    await Promise.all([once(server.close(), 'close'), once(tab, 'close')])
  })

  test('hot updates go on after Vite has restarted itself', async () => {
    const { assets } = readerOf(root)
    const url = await serve(appOf(assets))
    await ask(url, '/@vite/client')
    await (await assets.vite()).restart()
    expect((await ask(url, '/src/app.js')).body).toContain('"source"')
    expect(await firstMessage(socketTo(url, 'vite-hmr'))).toContain('connected')
  })

  test('a file that vanishes just before it is watched does not end the process', async () => {
    const cwd = viteProject({ 'src/saving.tmp': '' }, { vite })
    const script = `import fs from 'node:fs'
      import { syncBuiltinESMExports } from 'node:module'
      import { createAssets } from '@bundletags/core'
      const { watch } = fs
      fs.watch = (path, ...rest) => {
        if (path.endsWith('.tmp')) fs.rmSync(path)
        return watch(path, ...rest)
      }
      syncBuiltinESMExports()
      const assets = createAssets({ manifest: 'dist', devServer: 'vite' })
      await assets.ready()
      while (fs.existsSync('src/saving.tmp')) await new Promise((resolve) => setTimeout(resolve, 10))
      await assets.close()
      console.log('still running')`
    expect(await node(cwd, '--input-type=module', '-e', script)).toContain('still running')
  })

  test('sources are served over HTTP/2', async () => {
    const app = Fastify({ http2: true }).register(bundletags, { assets: readerOf(root).assets, serve: true })
    const session = connect(await app.listen({ port: 0, host: '127.0.0.1' }))
    onTestFinished(() =>
      promisify(session.close)
        .call(session)
        .then(() => app.close()),
    )
    expect(await text(session.request({ ':path': '/src/app.js' }))).toContain('"source"')
  })
})

describe("beside the app's own sockets", () => {
  const root = viteProject()

  test("each gets its own upgrades, and those of another Vite are the app's", async () => {
    const { server, url } = await listen(appOf(readerOf(root).assets))
    new WebSocketServer({ server }).on('connection', (socket) => socket.send('the app'))
    const token = /wsToken = "(.+?)"/.exec((await ask(url, '/@vite/client')).body)[1]
    const tab = socketTo(`${url}/?token=${token}`, 'vite-hmr')
    expect(await firstMessage(tab)).toContain('connected')
    for (const [path, protocol] of [['/'], ['/?token=another', 'vite-hmr'], ['/admin/', 'vite-hmr']]) {
      const socket = socketTo(url + path, protocol)
      expect(await firstMessage(socket)).toBe('the app')
      socket.terminate()
    }
    await once(server.close(), 'close')
  })

  test("Hono's sockets still refuse whom a guard refuses", async () => {
    const app = new Hono().use(honoHelpers(readerOf(root).assets, { serve: true }), async (c) => c.text('No', 401))
    const websocket = { server: new WebSocketServer({ noServer: true }) }
    const { url } = await listen(createAdaptorServer({ fetch: app.fetch, websocket }))
    await expect(once(socketTo(`${url}/chat`), 'open')).rejects.toThrow('401')
  })

  test('express-ws gets a message that is sent as the socket opens', async () => {
    const { assets } = readerOf(root)
    const { app } = expressWs(express())
    app.use(assetHelpers(assets, { serve: true }))
    app.ws('/chat', (socket) => socket.on('message', (data) => socket.send(data)))
    const { url } = await listen(app)
    await ask(url, '/')
    const socket = socketTo(`${url}/chat`)
    socket.on('open', () => socket.send('first'))
    expect(await firstMessage(socket)).toBe('first')
  })
})

test.each([
  [
    'Express, whose route comes first',
    (assets) =>
      serve(
        express()
          .get('/', (_, response) => response.end())
          .use(appOf(assets)),
      ),
  ],
  [
    'Express, whose own socket refuses it',
    async (assets) => {
      const { server, url } = await listen(appOf(assets))
      new WebSocketServer({ server, path: '/chat' })
      return url
    },
  ],
  [
    'Express, whose own socket leaves it unanswered',
    async (assets) => {
      const { server, url } = await listen(appOf(assets))
      server.on('upgrade', () => {})
      return url
    },
  ],
  [
    'Fastify, with a route for /',
    (assets) => {
      const app = Fastify().register(bundletags, { assets, serve: true })
      onTestFinished(() => app.close())
      return app.get('/', async () => 'home').listen({ port: 0, host: '127.0.0.1' })
    },
  ],
])("after a restart, a tab's first ping alone is enough on %s", async (_, start) => {
  const url = await start(readerOf(viteProject()).assets)
  expect(await isPingAccepted(url)).toBe(true)
})

test('a proxy rule that points at the app is passed over, and one that points elsewhere works', async () => {
  const app = express()
  const [url, other] = [await serve(app), await serve((_, response) => response.end('elsewhere'))]
  const { assets, warnings } = readerOf(viteProject(), { server: { proxy: { '/api': url, '/uploads': other } } })
  const hosts = []
  app.use(assetHelpers(assets, { serve: true }))
  app.use('/api', ({ headers }, response) => response.send(`answer ${hosts.push(headers.host)}`))
  expect((await ask(url, '/api/report.csv', { host: 'shop.localhost' })).body).toBe('answer 1')
  expect([hosts, await textAt(`${url}/uploads/a.png`), warnings()]).toEqual([['shop.localhost'], 'elsewhere', []])
})

describe('readers of one project', () => {
  test("share a Vite when another Vite runs the server's code again, and the last one stops it", async () => {
    const root = viteProject({
      'server.js': `import { createAssets } from '@bundletags/core'
        const plugins = [{ name: 'count', configureServer() { globalThis.vites++ }, closeBundle() { globalThis.closed = true } }]
        const devServer = { start: 'vite', config: { root: import.meta.dirname, plugins } }
        export const assets = createAssets({ devServer, timeoutMs: 60000, logger: { info() {}, warn() {} } })`,
    })
    const host = await createVite({ root, server: { middlewareMode: true, ws: false, watch: null } })
    onTestFinished(() => host.close())
    Object.assign(globalThis, { vites: 0, closed: false })
    const readers = new Set()
    for (const _ of ['first', 'second', 'third']) {
      host.moduleGraph.invalidateAll()
      const { assets } = await host.ssrLoadModule('/server.js')
      await assets.ready()
      readers.add(assets)
    }
    expect([readers.size, globalThis.vites, globalThis.closed]).toEqual([3, 1, false])
    await [...readers].at(-1).close()
    expect(globalThis.closed).toBe(true)
  })

  test('under @hono/vite-dev-server, leave the host its socket, and send no request round', async () => {
    const root = viteProject({
      'vite.config.js': `import devServer from '@hono/vite-dev-server'
        export default ${configWith("plugins: [devServer({ entry: 'server.js' })]")}`,
      'server.js': `import { createAssets } from '@bundletags/core'
        import { createFileServer } from '@bundletags/core/serve'
        const devServer = { start: 'vite', config: { root: import.meta.dirname } }
        export const assets = createAssets({ devServer, timeoutMs: 60000, logger: { info() {}, warn() {} } })
        const files = createFileServer(assets)
        const fetch = async (request, { incoming }) => (await files.fetch(request, incoming)) ?? new Response('app')
        export default { fetch }`,
    })
    const host = await createVite({ root, server: { host: '127.0.0.1', port: await freePort() } })
    const { assets } = await host.ssrLoadModule('/server.js')
    onTestFinished(async () => {
      await (await assets.vite()).close()
      await host.close()
    })
    const url = (await host.listen()).resolvedUrls.local[0]
    expect(await textAt(`${url}report.csv`)).toBe('app')
    const tab = socketTo(`${url}?token=${host.config.webSocketToken}`, 'vite-hmr')
    await firstMessage(tab)
    host.ws.send('from-the-host')
    expect(await firstMessage(tab)).toContain('from-the-host')
  })

  test('each go on working when the other is closed', async () => {
    const root = viteProject()
    const [first, second, third] = [readerOf(root), readerOf(root), readerOf(root)].map(({ assets }) => assets)
    const vite = await first.vite()
    expect(await second.vite()).toBe(vite)
    await first.close()
    expect(await third.vite()).toBe(vite)
    await third.close()
    expect(await textAt(`${await serve(appOf(second))}/src/app.js`)).toContain('"source"')
  })
})

describe('vite()', () => {
  const root = viteProject({ 'vite.config.js': `export default ${configWith()}`, 'src/page.js': 'export const a = 1' })

  test('gives the running Vite without any request, and nothing once it is closed', async () => {
    const { assets } = readerOf(root)
    expect((await (await assets.vite()).ssrLoadModule('/src/page.js')).a).toBe(1)
    await assets.close()
    expect(await assets.vite()).toBeUndefined()
  })

  test.each([
    ['in production', { mode: 'production' }],
    ['without a dev server', { devServer: undefined }],
    ['with a separate one', { devServer: { hotFile: join(root, 'hot') } }],
  ])('gives nothing %s', async (_, options) => {
    expect(await readerOf(root, {}, options).assets.vite()).toBeUndefined()
  })

  test("gives the first of several manifests' Vites, or the one that is named", async () => {
    const under = (base) => ({ devServer: { start: 'vite', config: { root, base } } })
    const manifests = { old: {}, shop: under('/shop/'), admin: under('/admin/') }
    const { assets } = readerOf(root, {}, { devServer: undefined, manifests })
    const vites = [
      await assets.vite(),
      await assets.vite({ manifest: 'admin' }),
      await assets.vite({ manifest: 'old' }),
    ]
    expect(vites.map((vite) => vite?.config.base)).toEqual(['/shop/', '/admin/', undefined])
  })
})

test.each([true, { path: '/hot' }])(
  "webpack-dev-middleware 8's events arrive with hot: %j, until server.close()",
  async (hot) => {
    const root = newSite()
    const start = () => devMiddleware8(webpack(webpackConfig(root, [], { mode: 'development' })), { hot })
    const assets = createAssets({ manifest: root, devServer: { start }, logger: spyLogger(), timeoutMs: 60_000 })
    onTestFinished(() => assets.close())
    await assets.ready()
    const { server, url } = await listen(createServer(appOf(assets)))
    const [events] = await once(request(url + (hot.path ?? '/__webpack_hmr')).end(), 'response')
    let heard = ''
    events.on('data', (data) => (heard += data)).on('error', () => {})
    await expect.poll(() => heard).toContain('"hash"')
    await once(server.close(), 'close')
  },
)

test("on hapi, webpack's events arrive uncompressed until stop(), and a large file logs no error", async () => {
  const root = write(newSite(), { 'large.js': `console.log('${'x'.repeat(500_000)}')` })
  const compiler = webpack({ context: root, mode: 'development', entry: './large.js', output: { publicPath: '/' } })
  const errors = []
  compiler.hooks.infrastructureLog.tap('test', (_, type, parts) => type !== 'error' || errors.push(parts) > 0)
  const start = () => devMiddleware8(compiler, { hot: true, stats: false })
  const assets = createAssets({ manifest: root, devServer: { start }, logger: spyLogger(), timeoutMs: 60_000 })
  const server = Hapi.server({ host: '127.0.0.1' })
  await server.register({ plugin: hapiPlugin, options: { assets, serve: true } })
  await Promise.all([server.start(), assets.ready()])
  onTestFinished(() => server.stop())

  const [file, events] = [await fetch(`${server.info.uri}/main.js`), await fetch(`${server.info.uri}/__webpack_hmr`)]
  expect((await file.text()).length).toBeGreaterThan(500_000)
  let heard = ''
  for await (const part of events.body.pipeThrough(new TextDecoderStream())) {
    heard += part
    if (heard.includes('"hash"')) break
  }
  expect([heard, errors]).toEqual([expect.stringContaining('"hash"'), []])

  // Like a browser, it does not close its side when the server does.
  const tab = createConnection({ port: server.info.port, host: '127.0.0.1', allowHalfOpen: true })
  onTestFinished(() => tab.destroy())
  tab.on('error', () => {}).write('GET /__webpack_hmr HTTP/1.1\r\nHost: localhost\r\n\r\n')
  await once(tab, 'data')
  await server.stop({ timeout: 600_000 })
})
