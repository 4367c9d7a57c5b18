// Which files are served, at which URLs, and which of them for good.
import fs, { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createFileServer } from '../src/serve/index.js'
import { all, errorOf, folderWith, reader, serve, serving, spyLogger, viteBuild, write } from './support.js'

const IMMUTABLE = 'public, max-age=31536000, immutable'
const empty = (paths) => Object.fromEntries(paths.map((path) => [path.slice(1), path]))

const LISTED = ['/js/app.1a2b3c4d.js', '/js/app.1a2b3c4d.js.gz', '/js/plain.js', '/LICENSE', '/a%20b.js']
const ALSO = [
  ...['/js/worker.9f8e7d6c.js', '/img/logo.png', '/robots.txt', '/site.webmanifest', '/img/logo.png.br'],
  ...['/a.wasm', '/a.glb', '/a.gltf', '/a.vtt', '/.well-known/assetlinks.json', '/.well-known/acme-challenge/token'],
]
const UNLISTED = [
  '/server.js',
  '/server.js.gz',
  '/stats.json',
  '/index.html',
  '/sw.js',
  '/data/CNAME',
  '/js/serviceWorker.js',
  '/lib/x.1a2b3c4d.js',
]
const MAPS = ['/js/app.1a2b3c4d.js.map', '/js/app.1a2b3c4d.js.map.gz']
const NEVER = [
  ...['/manifest.json', '/manifest.json.gz', '/assets-manifest.json', '/.env', '/.git/a.txt', '/img/.a.png'],
  ...['/.well-known/.a.txt', '/.well-known/.git/a.txt', '/img/.well-known/a.txt'],
]
const LINKS = ['/out.png', '/outside/secret.png', '/to-env.txt', '/to-manifest.txt']

function build(more) {
  const outside = folderWith({ 'secret.png': 'secret' })
  const folder = folderWith({
    ...empty([...LISTED, ...ALSO, ...UNLISTED, ...MAPS, ...NEVER, '/server.js.map'].map(decodeURIComponent)),
    'manifest.json': {
      'app.js': 'js/app.1a2b3c4d.js',
      'plain.js': 'js/plain.js',
      'a b.js': 'a b.js',
      LICENSE: 'LICENSE',
      'manifest.json': 'manifest.json',
      '.env': '.env',
    },
    'assets-manifest.json': { 'app.js': 'js/app.1a2b3c4d.js' },
    ...more,
  })
  const targets = [join(outside, 'secret.png'), outside, '.env', 'manifest.json']
  for (const [index, link] of LINKS.entries()) symlinkSync(targets[index], join(folder, link.split('/')[1]))
  return folder
}
const servingBuild = (options, more, readerOptions) =>
  serving(reader(join(build(more), 'manifest.json'), readerOptions), options)

test.each([
  [{}, [], [...UNLISTED, ...MAPS]],
  [{ sourceMaps: true }, MAPS, [...UNLISTED, '/server.js.map']],
  [{ unlisted: true }, UNLISTED, MAPS],
  [{ unlisted: [] }, [], UNLISTED],
  [{ unlisted: ['./sw.js', 'js/*.js'] }, ['/sw.js', '/js/serviceWorker.js'], ['/server.js', '/lib/x.1a2b3c4d.js']],
  [{ unlisted: ['**', '!server.*'] }, ['/sw.js', '/data/CNAME'], ['/server.js', '/server.js.gz', ...MAPS]],
  [{ unlisted: ['**', '!server.js'] }, ['/sw.js'], ['/server.js', '/server.js.gz']],
  [{ unlisted: ['*.gz'] }, ['/server.js.gz'], ['/server.js']],
  [{ immutable: () => true }, [], UNLISTED],
])('with %j, the rules hold', async (options, served, kept) => {
  const { statusesOf } = await servingBuild(options)
  const expected = { ...all([...LISTED, ...ALSO, ...served], 200), ...all([...NEVER, ...LINKS, ...kept], 418) }
  expect(await statusesOf(Object.keys(expected))).toEqual(expected)
})

test('no spelling of a path reaches what is kept back', async () => {
  const { statusesOf } = await servingBuild({ unlisted: true, sourceMaps: true })
  const spellings = [
    ...['/js/../manifest.json', '/js/%2e%2e/manifest.json', '/js/..%2fmanifest.json', '/js/..\\manifest.json'],
    ...['/./manifest.json', '//manifest.json', '/%6danifest.json', '/MANIFEST.JSON', '/manifest.json/', '/%2eenv'],
    ...['/manifest.json%00.png', '/manifest.json?.png', '/manifest.json%3f.png', '/%', '/%c0%ae%c0%ae/a.png'],
    ...['/.well-known/../manifest.json', '/.well-known//manifest.json', '/.well-known/..', '/.well-known/'],
    ...['/../../../../etc/hostname', '/js', '/js/', '/', `/${'a'.repeat(5000)}.png`, '/robots.txt/a.png'],
  ]
  expect(await statusesOf(spellings)).toEqual(all(spellings, 418))
})

