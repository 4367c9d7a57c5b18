// A build's own import map. tests/producers.test.js loads real ones in Chromium.
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { errorOf, folderWith, reader, write } from './support.js'

const MANIFEST = {
  '_ui.js': { file: 'assets/ui-22222222.js' },
  'app.js': {
    file: 'assets/app-44444444.js',
    name: 'app',
    isEntry: true,
    imports: ['_ui.js'],
    css: ['assets/app.css'],
  },
  'print.css': { file: 'assets/print.css', name: 'print', isEntry: true },
}
const IMPORTS = { '/s/assets/ui-11111111.js': '/s/assets/ui-22222222.js' }
const MAP = `<script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script>`

const build = (files) =>
  folderWith({ '.vite/manifest.json': MANIFEST, 'importmap.json': { imports: IMPORTS }, ...files })
const mapsIn = (html) => [...html.matchAll(/type="?importmap[^>]*>([^<]*)/g)].map(([, json]) => JSON.parse(json))

describe("Vite's", () => {
  test.each(['bundleTags', 'javascriptBundleTag', 'preloadBundleTag'])('%s prints it first, and once', (helper) => {
    const page = reader(build()).page()
    expect(page[helper]('app').split('\n')[0]).toBe(MAP)
    expect(page.bundleTags('app') + page.importMapTag()).not.toContain('importmap')
  })

  test('styles and prefetches need none', () => {
    const page = reader(build()).page()
    expect(page.bundleTags('print') + page.prefetchBundleTag('app') + page.stylesheetBundleTag('app')).not.toContain(
      'importmap',
    )
  })

  test('an inlined script has it too', () => {
    const manifest = { 'ui.js': { file: 'assets/ui-22222222.js', name: 'ui', isEntry: true } }
    const folder = build({ '.vite/manifest.json': manifest, 'assets/ui-22222222.js': 'run()' })
    expect(reader(folder).page().inlineJavascriptTag('ui')).toBe(`${MAP}\n<script type="module">run()</script>`)
  })

  test('importMapTag holds it, with the names of the entries', () => {
    const page = reader(build()).page()
    expect(mapsIn(page.importMapTag() + page.bundleTags('app'))).toEqual([
      { imports: { ...IMPORTS, app: '/s/assets/app-44444444.js' } },
    ])
  })

  test('a buffered page keeps the first in the document', () => {
    const page = reader(build()).page({ buffered: true })
    const [body, head] = [page.javascriptBundleTag('app'), page.bundleTags('app')]
    const html = page.finish(`<head>${head}</head>${body}`)
    expect([html.indexOf(MAP), mapsIn(html).length]).toEqual(['<head>'.length, 1])
  })

  test("it has the page's nonce, or the call's, and no other attribute of the scripts", () => {
    const assets = reader(build())
    expect(assets.page({ nonce: 'a' }).bundleTags('app', { async: true })).toMatch(
      /^<meta property="csp-nonce" nonce="a">\n<script type="importmap" nonce="a">/,
    )
    expect(assets.page().bundleTags('app', { nonce: 'b' })).toMatch(/^<script type="importmap" nonce="b">/)
  })

  test('its keys move with the files, but take no query', () => {
    const assets = reader(build(), { publicPath: '/v2/', rewriteUrl: (url) => `${url}?k` })
    expect(mapsIn(assets.page({ assetHost: 'https://cdn.test' }).bundleTags('app'))).toEqual([
      { imports: { 'https://cdn.test/v2/assets/ui-11111111.js': 'https://cdn.test/v2/assets/ui-22222222.js?k' } },
    ])
  })

  test('the Link header only fetches modules', () => {
    const page = reader(build()).page()
    page.bundleTags('app')
    expect(page.linkHeader()).toContain('</s/assets/ui-22222222.js>; rel=preload; as=script; crossorigin')
  })

  test("injectInto puts it before the document's modules, unless it is there", () => {
    const inject = (html) => reader(build()).page().injectInto(html, 'app', { into: 'body' })
    const own = '<script type="module" src="/own.js"></script>'
    expect(inject(`<head><meta charset="utf-8">${own}</head><body></body>`)).toContain(`"utf-8">${MAP}${own}`)
    const built = `<head><script type=importmap>${JSON.stringify({ imports: IMPORTS }, null, 2)}</script></head>`
    expect(mapsIn(inject(built))).toHaveLength(1)
  })

  test.each([
    ['written by hand', { vue: 'https://cdn.test/vue.js', app: '/s/assets/app-44444444.js' }],
    ['of another build', { '/s/assets/ui-11111111.js': '/s/assets/ui-33333333.js' }],
  ])('a map beside the manifest that is %s is left alone', (_, imports) => {
    const manifest = join(build({ 'importmap.json': { imports } }), '.vite/manifest.json')
    expect(reader(manifest).page().bundleTags('app')).not.toContain('importmap')
  })

  test('a half-written map keeps the last good build, and a broken one is warned of', () => {
    const folder = build()
    const assets = reader(join(folder, '.vite/manifest.json'), { cache: false })
    const before = assets.page().bundleTags('app')
    write(folder, { 'importmap.json': '{"imports":{' })
    expect(assets.page().bundleTags('app')).toBe(before)
    expect(errorOf(() => reader(folder).describe()).code).toBe('MANIFEST_INVALID')
    write(folder, { 'importmap.json': '{ /* none */ }' })
    expect(assets.describe().warnings).toEqual([expect.stringContaining('importmap.json')])
  })

  test("with no manifest, the search goes on to the build's page", () => {
    const page = `${MAP}<script type="module" src="/s/app.js"></script>`
    const folder = folderWith({ 'importmap.json': { imports: IMPORTS }, 'index.html': page })
    expect(reader(folder).page().bundleTags('main').replace('\n', '')).toBe(page)
  })
})

test("a page's maps are joined as a browser joins them, and their files are listed", () => {
  const first = { imports: { a: './a.js', gone: 1 }, integrity: { './a.js': 'sha256-a' } }
  const second = { imports: { a: '/other.js', 'lib/': '/lib/' }, scopes: { '/lib/': { a: '/lib/a.js' } } }
  const maps = [first, second].map((map) => `<script type=importmap>${JSON.stringify(map)}</script>`).join('')
  const assets = reader(() => `<base href="/s/">${maps}<script type=module src=app.js></script>`)
  expect(mapsIn(assets.page().bundleTags('main'))).toEqual([
    {
      imports: { a: '/s/a.js', gone: null, 'lib/': '/lib/' },
      scopes: second.scopes,
      integrity: { '/s/a.js': 'sha256-a' },
    },
  ])
  expect(assets.describe()).toMatchObject({ files: ['/s/app.js', '/s/a.js', '/lib/a.js'], warnings: [] })
})
