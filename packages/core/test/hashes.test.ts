// Which names hold a hash, and what follows from that: served, cached for good, archived, or our 404.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { inventory } from '../src/index.js'
import { archiveBuild, createFileServer } from '../src/serve/index.js'
import { all, CORPUS, folderWith, reader, write } from './support.js'

async function fatesOf(assets, paths, options) {
  const files = createFileServer(assets, options)
  const fateOf = async (path) => {
    const response = await files.fetch(new Request(new URL(path, 'http://app.test/')))
    if (response?.status !== 200) return response?.status ?? 'the app'
    return response.headers.get('cache-control').includes('immutable') ? 'immutable' : 'revalidated'
  }
  return Object.fromEntries(await Promise.all(paths.map(async (path) => [path, await fateOf(path)])))
}

/** Files whose names start with `gone` are not written. */
function buildWith(manifest, paths) {
  const present = paths.filter((path) => !basename(path).startsWith('gone'))
  const folder = folderWith({ ...all(present, ''), 'files.json': manifest })
  return reader(join(folder, 'files.json'))
}

async function expectFates(manifest, expected) {
  const paths = Object.keys(expected)
  expect(await fatesOf(buildWith(manifest, paths), paths)).toEqual(expected)
}

const viteWith = (file, more) => ({ 'src/app.js': { file, src: 'src/app.js', name: 'app', isEntry: true, ...more } })
const keyedByThemselves = (paths) => Object.fromEntries(paths.map((path) => [path, `/${path}`]))

describe('in the corpus', () => {
  const SOURCES = 'app admin checkout chart print help hero runtime manifest vendor logo photo body robots remoteEntry'
  /** What the corpus's builds call a file when they add no hash. */
  const PLAIN_RE = new RegExp(`^(?:${SOURCES.replaceAll(' ', '|')}|\\d+|café menu|splash\\.min|.*_(?:js|css))\\.\\w+$`)
  const cases = readdirSync(CORPUS)
    .filter((name) => !name.endsWith('.md'))
    .map((name) => [name, JSON.parse(readFileSync(join(CORPUS, name, 'case.json'), 'utf8'))])
    // Appshell's files are other applications', each on its own host.
    .filter(([name, spec]) => !spec.error && name !== 'appshell')

  test.each(cases)('each file of %s has the right Cache-Control', async (name, spec) => {
    const outputDir = folderWith()
    const assets = reader(join(CORPUS, name, spec.manifest), { ...spec.options, outputDir })
    const urls = inventory(assets).files()
    const paths = urls.map(({ url }) => decodeURI(new URL(url, 'http://app.test/').pathname))
    write(outputDir, all(paths, ''))
    const expected = paths.map((path) => [path, PLAIN_RE.test(basename(path)) ? 'revalidated' : 'immutable'])
    expect(paths).not.toEqual([])
    expect(await fatesOf(assets, paths)).toEqual(Object.fromEntries(expected))
  })
})

