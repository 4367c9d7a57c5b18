import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { BundleTagsError } from '../src/index.js'
import { CORPUS, errorOf, folderWith, listsOf, reader, urls } from './support.js'

const APP = { js: ['/v.js', '/a.js'], css: ['/a.css'] }
const stats = (name, publicPath, files) => ({ name, publicPath, entrypoints: { app: { assets: files } } })

test.each([
  ['names to lists', { app: ['v.js', 'a.css', 'a.js', 'a.js.map'] }],
  ['names to lists, one called css', { css: ['c.css'], app: ['v.js', 'a.css', 'a.js'], 'pages/a.b': ['b.js'] }],
  [
    'files with lists under another key, one called css',
    { files: { 'app.js': '/a.js?v=1' }, entries: { css: ['c.css'], app: ['v.js', 'a.css', 'a.js'] } },
  ],
  [
    'a build whose metadata looks like a Vite chunk',
    { metadata: { file: 'a', src: 'b' }, imports: { js: '/i.js', png: '/i.png' }, app: APP },
  ],
  ['a flat map seeded with a status', { status: 'compile', 'a.js': '/a.js', entrypoints: { app: APP } }],
  ['JSON between log lines', () => `<w> [webpack.cache] slow\n${JSON.stringify({ app: APP })}\nDone in 1.2s.\n`],
  ['lists beside a flat map', { 'app.js': '/a.js', entrypoints: { app: ['v.js', 'a.css', 'a.js'] } }],
  [
    'files with grouped entry points',
    { files: { 'app.js': '/a.js' }, entrypoints: { app: { js: ['v.js', 'a.js'], css: ['a.css'] } } },
  ],
  ['stats with only chunk names', { publicPath: 'auto', assetsByChunkName: { app: ['v.js', 'a.css', 'a.js'] } }],
  ['stats of one configuration in a list', { children: [stats('web', '/', ['v.js', 'a.css', 'a.js'])] }],
  [
    'styles that Rsbuild filed as scripts',
    { allFiles: [], entries: { app: { initial: { js: ['/v.js', '/a.css', '/a.js'] } } } },
  ],
  ['a flat map seeded as a web-app manifest', { short_name: 'Shop', 'a.js': '/a.js', entrypoints: { app: APP } }],
])('reads %s', (_, manifest) => {
  expect(listsOf(reader(manifest), 'app')).toEqual(APP)
})

const RESERVED = [
  'files',
  'assets',
  'entrypoints',
  'entries',
  'chunks',
  'imports',
  'status',
  'outputs',
  'remotes',
  'js',
  'children',
  'icons',
  'content',
  'name',
  'file',
  'src',
  'scripts',
]

describe.each(RESERVED)('an entry named %s', (name) => {
  test.each([
    ['assets-webpack-plugin', { [name]: APP, other: { js: '/o.js' } }],
    [
      'chunks-webpack-plugin',
      { [name]: { scripts: APP.js, styles: APP.css }, other: { scripts: ['/o.js'], styles: [] } },
    ],
    ['webpack-assets-manifest', { 'x.js': '/x.js', entrypoints: { [name]: { assets: APP } } }],
    ['webpack-assets-manifest', { 'x.js': '/x.js', entrypoints: { [name]: APP } }],
    ['webpack-assets-manifest', { 'x.js': '/x.js', [name]: { assets: APP }, other: { assets: { js: ['/o.js'] } } }],
    ['encore', { entrypoints: { [name]: APP } }],
  ])('is ordinary in %s', (format, manifest) => {
    expect(reader(manifest).describe().format).toBe(format)
    expect(listsOf(reader(manifest), name)).toEqual(APP)
  })
})

test('stats of several configurations keep their own prefixes and names', () => {
  const assets = reader({ children: [stats('web', '/w/', ['a.js']), stats('node', '/n/', ['a.js'])] })
  expect(errorOf(() => assets.resolveEntry('app')).code).toBe('NAME_AMBIGUOUS')
  expect(listsOf(assets, 'web/app', 'node/app').js).toEqual(['/w/a.js', '/n/a.js'])
})

test("Vite's modern polyfills go first, and an entry of the user's may be called legacy", () => {
  const assets = reader({
    '../vite/legacy-polyfills-legacy': { file: 'polyfills-legacy-1.js', name: 'polyfills', isEntry: true },
    'src/old-legacy-legacy.js': { file: 'old-legacy-legacy-1.js', name: 'old-legacy', isEntry: true },
    '../vite/legacy-polyfills': { file: 'polyfills-1.js', name: 'polyfills', isEntry: true },
    'src/old-legacy.js': { file: 'old-legacy-2.js', name: 'old-legacy', isEntry: true },
  })
  expect(listsOf(assets, 'old-legacy').js).toEqual(['/polyfills-1.js', '/old-legacy-2.js'])
  expect(assets.describe()).toMatchObject({ entries: ['old-legacy'], warnings: [expect.stringContaining('legacy')] })
})

