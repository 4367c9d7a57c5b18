// Builds one site with each quick producer, as near to its defaults as two entries allow, and runs our tags in Chromium.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { createAssets, loaderScript } from '@bundletags/core'
import LoadablePlugin from '@loadable/webpack-plugin'
import { createRsbuild } from '@rsbuild/core'
import AssetsPlugin from 'assets-webpack-plugin'
import ChunksPlugin from 'chunks-webpack-plugin'
import * as esbuild from 'esbuild'
import manifestPlugin from 'esbuild-plugin-manifest'
import express from 'express'
import HtmlPlugin from 'html-webpack-plugin'
import { beforeAll, describe, expect } from 'vitest'
import { WebpackAssetsManifest } from 'webpack-assets-manifest'
import BundleTracker from 'webpack-bundle-tracker'
import { WebpackManifestPlugin } from 'webpack-manifest-plugin'
import { browserTest, openTab } from './support/browser.js'
import { ENTRIES, newSite, rsbuildConfig, runWebpack, viteConfig, webpackConfig } from './support/bundlers.js'
import { write } from './support/files.js'
import { binaryOf } from './support/programs.js'
import { serve, spyLogger } from './support/servers.js'

const documentWith = (head) => `<!doctype html><link rel="icon" href="data:,">${head}<h1>Shop</h1>`
const reader = (manifest, options) => createAssets({ manifest, publicPath: '/static/', mode: 'production', ...options })

function filesOf(dist) {
  return express().use(
    '/static',
    express.static(dist, { setHeaders: (response) => response.set('access-control-allow-origin', '*') }),
  )
}

/** Opens a page below the root, so that a URL which is wrongly relative fails. */
async function open(html, dist) {
  const app = dist ? filesOf(dist) : express()
  const url = await serve(app.get('/a/page', (_, response) => response.send(html)))
  const opened = await openTab()
  await opened.tab.goto(`${url}/a/page`)
  return opened
}

async function expectRunning({ tab, problems, styleOf }) {
  await expect.poll(() => tab.evaluate(() => window.ran)).toEqual(['app'])
  await tab.evaluate(() => window.loadLazy())
  expect(await tab.evaluate(() => window.ran)).toEqual(['app', 'lazy'])
  expect([await styleOf('h1', 'color'), await styleOf('h1', 'letterSpacing')]).toEqual(['rgb(2, 2, 2)', '3px'])
  expect(problems).toEqual([])
}

async function expectToRun(assets, dist, name = 'app') {
  await expectRunning(await open(documentWith(assets.page().bundleTags(name)), dist))
  expect(assets.describe().warnings).toEqual([])
}

describe('webpack, with a runtime and shared chunks', () => {
  const root = newSite()
  const dist = join(root, 'dist')
  beforeAll(async () => {
    const stats = await runWebpack(
      webpackConfig(root, [
        new WebpackManifestPlugin(),
        new WebpackAssetsManifest(),
        new WebpackAssetsManifest({ output: 'entrypoints/assets-manifest.json', entrypoints: true }),
        new AssetsPlugin({ path: dist }),
        new BundleTracker({ path: dist }),
        new LoadablePlugin(),
        new ChunksPlugin({ generateChunksManifest: true }),
        new HtmlPlugin({ chunks: ['app'] }),
      ]),
    )
    write(dist, { 'stats.json': stats.toJson(), 'names.json': { assetsByChunkName: stats.toJson().assetsByChunkName } })
  })

  browserTest.each([
    ['entrypoints/assets-manifest.json'],
    ['webpack-stats.json'],
    ['loadable-stats.json'],
    ['chunks-manifest.json'],
    ['stats.json'],
    ['index.html', 'main'],
  ])('%s starts the page', (file, name) => expectToRun(reader(join(dist, file)), dist, name))

  browserTest.each(['manifest.json', 'assets-manifest.json', 'webpack-assets.json', 'names.json'])(
    '%s cannot, and development is told once',
    async (file) => {
      const logger = spyLogger()
      const assets = reader(join(dist, file), { mode: 'development', logger })
      const { tab } = await open(documentWith(assets.page().bundleTags('app')), dist)
      assets.page().bundleTags('shop')
      expect(await tab.evaluate(() => window.ran)).toBeUndefined()
      expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('may miss scripts')]])
    },
  )
})

