// The common deploys, with real builds, a real browser and real nginx.
import { cpSync, existsSync, readdirSync, readFileSync, statSync, utimesSync } from 'node:fs'
import { request as httpRequest } from 'node:http'
import { join } from 'node:path'
import { createAssets } from '@bundletags/core'
import { archiveBuild } from '@bundletags/core/serve'
import { assetHelpers } from '@bundletags/express'
import express from 'express'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebpackAssetsManifest } from 'webpack-assets-manifest'
import { browserTest, openTab } from './support/browser.js'
import { runVite, runWebpack, webpackConfig } from './support/bundlers.js'
import { filesOf } from './support/docs.js'
import { folderWith, projectWith, write } from './support/files.js'
import { nginxTest, startNginx } from './support/nginx.js'
import { ask, freePort, serve, spyLogger, textAt, urlsIn } from './support/servers.js'

const MANUAL = filesOf('docs/deployment.md')
const entry = { app: './src/app.js' }
const sourcesOf = (release) => ({
  'src/app.js': `import './app.css'
    window.release = ${release}
    window.loadLazy = () => import('./lazy.js').then((lazy) => lazy.default)`,
  'src/app.css': `body { order: ${release} }`,
  'src/lazy.js': `export default 'lazy ${release}'`,
})

/** Each empties `dist` first. */
const BUILDERS = {
  Vite: (root, { base = '/' } = {}) => runVite(root, { input: entry, base }),
  webpack(root, { publicPath = '/' } = {}) {
    const plugins = [new WebpackAssetsManifest({ entrypoints: true })]
    return runWebpack({ ...webpackConfig(root, plugins, { clean: true, publicPath }), entry })
  },
}

async function built(bundler, release, root = projectWith({})) {
  await BUILDERS[bundler](write(root, sourcesOf(release)))
  return root
}

async function appFor(root, options = true, readerOptions = {}) {
  const logger = spyLogger()
  const assets = createAssets({ manifest: join(root, 'dist'), mode: 'production', logger, ...readerOptions })
  onTestFinished(() => assets.close())
  const app = express().use(assetHelpers(assets, { serve: options }))
  app.use((_, response) => response.send(`<!doctype html>${response.assets.bundleTags('app')}<body>`))
  return { url: await serve(app), assets, logger }
}

/** The release whose script ran, if the styles are that release's too. */
async function releaseShownBy({ tab, styleOf }, url) {
  await tab.goto(url)
  const release = await tab.evaluate('window.release')
  return Number(await styleOf('body', 'order')) === release ? release : 'broken'
}

/** A server archives in the background. */
function hasArchived(archive, ...apps) {
  const files = apps.flatMap(({ assets }) => assets.describe().files).filter((file) => !file.endsWith('.map'))
  return expect.poll(() => files.filter((file) => !existsSync(join(archive, file)))).toEqual([])
}

function roundRobin(origins) {
  let turn = 0
  return serve((request, response) => {
    const onward = httpRequest(origins[turn++ % origins.length] + request.url, { headers: request.headers })
    onward.on('response', (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers))).end()
  })
}