test('a page yields only what a browser would load, with its conditions', () => {
  const html = `<!doctype html><base href="/s/"><script nomodule src=old.js></script><script type=text/template src=t.js></script>
    <noscript><link rel=stylesheet href=no.css></noscript><template><script src=t.js></script></template>
    <link rel="alternate stylesheet" href=alt.css><link rel=STYLESHEET media=print href="p.css?a&amp;b">
    <link rel=modulepreload href=dep.js><script type=module src=a.js integrity=sha256-a></script>`
  expect(
    reader(() => html)
      .page()
      .bundleTags('main')
      .split('\n'),
  ).toEqual([
    '<link rel="stylesheet" href="/s/p.css?a&amp;b" media="print">',
    '<script type="module" src="/s/a.js" integrity="sha256-a" crossorigin="anonymous"></script>',
    '<link rel="modulepreload" href="/s/dep.js">',
  ])
})

test('a page in a legacy code page is read, unless that would garble a URL', () => {
  const page = (url) => reader(() => Buffer.from(`<title>Café</title><script src="${url}"></script>`, 'latin1'))
  expect(listsOf(page('/a.js'), 'main').js).toEqual(['/a.js'])
  expect(() => page('/café.js').describe()).toThrow('UTF-8')
})

test("a fragment's relative URLs start from its folder", () => {
  const folder = folderWith({ 'orders/list-scripts.html': "<script src='../js/list.js'></script>" })
  expect(listsOf(reader(folder, { publicPath: '/s/' }), 'orders/list').js).toEqual(['/s/js/list.js'])
})

test('an Appshell template takes its values from env, and from nowhere else', () => {
  const variable = (name) => `\${${name}}`
  const template = { remotes: { 'Shop/Cart': { url: `${variable('PATH')}/remoteEntry.js` } }, module: { name: 'Shop' } }
  expect(reader(template, { env: { PATH: 'https://shop.test' } }).describe().remotes).toEqual({
    'Shop/Cart': { url: 'https://shop.test/remoteEntry.js', scope: 'Shop', module: './Cart', metadata: {} },
  })
  expect(errorOf(() => reader(template).describe())).toMatchObject({
    code: 'MANIFEST_INVALID',
    message: expect.stringContaining('PATH'),
  })
})

test('a custom format gets the parsed data', () => {
  const format = {
    name: 'ours',
    read: ({ pages }) => ({
      entries: Object.fromEntries(pages),
      publicPath: '/s',
      module: true,
      integrity: { 'a.js': 'sha256-a' },
    }),
  }
  const assets = reader({ pages: [['app', { js: ['a.js'] }]] }, { format })
  expect(assets.resolveEntry('app').js).toEqual([{ url: '/s/a.js', integrity: 'sha256-a', module: true }])
  expect(assets.describe().format).toBe('ours')
  expect(errorOf(() => reader({}, { format }).describe())).toMatchObject({
    code: 'MANIFEST_INVALID',
    cause: expect.any(TypeError),
  })
})

test.each([
  ['wmp-flat/manifest.json', 'generate'],
  ['wam-flat/assets-manifest.json', 'entrypoints: true'],
  ['awp-default/webpack-assets.json', 'entrypoints: true'],
  ['bundle-tracker04-done/webpack-stats.json', 'Upgrade'],
  ['yam-built/webpack_manifest.json', 'entrypoints: true'],
  ['wam-entrypoints/assets-manifest.json'],
  ['awp-entrypoints/webpack-assets.json'],
  ['gulp-rev/rev-manifest.json'],
  ['mix-versioned-extract/mix-manifest.json'],
])('%s warns of loose chunks with %j', (path, cure) => {
  expect(reader(join(CORPUS, path)).describe().warnings).toEqual(cure ? [expect.stringContaining(cure)] : [])
})

