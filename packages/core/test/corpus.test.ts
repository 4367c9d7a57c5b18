import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { inventory } from '../src/index.js'
import { CORPUS, errorOf, folderWith, reader, urls, write } from './support.js'

const encoded = (url) => encodeURI(decodeURI(url))
const hashSet = (hashes) => hashes?.split(' ').sort()

function expectEntry(spec, expected, got) {
  const hashes = new Map(Object.entries(spec.integrity ?? {}).map(([url, hash]) => [encoded(url), hash]))
  for (const [list, wanted] of Object.entries(expected)) {
    const inOrder = (items) => (list === 'js' || list === 'css' ? items : items.toSorted())
    expect(inOrder(got[list].map(({ url, integrity }) => [url, hashSet(integrity)]))).toEqual(
      inOrder(wanted.map(encoded).map((url) => [url, hashSet(hashes.get(url))])),
    )
  }
  expect(got.js.filter(({ module }) => module !== spec.module)).toEqual([])
}

function expectCase(spec, assets) {
  if (spec.error) return expect(errorOf(() => assets.resolveEntry('main')).code).toBe(spec.error)
  for (const [names, lists] of Object.entries({ ...spec.entries, ...spec.combined })) {
    expectEntry(spec, lists, assets.resolveEntry(...names.split(' + ')))
  }
  for (const [name, url] of Object.entries(spec.assets ?? {})) expect(assets.assetUrlFor(name)).toBe(encoded(url))
}

const reversed = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value

const SAVED_AS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'big-endian UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'decomposed accents': (text) => text.normalize('NFD'),
}
const PATH_RE = /"\/?(?:[\w.~ é-]+\/)*[\w.~ é-]+\.\w+(?:\?[\w=]*)?"/g
const JSON_SAVED_AS = {
  'log lines': (text) =>
    `\n> shop@1.0.0 stats\n> webpack --json --env a={b}\n\n[webpack-cli] done\n{"level":30}\n${text}`,
  backslashes: (text) =>
    text.replace(/(?<="[\w.~-]+(?:\/[\w.~-]+)*)\/(?=[\w./~ é-]+\.(?:js|css|svg|png|woff2)")/g, '\\\\'),
  'backslashes after a leading slash': (text) => text.replace(PATH_RE, (path) => path.replace(/(?<!^")\//g, '\\\\')),
  'only backslashes': (text) => text.replace(PATH_RE, (path) => path.replaceAll('/', '\\\\')),
}

describe.each(
  readdirSync(CORPUS, { withFileTypes: true })
    .filter((item) => item.isDirectory())
    .map(({ name }) => name),
)('%s', (name) => {
  const spec = JSON.parse(readFileSync(join(CORPUS, name, 'case.json'), 'utf8'))
  const path = join(CORPUS, name, spec.manifest)
  const open = (manifest, options) => reader(manifest, { ...spec.options, ...options })

  test("gives the bundler's own answer", () => expectCase(spec, open(path)))

  if (spec.warns) {
    test('warns that its tags may be incomplete', () => {
      expect(open(path).describe().warnings).toHaveLength(1)
    })
  }

  if (spec.importMap) {
    test('prints its import map first', () => {
      const [, map] = /^<script type="importmap">(.*)<\/script>\n/.exec(
        open(path).page().bundleTags(spec.importMap.entry),
      )
      expect(JSON.parse(map)).toEqual({ imports: spec.importMap.imports })
    })
  }

  if (!spec.error) {
    test('is described, and every name and file that it lists is usable', () => {
      const assets = open(path)
      const { format, entries, files } = assets.describe()
      expect(entries.length).toBeGreaterThan(0)
      for (const entry of entries)
        expect(files).toEqual(expect.arrayContaining(urls(Object.values(assets.resolveEntry(entry)).flat())))
      expect(files.filter((url) => /\.(map|gz|br)(\?|$)|hot-update/.test(url))).toEqual([])
      expect(inventory(assets).entryNames()).toEqual(expect.arrayContaining(Object.keys(spec.entries)))
      expect(inventory(assets).assetNames()).toEqual(expect.arrayContaining(Object.keys(spec.assets ?? {})))
      expectCase(spec, open(path, { format }))
    })
  }

  if (spec.manifest === '.') return
  const text = readFileSync(path, 'utf8')
  const isJson = spec.manifest.endsWith('.json')
  const saved = (folder, content, fileName = spec.manifest) => {
    const sibling = spec.manifest === 'entrypoints.json' && {
      'manifest.json': readFileSync(join(path, '../manifest.json')),
    }
    return open(join(write(folder, { ...sibling, [fileName]: content }), fileName))
  }

  test('is the same under any name, however it was saved', { tags: 'soak' }, () => {
    const folder = folderWith()
    expectCase(spec, saved(folder, text, 'nameless'))
    for (const save of Object.values({ ...SAVED_AS, ...(isJson && JSON_SAVED_AS) }))
      expectCase(spec, saved(folder, save(text)))
  })

  if (!spec.manifest.endsWith('.js')) test('is found in its folder', () => expectCase(spec, open(join(CORPUS, name))))

  if (!isJson || spec.error) return

  test('has a version that the spelling of its keys does not change', () => {
    const versionWith = (spell) => {
      const respell = (_, value) =>
        value?.constructor === Object
          ? Object.fromEntries(
              Object.entries(value).map(([key, item]) => [key.includes('//') ? key : spell(key), item]),
            )
          : value
      return open(JSON.parse(text, respell)).describe().version
    }
    expect(versionWith((key) => key.replaceAll('/', '\\').normalize('NFD'))).toBe(versionWith(String))
  })

  test('has a version that key order does not change', () => {
    const reordered = saved(folderWith(), JSON.stringify(JSON.parse(text, reversed)))
    expect(reordered.describe().version).toBe(open(path).describe().version)
  })
})

// Caches and service workers are keyed by these.
test.each([
  ['appshell', '7c1bf9d68e8cbc82'],
  ['esbuild-esm-splitting', 'f9ea5ec740052e62'],
  ['html-index', '60918312ae718c24'],
  ['import-map', '568c6ffc55b59e6f'],
  ['vite8-sri', '7c8c30c8a77a716a'],
  ['wam-integrity', '63cbbb056ad1888e'],
])('%s keeps the version %s', (name, version) => {
  const spec = JSON.parse(readFileSync(join(CORPUS, name, 'case.json'), 'utf8'))
  expect(reader(join(CORPUS, name, spec.manifest), spec.options).describe().version).toBe(version)
})
