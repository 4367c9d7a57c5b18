import { describe, expect, test } from 'vitest'
import { folderWith, reader, VITE, WEBPACK } from './support.js'

const META = '<meta property="csp-nonce" nonce="n">'
const metasIn = (html) => html.match(/<meta[^>]*>/g) ?? []

describe("Vite's nonce meta", () => {
  test.each(['bundleTags', 'stylesheetBundleTag', 'preloadBundleTag', 'modulesBundleTag'])(
    'comes once, before %s',
    (helper) => {
      const page = reader(VITE).page({ nonce: 'n' })
      const html = page[helper]('src/app.js') + page.javascriptBundleTag('admin', { unique: false })
      expect([html.startsWith(`${META}\n<link`), metasIn(html)]).toEqual([true, [META]])
    },
  )

  test.each([(html) => html, (html) => html.replaceAll('\n', '')])(
    'comes first in the document, whatever was rendered first',
    (rewrite) => {
      const page = reader(VITE).page({ nonce: 'n', buffered: true })
      const body = page.requireBundle('admin') + page.javascriptBundleTag('app')
      const hidden = `<noscript>${page.stylesheetBundleTag('app')}</noscript>`
      for (const lead of ['', hidden]) {
        const html = page
          .finish(lead + rewrite(`<head>${page.bundleOutlet('css')}</head>${body}${page.bundleOutlet('js')}`))
          .slice(lead.length)
        expect([html.startsWith(`<head>${META}`), metasIn(html)]).toEqual([true, [META]])
      }
    },
  )

  test('holds the style nonce of two, and is left out without a nonce, a tag or Vite', () => {
    const metaFor = (nonce) => metasIn(reader(VITE).page({ nonce }).bundleTags('app'))
    expect([{ script: 's', style: 'n' }, { script: 'n' }, undefined, {}].map(metaFor)).toEqual([[META], [META], [], []])
    expect(reader(VITE).page({ nonce: 'n' }).stylesheetBundleTag('src/lazy.js')).toBe('')
    expect(metasIn(reader(WEBPACK).page({ nonce: 'n' }).bundleTags('app'))).toEqual([])
  })
})

test("injectInto gives the nonce to the build's own tags, and to no others", () => {
  const others = '<script src="/other.js"></script><script>1</script><!-- <script src="/app.js"></script> -->'
  const own = (nonce, old = nonce) =>
    `<script type=module src="/app.js"${nonce}></script><link rel="modulepreload" href="/lazy.js"${nonce} /><link${old} rel=stylesheet href=/ui.css>`
  const inject = (html) => reader(VITE).page({ nonce: 'n' }).injectInto(`<head>${html}</head>`, 'app')
  const html = inject(others + own('', ' nonce="PLACEHOLDER"'))
  expect(html).toContain(`<head>${others}${META}${own(' nonce="n"')}<link rel="stylesheet" href="/app.css" nonce="n">`)
  expect(metasIn(inject('<meta property="csp-nonce" nonce="PLACEHOLDER">'))).toEqual([META])
})

test('media goes on the stylesheets, data-turbo-track on both kinds, and the rest on the scripts', () => {
  const attributes = { media: 'print', 'data-turbo-track': 'reload', id: 'a' }
  const assets = reader({ 'app.js': 'app.js', 'app.css': 'app.css' })
  const { requireBundle, bundleOutlet } = assets.page()
  for (const html of [assets.page().bundleTags('app', attributes), requireBundle('app', attributes) + bundleOutlet()]) {
    expect(html.split('\n')).toEqual([
      '<link rel="stylesheet" href="/app.css" media="print" data-turbo-track="reload">',
      '<script src="/app.js" defer data-turbo-track="reload" id="a"></script>',
    ])
  }
})

describe('cspSources', () => {
  const FLAT = { 'app.js': 'app.js' }
  const never = () => new Promise(() => {})
  const dev = (devServer) => ({ mode: 'development', devServer })

  test.each([
    [FLAT, {}, [], []],
    [
      { ...FLAT, 'a.js': 'https://A.test:443/a.js', 'b.js': '//b.test:8080/b.js', 'c.png': 'data:,' },
      { assetHost: 'cdn.test' },
      ['cdn.test', 'https://a.test', 'b.test:8080'],
      [],
    ],
    [FLAT, { rewriteUrl: (url) => `https://cdn.test${url}` }, ['https://cdn.test'], []],
    [FLAT, { assetHost: 'https://a.test; script-src *' }, [], []],
    [never, { publicPath: 'https://cdn.test/shop/' }, ['https://cdn.test'], []],
    ['/nowhere.json', { assetHost: 'cdn.test' }, ['cdn.test'], []],
    [FLAT, dev('http://0.0.0.0:5173/base'), ['http://localhost:5173'], ['ws://localhost:5173']],
    [
      FLAT,
      dev({ url: 'http://bundler:8080', publicUrl: 'https://dev.test' }),
      ['https://dev.test'],
      ['wss://dev.test'],
    ],
    [FLAT, dev('vite'), [], []],
    [FLAT, { devServer: 'http://localhost:5173' }, [], []],
  ])('of %j with %j', (manifest, options, files, connect) => {
    expect(reader(manifest, options).cspSources()).toEqual({ files, connect })
  })

  test('covers every manifest and a hot file, each origin once', () => {
    const hotFile = `${folderWith({ hot: 'http://[::1]:5173' })}/hot`
    const manifests = {
      a: { publicPath: 'https://a.test/1/' },
      b: { publicPath: 'https://a.test/2/' },
      c: dev({ hotFile }),
    }
    expect(reader(FLAT, { manifests }).cspSources().files).toEqual(['https://a.test', 'http://[::1]:5173'])
  })
})