test.each([
  ['', 'MANIFEST_INVALID', 'it is empty'],
  ['{"a.js": "/a', 'MANIFEST_INVALID', 'cut off'],
  ['{"a.js": tr', 'MANIFEST_INVALID', 'cut off'],
  ['> build\n{\n"app":\n["a.js"]', 'MANIFEST_INVALID', 'cut off'],
  ['{\n  "a.js": "/a.js",\n}', 'MANIFEST_INVALID', 'unexpected "}" at line 3, column 1'],
  ['{\n  "a.js": "/a.js"\n  "b.js": "/b.js"\n}', 'MANIFEST_INVALID', 'line 3, column 3'],
  ['{"a.js": "/a.js"}b.js"}', 'MANIFEST_INVALID', 'line 1, column 18'],
  ['Error: build failed', 'MANIFEST_INVALID', 'line 1, column 1'],
  ['window.map = {"a.js": process.exit(1)}', 'MANIFEST_INVALID', 'column 23'],
  ['<script src="/a.js"></script>', 'MANIFEST_INVALID', 'HTML page'],
  [Buffer.from('{"café.js": "/café.js"}', 'latin1'), 'MANIFEST_INVALID', 'UTF-8'],
  ['null', 'MANIFEST_UNRECOGNIZED', 'names no built file'],
  ['{}', 'MANIFEST_UNRECOGNIZED', 'names no built file'],
  ['{"version": "1.4.2", "site": "https://example.com"}', 'MANIFEST_UNRECOGNIZED', 'names no built file'],
  ['{"name": "Shop", "start_url": "/index.html"}', 'MANIFEST_UNRECOGNIZED', 'web-app manifest'],
  ['{"manifest_version": 3, "background": {"js": "a.js"}}', 'MANIFEST_UNRECOGNIZED', 'browser extension'],
  ['{"name": "shop", "main": "index.js", "scripts": {}}', 'MANIFEST_UNRECOGNIZED', 'package.json'],
  ['{"src/a.js": ["/assets/a.js"], "src/b.js": []}', 'MANIFEST_UNRECOGNIZED', 'SSR manifest'],
  ['{"errorsCount": 1}', 'BUILD_FAILED', 'build failed'],
  ['{"errors": ["x"], "assetsByChunkName": {"a": "a.js"}}', 'BUILD_FAILED', 'build failed'],
])('%j is refused as %s: %s', (content, code, words) => {
  const path = join(folderWith({ 'manifest.json': content }), 'manifest.json')
  const error = errorOf(() => reader(path).resolveEntry('a'))
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) })
  expect(error.message).toContain(path)
})

test.each([
  'module.exports = %;',
  '// Built\nconst map = %\nexport default map\n',
  "window['map']=%",
  'define(%)',
  '/* x */ var a = %',
])('JSON is cut out of %j', (script) => {
  expect(reader(() => script.replace('%', '{\n"a.js": "/a.js"\n}')).assetUrlFor('a.js')).toBe('/a.js')
})

test('a manifest past maxBytes is refused', () => {
  const manifest = { 'a.js': '/a.js' }
  for (const source of [manifest, folderWith({ 'manifest.json': manifest })]) {
    expect(errorOf(() => reader(source, { maxBytes: 5 }).describe()).code).toBe('MANIFEST_TOO_LARGE')
  }
})

test('an import chain 20,000 deep that ends in a cycle resolves', { tags: 'soak' }, () => {
  const depth = 20_000
  const chunk = (i) => [
    `_${i}.js`,
    { file: `${i}.js`, imports: [`_${(i + 1) % depth}.js`], isEntry: i === 0, name: `n${i}` },
  ]
  const assets = reader(Object.fromEntries(Array.from({ length: depth }, (_, i) => chunk(i))))
  const preload = urls(assets.resolveEntry('n0').preload)
  expect([preload.length, preload[0], preload.at(-1)]).toEqual([depth - 1, '/19999.js', '/1.js'])
  expect(assets.page().javascriptBundleTag('n0').split('\n')).toHaveLength(depth)
})

describe('a mutated manifest gives a result or a BundleTagsError', { tags: 'soak' }, () => {
  const texts = readdirSync(CORPUS, { recursive: true })
    .filter((path) => /\.(json|js|yml|html)$/.test(path) && !path.endsWith('case.json'))
    .sort()
    .map((path) => readFileSync(join(CORPUS, path), 'utf8'))

  function exercise(content) {
    const assets = reader(() => content)
    const calls = [
      () => assets.describe().entries.map((name) => assets.page().preloadBundleTag(name)),
      () => assets.page().bundleTags('app') + assets.page().importMapTag() + assets.page().remotesTag(),
      () => assets.assetUrlFor('logo.svg'),
    ]
    for (const call of calls) {
      try {
        call()
      } catch (error) {
        expect(error).toBeInstanceOf(BundleTagsError)
        // A format's own crash is reported with this cause.
        expect(error.cause).not.toBeInstanceOf(TypeError)
      }
    }
  }

  test('in its text', () => {
    const edit = (text, at, length, insert) =>
      text.slice(0, at % text.length) + insert + text.slice((at % text.length) + length)
    fc.assert(
      fc.property(
        fc.constantFrom(...texts),
        fc.nat(),
        fc.nat(2000),
        fc.string({ unit: 'binary', maxLength: 4 }),
        (...args) => exercise(edit(...args)),
      ),
      { seed: 2, numRuns: 600 },
    )
  })

  test('in its values', () => {
    const odd = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom('', '\ud800.js', '%.css', [[]], { toString: 1 }, { file: {} }),
    )
    const edits = fc.array(fc.tuple(fc.nat(), odd), { minLength: 1, maxLength: 6 })
    fc.assert(
      fc.property(fc.constantFrom(...texts.filter((text) => text.startsWith('{'))), edits, (text, changes) => {
        const slots = []
        const data = JSON.parse(text, function (key, value) {
          slots.push([this, key])
          return value
        })
        for (const [at, value] of changes) slots[at % slots.length][0][slots[at % slots.length][1]] = value
        exercise(JSON.stringify(data))
      }),
      { seed: 3, numRuns: 1500 },
    )
  })
})

