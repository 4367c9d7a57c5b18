import { describe, expect, test } from 'vitest'
import { inventory } from '../src/index.js'
import { errorOf, listsOf, reader, VITE, WEBPACK } from './support.js'

test.each([
  ['app', '/app.1.js'],
  ['app.js', '/app.1.js'],
  ['app.ts', '/app.1.js'],
  ['./app', '/app.1.js'],
  ['/app.js', '/app.1.js'],
  ['app.min', '/app.min.1.js'],
  ['chart.js', '/chart.1.js'],
  ['orders\\list', '/list.1.js'],
  ['list', '/list.1.js'],
  ['cafe\u0301', '/cafe.1.js'],
  ['__proto__', '/proto.1.js'],
  ['constructor', '/constructor.1.js'],
])('the entry %j is %s', (name, url) => {
  const assets = reader(
    () => `{
    "admin/app.js": "/admin.1.js", "app.js": "/app.1.js", "app.min.js": "/app.min.1.js", "chart.js.js": "/chart.1.js",
    "orders/list.js": "/list.1.js", "café.js": "/cafe.1.js", "__proto__": "/proto.1.js", "constructor.js": "/constructor.1.js"
  }`,
  )
  expect(listsOf(assets, name).js).toEqual([url])
  // Past a few look-ups an index takes over from scanning.
  for (let i = 0; i < 20; i++) assets.hasEntry(`unknown${i}`)
  expect(listsOf(assets, name, name).js).toEqual([url])
})

test.each(['toString', 'constructor', '__proto__', 'pp', 'App', '', 'logo.svg'])('%j is no entry', (name) => {
  for (const manifest of [WEBPACK, VITE]) {
    expect(reader(manifest).hasEntry(name)).toBe(false)
    expect(errorOf(() => reader(manifest).resolveEntry(name)).code).toBe('ENTRY_NOT_FOUND')
  }
})

test('an unknown name gets the nearest ones', () => {
  const assets = reader(WEBPACK)
  expect(() => assets.resolveEntry('shpo')).toThrow('There is no entry "shpo" in (data). Did you mean "shop"?')
  expect(() => assets.resolveEntry('SHOP')).toThrow('Did you mean "shop"?')
  expect(() => assets.resolveEntry('checkout')).toThrow('Known entries: "app", "shop", "bare".')
  expect(errorOf(() => assets.assetUrlFor('lgoo.svg'))).toMatchObject({
    code: 'ASSET_NOT_FOUND',
    message: expect.stringContaining('"logo.svg"?'),
  })
})

test('two equal matches are an error that lists both', () => {
  const flat = reader({ 'a/logo.svg': '/a.svg', 'b/logo.svg': '/b.svg' })
  expect(errorOf(() => flat.assetUrlFor('logo.svg'))).toMatchObject({
    code: 'NAME_AMBIGUOUS',
    message: expect.stringContaining('"a/logo.svg", "b/logo.svg"'),
  })
})

describe('a script input and a stylesheet input of one name', () => {
  const VITE = {
    'js/app.js': { file: 'app.1.js', name: 'app', isEntry: true, css: ['own.css'], dynamicImports: ['js/lazy.js'] },
    'css/app.css': { file: 'app.1.css', name: 'app', isEntry: true },
    'js/lazy.js': { file: 'lazy.js', name: 'lazy', isDynamicEntry: true },
  }
  const outputs = (script, sheet) => ({
    outputs: { [script]: { entryPoint: 'a.ts', bytes: 1 }, [sheet]: { entryPoint: 'b.scss', bytes: 1 } },
  })

  test.each([
    ['Vite', VITE, { js: ['/app.1.js'], css: ['/app.1.css', '/own.css'] }],
    ['esbuild', outputs('app.js', 'app.css'), { js: ['/app.js'], css: ['/app.css'] }],
    ['esbuild, in folders', outputs('js/app.js', 'css/app.css'), { js: ['/js/app.js'], css: ['/css/app.css'] }],
  ])('both answer to it: %s', (_, manifest, lists) => {
    const assets = reader(manifest)
    expect(listsOf(assets, 'app')).toEqual(lists)
    expect(inventory(assets).entryNames()).toContain('app')
  })

  test.each([
    ['bundleTags', ['app.1.css', 'own.css', 'app.1.js']],
    ['preloadBundleTag', ['app.1.css', 'own.css', 'app.1.js']],
    ['stylesheetBundleTag', ['app.1.css', 'own.css']],
    ['javascriptBundleTag', ['app.1.js']],
    ['prefetchBundleTag', ['lazy.js'], { lazy: true }],
  ])('%s prints %j', (helper, files, options) => {
    const page = reader(VITE).page()
    expect(page[helper]('app', options).match(/(?<="\/)[^"]+/g)).toEqual(files)
  })

  test('an extension picks one, and each is listed', () => {
    expect(listsOf(reader(VITE), 'app.css')).toEqual({ js: [], css: ['/app.1.css'] })
    expect(listsOf(reader(VITE), 'app.js')).toEqual({ js: ['/app.1.js'], css: ['/own.css'] })
    expect(reader(VITE).describe().entries).toEqual(['js/app.js', 'css/app.css'])
  })

  test('a second script makes the name ambiguous', () => {
    const assets = reader({ ...VITE, 'admin/app.js': { file: 'app.2.js', name: 'app', isEntry: true } })
    expect(errorOf(() => assets.resolveEntry('app')).code).toBe('NAME_AMBIGUOUS')
  })
})

