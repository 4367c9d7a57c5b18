import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { createServer as createSecureServer } from 'node:https'
import { networkInterfaces } from 'node:os'
import { join } from 'node:path'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import { createRsbuild } from '@rsbuild/core'
import react from '@vitejs/plugin-react'
import devMiddleware3 from 'dev-middleware3'
import devMiddleware4 from 'dev-middleware4'
import express from 'express'
import { createServer } from 'vite'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import webpack from 'webpack'
import { WebpackAssetsManifest } from 'webpack-assets-manifest'
import devMiddleware from 'webpack-dev-middleware'
import WebpackDevServer from 'webpack-dev-server'
import { browserTest, openTab } from './support/browser.js'
import { newSite, rsbuildConfig, runVite, viteConfig, webpackConfig } from './support/bundlers.js'
import { edit, folderWith, write } from './support/files.js'
import { newCertificate } from './support/nginx.js'
import { ask, freePort, serve, spyLogger, textAt, urlsIn } from './support/servers.js'

const HOST = '127.0.0.1'
const BUILT = { 'app.js': '/static/app.built.js' }
const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === '::1')
const webpackFor = (root, plugins = [new WebpackAssetsManifest({ entrypoints: true, output: 'manifest.json' })]) =>
  webpack(webpackConfig(root, plugins, { mode: 'development' }))

/** Each starts a real server and gives the function that stops it. */
const SERVERS = {
  async 'webpack-dev-server'(root, port) {
    const server = new WebpackDevServer(
      { host: HOST, port, static: false, historyApiFallback: true, setupExitSignals: false },
      webpackFor(root),
    )
    await server.start()
    return () => server.stop()
  },
  async Vite(root, port, { host = HOST, ...more } = {}) {
    const server = await createServer(viteConfig(root, { server: { host, port, strictPort: true }, ...more }))
    await server.listen()
    return () => server.close()
  },
  async Rsbuild(root, port) {
    const rsbuild = await createRsbuild(
      rsbuildConfig(root, { mode: 'development', server: { host: HOST, port, strictPort: true, printUrls: false } }),
    )
    const { server } = await rsbuild.startDevServer()
    return () => server.close()
  },
}

async function running(name, root, options) {
  const port = await freePort()
  onTestFinished(await SERVERS[name](root, port, options))
  return port
}

function readerFor(devServer, options) {
  const logger = spyLogger()
  const requests = vi.fn(fetch)
  const manifest = join(folderWith(), 'manifest.json')
  const assets = createAssets({
    manifest,
    mode: 'development',
    publicPath: '/static/',
    devServer,
    logger,
    fetch: requests,
    ...options,
  })
  const tags = async (name = 'app', pageOptions = {}) => {
    await assets.ready()
    return assets.page(pageOptions).bundleTags(name)
  }
  return {
    assets,
    logger,
    requests,
    tags,
    urls: async (name) => urlsIn(await tags(name)),
    build: () => write(join(manifest, '..'), { 'manifest.json': BUILT }),
  }
}

async function expectServed(urls, origin) {
  expect(urls.length).toBeGreaterThan(1)
  for (const url of urls) {
    expect(url.startsWith(`${origin}/`), url).toBe(true)
    const response = await fetch(url)
    expect([url, response.status, response.headers.get('content-type')]).toEqual([
      url,
      200,
      expect.stringMatching(/javascript|css/),
    ])
    await response.arrayBuffer()
  }
}

