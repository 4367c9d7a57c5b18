import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { createAssets } from '../src/index.js'
import { fakeAssets } from '../src/testing/index.js'
import { errorOf, folderWith, serving, spyLogger, viteBuild } from './support.js'

test('fakeAssets answers any name, in any manifest', async () => {
  const assets = fakeAssets()
  await assets.ready()
  const page = assets.page()
  expect(page.bundleTags('orders/list', { manifest: 'admin' })).toBe(
    '<link rel="stylesheet" href="/assets/orders/list.css">\n<script src="/assets/orders/list.js" defer></script>',
  )
  expect(page.assetUrlFor('my logo.svg')).toBe('/assets/my%20logo.svg')
  expect(page.inlineStylesheetTag('mail')).toBe('<style>/* mail.css */</style>')
  expect([page.hasEntry('any'), assets.describe().entries]).toEqual([true, []])
})

test("a fake reader keeps each manifest's options", () => {
  const page = createAssets({
    fake: true,
    attributes: { script: { 'data-app': 'shop' } },
    manifests: {
      shop: { publicPath: '/shop/', module: true },
      admin: { assetHost: 'https://cdn.test', rewriteUrl: (url) => `${url}?v` },
    },
  }).page({ nonce: 'n1' })
  expect(page.javascriptBundleTag('app')).toMatch(
    /^<script type="module" src="\/shop\/app.js"(?=.* data-app="shop")(?=.* nonce="n1")/,
  )
  expect(page.assetUrlFor('a.png', { manifest: 'admin' })).toBe('https://cdn.test/assets/a.png?v')
})

test('a fake reader reads, starts, serves, archives and logs nothing', async () => {
  const [dist, archive, logger, called] = [folderWith(viteBuild(1)), folderWith(), spyLogger(), vi.fn()]
  const assets = createAssets({
    fake: true,
    logger,
    integrity: 'sha384',
    manifests: {
      built: { manifest: dist, outputDir: dist, devServer: { start: called } },
      loaded: { manifest: called, devServer: 'vite' },
      remote: { manifest: 'http://127.0.0.1:1/manifest.json', fetch: called },
      missing: { manifest: join(dist, 'missing.json') },
    },
  })
  const { statusesOf } = await serving(assets, { archive, unlisted: true })
  await assets.ready()
  await assets.reload()
  expect(assets.page().bundleTags('app')).toBe(fakeAssets().page().bundleTags('app'))
  const expected = { '/assets/app.js': 418, '/assets/app-AbCdEfG1.js': 418, '/': 418 }
  expect(await statusesOf(Object.keys(expected))).toEqual(expected)
  await assets.close()
  expect([called, logger.warn, logger.info].flatMap(({ mock }) => mock.calls)).toEqual([])
  expect(readdirSync(archive)).toEqual([])
})

test('a fake reader still checks its options, and fake: false is a real one', () => {
  for (const options of [{ fake: 'true' }, { fake: true, publicPath: 1 }, { manifests: { a: { fake: true } } }]) {
    expect(errorOf(() => createAssets(options)).code).toBe('INVALID_OPTION')
  }
  expect(errorOf(() => createAssets({ fake: false, manifest: folderWith() }).describe()).code).toBe(
    'MANIFEST_NOT_FOUND',
  )
})
