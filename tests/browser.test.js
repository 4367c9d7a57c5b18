import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { createAssets, loaderScript } from '@bundletags/core'
import { ModuleFederationPlugin } from '@module-federation/enhanced/webpack'
import express from 'express'
import { beforeAll, describe, expect } from 'vitest'
import { WebpackAssetsManifest } from 'webpack-assets-manifest'
import { browserTest, CHROMIUM, FIREFOX, openTab } from './support/browser.js'
import { newSite, runVite, runWebpack, webpackConfig } from './support/bundlers.js'
import { copyOf } from './support/files.js'
import { serve } from './support/servers.js'

const NONCE = 'c2VjcmV0/+A='
const POLICY = `default-src 'none'; img-src * data:; script-src 'nonce-${NONCE}' 'strict-dynamic'; style-src 'nonce-${NONCE}'`
const documentWith = (head, body = '') =>
  `<!doctype html><link rel="icon" href="data:,">${head}<h1>Title</h1><p>Text</p><div id="mount"></div>${body}`
const own = (code, attributes = '') => `<script nonce="${NONCE}" ${attributes}>${code}</script>`

const BUILDS = {
  webpack: (root) =>
    runWebpack(webpackConfig(root, [new WebpackAssetsManifest({ entrypoints: true })], { publicPath: 'auto' })),
  Vite: (root) => runVite(root, { base: './' }),
}

/** Serves a build uncached, so that every request that the browser makes reaches the count. */
async function host(dist, options) {
  const assets = createAssets({ manifest: dist, publicPath: '/static/', integrity: 'sha384', ...options })
  const site = { assets, fetched: [], before: async () => {} }
  const app = express()
  app.use('/static', async (request, response, next) => {
    site.fetched.push(request.path)
    response.set({ 'cache-control': 'no-store', 'access-control-allow-origin': '*' })
    await site.before(request, response)
    if (!response.headersSent) next()
  })
  app.use('/static', express.static(dist, { cacheControl: false }))
  app.get('/embed.js', (_, response) =>
    response.type('js').send(loaderScript(assets, 'app', { mount: '#mount', logo: 'logo.svg', progress: true })),
  )
  app.get('/a/nested/route', (_, response) => {
    const page = assets.page({ nonce: NONCE })
    const html = site.view(page)
    response.set({ 'content-security-policy': POLICY, ...(site.withLinks && { link: page.linkHeader() }) }).send(html)
  })
  site.url = await serve(app)
  site.open = async (view, browser = CHROMIUM) => {
    site.view = view
    const opened = await browser.openTab()
    const waitUntil = browser === CHROMIUM ? 'networkidle' : 'load'
    await opened.tab.goto(`${site.url}/a/nested/route`, { waitUntil })
    return opened
  }
  return site
}