describe.each(Object.keys(SERVERS))('%s', (name) => {
  const entries = { app: 'src/app.js' }

  test('may start, stop and restart, and the next page is right', async () => {
    const [root, port] = [newSite(), await freePort()]
    const url = `http://${HOST}:${port}`
    const { urls, build, logger, requests } = readerFor(
      { url, entries },
      { assetHost: 'https://cdn.test', integrity: 'sha384' },
    )
    expect([await urls(), await urls()]).toEqual(Array(2).fill([`${url}/static/app.js`]))
    expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('guessed')]])

    for (const _ of ['first', 'second']) {
      const stop = await SERVERS[name](root, port)
      try {
        await expectServed(await urls(), url)
        requests.mockClear()
        await Promise.all([urls(), urls()])
        expect(requests).toHaveBeenCalledTimes(1)
      } finally {
        await stop()
      }
      build()
      expect([await urls(), await urls()]).toEqual(Array(2).fill(['https://cdn.test/static/app.built.js']))
    }
    expect(logger.info.mock.calls.map(([line]) => /Using the (\w+)/.exec(line)[1])).toEqual([
      'dev',
      'built',
      'dev',
      'built',
    ])
  })

  test('is reached at one address and shown at another', async () => {
    const port = await running(name, newSite())
    const shown = await readerFor({ url: `http://${HOST}:${port}`, publicUrl: 'https://dev.test:8443', entries }).urls()
    expect(shown.filter((url) => !url.startsWith('https://dev.test:8443/'))).toEqual([])
    await expectServed(await readerFor({ url: `http://0.0.0.0:${port}`, entries }).urls(), `http://localhost:${port}`)
  })
})

test('a request during a rebuild waits for it', async () => {
  const root = newSite()
  const compiler = webpackFor(root)
  const server = new WebpackDevServer(
    { host: HOST, port: await freePort(), static: false, setupExitSignals: false },
    compiler,
  )
  await server.start()
  onTestFinished(() => server.stop())
  const { urls } = readerFor(`http://${HOST}:${server.options.port}`)
  await urls()
  const started = new Promise((resolve) =>
    compiler.hooks.make.tapAsync('slow', (_, done) => {
      if (compiler.modifiedFiles?.has(join(root, 'src/app.js'))) resolve()
      setTimeout(done, 500)
    }),
  )
  edit(root, { 'src/app.js': 'window.edited = true' })
  await started
  expect(await textAt((await urls()).at(-1))).toContain('window.edited')
})

describe('Vite', () => {
  test('takes short names from the last build, and says when it has none', async () => {
    const root = newSite()
    const url = `http://${HOST}:${await running('Vite', root)}`
    const { assets, urls } = readerFor(url, { manifest: join(root, 'dist') })
    await expect(urls()).rejects.toMatchObject({
      code: 'ENTRY_NOT_FOUND',
      message: expect.stringContaining('devServer.entries'),
    })
    expect(await urls('src/app.css')).toEqual([`${url}/static/src/app.css`, `${url}/static/@vite/client`])
    await runVite(root)
    expect(await urls()).toEqual([`${url}/static/@vite/client`, `${url}/static/src/app.js`])
    expect(assets.assetUrlFor('logo.svg')).toBe(`${url}/static/src/logo.svg`)
    expect(assets.page().assetContents('logo.svg')).toContain('<svg')
  })

  test('is found through a hot file, and a stale one is passed over', async () => {
    const hotFile = join(folderWith(), 'hot')
    const { urls, build } = readerFor({ hotFile }, { publicPath: undefined })
    await expect(urls()).rejects.toMatchObject({ code: 'MANIFEST_NOT_FOUND' })
    build()
    const url = `http://${HOST}:${await running('Vite', newSite())}`
    write(join(hotFile, '..'), { hot: `${url}/static\r\n` })
    await expectServed(await urls('src/app.js'), `${url}/static`)
    write(join(hotFile, '..'), { hot: `http://${HOST}:${await freePort()}` })
    expect(await urls()).toEqual([BUILT['app.js']])
    rmSync(hotFile)
    expect(await urls()).toEqual([BUILT['app.js']])
  })

  test.runIf(hasIpv6)('on [::1] is found by that address, and as localhost', async () => {
    const port = await running('Vite', newSite(), { host: '::1' })
    for (const url of [`http://[::1]:${port}`, `http://localhost:${port}`]) {
      expect(await readerFor(url).urls('src/app.js')).toEqual([
        `${url}/static/@vite/client`,
        `${url}/static/src/app.js`,
      ])
    }
  })

  browserTest('runs React after its preamble, which has the nonce', async () => {
    const root = write(newSite(), {
      'src/title.jsx': 'export function Title() { return <h1>Rendered</h1> }',
      'src/main.jsx':
        "import { createRoot } from 'react-dom/client'\nimport { Title } from './title.jsx'\ncreateRoot(document.querySelector('div')).render(<Title />)",
    })
    const url = `http://${HOST}:${await running('Vite', root, { plugins: [react()], optimizeDeps: { include: ['react-dom/client'] } })}`
    const tags = await readerFor({ url, react: true }).tags('src/main.jsx', { nonce: 'abc' })
    const page = await serve((_, response) =>
      response
        .writeHead(200, { 'content-type': 'text/html', 'content-security-policy': "script-src 'nonce-abc'" })
        .end(`<link rel=icon href="data:,">${tags}<div></div>`),
    )
    const { tab, problems } = await openTab()
    await tab.goto(page)
    expect([await tab.textContent('h1'), problems]).toEqual(['Rendered', []])
  })
})