describe.each(Object.keys(BUILDERS))('with %s', (bundler) => {
  browserTest('pages are whole again after a clean build into the live folder', async () => {
    const root = await built(bundler, 1)
    const { url } = await appFor(root)
    expect(await releaseShownBy(await openTab(), url)).toBe(1)
    await built(bundler, 2, root)
    const visitor = await openTab()
    await expect.poll(() => releaseShownBy(visitor, url), { timeout: 5000 }).toBe(2)
    expect(await visitor.tab.evaluate('loadLazy()')).toBe('lazy 2')
  })

  browserTest('an open tab loads its lazy chunk after a clean build, only with an archive', async () => {
    const [root, archive] = [await built(bundler, 1), folderWith()]
    const apps = [await appFor(root, { archive }), await appFor(root)]
    const tabs = [await openTab(), await openTab()]
    for (const [index, { url }] of apps.entries()) expect(await releaseShownBy(tabs[index], url)).toBe(1)
    await hasArchived(archive, apps[0])
    await built(bundler, 2, root)
    const results = tabs.map(({ tab }) => tab.evaluate('loadLazy().catch(() => "failed")'))
    expect(await Promise.all(results)).toEqual(['lazy 1', 'failed'])
  })

  browserTest('two releases behind a round-robin proxy break pages, unless they share an archive', async () => {
    const [roots, archive] = [[await built(bundler, 1), await built(bundler, 2)], folderWith()]
    const releasesShown = async (options) => {
      const apps = await Promise.all(roots.map((root) => appFor(root, options)))
      if (options.archive) await hasArchived(archive, ...apps)
      const url = await roundRobin(apps.map((app) => app.url))
      const visitor = await openTab()
      // Routing turns the browser's cache off.
      await visitor.tab.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }))
      const shown = new Set()
      for (let visit = 0; visit < 10; visit++) {
        shown.add(await releaseShownBy(visitor, url))
        // A page's requests may be even in number, which would always lead to the same server.
        if (visit % 2) await textAt(url)
      }
      return shown
    }
    expect(await releasesShown({})).toContain('broken')
    expect(await releasesShown({ archive })).toEqual(new Set([1, 2]))
  })
})

nginxTest('a manifest on nginx is current within ten checks, though its size and mtime stay', async () => {
  const roots = [await built('Vite', 1), await built('Vite', 2)]
  const site = folderWith()
  const path = join(site, 'manifest.json')
  const deploy = (root) => {
    cpSync(join(root, 'dist'), site, { recursive: true })
    cpSync(join(root, 'dist/.vite/manifest.json'), path)
    utimesSync(path, 1e9, 1e9)
    return statSync(path).size
  }
  const size = deploy(roots[0])
  const origin = await startNginx(`root ${site}; add_header Access-Control-Allow-Origin *;`)
  const options = { manifest: `${origin}/manifest.json`, publicPath: `${origin}/`, cache: false }
  const assets = createAssets({ ...options, mode: 'development' })
  const url = await serve((_, response) => response.end(`<!doctype html>${assets.page().bundleTags('app')}<body>`))
  const visitor = await openTab()
  await assets.ready()
  // A redeploy, and then a rollback.
  for (const release of [2, 1]) {
    expect(deploy(roots[release - 1])).toBe(size)
    for (let check = 0; check < 10; check++) await assets.ready()
    expect(await releaseShownBy(visitor, url)).toBe(release)
  }
})

test('a reader that is closed while its file server is still loading archives nothing', async () => {
  const archive = folderWith()
  const manifest = folderWith({ 'manifest.json': { 'app.js': '/app.1a2b3c4d.js' }, 'app.1a2b3c4d.js': 'app' })
  const assets = createAssets({ manifest })
  const app = express().use(assetHelpers(assets, { serve: { archive } }))
  await assets.close()
  expect((await ask(await serve(app), '/app.1a2b3c4d.js')).body).toBe('app')
  await assets.close()
  expect(readdirSync(archive)).toEqual([])
})

