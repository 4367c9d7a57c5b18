// The habits of single producers, beyond what the corpus shows.
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { CORPUS, errorOf, folderWith, listsOf, reader, spyLogger, urls, write } from './support.js'

describe('Vite', () => {
  test('cssIntegrity goes by position', () => {
    const entry = { file: 'a.js', isEntry: true, css: ['a.css', 'b.css'], cssIntegrity: [null, 'sha384-b'] }
    expect(reader({ 'a.js': entry }).resolveEntry('a').css).toEqual([
      { url: '/a.css' },
      { url: '/b.css', integrity: 'sha384-b' },
    ])
  })

  test.each([
    ['src/a.js', 'widget.iife.js', undefined],
    ['src/a.js', 'widget.umd.cjs', undefined],
    ['src/a.js', 'widget-umd.min.js', undefined],
    ['src/a.js', 'iife/widget-AbCd1234.js', undefined],
    ['src/index.umd.ts', 'widget.umd.js', undefined],
    ['src/a.js', 'widget.js', true],
    ['src/a.js', 'humdrum.js', true],
    ['src/a.js', 'widget.umd.mjs', true],
    ['src/chart.umd.js', 'assets/chart.umd-AbCd1234.js', true],
    ['src/umd.js', 'assets/umd-AbCd1234.js', true],
    ['src/umd/a.js', 'assets/umd/a.js', true],
  ])('%s built as %s has module: %s', (key, file, module) => {
    const assets = reader({ [key]: { file, isEntry: true } }, { module: false })
    expect(assets.resolveEntry(key).js[0].module).toBe(module)
  })

  const LEGACY = {
    'vite/legacy-polyfills-legacy': { file: 'polyfills-legacy-1.js', name: 'polyfills', isEntry: true },
    'src/app-legacy.js': { file: 'app-legacy-1.js', name: 'app', isEntry: true },
  }

  test('a legacy-only build is refused as such, and not passed over for its page', () => {
    const page = '<script src="/polyfills-legacy-1.js"></script>'
    const error = errorOf(() => reader(folderWith({ '.vite/manifest.json': LEGACY, 'index.html': page })).describe())
    expect(error).toMatchObject({
      code: 'MANIFEST_UNRECOGNIZED',
      message: expect.stringContaining('renderModernChunks'),
    })
  })

  test('its images can still be looked up', () => {
    const assets = reader({ ...LEGACY, 'logo.svg': { file: 'logo-1.svg' } })
    expect(assets.assetUrlFor('logo.svg')).toBe('/logo-1.svg')
    expect(() => assets.resolveEntry('app')).toThrow('renderModernChunks')
  })
})

test('Bun: a word is no hash', () => {
  const output = (source) => ({ bytes: 1, entryPoint: `src/${source}.js` })
  const outputs = { './app-settings.js': output('app-settings'), './app-xsszgswa.js': output('app') }
  expect(reader({ outputs }).describe()).toMatchObject({ entries: ['app-settings', 'app'], warnings: [] })
})

test("Angular: only global scripts are classic, and components' styles are no files", () => {
  const assets = reader(join(CORPUS, 'angular-stats-global-script/stats.json'))
  expect(assets.resolveEntry('polyfills', 'scripts', 'main').js.map(({ module }) => module)).toEqual([
    true,
    undefined,
    true,
  ])
  expect(assets.describe().files.filter((url) => url.endsWith('.css'))).toEqual(['/styles-PIEYR2KJ.css'])
})

describe('esbuild-plugin-manifest', () => {
  const urlOf = (file, options, key = 'public/build/app.js') => {
    const folder = folderWith({ 'public/build/manifest.json': { [key]: file } })
    return reader(join(folder, 'public/build'), options).assetUrlFor('app.js')
  }

  test.each([
    [undefined, '/public/build/app-6SP7BBVG.js'],
    ['/', '/public/build/app-6SP7BBVG.js'],
    ['https://cdn.test', 'https://cdn.test/public/build/app-6SP7BBVG.js'],
    ['/static/', '/static/app-6SP7BBVG.js'],
    ['/public/build/', '/public/build/app-6SP7BBVG.js'],
    ['https://cdn.test/v1', 'https://cdn.test/v1/app-6SP7BBVG.js'],
  ])('under %s the URL is %s', (publicPath, url) => {
    expect(urlOf('public/build/app-6SP7BBVG.js', { publicPath })).toBe(url)
  })

  test('its short and unhashed names are read', () => {
    expect(urlOf('public/build/app-6SP7BBVG.js', { publicPath: '/s/' }, 'app.js')).toBe('/s/app-6SP7BBVG.js')
    expect(urlOf('public/build/app.js', { publicPath: '/build/' })).toBe('/build/app.js')
  })

  test("another tool's map keeps the folder that it lies in", () => {
    expect(urlOf('build/app-0a1b2c3d4e.js', { publicPath: '/s/' }, 'build/app.js')).toBe('/s/build/app-0a1b2c3d4e.js')
    expect(urlOf('build/app.js', { publicPath: '/s/' }, 'build/app.js')).toBe('/s/build/app.js')
  })
})