describe.each(Object.keys(BUILDS))('a %s build under a strict CSP', (bundler) => {
  const root = newSite()
  const dist = join(root, 'dist')
  beforeAll(() => BUILDS[bundler](root))

  describe.each([CHROMIUM, FIREFOX])('in $name', (browser) => {
    browser.test.each([
      ['tags', false, undefined],
      ['hints', false, (page) => page.importMapTag() + page.preloadBundleTag('app', 'shop', 'logo.svg')],
      ['a Link header', true, undefined],
      ['a Link header and an import map', true, (page) => page.importMapTag()],
    ])('with %s, runs in order and fetches nothing twice', async (_, withLinks, hints) => {
      const site = Object.assign(await host(dist), { withLinks })
      const { tab, problems, styleOf } = await site.open(
        (page) => documentWith((hints?.(page) ?? '') + page.bundleTags('app'), page.bundleTags('shop')),
        browser,
      )
      await tab.evaluate('loadLazy().then(() => {})')
      expect(await tab.evaluate('ran')).toEqual(['app', 'shop', 'lazy'])
      expect([await styleOf('h1', 'color'), await styleOf('h1', 'letterSpacing'), await styleOf('p', 'color')]).toEqual(
        ['rgb(2, 2, 2)', '3px', 'rgb(3, 3, 3)'],
      )
      // Firefox keeps no prefetch that may not be stored, and drops the modules of a Link header at an import map.
      if (browser === CHROMIUM || !hints) expect(site.fetched).toEqual([...new Set(site.fetched)])
      expect(problems).toEqual([])
    })
  })

  browserTest.each([
    ['entry', ({ js }) => js.at(-1)],
    ['stylesheet', ({ css }) => css.at(-1)],
    ['shared chunk', ({ js, preload }) => (js.length > 1 ? js.at(-2) : preload.at(-1))],
  ])('blocks a tampered %s', async (part, pick) => {
    const copy = copyOf(dist)
    const site = Object.assign(await host(copy, { cache: true }), { withLinks: true })
    const view = (page) => documentWith(page.importMapTag() + page.bundleTags('app'))
    view(site.assets.page())
    const file = pick(site.assets.resolveEntry('app')).url.slice('/static'.length)
    appendFileSync(join(copy, file), part === 'stylesheet' ? '\nh1{color:red}' : '\n;window.tampered = true')
    const { tab, problems, styleOf } = await site.open(view)
    expect(problems.join('\n')).toMatch(/integrity/)
    expect(await tab.evaluate('window.tampered')).toBeUndefined()
    expect(await styleOf('h1', 'color')).toBe(part === 'stylesheet' ? 'rgb(1, 1, 1)' : 'rgb(2, 2, 2)')
  })

  browserTest('inlined CSS finds its image from a nested route', async () => {
    const site = await host(dist)
    const { problems, styleOf } = await site.open((page) => documentWith(page.inlineStylesheetTag('app')))
    expect(await styleOf('h1', 'color')).toBe('rgb(2, 2, 2)')
    expect(site.fetched.map((path) => `/static${path}`)).toEqual([site.assets.assetUrlFor('logo.svg')])
    expect(problems).toEqual([])
  })

  if (bundler === 'Vite')
    browserTest('the import map resolves a bare specifier', async () => {
      const site = await host(dist)
      const { tab, problems } = await site.open((page) =>
        documentWith(page.importMapTag() + own('import { price } from "shop"; window.price = price', 'type="module"')),
      )
      expect([await tab.evaluate('price'), problems]).toEqual([42, []])
    })

  describe('the embed loader, on a page of another origin', () => {
    async function embed(body) {
      const url = await serve((_, response) =>
        response
          .writeHead(200, { 'content-type': 'text/html', 'content-security-policy': POLICY })
          .end(documentWith('', body)),
      )
      const opened = await openTab()
      await opened.tab.goto(url, { waitUntil: 'domcontentloaded' })
      return opened
    }
    const tagFor = (site) => own('', `src="${site.url}/embed.js"`)

    browserTest('shows real progress, and runs once though included twice', async () => {
      const site = await host(dist)
      let release
      const held = new Promise((resolve) => {
        release = resolve
      })
      site.before = ({ path }) => /app[.-].*js$/.test(path) && held
      const { tab, problems, styleOf } = await embed(tagFor(site).repeat(2))
      const bar = tab.locator('#mount').getByRole('progressbar', { name: 'Loading' })
      await expect.poll(async () => Number(await bar.getAttribute('aria-valuenow'))).toBeGreaterThan(50)
      expect(Number(await bar.getAttribute('aria-valuenow'))).toBeLessThan(100)
      await expect.poll(() => tab.$eval('#mount img', (image) => image.naturalWidth)).toBe(64)
      release()
      await bar.waitFor({ state: 'detached' })
      expect([await tab.evaluate('ran'), await styleOf('h1', 'color')]).toEqual([['app'], 'rgb(2, 2, 2)'])
      const code = site.fetched.filter((path) => !path.endsWith('.svg'))
      expect(code).toEqual([...new Set(code)])
      expect(problems).toEqual([])
    })

    browserTest('works when added after load', async () => {
      const site = await host(dist)
      const add = `document.body.append(Object.assign(document.createElement('script'), { src: '${site.url}/embed.js', nonce: '${NONCE}' }))`
      const { tab } = await embed(own(`addEventListener('load', () => setTimeout(() => ${add}))`))
      await expect.poll(() => tab.evaluate('window.ran')).toEqual(['app'])
    })

    browserTest('says so when a file fails', async () => {
      const site = await host(dist)
      site.before = ({ path }, response) => /app[.-].*js$/.test(path) && response.sendStatus(404)
      const { tab } = await embed(tagFor(site))
      expect(await tab.locator('#mount').getByRole('alert').textContent()).toContain('could not be loaded')
      await tab.getByRole('progressbar').waitFor({ state: 'detached' })
    })
  })
})

browserTest('a Module Federation remote is loaded from its manifest', async () => {
  const root = newSite()
  const plugin = new ModuleFederationPlugin({
    name: 'store',
    filename: 'remoteEntry.js',
    exposes: { './shop': './src/shop.js' },
    dts: false,
  })
  await runWebpack({
    ...webpackConfig(root, [plugin], { publicPath: 'auto' }),
    entry: {},
    optimization: { minimize: false },
  })
  const remote = await host(join(root, 'dist'))
  const assets = createAssets({ manifest: `${remote.url}/static/mf-manifest.json` })
  await assets.ready()

  const page = assets.page({ nonce: NONCE })
  const start = `const { scope, module } = __bundletags_remotes__['store/shop']
    await window[scope].init({})
    window.price = (await window[scope].get(module))().price`
  const html = documentWith(
    page.remotesTag() +
      page.preloadBundleTag('store/shop') +
      page.bundleTags('store/shop') +
      own(start, 'type="module"'),
  )
  const { tab, problems, styleOf } = await (await host(join(root, 'dist'))).open(() => html)
  expect([await tab.evaluate('price'), await styleOf('p', 'color'), problems]).toEqual([42, 'rgb(3, 3, 3)', []])
  expect(remote.fetched).toEqual([...new Set(remote.fetched)])
})
