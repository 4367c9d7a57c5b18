import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test, vi } from 'vitest'
import { errorOf, folderWith, listsOf, reader, VITE, WEBPACK, write } from './support.js'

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

test('a failed search lists what it tried, and is not remembered', () => {
  const folder = folderWith({ 'manifest.json': WEB_APP })
  const assets = reader(folder)
  const { code, message } = errorOf(() => assets.describe())
  expect(code).toBe('MANIFEST_NOT_FOUND')
  expect(message).toContain(join(folder, '.vite/manifest.json'))
  expect(message).toContain('web-app manifest')
  write(folder, { '.vite/manifest.json': VITE })
  expect(assets.hasEntry('app')).toBe(true)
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