test('in a project, only what is listed and its hashed neighbours are served, and it says so once', async () => {
  const logger = spyLogger()
  const more = { 'package.json': {}, 'keys.1a2b3c4d.js': '' }
  const { statusesOf } = await servingBuild({ unlisted: true }, more, { logger })
  const expected = {
    ...all([...LISTED, ALSO[0]], 200),
    ...all([...ALSO.slice(1), ...UNLISTED, '/keys.1a2b3c4d.js'], 418),
  }
  expect(await statusesOf(Object.keys(expected))).toEqual(expected)
  expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('package.json')]])
})

test('a lost hashed script or stylesheet is a 404 that is not stored, and all else is left to the app', async () => {
  const { get, statusesOf } = await servingBuild()
  expect((await get('/js/old.0000aaaa.js')).headers['cache-control']).toBe('no-store')
  const others = ['/js/old.js', '/js/old.0000aaaa.png', '/api/old.0000aaaa.js', '/js/old.0000aaaa.js.map']
  const expected = { '/js/old.0000aaaa.js': 404, '/js/old.0000aaaa.css': 404, ...all(others, 418) }
  expect(await statusesOf(Object.keys(expected))).toEqual(expected)
  expect((await get(LISTED[0], {}, 'POST')).status).toBe(418)
})

test.each([
  ['a publicPath', 'js/app.js', { publicPath: '/static/' }, '/static/js/app.js', undefined],
  ["the manifest's own prefix", '/build/js/app.js?v=1', {}, '/build/js/app.js', undefined],
  ['a CDN', 'js/app.js', { publicPath: 'https://cdn.test/shop/' }, '/shop/js/app.js', '*'],
  ['an asset host', 'js/app.js', { assetHost: 'cdn.test' }, '/js/app.js', '*'],
  ['rewriteUrl', 'js/app.js', { rewriteUrl: (url) => `/v2${url}` }, '/js/app.js', undefined],
])('with %s, files are at the paths of their own URLs', async (_, file, options, path, cors) => {
  const manifest = { 'app.js': file, 'lib.js': 'https://public.test/npm/lib.js' }
  const folder = folderWith({ 'manifest.json': manifest, 'js/app.js': 'app', 'logo.png': '' })
  const { get, statusesOf } = await serving(reader(folder, options))
  const { body, headers } = await get(`${path}?any`)
  expect([body, headers['access-control-allow-origin']]).toEqual(['app', cors])
  const expected = { [path.replace('js/app.js', 'logo.png')]: 200, '/other/js/app.js': 418, '/npm/logo.png': 418 }
  expect(await statusesOf(Object.keys(expected))).toEqual(expected)
})

test.each([
  ['/~me/', '/~me/', '/%7Eme/'],
  ['/@team/', '/@team/', '/%40team/'],
  ['/%40team/', '/%40team/', '/@team/'],
  ['/café/', '/caf%C3%A9/', '/caf%c3%a9/'],
])('the prefix %s is served as %s, and not as %s, which a guard would miss', async (publicPath, printed, other) => {
  const folder = folderWith({ 'manifest.json': { 'a.js': 'a~b.js' }, 'a~b.js': '' })
  const { statusesOf } = await serving(reader(folder, { publicPath }))
  const expected = { [`${printed}a~b.js`]: 200, [`${printed}a%7Eb.js`]: 200, [`${other}a~b.js`]: 418 }
  expect(await statusesOf(Object.keys(expected))).toEqual(expected)
})

test("each manifest is served, none serves another's manifest, and one that cannot be read fails nothing", async () => {
  const folder = folderWith({
    'shop.json': { 'app.js': 'shop.js' },
    'shop.js': '',
    'admin/files.json': { 'app.js': 'a.js' },
    'admin/a.js': '',
  })
  const manifests = {
    lost: { manifest: join(folder, 'lost.json') },
    down: { manifest: () => Promise.reject(new Error('down')), outputDir: folder },
    shop: { manifest: join(folder, 'shop.json') },
    admin: { manifest: async () => ({ 'app.js': 'a.js' }), outputDir: join(folder, 'admin'), publicPath: '/staff/' },
    twin: { manifest: join(folder, 'admin/files.json'), publicPath: '/twin/' },
  }
  const { statusesOf } = await serving(reader(undefined, { manifests }), { unlisted: true })
  const expected = {
    ...all(['/staff/a.js', '/shop.js'], 200),
    ...all(['/admin/files.json', '/staff/files.json', '/shop.json'], 418),
  }
  expect(await statusesOf(Object.keys(expected))).toEqual(expected)
})

