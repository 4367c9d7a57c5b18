import { createHash } from 'node:crypto'
import { rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { parseFragment } from 'parse5'
import { expect, test } from 'vitest'
import { errorOf, folderWith, reader, spyLogger, VITE } from './support.js'

const MANIFEST = { 'app.js': '/s/js/app.js?v=1', 'app.css': '/s/css/app.css', 'logo.svg': '/s/my logo.svg' }
const built = (files, options) => reader(folderWith({ 'manifest.json': MANIFEST, ...files }), options)

test('missing hashes are computed from the files', () => {
  const logger = spyLogger()
  const { js, css } = built({ 'js/app.js': 'run()' }, { integrity: 'sha512', logger }).resolveEntry('app')
  expect(js[0].integrity).toBe(`sha512-${createHash('sha512').update('run()').digest('base64')}`)
  expect(css[0].integrity).toBeUndefined()
  expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('/s/css/app.css is not in')]])
})

test.each([
  ['a{b:url(../i.png)}', 'a{b:url("/s/i.png")}'],
  ["a{b:URL( 'i (1).png?a#b' )}", 'a{b:url("/s/css/i%20(1).png?a#b")}'],
  [
    '@import "x.css";a{b:image-set("i.png" 1x,"j.png" type("image/png"))}',
    '@import "/s/css/x.css";a{b:image-set("/s/css/i.png" 1x,"/s/css/j.png" type("image/png"))}',
  ],
  [
    'a{b:url(/i.png) url(#f) url(data:a/b,c) url(//c.test/i);c:"url(i)"}/* url(i) */',
    'a{b:url(/i.png) url(#f) url(data:a/b,c) url(//c.test/i);c:"url(i)"}/* url(i) */',
  ],
  ['@import /* a */ "x.css" supports(a: "b");a{b:"c"}', '@import /* a */ "/s/css/x.css" supports(a: "b");a{b:"c"}'],
  ["@\\69mport'x\\\n.css';a{b:u\\72l(i\\).png)}", '@\\69mport"/s/css/x.css";a{b:url("/s/css/i).png")}'],
  [
    'a{b:src("i") image("j") -webkit-image-set(/**/"k" 1x,var(--a,"l") 2x) url("m" integrity("n"))}',
    'a{b:src("/s/css/i") image("/s/css/j") -webkit-image-set(/**/"/s/css/k" 1x,var(--a,"/s/css/l") 2x) url("/s/css/m" integrity("n"))}',
  ],
  [
    '@namespace a url(b);a{b:my-url(c) url() local("d");e:url(f)}',
    '@namespace a url(b);a{b:my-url(c) url() local("d");e:url("/s/css/f")}',
  ],
  ['\uFEFFa{b:"</STYLE>"}/*# sourceMappingURL=a.map */', 'a{b:"<\\/STYLE>"}'],
])('%s is inlined as %s', (css, inlined) => {
  expect(built({ 'css/app.css': css }).page().inlineStylesheetTag('app')).toBe(`<style>${inlined}</style>`)
})

test.each(['', '"'])('a 9 MB data: URL between %j is inlined', (quote) => {
  const font = `url(${quote}data:font/woff2;base64,${'A'.repeat(9e6)}${quote})`
  const html = built({ 'css/app.css': `a{src:${font},url(i)}` })
    .page()
    .inlineStylesheetTag('app')
  expect(html === `<style>a{src:${font},url("/s/css/i")}</style>`).toBe(true)
})

test("inlined styles follow the page's host, as an e-mail needs", () => {
  const page = built({ 'css/app.css': 'a{b:url(/i.png) url(j.png)}' }).page({ assetHost: 'https://shop.test' })
  expect(page.inlineStylesheetTag('app')).toContain(
    'url("https://shop.test/i.png") url("https://shop.test/s/css/j.png")',
  )
})

test('an inlined script stays inside its element, and counts as printed', () => {
  const assets = built({ 'js/app.js': 'x="</script><!--"\n//# sourceMappingURL=a.map\n' })
  const page = assets.page({ nonce: 'n' })
  expect(page.inlineJavascriptTag('app')).toBe('<script nonce="n">x="<\\/script>\\x3C!--"</script>')
  expect(page.javascriptBundleTag('app')).toBe('')

  const buffered = assets.page({ buffered: true })
  const [linked, inline] = [buffered.javascriptBundleTag('app'), buffered.inlineJavascriptTag('app')]
  expect([inline + linked, linked + inline].map(buffered.finish)).toEqual([inline, linked])
})

test('a module with imports cannot be inlined', () => {
  const { inlineJavascriptTag } = reader(folderWith({ 'manifest.json': VITE, 'lazy.js': 'import("./x.js")' })).page()
  for (const name of ['app', 'src/lazy.js']) expect(() => inlineJavascriptTag(name)).toThrow('module with imports')
})

test('contents are read once per snapshot', () => {
  const folder = folderWith({ '.vite/manifest.json': { 'a.svg': { file: 'assets/a.svg' } }, 'assets/a.svg': '<svg/>' })
  const assets = reader(folder, { publicPath: 'https://cdn.test/assets/' })
  expect(assets.page().assetContents('a.svg')).toBe('<svg/>')
  rmSync(join(folder, 'assets'), { recursive: true })
  expect(assets.page().assetContents('./a.svg')).toBe('<svg/>')
})

test.each(['../secret.txt', '/%2e%2e/secret.txt', '..%2Fsecret.txt', '..\\secret.txt', 'link.txt', 'up/secret.txt'])(
  '%s does not lead outside the output folder',
  (file) => {
    const root = folderWith({ 'secret.txt': 'secret', 'dist/manifest.json': { 'a.txt': file } })
    symlinkSync(join(root, 'secret.txt'), join(root, 'dist/link.txt'))
    symlinkSync(root, join(root, 'dist/up'))
    expect(errorOf(() => reader(join(root, 'dist')).page().assetContents('a.txt')).code).toBe('ASSET_NOT_FOUND')
  },
)

test('a lost file is not mistaken for its namesake', () => {
  const folder = folderWith({ 'manifest.json': { 'a.svg': '/s/i.svg', 'b.svg': '/s/admin/i.svg' }, 'i.svg': 'a' })
  const { assetContents } = reader(folder).page()
  expect(assetContents('a.svg')).toBe('a')
  expect(() => assetContents('b.svg')).toThrow('is not in')
})

test('a manifest that is not on disk needs outputDir', () => {
  expect(() => reader(MANIFEST).page().assetContents('logo.svg')).toThrow('Set outputDir')
  expect(
    reader(MANIFEST, { outputDir: folderWith({ 'my logo.svg': 'x' }) })
      .page()
      .assetContents('logo.svg'),
  ).toBe('x')
})

test('a lookbehind survives inlining, and cannot hold the element open', () => {
  const html = built({ 'js/app.js': '"--a a<script>".replace(/(?<!--)a/, "b")' }).page().inlineJavascriptTag('app')
  const [script, after] = parseFragment(`${html}<hr>`).childNodes
  expect([runInNewContext(script.childNodes[0].value), after.nodeName]).toEqual(['--a b<script>', 'hr'])
})

test("a CDN's library does not get the hash of our own file of that name", () => {
  const page = '<script src="https://cdn.test/app.js"></script><script src="/app.js"></script>'
  const { js } = reader(folderWith({ 'index.html': page, 'app.js': '' }), { integrity: 'sha256' }).resolveEntry('main')
  expect(js.map((file) => 'integrity' in file)).toEqual([false, true])
})
