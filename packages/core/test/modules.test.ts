// The files of what a server rendered, lazy chunks, and Vite's public files.
import fs, { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { inventory } from '../src/index.js'
import { errorOf, folderWith, reader, urls } from './support.js'

const lazy = (name, more) => ({ file: `${name}.js`, name, isDynamicEntry: true, ...more })
const MANIFEST = {
  'src/app.js': {
    file: 'app.js',
    name: 'app',
    isEntry: true,
    css: ['app.css'],
    dynamicImports: ['src/Cart.vue', '_Merged.js'],
  },
  '_ui.js': { file: 'ui.js', name: 'ui', css: ['ui.css'], assets: ['body.woff2', 'body.ttf'] },
  'src/Cart.vue': lazy('Cart', {
    src: 'src/Cart.vue',
    imports: ['src/app.js', '_ui.js'],
    css: ['Cart.css'],
    assets: ['bag.svg'],
    dynamicImports: ['src/pay/index.js'],
  }),
  'src/pay/index.js': lazy('pay', { src: 'src/pay/index.js', imports: ['_ui.js'], css: ['pay.css'] }),
  '_Merged.js': lazy('Merged'),
  '_a.js': lazy('Twin', { file: 'Twin-1.js' }),
  '_b.js': lazy('Twin', { file: 'Twin-2.js' }),
  '_search.js': { file: 'search-1.js', src: 'src/search.js' },
}
const SSR_MANIFEST = { 'src/pay/Pay.vue': ['/base/pay.js', '/base/pay.css'], 'src/shell/Merged.vue': [] }
const dist = (more) => folderWith({ '.vite/manifest.json': MANIFEST, '.vite/ssr-manifest.json': SSR_MANIFEST, ...more })
const lists = ({ js, css, preload }) => [js, css, preload].map((files) => urls(files).join(' '))
const hrefs = (html) => html.match(/(?<=href="\/)[^"]+/g)?.join(' ')

describe('resolveModules', () => {
  test.each([
    ['src/Cart.vue', {}, '/app.css /ui.css /Cart.css', '/Cart.js /app.js /ui.js'],
    [
      new Set(['src/pay/index.js', 'nope', 7, 'src/Cart.vue']),
      {},
      '/ui.css /pay.css /app.css /Cart.css',
      '/pay.js /ui.js /Cart.js /app.js',
    ],
    [['src/pay/Pay.vue'], {}, '/ui.css /pay.css', '/pay.js /ui.js'],
    [['src/pages/Merged.vue'], {}, '', '/Merged.js'],
    [['src/shell/Merged.vue', 'src/Twin.vue', 'Cart.vue', 'app', '__proto__'], {}, '', ''],
    [undefined, {}, '', ''],
    ['src/pay/index.js', { fonts: true }, '/ui.css /pay.css', '/pay.js /ui.js /body.woff2'],
    ['src/Cart.vue', { images: true }, '/app.css /ui.css /Cart.css', '/Cart.js /app.js /ui.js /bag.svg'],
  ])('%o with %j', (ids, options, css, preload) => {
    expect(lists(reader(dist()).resolveModules(ids, options))).toEqual(['', css, preload])
  })

  test("follows publicPath and the page's host, and refuses what is no list", () => {
    const page = reader(dist(), { publicPath: '/s/' }).page({ assetHost: 'cdn.test' })
    expect(page.resolveModules('src/pay/Pay.vue').preload[0]).toEqual({ url: '//cdn.test/s/pay.js', module: true })
    expect([
      errorOf(() => page.resolveModules(7)).code,
      errorOf(() => page.resolveModules([], { font: true })).code,
    ]).toEqual(Array(2).fill('INVALID_OPTION'))
  })

  test("finds webpack's named chunk groups", () => {
    const group = (...names) => ({ assets: names.map((name) => ({ name })) })
    const entrypoints = { app: group('app.js') }
    const assets = reader({
      entrypoints,
      namedChunkGroups: {
        ...entrypoints,
        Cart: { ...group('ui.js', 'cart.js', 'cart.css'), auxiliaryAssets: [{ name: 'a.woff2' }] },
      },
    })
    for (const id of ['Cart', 'src/Cart.jsx'])
      expect(lists(assets.resolveModules(id, { fonts: true }))).toEqual(['', '/cart.css', '/ui.js /cart.js /a.woff2'])
    expect(assets.page().modulesBundleTag('Cart')).toContain('<link rel="preload" href="/cart.js" as="script">')
    expect(hrefs(assets.page().prefetchBundleTag('app', { lazy: true }))).toBe('ui.js cart.js cart.css')
  })

  test('unknown ids touch no disk', () => {
    const assets = reader(dist())
    assets.resolveModules('first')
    const spies = ['statSync', 'readFileSync', 'existsSync'].map((name) => vi.spyOn(fs, name))
    onTestFinished(() => vi.restoreAllMocks())
    assets.resolveModules(['second', 'src/pay/Pay.vue'])
    expect(spies.flatMap(({ mock }) => mock.calls)).toEqual([])
  })
})

test.each([false, true])(
  'modulesBundleTag prints styles, then hints, less what the page has (buffered: %s)',
  (buffered) => {
    const page = reader(dist()).page({ buffered })
    const html = page.finish(
      [
        page.bundleTags('app'),
        page.modulesBundleTag('src/Cart.vue', { fonts: true }),
        page.modulesBundleTag('src/pay/Pay.vue'),
      ].join('\n'),
    )
    expect(html.split('\n').slice(2)).toEqual([
      '<link rel="stylesheet" href="/ui.css">',
      '<link rel="stylesheet" href="/Cart.css">',
      '<link rel="modulepreload" href="/Cart.js">',
      '<link rel="modulepreload" href="/ui.js">',
      '<link rel="preload" href="/body.woff2" as="font" type="font/woff2" crossorigin="anonymous">',
      '<link rel="stylesheet" href="/pay.css">',
      '<link rel="modulepreload" href="/pay.js">',
    ])
    expect(page.linkHeader()).toContain('</pay.js>; rel=modulepreload')
  },
)

describe('a lazy chunk', () => {
  test('is prefetched with all else that its entry may import, and nothing of the entry', () => {
    const html = reader(MANIFEST).page().prefetchBundleTag('app', { lazy: true })
    expect(hrefs(html)).toBe('ui.css ui.js pay.css pay.js Cart.css Cart.js Merged.js')
    expect(html).not.toContain('lazy')
  })

  test.each(['preloadBundleTag', 'prefetchBundleTag'])('has its styles in %s', (helper) => {
    expect(hrefs(reader(MANIFEST).page()[helper]('src/pay/index.js'))).toBe('ui.css pay.css pay.js ui.js')
  })

  test('is suggested for a typo, and listed for tools', () => {
    const assets = reader(MANIFEST)
    expect(errorOf(() => assets.resolveEntry('src/Crat.vue')).message).toContain('Did you mean "src/Cart.vue"?')
    expect(inventory(assets).lazyChunkNames().slice(0, 2)).toEqual(['src/Cart.vue', 'src/pay/index.js'])
  })

  test('is found by its src where its key differs', () => {
    const assets = reader(MANIFEST)
    const found = [
      assets.assetUrlFor('src/search.js'),
      assets.assetUrlFor('search.js'),
      assets.resolveEntry('src/search.js').js[0].url,
    ]
    expect(found).toEqual(Array(3).fill('/search-1.js'))
  })
})

test("Vite's public files are found by their exact paths, and nothing that is kept back", () => {
  const folder = dist({ 'img/100% a.png': '', 'icons.svg': '<svg/>', '.env': '', 'importmap.json': {} })
  symlinkSync(join(folderWith({ 'a.png': '' }), 'a.png'), join(folder, 'out.png'))
  symlinkSync('.env', join(folder, 'in.png'))
  const assets = reader(folder, { publicPath: '/s/' })
  expect(['img/100% a.png', '/icons.svg#bag'].map(assets.assetUrlFor)).toEqual([
    '/s/img/100%25%20a.png',
    '/s/icons.svg#bag',
  ])
  expect([assets.page().assetContents('icons.svg'), assets.page().imageBundleTag('icons.svg')]).toEqual([
    '<svg/>',
    '<img src="/s/icons.svg">',
  ])
  for (const name of [
    '100% a.png',
    'img',
    '.env',
    '.vite/manifest.json',
    'importmap.json',
    'out.png',
    'in.png',
    'img/../icons.svg',
  ]) {
    expect(errorOf(() => assets.assetUrlFor(name)).code, name).toBe('ASSET_NOT_FOUND')
  }
  expect(inventory(assets).assetNames()).toContain('icons.svg')
})