test.each([
  ['a flat map', { 'main.js': '/main.js', 'cart.d.ts': '/cart.d.ts', 'cart.d.mts': '/1a2b3c4d.mts' }],
  ['a flat map with hashes', { 'main.js': '/main.js', 'cart.d.css.ts': '/cart.d.css-1a2b3c4d.ts' }],
  ['lists', { main: ['/main.js', '/main.d.ts'], cart: ['/cart.d.cts?v=1'] }],
  ['groups', { main: { js: ['/main.js', '/main.d.1a2b3c4d.ts'] }, cart: { js: '/cart.d.ts' } }],
  ['Vite', { 'main.ts': { file: 'main.js', isEntry: true }, 'cart.d.ts': { file: 'cart.d.js', isEntry: true } }],
  [
    'esbuild',
    { outputs: { 'main.js': { entryPoint: 'main.ts', bytes: 1 }, 'cart.d.js': { entryPoint: 'cart.d.ts', bytes: 0 } } },
  ],
])('type declarations are no entries, and no scripts: %s', (_, manifest) => {
  const assets = reader(manifest)
  expect(assets.describe().entries).toEqual(['main'])
  expect(listsOf(assets, 'main')).toEqual({ js: ['/main.js'], css: [] })
  expect(inventory(assets).entryNames().join()).not.toContain('cart')
  expect(['cart.d', 'cart.d.ts'].filter((name) => assets.hasEntry(name))).toEqual([])
})

test("a flat entry does not take another entry's stylesheet", () => {
  const assets = reader({
    'cart.js': '/1.js',
    'admin/cart.css': '/2.css',
    'app.js': '/3.js',
    'css/app.css': '/3.css',
  })
  expect(listsOf(assets, 'cart')).toEqual({ js: ['/1.js'], css: [] })
  expect(listsOf(assets, 'app')).toEqual({ js: ['/3.js'], css: ['/3.css'] })
})

test('an asset keeps its type', () => {
  const assets = reader({ 'app.js': '/app.1.js', 'theme.scss': '/theme.1.css', 'fonts/a.woff2?v=3': '/a.1.woff2' })
  expect(errorOf(() => assets.assetUrlFor('app.css')).code).toBe('ASSET_NOT_FOUND')
  expect(['theme.css', 'a.woff2'].map(assets.assetUrlFor)).toEqual(['/theme.1.css', '/a.1.woff2'])
  expect(reader({ app: { js: ['/vendor.1.js', '/app.1.js'] } }).assetUrlFor('app.js')).toBe('/app.1.js')
})

test('a Vite chunk that is no entry answers to its exact key only', () => {
  const assets = reader(VITE)
  expect(['src/lazy.js', './src/lazy.js', 'lazy', 'lazy.js'].map((name) => assets.hasEntry(name))).toEqual([
    true,
    true,
    false,
    false,
  ])
})

test('several names, or arrays of them, give frozen lists with no file twice', () => {
  const { resolveEntry } = reader(WEBPACK)
  const entry = resolveEntry(['app'], 'shop')
  expect(entry.js).toEqual([{ url: '/s/runtime.js' }, { url: '/s/app.js' }, { url: '/s/shop.js' }])
  expect([entry, entry.js, entry.js[0]].every(Object.isFrozen)).toBe(true)
  expect(resolveEntry('app', 'shop')).toBe(entry)
})

test('named manifests have their own options, and the first is the default', () => {
  const assets = reader(undefined, {
    assetHost: 'https://cdn.test',
    manifests: {
      site: { manifest: WEBPACK },
      admin: { manifest: VITE, publicPath: '/admin' },
      lost: { manifest: 'nowhere.json' },
    },
  })
  expect(listsOf(assets, 'bare').js).toEqual(['https://cdn.test/s/bare.js'])
  expect(assets.page().javascriptBundleTag('admin', { manifest: 'admin' })).toContain('https://cdn.test/admin/admin.js')
  expect(() => assets.resolveEntry('app', { manifest: 'admn' })).toThrow('Did you mean "admin"?')
})