test('what is read beside a manifest is kept back, and a web-app manifest is not', async () => {
  const folder = folderWith({
    ...viteBuild(1),
    'importmap.json': { imports: {} },
    'ssr-manifest.json': {},
    'manifest.json': { name: 'Shop', icons: [] },
  })
  const { statusesOf } = await serving(reader(folder), { unlisted: true })
  const expected = {
    '/manifest.json': 200,
    ...all(['/.vite/manifest.json', '/importmap.json', '/ssr-manifest.json'], 418),
  }
  expect(await statusesOf(Object.keys(expected))).toEqual(expected)
})

describe('a name is hashed', () => {
  async function hashedOf(manifest, paths, options) {
    const { get } = await serving(
      reader(write(folderWith(empty(paths)), { 'files.json': manifest }).concat('/files.json')),
      options,
    )
    const answers = await Promise.all(paths.map((path) => get(path)))
    expect(answers.filter(({ headers }) => ![IMMUTABLE, 'no-cache'].includes(headers['cache-control']))).toEqual([])
    return paths.filter((_, index) => answers[index].headers['cache-control'] === IMMUTABLE)
  }

  test('when it has a hash-like part that its source lacks', async () => {
    const hashed = {
      'a.js': '/a.1a2b3c4d.chunk.js',
      'b.js': '/b-2-3WbYBe.js',
      'c.js': '/c-abcdEfgh.js',
      'd.png': '/5d41402abc4b2a76.png',
      '787.28cb0dcd.js': '/787.28cb0dcd.js',
      'report-20240101.pdf': '/report-20240101.1a2b3c4d5.pdf',
    }
    const plain = [
      'my-calendar.js',
      'MyComponent.js',
      'Inter-SemiBold.woff2',
      'report-20250101.pdf',
      'jquery-3.7.1.min.js',
    ]
    const manifest = {
      ...hashed,
      ...Object.fromEntries(plain.map((name) => [name, `/${name}`])),
      'q.js': '/q.js?v=1a2b3c4d',
    }
    const paths = Object.values(manifest).map((url) => url.split('?')[0])
    expect(await hashedOf(manifest, paths)).toEqual(Object.values(hashed))
  })

  test("when Vite or webpack says so, and not for being one of Vite's public files", async () => {
    const vite = {
      'src/a.js': { file: 'assets/a-abcdefgh.js', name: 'a', isEntry: true, imports: ['_ui-AbCd1234.js'] },
      '_ui-AbCd1234.js': { file: 'assets/ui-AbCd1234.js', name: 'ui' },
    }
    const built = ['/assets/a-abcdefgh.js', '/assets/ui-AbCd1234.js']
    const copied = ['/apple-touch-icon-180x180.png', '/fonts/Inter-SemiBold.woff2', '/banner-20240101.jpg']
    expect(await hashedOf(vite, [...built, ...copied])).toEqual(built)

    const assets = [
      { name: 'a.ab12.js', info: { immutable: true } },
      { name: 'b.js?ab12', info: { immutable: true } },
    ]
    expect(await hashedOf({ entrypoints: { a: { assets } }, assets }, ['/a.ab12.js', '/b.js'])).toEqual(['/a.ab12.js'])
  })

  test('when the immutable option says so', async () => {
    const immutable = (path) => ({ 'a.js': true, 'b.1a2b3c4d.js': false })[path]
    const manifest = { 'a.js': '/a.js', 'b.js': '/b.1a2b3c4d.js', 'c.js': '/c.1a2b3c4d.js' }
    expect(await hashedOf(manifest, Object.values(manifest), { immutable })).toEqual(['/a.js', '/c.1a2b3c4d.js'])
  })
})

