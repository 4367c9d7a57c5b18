import { join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test, vi } from 'vitest'
import { errorOf, folderWith, listsOf, reader, serve, VITE, WEBPACK, write } from './support.js'

const WEB_APP = { name: 'Shop', icons: [] }
const PAGE = '<script src="/page.js"></script>'

function searching(files) {
  const folder = folderWith(files)
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(folder)
  onTestFinished(() => cwd.mockRestore())
  return { folder, assets: reader(undefined) }
}

test('a folder is searched, past files that are no asset manifest', () => {
  const folder = folderWith({ 'manifest.json': WEB_APP, '.vite/manifest.json': VITE, 'index.html': PAGE })
  for (const location of [folder, pathToFileURL(folder), pathToFileURL(folder).href]) {
    expect(reader(location).describe().source).toBe(join(folder, '.vite/manifest.json'))
  }
})

test('with no manifest option, the usual folders are searched', () => {
  const { folder, assets } = searching({
    'public/manifest.json': WEB_APP,
    'public/build/manifest.json': VITE,
    'index.html': PAGE,
  })
  expect(assets.describe().source).toBe(join(folder, 'public/build/manifest.json'))
})

test('two builds are an error that lists both', () => {
  const { folder, assets } = searching({ 'dist/manifest.json': WEBPACK, 'build/.vite/manifest.json': VITE })
  const { code, message } = errorOf(() => assets.describe())
  expect(code).toBe('NAME_AMBIGUOUS')
  expect(message).toContain(join(folder, 'dist/manifest.json'))
  expect(message).toContain(join(folder, 'build/.vite/manifest.json'))
})

test('of two manifests of one build, the one that tells more is read', () => {
  const folder = folderWith({
    'manifest.json': { 'runtime.js': '/runtime.js', 'app.js': '/app.js' },
    'webpack-assets.json': { app: { js: ['/runtime.js', '/app.js'] } },
  })
  expect(listsOf(reader(folder), 'app').js).toEqual(['/runtime.js', '/app.js'])
})

test('a failed search says what it passed over, and is not remembered', () => {
  const folder = folderWith({ 'manifest.json': WEB_APP })
  const assets = reader(folder)
  const { code, message } = errorOf(() => assets.describe())
  expect(code).toBe('MANIFEST_NOT_FOUND')
  expect(message).toContain(join(folder, '.vite/manifest.json'))
  expect(message).toContain('web-app manifest')
  write(folder, { '.vite/manifest.json': VITE })
  expect(assets.hasEntry('app')).toBe(true)
})

test.each([
  [
    'a build with no manifest',
    { 'dist/assets/a.js': '' },
    undefined,
    /^The folder \S+dist has no manifest.*build\.manifest/,
  ],
  ['the same, in a folder that is named', { 'www/a.js': '' }, 'www', /^The folder \S+www has no manifest/],
  ['the same, for a file', { 'dist/a.js': '' }, 'dist/.vite/manifest.json', /^The folder \S+dist is there, but/],
  ['no build, beside static files', { 'public/a.png': '' }, undefined, /^There is no build yet.*\nSearched in/],
  ['no folder of that name', {}, 'dist', /^There is no build yet: nothing is at \S+dist\./],
  ['no folder for a file', {}, 'dist/manifest.json', /^There is no build yet/],
])('a missing manifest is explained by its likely cause: %s', (_, files, manifest, cause) => {
  searching({ 'package.json': {}, ...files })
  const { code, message } = errorOf(() => reader(manifest).describe())
  expect([code, message]).toEqual(['MANIFEST_NOT_FOUND', expect.stringMatching(cause)])
  expect(message.split('\n').length).toBeLessThan(4)
})

test.each([undefined, 'dist', 'dist/manifest.json'])(
  'a wrong working directory is named, with manifest: %s',
  (manifest) => {
    const { folder } = searching({ 'app/package.json': {}, 'app/dist/manifest.json': WEBPACK, 'app/src/server.js': '' })
    const cause = /^The working directory is probably wrong.* the build is at \S+app.dist/
    const argv = vi.spyOn(process, 'argv', 'get').mockReturnValue(['node', join(folder, 'app/src/server.js')])
    expect(errorOf(() => reader(manifest).describe()).message).toMatch(cause)
    argv.mockRestore()
    vi.mocked(process.cwd).mockReturnValue(join(folder, 'app/src'))
    expect(errorOf(() => reader(manifest).describe()).message).toMatch(cause)
  },
)