describe('a listed file', () => {
  test.each([
    'app.ab12cd.js',
    'app.12345678.js',
    'app_1a2b3c4d.js',
    'app1a2b3c4d.js',
    '1a2b3c4d-app.js',
    'kq3xb7zt-app.js',
    'app-BCGWVNBY.js',
    'app-kyxbw2qt.js',
    'main.1a2b3c4d.chunk.js',
  ])('is hashed as %s, which its source lacks', (file) => expectFates({ 'app.js': file }, { [file]: 'immutable' }))

  test.each([
    'app.bundle.js',
    'app-frontend.js',
    'app.20240101.js',
    'app-1024x768.js',
    'app.enUS.js',
    'app-es2015v2.js',
    'frontend-app.js',
    'html2canvas.js',
  ])('is not hashed as %s', (file) => expectFates({ 'app.js': file }, { [file]: 'revalidated' }))

  test("is judged by its own source, and not by a by-product's key or another file's", () => {
    const byProducts = ['app.1a2b3c4d.js.map', 'app.1a2b3c4d.js.gz', 'app.1a2b3c4d.js.LICENSE.txt']
    const [copied, unnamed] = ['old/app.1a2b3c4d.js', ['787.16212700.js', 'src_lazy_js.9f8e7d6c.js']]
    const manifest = { 'app.js': '/app.1a2b3c4d.js', ...keyedByThemselves([...byProducts, copied, ...unnamed]) }
    return expectFates(manifest, {
      ...all(['app.1a2b3c4d.js', ...byProducts.slice(1), ...unnamed], 'immutable'),
      [copied]: 'revalidated',
    })
  })

  test("of webpack's development build is not hashed, whatever its modules are called", async () => {
    const names = ['main.js', 'src_pages_LogIn_js.js', 'src_forms_Step1_vue.js', 'vendors-node_modules_ui-x-a00cb6.js']
    await expectFates(keyedByThemselves(names), all(names, 'revalidated'))
    await expectFates({ entrypoints: { main: { js: names } } }, all(names, 'revalidated'))
  })

  test("of webpack 4's stats, which name no image's source, is judged by the shape", () => {
    const names = ['app.1a2b3c4d.js', 'logo.9f8e7d6c.png', 'report.20240101.pdf']
    const stats = { entrypoints: { app: { assets: [names[0]] } }, assets: names.map((name) => ({ name })) }
    return expectFates(stats, { ...all(names, 'immutable'), 'report.20240101.pdf': 'revalidated' })
  })

  test('that was copied teaches no shape, where the manifest does not tell copies from chunks', () => {
    const copies = ['codec-h264x2v3.js', 'site-settings.js', 'chart.20240101.js']
    const manifest = { app: { js: 'app.1a2b3c4d.js' }, '': { js: ['787.16212700.js', ...copies] } }
    return expectFates(manifest, { '787.16212700.js': 'immutable', ...all(copies, 'revalidated') })
  })

  test.each(['-frontend', '.20240101'])('of Vite is not hashed by the label %s', (label) => {
    const [script, style] = [`assets/app${label}.js`, `assets/app${label}.css`]
    const worker = { '_worker_assets/work-BtmXyQ_K.js': { file: 'assets/work-BtmXyQ_K.js', src: 'src/work.js' } }
    return expectFates({ ...viteWith(script, { css: [style] }), ...worker }, all([script, style], 'revalidated'))
  })

  test('of Vite is hashed whatever its letters, unless its chunk has that name', () => {
    const manifest = {
      ...viteWith('assets/app-abcdefgh.js', { css: ['assets/app-ijklmnop.css'] }),
      '_worker_assets/work-Dbuelreg.js': { file: 'assets/work-Dbuelreg.js', src: 'src/work.js', name: 'work' },
      'src/a.js': { file: 'assets/my-settings.js', name: 'my-settings', css: ['assets/my-settings.css'] },
      'src/b.js': { file: 'assets/main-frontend.js', name: 'b' },
    }
    return expectFates(manifest, {
      ...all(['assets/app-abcdefgh.js', 'assets/app-ijklmnop.css', 'assets/work-Dbuelreg.js'], 'immutable'),
      ...all(['assets/my-settings.js', 'assets/my-settings.css', 'assets/main-frontend.js'], 'revalidated'),
    })
  })

  test("of Vite is hashed away from its source's name too, beside hashed neighbours", () => {
    const manifest = {
      ...viteWith('js/entry.BkJxCbw7.js'),
      'src/a.js': { file: 'js/chunk.Mgsihn0Z.js', name: 'a' },
      'src/b.js': { file: 'js/main.frontend.js', name: 'b' },
    }
    return expectFates(manifest, { 'js/chunk.Mgsihn0Z.js': 'immutable', 'js/main.frontend.js': 'revalidated' })
  })

  test('is hashed by a long name that is a hash alone, unless no other is named so', async () => {
    const manifestOf = ([entry, file]) => ({ ...viteWith(entry), 'src/a.js': { file, name: 'a' } })
    const hashed = ['B1_U99FDMnWs.js', '8wyrB-jQywOX.js']
    await expectFates(manifestOf(hashed), all(hashed, 'immutable'))
    const chosen = ['myAppUIKitV2.js', 'a.js']
    await expectFates(manifestOf(chosen), all(chosen, 'revalidated'))
  })

  test("of Rsbuild's is hashed as WebAssembly, and as an imported archive", () => {
    const names = ['js/app.45c5f27871.js', 'wasm/403f0d3c25.module.wasm', 'assets/words.txt.2a6291d7e1.gz']
    const manifest = { allFiles: names, entries: { app: { initial: { js: [names[0]] } } } }
    return expectFates(manifest, all(names, 'immutable'))
  })
})

