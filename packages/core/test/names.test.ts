import { expect, test } from 'vitest'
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
  const vite = reader({
    'js/app.js': { file: 'app.1.js', name: 'app', isEntry: true },
    'css/app.css': { file: 'app.1.css', name: 'app', isEntry: true },
  })
  expect(errorOf(() => vite.resolveEntry('app')).code).toBe('NAME_AMBIGUOUS')
  expect(listsOf(vite, 'app.css')).toEqual({ js: [], css: ['/app.1.css'] })
  expect(vite.page().javascriptBundleTag('app') + vite.page().stylesheetBundleTag('app')).toMatch(
    /^[^\n]*app.1.js[^\n]*app.1.css">$/,
  )
  expect(vite.describe().entries).toEqual(['js/app.js', 'css/app.css'])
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