test.each([
  ['test', true],
  ['production', false],
])('under NODE_ENV=%s, that a missing manifest names the fake option is %s', async (mode, isNamed) => {
  vi.stubEnv('NODE_ENV', mode)
  onTestFinished(() => vi.unstubAllEnvs())
  const { url } = await serve((_, response) => response.writeHead(404).end())
  for (const manifest of [folderWith(), join(folderWith(), 'manifest.json'), `${url}/manifest.json`]) {
    const { message } = await reader(manifest)
      .ready()
      .catch((error) => error)
    expect(message.includes('fake:')).toBe(isNamed)
  }
})

test('a broken manifest is reported, and not passed over for a page', () => {
  const folder = folderWith({ 'manifest.json': '{"a', 'index.html': PAGE })
  expect(errorOf(() => reader(folder).describe()).code).toBe('MANIFEST_INVALID')
})

test('an unfinished manifest is not passed over for a lesser one', () => {
  const folder = folderWith({ 'entrypoints.json': '', 'manifest.json': { 'app.js': '/app.js' } })
  const assets = reader(folder)
  expect(errorOf(() => assets.describe()).code).toBe('MANIFEST_INVALID')
  write(folder, { 'entrypoints.json': { entrypoints: { app: { js: ['/runtime.js', '/app.js'] } } } })
  expect(listsOf(assets, 'app').js).toEqual(['/runtime.js', '/app.js'])
})

test('a page that is named like a fragment does not hide index.html', () => {
  expect(listsOf(reader(folderWith({ 'hair-styles.html': '<p>', 'index.html': PAGE })), 'main').js).toEqual([
    '/page.js',
  ])
})

test('dist/assets is searched, and is no rival to a manifest or a page elsewhere', () => {
  const inner = { 'dist/assets/manifest.json': { 'icons.js': '/icons.1.js' } }
  const sourceWith = (files) => {
    const { folder, assets } = searching({ ...inner, ...files })
    return relative(folder, assets.describe().source)
  }
  expect(sourceWith({})).toBe('dist/assets/manifest.json')
  expect(sourceWith({ 'dist/manifest.json': WEB_APP })).toBe('dist/assets/manifest.json')
  expect(sourceWith({ 'public/build/manifest.json': VITE })).toBe('public/build/manifest.json')
  expect(sourceWith({ 'dist/index.html': PAGE })).toBe('dist/index.html')
  expect(sourceWith({ 'dist/assets/manifest.json': '{', 'dist/manifest.json': WEBPACK })).toBe('dist/manifest.json')
})

test("Vue's client manifest, which has no names, does not displace a map that has them", () => {
  const vue = { all: ['app.1.js'], initial: ['app.1.js'], async: [], modules: {} }
  const folder = folderWith({ 'vue-ssr-client-manifest.json': vue, 'manifest.json': { 'app.js': '/app.1.js' } })
  expect(reader(folder).describe().entries).toEqual(['app'])
})

test('a plain map is not taken in the place of an entrypoints.json that is not understood', () => {
  const folder = folderWith({
    'entrypoints.json': { pages: [{ id: 'app', load: ['/build/ui.1.js', '/build/app.1.js'] }] },
    'manifest.json': { 'build/app.js': '/build/app.1.js' },
  })
  expect(errorOf(() => reader(folder).describe())).toMatchObject({
    code: 'MANIFEST_UNRECOGNIZED',
    message: expect.stringContaining(join(folder, 'entrypoints.json')),
  })
  expect(reader(join(folder, 'manifest.json')).describe().warnings).toEqual([
    expect.stringContaining('entrypoints.json'),
  ])

  write(folder, { '.vite/manifest.json': { 'src/app.js': { file: 'app.1.js', isEntry: true } } })
  expect(reader(folder).describe().format).toBe('vite')
})

test('an entrypoints.json that lists no code leaves the map beside it in use', () => {
  const folder = folderWith({ 'entrypoints.json': { entrypoints: {} }, 'manifest.json': { 'logo.svg': '/logo.1.svg' } })
  expect(reader(folder).assetUrlFor('logo.svg')).toBe('/logo.1.svg')
})