describe('the manual', () => {
  nginxTest('has a block with which nginx serves the archive, and leaves the rest to the app', async () => {
    const [root, archive] = [await built('Vite', 1), folderWith()]
    const first = await appFor(root)
    const [old] = urlsIn(await textAt(first.url))
    await archiveBuild(first.assets, { to: archive })
    const second = await appFor(await built('Vite', 2, root))
    const block = MANUAL['archive.conf'].replace('/var/lib/shop/assets', archive)
    const url = await startNginx(block.replaceAll('http://127.0.0.1:3000', second.url))
    const [current] = urlsIn(await textAt(url))
    const answers = await Promise.all([old, current, '/assets/app-0a1B2c3D.js'].map((path) => ask(url, path)))
    expect(answers.map(({ body, headers }) => [body.trim(), headers['cache-control']])).toEqual([
      ['body{order:1}', 'public, max-age=31536000, immutable'],
      ['body{order:2}', 'public, max-age=31536000, immutable'],
      ['Not Found', 'no-store'],
    ])
    expect((await ask(url, '/.bundletags/records.json')).body).not.toContain('retiredAt')
  })

  describe.each(Object.keys(BUILDERS))('with %s', (bundler) => {
    nginxTest('has a way to run behind a proxy that strips a prefix', async () => {
      const root = projectWith({ ...MANUAL, ...sourcesOf(1) })
      await BUILDERS[bundler](root, { base: './', publicPath: 'auto' })
      const { options } = await import(join(root, 'prefix.js'))
      const { url } = await appFor(root, true, { ...options, manifest: join(root, options.manifest) })
      const block = MANUAL['prefix.conf'].replace('http://127.0.0.1:3000', url)
      const origin = await startNginx(block)
      const visitor = await openTab()
      expect(await releaseShownBy(visitor, `${origin}/shop/orders/7`)).toBe(1)
      expect(await visitor.tab.evaluate('loadLazy()')).toBe('lazy 1')
    })
  })

  test('has a last route that answers pages with index.html, and no missing file', async () => {
    const page = '<!doctype html><script type="module" src="/assets/index-B7kd92Lm.js"></script>'
    const root = projectWith({ 'dist/index.html': page, 'dist/assets/index-B7kd92Lm.js': 'app' })
    write(root, { 'single-page.js': MANUAL['single-page.js'].replace("'dist'", JSON.stringify(join(root, 'dist'))) })
    const { singlePage } = await import(join(root, 'single-page.js'))
    const assets = createAssets({ manifest: join(root, 'dist'), mode: 'production', logger: spyLogger() })
    const url = await serve(
      express()
        .use(assetHelpers(assets, { serve: true }))
        .get(/.*/, singlePage),
    )
    const accept = 'text/html,*/*;q=0.8'
    for (const path of ['/', '/orders/7', '/users/a.b']) {
      expect(await ask(url, path, { accept })).toMatchObject({ body: page, headers: { 'cache-control': 'no-cache' } })
    }
    expect((await ask(url, '/assets/index-B7kd92Lm.js', { accept })).body).toBe('app')
    expect((await ask(url, '/assets/index-Cq3xT1aZ.js', { accept })).status).toBe(404)
    expect((await ask(url, '/logo.png', { accept: 'image/*,*/*' })).status).toBe(404)
  })

  test("has records that are read: the retired build's file goes, and no other", async () => {
    const [retired, live] = JSON.parse(MANUAL['records.json']).builds.map(({ files }) => files[0])
    const to = folderWith({ '.bundletags/records.json': MANUAL['records.json'], [retired]: '1', [live]: '2' })
    const assets = createAssets({ manifest: join(await built('Vite', 1), 'dist') })
    expect(await archiveBuild(assets, { to, keepDays: 0.5 })).toMatchObject({ pruned: 1, builds: 2 })
    expect(readFileSync(join(to, live), 'utf8')).toBe('2')
  })

  test("has a way to start while the manifest's host is down", async () => {
    const folder = projectWith({ ...MANUAL, 'copy.json': { 'app.js': '/shipped.js' } })
    const { withFallback } = await import(join(folder, 'fallback.js'))
    const port = await freePort()
    const fetch = withFallback(join(folder, 'copy.json'))
    const manifest = `http://127.0.0.1:${port}/manifest.json`
    const assets = createAssets({ manifest, fetch, cache: false, logger: spyLogger() })
    const current = () => assets.ready().then(() => assets.assetUrlFor('app.js'))
    expect([await current(), await current()]).toEqual(['/shipped.js', '/shipped.js'])
    const host = express()
      .use((_, response) => response.json({ 'app.js': '/live.js' }))
      .listen(port, '127.0.0.1')
    await expect.poll(current).toBe('/live.js')
    host.close().closeAllConnections()
    expect(await current()).toBe('/live.js')
  })
})