describe('an unlisted file', () => {
  test("is served by its shape in the bundler's folders, and is immutable only there, by its letters", () => {
    const plain = ['og-image-v2.png', 'Inter-SemiBold.woff2', 'photo-IMG_1234.jpg', 'ad-20240101.png', 'a-iPhone15.png']
    return expectFates(viteWith('js/app-BkJxCbw7.js'), {
      ...all(['js/app-BkJxCbw7.js', 'js/old-BtmXyQ_K.js', 'assets/work-BtmXyQ_K.js'], 'immutable'),
      'assets/0db81fd1cb44fe255d4d.wasm': 'immutable',
      ...all(['assets/work-Dbuelreg.js', 'images/team-BtmXyQ_K.png'], 'revalidated'),
      ...all([...plain, ...plain.map((name) => `assets/${name}`)], 'revalidated'),
      ...all(['server/entry-BtmXyQ_K.js', 'assets/server.1a2b3c4d.js'], 'the app'),
      ...all(['assets/gone-abcdefgh.js', 'js/gone-BtmXyQ_K.css'], 404),
      ...all(['js/gone.dataTables.min.js', 'js/gone2canvas.js', 'lib/gone-BtmXyQ_K.js'], 'the app'),
    })
  })

  test('is never immutable or our 404 in a build with no hashes, though a worker is still served', async () => {
    const others = { 'assets/a-BtmXyQ_K.png': 'revalidated', 'assets/gone-BtmXyQ_K.js': 'the app' }
    const expected = { 'assets/app.js': 'revalidated', 'assets/my-settings.js': 'the app', ...others }
    await expectFates(viteWith('assets/app.js'), { ...expected, 'assets/work-BtmXyQ_K.js': 'revalidated' })
    await expectFates({ 'app.js': 'assets/app.js' }, { ...expected, 'assets/work-BtmXyQ_K.js': 'the app' })
  })

  test('is served with another kind of hash, where the manifest has only entries', () =>
    expectFates(
      { app: { scripts: ['/js/app.js'], styles: [] } },
      { ...all(['js/app.js', 'js/787.16212700.js'], 'revalidated'), 'js/server.js': 'the app' },
    ))

  test("is served with a short hash, which a page's own files show", () =>
    expectFates(
      { entrypoints: { main: { js: ['/js/624.89de1.js'] } } },
      { 'js/624.89de1.js': 'immutable', 'js/888.96676.js': 'revalidated', 'js/server.js': 'the app' },
    ))

  test.each([
    ['Vite', /^[\w-]{8}$/, (hash) => viteWith(`assets/app-${hash}.js`)],
    ['webpack', /^[\da-f]{8}$/, (hash) => ({ 'app.js': `assets/app-${hash}.js` })],
    ['esbuild', /^[A-Z2-7]{8}$/, (hash) => ({ 'app.js': `assets/app-${hash}.js` })],
  ])("with any of %s's hashes is served and archived", async (_, alphabet, manifestWith) => {
    const [own, ...others] = fc.sample(fc.stringMatching(alphabet), { seed: 1, numRuns: 60, unbiased: true })
    const paths = [`assets/app-${own}.js`, ...others.map((hash, index) => `assets/work${index}-${hash}.js`)]
    const assets = buildWith(manifestWith(own), paths)
    expect(Object.values(await fatesOf(assets, paths))).not.toContain('the app')
    expect(await archiveBuild(assets, { to: folderWith() })).toMatchObject({ copied: paths.length })
  })
})

test("after a change of bundler, the archive answers for the same manifest's old files, and for no other's", async () => {
  const to = folderWith()
  await archiveBuild(buildWith({ 'app.js': 'js/app.1a2b3c4d.js' }, ['js/app.1a2b3c4d.js']), { to })
  const admin = folderWith({ 'manifest.json': { 'a.js': 'js/admin.9f8e7d6c.js' }, 'js/admin.9f8e7d6c.js': '' })
  await archiveBuild(reader(undefined, { manifests: { admin: { manifest: admin } } }), { to })
  const assets = buildWith(viteWith('assets/app-BkJxCbw7.js'), ['assets/app-BkJxCbw7.js'])
  const expected = { 'js/app.1a2b3c4d.js': 'revalidated', 'js/admin.9f8e7d6c.js': 'the app' }
  expect(await fatesOf(assets, Object.keys(expected), { archive: to })).toEqual(expected)
  await assets.close()
})

test.each(['1a2b3c4d/app.js', 'js/0db81fd1cb44fe255d4d/app.js', 'js/BcNitahy/app.js', 'app.Bk7xQz.js'])(
  'the archive answers for %s after the next build',
  async (file) => {
    const to = folderWith()
    await archiveBuild(buildWith({ 'app.js': file }, [file]), { to })
    const next = buildWith({ 'app.js': 'app.js' }, ['app.js'])
    expect(await fatesOf(next, [file], { archive: to })).toEqual({ [file]: 'revalidated' })
    await next.close()
  },
)

test('a listed dot-file is served and archived, in records that stay readable', async () => {
  const [file, to] = ['assets/.generated-BkJxCbw7.js', folderWith()]
  const assets = buildWith(viteWith(file), [file, `${file}.map`, 'assets/.other-BkJxCbw7.js'])
  const expected = { ...all([file, `${file}.map`], 'immutable'), 'assets/.other-BkJxCbw7.js': 'the app' }
  expect(await fatesOf(assets, Object.keys(expected), { sourceMaps: true })).toEqual(expected)
  expect(await archiveBuild(assets, { to })).toMatchObject({ copied: 1 })

  const next = buildWith(viteWith('assets/app-Cq7xZp2k.js'), ['assets/app-Cq7xZp2k.js'])
  expect(await fatesOf(next, [file], { archive: to })).toEqual({ [file]: 'revalidated' })
  await next.close()
})