browserTest('Rsbuild', async () => {
  const root = newSite()
  await (await createRsbuild(rsbuildConfig(root))).build()
  await expectToRun(reader(join(root, 'dist')), join(root, 'dist'))
})

async function buildWithVite(version, build, more) {
  const root = newSite()
  const vite = await import(version)
  const input = Object.values(ENTRIES).map((path) => join(root, path))
  const inputs = build.lib ? {} : { rollupOptions: { input } }
  await vite.build(viteConfig(root, { build: { manifest: true, ...inputs, ...build }, ...more }))
  return join(root, 'dist')
}

browserTest.each(['vite5', 'vite6', 'vite7', 'vite'])('%s', async (version) => {
  const dist = await buildWithVite(version, {})
  await expectToRun(reader(dist), dist)
})

browserTest.each(['iife', 'umd'])("Vite's %s library sets its global", async (format) => {
  const lib = {
    entry: ENTRIES.shop,
    name: 'Shop',
    formats: [format],
    fileName: (name) => `shop.${name}.js`,
    cssFileName: 'shop',
  }
  const dist = await buildWithVite('vite', { lib })
  const tags = reader(dist).page().bundleTags('shop')
  const { tab, problems, styleOf } = await open(documentWith(tags), dist)
  expect(tags).not.toContain('module')
  expect([await tab.evaluate(() => window.Shop.price), await styleOf('h1', 'letterSpacing'), problems]).toEqual([
    42,
    '3px',
    [],
  ])
})

describe.each(['/static/', './'])("Vite's chunkImportMap, with the base %s", (base) => {
  let dist
  beforeAll(async () => {
    dist = await buildWithVite('vite', { chunkImportMap: true }, { base })
  })

  browserTest('starts the page', () => expectToRun(reader(dist), dist))

  browserTest('follows the files to another host, behind hints and with hashes', async () => {
    const options = { assetHost: await serve(filesOf(dist)), integrity: 'sha384' }
    const page = reader(dist, options).page()
    const head = page.preloadBundleTag('app') + page.bundleTags('app') + page.importMapTag()
    expect(head.match(/importmap/g)).toHaveLength(1)
    await expectRunning(await open(documentWith(head)))
  })

  browserTest("is added by the loader, in someone else's page", async () => {
    const loader = loaderScript(reader(dist), 'app')
    const host = await serve(filesOf(dist).get('/loader.js', (_, response) => response.type('js').send(loader)))
    await expectRunning(await open(documentWith(`<script src="${host}/loader.js"></script>`)))
  })
})

describe.each([
  ['as it is', {}],
  ['with splitting', { format: 'esm', splitting: true }],
])('esbuild %s', (_, more) => {
  const root = newSite()
  const dist = join(root, 'public/build')
  beforeAll(async () => {
    const { metafile } = await esbuild.build({
      entryPoints: Object.values(ENTRIES),
      outdir: 'public/build',
      absWorkingDir: root,
      bundle: true,
      loader: { '.svg': 'file' },
      plugins: [manifestPlugin()],
      ...more,
    })
    write(dist, { 'meta.json': metafile })
  })

  browserTest.each(['meta.json', 'manifest.json'])('%s', (file) => expectToRun(reader(join(dist, file)), dist))
})

browserTest.each([
  ['as it is', { entrypoints: Object.values(ENTRIES) }],
  [
    'with splitting and hashes',
    { entrypoints: Object.values(ENTRIES), splitting: true, naming: '[name]-[hash].[ext]' },
  ],
  ['from a page', { entrypoints: ['./app.html'] }],
])('Bun %s', async (_, options) => {
  const root = write(newSite(), {
    'app.html': '<script type="module" src="./src/app.js"></script>',
    'build.js': `const { metafile } = await Bun.build(${JSON.stringify({ outdir: 'dist', metafile: true, ...options })})
      await Bun.write('dist/meta.json', JSON.stringify(metafile))`,
  })
  execFileSync(binaryOf('bun'), ['--no-install', 'build.js'], { cwd: root, env: { ...process.env, DO_NOT_TRACK: '1' } })
  const assets = reader(join(root, 'dist'))
  expect(assets.describe().entries).toEqual(options.entrypoints.map((path) => /(\w+)\.\w+$/.exec(path)[1]))
  await expectToRun(assets, join(root, 'dist'))
})