test('headers gives headers for one file, over ours', async () => {
  const given = {
    'img/logo.png': { 'Cache-Control': 'max-age=60', 'x-none': undefined, 'x-null': null },
    'js/plain.js': { 'Service-Worker-Allowed': '/', Vary: 'Cookie' },
  }
  const headers = (path, { hashed }) => (hashed ? { 'x-hashed': path } : given[path])
  const { get } = await servingBuild({ headers })
  const logo = (await get('/img/logo.png')).headers
  expect([logo['cache-control'], 'x-none' in logo || 'x-null' in logo]).toEqual(['max-age=60', false])
  expect((await get('/img/logo.png', { 'if-none-match': logo.etag })).headers['cache-control']).toBe('max-age=60')
  expect((await get('/img/logo.png', { range: 'bytes=999-' })).headers['cache-control']).toBe('no-store')
  expect((await get('/js/plain.js')).headers).toMatchObject({
    'cache-control': 'no-cache',
    'service-worker-allowed': '/',
    vary: 'Accept-Encoding, Cookie',
  })
  expect((await get(LISTED[0])).headers).toMatchObject({ 'cache-control': IMMUTABLE, 'x-hashed': LISTED[0].slice(1) })
  expect((await get('/js/old.0000aaaa.js')).headers).not.toHaveProperty('x-hashed')
})

const NOT_PLAIN = [Promise.resolve({ a: 'b' }), new Headers({ a: 'b' }), new Map([['a', 'b']])]
test.each([{ a: 'b\r\nc: d' }, { 'a b': 'c' }, 'no-cache', ...NOT_PLAIN])(
  'headers that give %j fail that request',
  async (given) => {
    const files = createFileServer(reader(folderWith(viteBuild(1))), { headers: () => given })
    await expect(files.fetch(new Request('http://app.test/assets/app-AbCdEfG1.js'))).rejects.toThrow(/header/i)
  },
)

test.each([
  { unlistd: true },
  { unlisted: ['/sw.js'] },
  { unlisted: 'sw.js' },
  { headers: {} },
  { cors: 'a\r\nb' },
  { memoryBytes: -1 },
  { keepDays: '7' },
  { archive: '' },
])('%j is refused', (options) => {
  expect(errorOf(() => createFileServer(reader({ 'a.js': 'a.js' }), options)).code).toBe('INVALID_OPTION')
})

test.each([
  ["a project's own script", { 'package.json': {} }, { 'app.js': '/static/app.js' }, '/static/app.js', 418],
  [
    "the namesake of a public CDN's file",
    { 'a.js': '' },
    { 'a.js': '/s/a.js', 'b.js': 'https://cdn.test/npm/app.js' },
    '/npm/app.js',
    418,
  ],
  ['a build under a prefix', {}, { 'app.js': '/static/app.js' }, '/static/app.js', 200],
  ['a build on its own CDN', {}, { 'app.js': 'https://cdn.test/shop/app.js' }, '/shop/app.js', 200],
])('a bare name fits %s', async (_, files, manifest, path, status) => {
  const { get } = await serving(reader(folderWith({ ...files, 'app.js': '', 'manifest.json': manifest })))
  expect((await get(path)).status).toBe(status)
})

test('a manifest is kept back though its build has failed, and so is the original of one at a URL', async () => {
  const [manifest, failed] = [{ 'a.js': '/a.js' }, { status: 'error', error: 'SyntaxError', message: 'secret' }]
  const folder = folderWith({
    'a.js': '',
    'meta/shop.json': manifest,
    'admin.json': failed,
    'webpack-stats.json': failed,
  })
  const { url } = await serve((_, response) => response.end(JSON.stringify(manifest)))
  const manifests = {
    shop: { manifest: `${url}/static/meta/shop.json?v=1`, outputDir: folder },
    admin: { manifest: join(folder, 'admin.json') },
  }
  const { statusesOf } = await serving(reader(undefined, { manifests }), { unlisted: true })
  const expected = { '/a.js': 200, ...all(['/meta/shop.json', '/admin.json', '/webpack-stats.json'], 418) }
  expect(await statusesOf(Object.keys(expected))).toEqual(expected)
})

test("a second plugin's manifest is read once for each change, however often it is asked for", async () => {
  const folder = build()
  const { get } = await serving(reader(join(folder, 'manifest.json')), { unlisted: true })
  await sleep(100)
  const read = vi.spyOn(fs, 'readFileSync')
  onTestFinished(() => read.mockRestore())
  for (const _ of [1, 2, 3]) expect((await get('/assets-manifest.json')).status).toBe(418)
  expect(read.mock.calls.filter(([path]) => String(path).endsWith('assets-manifest.json'))).toHaveLength(1)
  write(folder, { 'assets-manifest.json': { name: 'Shop', icons: [] } })
  expect((await get('/assets-manifest.json')).status).toBe(200)
})
