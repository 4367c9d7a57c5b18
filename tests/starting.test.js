// A dev server that the app starts: its life, the requests that it is handed, and an app with the two lines.
import { join } from 'node:path'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import bundletags from '@bundletags/fastify'
import express from 'express'
import Fastify from 'fastify'
import { createServer } from 'vite'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { newSite, viteConfig } from './support/bundlers.js'
import { filesOf } from './support/docs.js'
import { edit, write } from './support/files.js'
import { newProject, node, PRODUCTION, viteBuild } from './support/manual.js'
import { listening } from './support/programs.js'
import { ask, serve, spyLogger, urlsIn } from './support/servers.js'

const STARTER = filesOf('docs/getting-started.md')

test('production never loads Vite or its config', async () => {
  const cwd = newProject({})
  await viteBuild(cwd)
  write(cwd, { 'vite.config.js': "throw new Error('The config was loaded.')" })
  expect((await ask(await listening('server.js', cwd, PRODUCTION), '/')).body).toContain('/assets/app-')
  expect((await ask(await listening('server.js', cwd), '/')).body).toContain('The config was loaded.')
})

test('after close, nothing keeps the process alive', async () => {
  const cwd = newProject({
    'once.js': `import { createAssets } from 'bundletags'
      const assets = createAssets({ manifest: 'dist', devServer: { start: 'vite', reloadOn: ['views'] } })
      await assets.ready()
      console.log(assets.page().bundleTags('app'))
      await assets.close()`,
  })
  expect(await node(cwd, 'once.js')).toMatch(/source to whoever reaches it[\s\S]*\/src\/app.css/)
})

test.runIf(process.platform === 'linux')("an app's test exits, though its request has started Vite", async () => {
  const cwd = newProject({
    'server.js': STARTER['server.js'].replace(/^app.listen.*/m, 'export default app'),
    'test.js': `import app from './server.js'
      const server = app.listen(0, '127.0.0.1', async () => {
        console.log(await (await fetch('http://127.0.0.1:' + server.address().port)).text())
        server.close()
      })`,
  })
  expect(await node(cwd, 'test.js')).toContain('/@vite/client')
})

test('node --watch does not restart the app for the file that Vite makes of its config', async () => {
  const cwd = newProject({
    'server.js': `${STARTER['server.js']}
      const sent = []
      const send = process.send.bind(process)
      process.send = (message) => sent.push(message) && send(message)
      app.get('/watched', (_, response) => import('./late.js').then(() => response.json(sent)))`,
    'late.js': '',
  })
  const { body } = await ask(await listening(['--watch', 'server.js'], cwd), '/watched')
  expect(body).toContain('late.js')
  expect(body).not.toContain('vite.config')
})

test("with Vite's default config, a page's entry has the same name in development as in its build", async () => {
  const cwd = newProject({
    'vite.config.js': 'export default {}',
    'index.html': '<script type="module" src="/src/app.js"></script>',
    'views/home.ejs': "<%- bundleTags('main') %>",
  })
  expect((await ask(await listening('server.js', cwd), '/')).body).toContain('src="/src/app.js"')
  await viteBuild(cwd)
  expect((await ask(await listening('server.js', cwd, PRODUCTION), '/')).body).toContain('src="/assets/index-')
})

test('a file of public/ that production would keep back is warned of, once', async () => {
  const names = ['legacy.js', 'robots.txt', '.well-known/security.txt', '.hidden.txt']
  const root = write(newSite(), Object.fromEntries(names.map((name) => [`public/${name}`, ''])))
  const warningsWith = async (options) => {
    const logger = spyLogger()
    const url = await serve(express().use(assetHelpers(started(root, {}, { logger }).assets, { serve: options })))
    for (const name of [...names, ...names, 'src/app.js']) expect((await ask(url, `/${name}`)).status).toBe(200)
    return logger.warn.mock.calls.map(([line]) => /"(.*)".* will not be in production/.exec(line)[1])
  }
  expect(await warningsWith(true)).toEqual(['legacy.js', '.hidden.txt'])
  expect(await warningsWith({ unlisted: ['*.js'] })).toEqual(['.hidden.txt'])
})