describe('in the same process', () => {
  async function expectServedBy(middleware, urls) {
    const origin = await serve(express().use(middleware))
    await expectServed(
      urls.map((url) => origin + url),
      `${origin}/static`,
    )
  }

  test('Vite gives root-relative URLs, with the names in its config', async () => {
    const vite = await createServer(
      viteConfig(newSite(), { appType: 'custom', plugins: [react()], server: { middlewareMode: true, ws: false } }),
    )
    onTestFinished(() => vite.close())
    const { urls, tags, requests } = readerFor(vite, { assetHost: 'https://cdn.test' })
    await expectServedBy(vite.middlewares, await urls())
    expect(await tags()).toContain('"/static/@react-refresh"')
    expect(requests).not.toHaveBeenCalled()
  })

  test.each([
    ['a manifest plugin', undefined],
    ['no plugin', []],
  ])('webpack-dev-middleware with %s shows a failed build, then recovers', async (_, plugins) => {
    const root = newSite()
    const middleware = devMiddleware(webpackFor(root, plugins))
    onTestFinished(() => new Promise((resolve) => middleware.close(resolve)))
    const { urls, assets } = readerFor(middleware)
    await expectServedBy(middleware, await urls())
    expect(assets.assetUrlFor('logo.svg')).toMatch(/^\/static\/media\/logo\./)

    edit(root, { 'src/app.js': "import './nowhere.js'" })
    await expect
      .poll(() => urls().catch((error) => `${error.code} ${error.message}`))
      .toMatch(/^BUILD_FAILED [\s\S]*nowhere.js/)
    edit(root, { 'src/app.js': '' })
    await expect.poll(() => urls().catch(() => [])).toHaveLength(2)
  })
})

test("in the same process, each manifest gets its own compiler's files, under the middleware's path", async () => {
  const root = newSite()
  const configFor = (name) =>
    webpackConfig(root, [new WebpackAssetsManifest()], {
      mode: 'development',
      path: join(root, name),
      publicPath: 'auto',
      filename: `${name}-[name].js`,
    })
  const devServer = devMiddleware(webpack(['shop', 'admin'].map(configFor)), { publicPath: '/static/' })
  onTestFinished(() => new Promise((resolve) => devServer.close(resolve)))
  const assets = createAssets({
    devServer,
    logger: spyLogger(),
    manifests: { shop: { manifest: join(root, 'shop') }, admin: { manifest: join(root, 'admin') } },
  })
  await assets.ready()
  expect(['shop', 'admin'].map((manifest) => assets.assetUrlFor('app.js', { manifest }))).toEqual([
    '/static/shop-app.js',
    '/static/admin-app.js',
  ])
})

test('in the same process, a rebuild that starts as the last one ends is waited for', async () => {
  const compiler = webpackFor(newSite())
  const devServer = devMiddleware(compiler)
  onTestFinished(() => new Promise((resolve) => devServer.close(resolve)))
  devServer.waitUntilValid(() => {
    compiler.hooks.invalid.call(null, Date.now())
    devServer.invalidate()
  })
  expect((await readerFor(devServer).urls('app')).at(-1)).toMatch(/^\/static\/js\/app\./)
})