test.each([
  [{ '/js/lib.js': 'https://cdn.test/lib.js' }],
  [{ 'a.js': 'a.js', 'b.js': 'b.js', 'c.js': 'c.js', 'd.js': 'd.js' }],
  [{ built: 1700000000 }],
])('Mix keeps its runtime beside %j', (odd) => {
  const files = ['/js/manifest.js', '/js/vendor.js', '/js/app.js']
  expect(listsOf(reader({ ...odd, ...Object.fromEntries(files.map((file) => [file, file])) }), 'js/app').js).toEqual(
    files,
  )
})

test('a scheme with one slash is repaired wherever it stands', () => {
  expect(reader({ 'a.js': 'http:/cdn.test/a.js' }, { assetHost: 'other.test' }).assetUrlFor('a.js')).toBe(
    'http://cdn.test/a.js',
  )
  expect(reader({ publicPath: 'https:/cdn.test/s/', assets: { 'a.js': 'a.js' } }).assetUrlFor('a.js')).toBe(
    'https://cdn.test/s/a.js',
  )
})

describe('data in a script', () => {
  const read = (script) => reader(() => script.replace('%', '{\n  "a.js": "/a.js"\n}')).assetUrlFor('a.js')

  test.each([
    'const m = %;\n\nexport { m as default };\n//# sourceMappingURL=m.mjs.map\n',
    'var m=%;export{m as default,m as manifest}',
    '"use strict";const m = %; exports.default = m; module.exports = { m }',
    '/**\n * Built\n */\nexport const m: Manifest = % as const satisfies Record<string, string>\nexport default m /* end */',
    'const m = Object.freeze(%)\nwindow.manifest = m',
  ])('is cut out of %j', (script) => expect(read(script)).toBe('/a.js'))

  test.each(['const m = %\nm["a.js"] = "/b.js"\nexport default m', 'const m = %\nexport default rewrite(m)'])(
    'is refused where code may change it: %j',
    (script) => {
      expect(errorOf(() => read(script))).toMatchObject({
        code: 'MANIFEST_INVALID',
        message: expect.stringContaining('line 4'),
      })
    },
  )
})

test("a page's drawings and scripts do not hide what follows them", () => {
  const html = `<svg><title/><style/><svg></svg><script href=no.js /></svg><title><script src=no.js></title>
    <script>"<!--<script>"; "</script>"; "<link rel=stylesheet href=no.css>" --></script>
    <svg><p><script src=a.js></script>`
  const { js, css } = reader(() => html).resolveEntry('main')
  expect(urls([...js, ...css])).toEqual(['/a.js'])
})

describe('warnings', () => {
  const page = (inline) => () => `${inline}<script src="/a.js"></script>`

  test.each([
    [page('<script type="module">import "/b.js"</script>'), 'inline scripts'],
    [page('<style>p{color:red}</style>'), 'inline styles'],
    [page('<script type="importmap">{</script>'), 'import map'],
    [{ assetsByChunkName: { app: 'app.js' } }, 'entrypoints'],
    [{ publicPath: '/', assets: { 'app.js': 'app.js' } }, 'entrypoints'],
    [{ path: '', chunks: { app: [{ path: 'app.js' }] } }, 'entrypoints'],
    [{ app: { scripts: [], styles: ['app.css'] } }, '.mjs'],
    [{ '/js/manifest.js': '/js/manifest.js', '/js/vendor~vue.js': '/js/vendor~vue.js' }, 'vendor~vue.js'],
    [{ 'a.js': { file: 'a.js', isEntry: true, imports: ['_lost.js'] } }, '_lost.js'],
    [page('<script>window.SHOP = { id: 1 }</script><script type="application/json">"("</script>')],
    [page('<style>p{color:red}</style><link rel="stylesheet" href="/a.css">')],
    [{ files: {}, assets: { 'vendor.js': 'vendor-1.js' } }],
  ])('case %#: %j warns of %j', (manifest, words) => {
    expect(reader(manifest).describe().warnings).toEqual(words ? [expect.stringContaining(words)] : [])
  })

  test.each([
    ['development', 1],
    ['production', 0],
  ])('in %s one is logged %i times, through rebuilds', (mode, times) => {
    const built = (hash) => ({ 'manifest.json': { 'app.js': '/app.js', [`7.${hash}.js`]: `/7.${hash}.js` } })
    const folder = folderWith(built('0a1b2c3d'))
    const logger = spyLogger()
    const assets = reader(folder, { mode, logger, cache: false })
    expect(logger.warn).not.toHaveBeenCalled()
    assets.page().bundleTags('app')
    write(folder, built('4e5f6a7b8c'))
    assets.page().bundleTags('app')
    expect(assets.describe().files).toContain('/7.4e5f6a7b8c.js')
    expect(logger.warn.mock.calls).toEqual(Array(times).fill([expect.stringContaining(join(folder, 'manifest.json'))]))
  })
})