test('lists take their prefix from the map beside them, however it spells the file', () => {
  expect(listsOf(reader({ 'x.js': '/s/my%20app.js?v=1', app: ['v.js', 'my app.js'] }), 'app').js).toEqual([
    '/s/v.js',
    '/s/my%20app.js',
  ])
})

test('entry keys may be the fields of a lookalike', () => {
  expect(reader({ name: '/n.js', type: '/t.js', display: '/d.js' }).describe().entries).toEqual([
    'name',
    'type',
    'display',
  ])
})

test("Vite: a user's files may have legacy in their names, and equal stylesheets keep their own", () => {
  const style = { file: 'dark.css', name: 'dark', names: ['dark.css', 'light.css'], isEntry: true }
  const assets = reader({
    'vite/legacy-polyfills-legacy': { file: 'polyfills-legacy-1.js', isEntry: true },
    '_api-legacy-1.js': { file: 'api-legacy-1.js', css: ['api-legacy-1.css'] },
    'src/legacy-polyfills.js': { file: 'p.js', name: 'own', isEntry: true },
    'src/app.js': { file: 'a.js', name: 'app', isEntry: true, imports: ['_api-legacy-1.js'] },
    'src/logo-legacy.png': { file: 'logo-legacy-1.png' },
    'src/dark.css': style,
    'src/light.css': style,
  })
  expect(listsOf(assets, 'app')).toEqual({ js: ['/a.js'], css: ['/api-legacy-1.css'] })
  expect(assets.assetUrlFor('logo-legacy.png')).toBe('/logo-legacy-1.png')
  expect(assets.describe().entries).toEqual(['own', 'app', 'dark', 'light'])
})

test.each(['/', '\\'])('Mix: each of two builds in one file has its own runtime, with %s in paths', (separator) => {
  const keys = ['/js', '/admin'].flatMap((folder) =>
    ['app', 'vendor', 'manifest'].map((name) => `${folder}${separator}${name}.js`),
  )
  const assets = reader(Object.fromEntries(keys.map((key) => [key, key])))
  expect(listsOf(assets, 'admin/app').js).toEqual(['/admin/manifest.js', '/admin/vendor.js', '/admin/app.js'])
  expect(reader({ '/runtime.js': '/runtime.1.js' }).describe().format).toBe('flat')
})

test('esbuild: one source may give two entries, and an unstripped folder is warned of', () => {
  const output = { bytes: 1, entryPoint: 'a.js' }
  const metafile = { outputs: { 'dist/admin/shop.js': output, 'dist/admin/users.js': output } }
  expect(listsOf(reader(metafile, { outputDir: 'dist' }), 'shop', 'admin/users').js).toEqual([
    '/admin/shop.js',
    '/admin/users.js',
  ])
  expect(reader(metafile).describe().warnings).toEqual([expect.stringContaining('outputDir')])
})

test("a page's stylesheets keep their meaning", () => {
  const html = `<link rel=preload as=style onload=x href=late.css><link rel=stylesheet disabled href=off.css>
    <link rel=stylesheet media=screen href=autumn.css><link rel=stylesheet media=print href=autumn.css>
    <link rel=preload as=style href=//fonts.test/css><script src=autocomplete.js></script>`
  const page = reader(() => html).page()
  expect(page.bundleTags('main').split('\n')).toEqual([
    '<link rel="stylesheet" href="/late.css">',
    '<link rel="stylesheet" href="/autumn.css" media="screen, print">',
    '<script src="/autocomplete.js" defer></script>',
  ])
  expect(page.preloadBundleTag('main')).toBe('')
})

test('YAML whose aliases form a cycle is refused', () => {
  const yaml = 'assetsByChunkName:\n  a: a.js\nassets: &a\n  - name: a.js\n    children: *a'
  expect(errorOf(() => reader(() => yaml).describe()).code).toBe('MANIFEST_INVALID')
})