test("in the same process, Vite's inputs may share a name, or lie outside its root", async () => {
  const [root, outside] = [newSite(), join(folderWith({ 'far.js': '' }), 'far.js')]
  const vite = await createServer(
    viteConfig(root, { input: ['/src/app.js', 'src/app.css', outside], server: { middlewareMode: true, ws: false } }),
  )
  onTestFinished(() => vite.close())
  const { assets, urls } = readerFor(vite)
  expect((await urls('far')).at(-1)).toBe(`/static/@fs${outside}`)
  const page = assets.page()
  expect(urlsIn(page.stylesheetBundleTag('app') + page.javascriptBundleTag('app'))).toEqual([
    '/static/src/app.css',
    '/static/src/shared.css',
    '/static/@vite/client',
    '/static/src/app.js',
  ])
})

describe("Vite's own tags", () => {
  const entries = { app: 'src/app.js', theme: 'src/app.css' }
  async function pageFor(more, options) {
    const url = `http://${HOST}:${await running('Vite', newSite())}`
    const { assets, logger } = readerFor({ url, entries, ...more })
    await assets.ready()
    return { page: assets.page(options), logger }
  }

  test('the client comes with a stylesheet, once, and takes no attributes of the call', async () => {
    const { page } = await pageFor()
    const html = page.stylesheetBundleTag('theme', { media: 'print' }) + page.bundleTags('app', { id: 'app' })
    expect(html.match(/<[^>]*@vite\/client[^>]*>/g)).toEqual([
      expect.stringMatching(/^<script type="module" src="[^"]+">$/),
    ])
  })

  test("an entry never runs before React's preamble", async () => {
    const { page } = await pageFor({ react: true })
    expect(page.javascriptBundleTag('app', { async: true })).not.toMatch(/<script[^>]* async/)
  })

  test('a page with the styles of a script, but not the script, is warned of', async () => {
    const { page, logger } = await pageFor({}, { buffered: true })
    page.finish(page.stylesheetBundleTag('app'))
    expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('without its script')]])
  })
})

test("publicUrl may follow the host of the page's request, which stays text", async () => {
  const port = await running('Vite', newSite())
  const { assets } = readerFor({ url: `http://${HOST}:${port}`, publicUrl: (host) => `http://${host}:${port}` })
  const app = express().use(assetHelpers(assets))
  app.get('/', (_, response) => assets.ready().then(() => response.send(response.assets.bundleTags('src/app.js'))))
  const url = await serve(app)
  const scriptFor = async (host) => urlsIn((await ask(url, '/', { host })).body).at(-1)
  expect(await scriptFor('192.168.1.7:3000')).toBe(`http://192.168.1.7:${port}/static/src/app.js`)
  expect(await scriptFor('a"><b')).toMatch(/^http:\/\/[\w.]+:\d+\/static\/src\/app.js$/)
})

test('a Vite instance that listens on its own port is named by it, and is in the policy', async () => {
  const vite = await createServer(viteConfig(newSite(), { server: { host: HOST, port: await freePort() } }))
  onTestFinished(() => vite.close())
  const origin = new URL((await vite.listen()).resolvedUrls.local[0]).origin
  const { urls, assets } = readerFor(vite)
  await expectServed(await urls(), origin)
  expect(assets.cspSources()).toEqual({ files: [origin], connect: [origin.replace('http', 'ws')] })
})

test("assetContents follows the source under Vite's dev server", async () => {
  const root = newSite()
  const vite = await createServer(viteConfig(root, { server: { middlewareMode: true, ws: false } }))
  onTestFinished(() => vite.close())
  const { assets } = readerFor(vite)
  for (const text of ['<svg id="a"/>', '<svg id="b"/>']) {
    edit(root, { 'src/icon.svg': text })
    await assets.ready()
    expect(assets.page().assetContents('icon.svg')).toBe(text)
  }
})