function started(root = newSite(), server = {}, options = {}) {
  const closed = vi.fn()
  const config = { base: '/', appType: 'custom', server: { middlewareMode: true, ws: false, ...server } }
  const start = vi.fn(async () => {
    const vite = await createServer(viteConfig(root, config))
    const { close } = vite
    return Object.assign(vite, { close: () => close().then(closed) })
  })
  const assets = createAssets({ manifest: join(root, 'dist'), devServer: { start }, logger: spyLogger(), ...options })
  onTestFinished(() => assets.close())
  return { assets, start, closed }
}

describe('start', () => {
  test('runs once, on first use, and what it gave is stopped once', async () => {
    const { assets, start, closed } = started()
    expect(start).not.toHaveBeenCalled()
    await Promise.all([assets.ready(), assets.ready()])
    await Promise.all([assets.close(), assets.close()])
    expect([start.mock.calls.length, closed.mock.calls.length]).toEqual([1, 1])
  })

  test('never runs in production', async () => {
    const { assets, start } = started(newSite(), {}, { mode: 'production' })
    await expect(assets.ready()).rejects.toMatchObject({ code: 'MANIFEST_NOT_FOUND' })
    expect(start).not.toHaveBeenCalled()
  })

  test('is tried again after it throws or gives no server', async () => {
    const { assets, start } = started()
    const cause = new Error('No.')
    start.mockRejectedValueOnce(cause).mockResolvedValueOnce(undefined)
    await expect(assets.ready()).rejects.toMatchObject({ code: 'MANIFEST_UNREACHABLE', cause })
    await expect(assets.ready()).rejects.toThrow('must return a Vite server')
    await assets.ready()
    expect(assets.hasEntry('app')).toBe(true)
  })

  test("is stopped by a Fastify app's close, but an instance that was passed is not", async () => {
    const { assets, start, closed } = started()
    const app = await Fastify().register(bundletags, { assets, serve: true })
    await assets.ready()
    await createAssets({ devServer: await start.mock.results[0].value }).close()
    expect(closed).not.toHaveBeenCalled()
    await app.close()
    expect(closed).toHaveBeenCalledOnce()
  })

  test('a source that does not compile fails no page, and the links follow the imports', async () => {
    const root = write(newSite(), { 'src/app.js': 'import {' })
    const { assets } = started(root)
    const stylesheets = () => assets.ready().then(() => urlsIn(assets.page().stylesheetBundleTag('app')).join())
    expect(await stylesheets()).not.toContain('.css')
    edit(root, { 'src/app.js': "import './new.css'", 'src/new.css': '' })
    await expect.poll(stylesheets).toContain('/src/new.css')
  })
})

describe.each([
  [
    'Express',
    (assets) =>
      serve(
        express().use(assetHelpers(assets, { serve: true }), (request, response) =>
          response.send(`app ${request.url}`),
        ),
      ),
  ],
  [
    'Fastify',
    (assets) => {
      const app = Fastify().register(bundletags, { assets, serve: true })
      onTestFinished(() => app.close())
      return app.all('/*', async (request) => `app ${request.url}`).listen({ port: 0, host: '127.0.0.1' })
    },
  ],
])('%s hands Vite', (_, listen) => {
  const files = { 'api.js': 'export default "source"' }

  test('paths with an extension and its own, and nothing else', async () => {
    const url = await listen(started(write(newSite(), files)).assets)
    expect((await ask(url, '/api.js')).body).toContain('"source"')
    expect((await ask(url, '/@vite/client')).headers['content-type']).toContain('javascript')
    for (const path of ['/api', '/', '/report.csv?a=1', '/missing.js']) {
      expect((await ask(url, path)).body).toBe(`app ${path}`)
    }
    expect((await ask(url, '/api.js', {}, 'DELETE')).body).toBe('app /api.js')
  })

  test('a request through a proxy only under a host that its config names', async () => {
    const url = await listen(started(write(newSite(), files), { allowedHosts: ['tunnel.test'] }).assets)
    const reachesVite = async (headers) => (await ask(url, '/api.js', headers)).body !== 'app /api.js'
    for (const proxied of [{ 'x-forwarded-for': '203.0.113.9' }, { forwarded: 'for=203.0.113.9' }]) {
      expect([await reachesVite(proxied), await reachesVite({ ...proxied, host: 'tunnel.test' })]).toEqual([
        false,
        true,
      ])
    }
    expect(await reachesVite({ host: 'other.test' })).toBe(false)
  })
})