test('webpack-dev-middleware 4 works, and 3 is refused', async () => {
  const [three, four] = [devMiddleware3, devMiddleware4].map((make) => {
    const middleware = make(webpackFor(newSite()), make === devMiddleware3 ? { logLevel: 'silent' } : {})
    onTestFinished(() => new Promise((resolve) => middleware.close(resolve)))
    return middleware
  })
  expect((await readerFor(four).urls()).at(-1)).toMatch(/^\/static\/js\/app\./)
  await expect(async () => readerFor(three).urls()).rejects.toThrow(/webpack-dev-middleware.* 4/)
})

test('a dev server that proxies to the app is found without a render that waits on itself', async () => {
  const app = express()
  const target = await serve(app)
  const options = { host: HOST, port: await freePort(), static: false, setupExitSignals: false }
  const server = new WebpackDevServer({ ...options, proxy: [{ context: () => true, target }] }, webpackFor(newSite()))
  await server.start()
  onTestFinished(() => server.stop())
  const { assets, logger } = readerFor(`http://${HOST}:${options.port}`)
  app.use(assetHelpers(assets)).engine('js', (_, { bundleTags }, done) => done(null, bundleTags('app')))
  app.use((_, response) => response.render(import.meta.filename))
  expect(urlsIn(await textAt(target)).at(-1)).toMatch(/\/static\/js\/app\./)
  expect(logger.warn).not.toHaveBeenCalled()
})

test('a certificate that is not trusted is named as the reason', async () => {
  const server = createSecureServer(newCertificate(), (_, response) => response.end()).listen(0, HOST)
  await once(server, 'listening')
  onTestFinished(() => server.close())
  const { urls, build, logger } = readerFor(`https://${HOST}:${server.address().port}`)
  build()
  await urls()
  expect(logger.warn.mock.calls).toEqual([[expect.stringMatching(/cannot be reached: .*certificate/)]])
})

describe('a server that answers', () => {
  test('with a web-app manifest is searched further', async () => {
    const files = { '/manifest.json': { name: 'Shop', icons: [] }, '/asset-manifest.json': { 'app.js': '/dev.js' } }
    const url = await serve((request, response) =>
      response.writeHead(files[request.url] ? 200 : 404).end(JSON.stringify(files[request.url])),
    )
    expect(await readerFor(url, { manifest: folderWith() }).urls()).toEqual([`${url}/dev.js`])
  })

  test('with no manifest is warned of once, with the URLs tried', async () => {
    const url = await serve((_, response) =>
      response.writeHead(200, { 'content-type': 'text/html' }).end('<script src="/index.js"></script>'),
    )
    const { urls, build, logger, assets } = readerFor(url)
    build()
    expect(() => assets.resolveEntry('app')).toThrow('await assets.ready()')
    expect([await urls(), await urls()]).toEqual(Array(2).fill([BUILT['app.js']]))
    const tried = ['static/@vite/client', 'static/manifest.json', '@vite/client', 'manifest.json'].map(
      (path) => `${url}/${path}`,
    )
    expect(logger.warn.mock.calls).toEqual([[expect.stringContaining(tried.join(', '))]])
  })

  test('at devServer.manifest is not searched, and its wildcard address is replaced', async () => {
    const url = await serve((_, response) => response.end('{"app.js": "http://0.0.0.0:8080/app.js"}'))
    const { urls, requests } = readerFor({ url, manifest: `${url}/odd/place` })
    expect(await urls()).toEqual(['http://localhost:8080/app.js'])
    expect(requests.mock.calls.map(([asked]) => asked)).toEqual([`${url}/odd/place`])
  })

  test('too late counts as stopped', async () => {
    const { urls, build } = readerFor(await serve(() => {}), { timeoutMs: 200 })
    build()
    expect(await urls()).toEqual([BUILT['app.js']])
  })

  test('is never asked in production', async () => {
    const asked = vi.fn((_, response) => response.end('{"app.js": "/dev.js"}'))
    const url = await serve(asked)
    const { urls, build } = readerFor({ url, hotFile: join(folderWith({ hot: url }), 'hot') }, { mode: 'production' })
    build()
    expect(await urls()).toEqual([BUILT['app.js']])
    expect(asked).not.toHaveBeenCalled()
  })
})
