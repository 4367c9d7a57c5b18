// No input may stall or abort the process. Work is counted here; bench/ has the times.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { BUILT, errorOf, folderWith, listsOf, reader, VITE, WEBPACK, write } from './support.js'

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const nested = (levels) => `${'{"a":'.repeat(levels)}1${'}'.repeat(levels)}`

/** Runs a script with `createAssets` under a small heap, and gives what it prints. */
function inSmallHeap(script, cwd) {
  const code = `import { createAssets } from '${BUILT}index.js'\n${script}`
  const flags = ['--max-old-space-size=256', '--expose-gc', '--input-type=module']
  return execFileSync(process.execPath, [...flags, '-e', code], { cwd, encoding: 'utf8', timeout: 100_000 }).trim()
}

describe('depth', () => {
  test.each(['manifest.json', 'manifest.yml'])('%s may have 512 levels, and no more', (name) => {
    const withLevels = (levels) => {
      const text = `{"remotes":{"a/b":{"url":"/a.js","metadata":${nested(levels - 3)}}}}`
      return reader(join(folderWith({ [name]: name.endsWith('yml') ? `--- ${text}` : text }), name))
    }
    expect(withLevels(512).describe().entries).toEqual(['a/b'])
    expect(withLevels(512).page().remotesTag()).toContain(nested(509))
    expect(errorOf(() => withLevels(513).describe())).toMatchObject({
      code: 'MANIFEST_TOO_LARGE',
      message: expect.stringContaining('512 levels'),
    })
  })

  test('parsed data is bounded too', () => {
    expect(errorOf(() => reader(JSON.parse(nested(50_000))).describe()).code).toBe('MANIFEST_TOO_LARGE')
  })

  test('brackets in a string are no levels', () => {
    expect(reader({ 'a.js': '/a.js', notes: '['.repeat(300_000) }).assetUrlFor('a.js')).toBe('/a.js')
  })

  test('a page may be as deep as it likes', () => {
    expect(
      listsOf(
        reader(() => `${'<div>'.repeat(50_000)}<script src="/a.js"></script>`),
        'main',
      ).js,
    ).toEqual(['/a.js'])
  })

  test('the last good manifest outlives one that is past a bound', () => {
    const folder = folderWith({ 'manifest.json': { 'a.js': '/a.js' } })
    const assets = reader(folder, { cache: false })
    assets.describe()
    write(folder, { 'manifest.json': nested(600) })
    expect(assets.assetUrlFor('a.js')).toBe('/a.js')
  })
})

test('YAML aliases are read, each with the latest value of its anchor', () => {
  const yaml = 'one: &a\n  js: [/a.js]\ntwo: *a\nthree: &a\n  js: /b.js\nfour: *a'
  const assets = reader(join(folderWith({ 'a.yml': yaml }), 'a.yml'))
  expect([listsOf(assets, 'two').js, listsOf(assets, 'four').js]).toEqual([['/a.js'], ['/b.js']])
})

test('under a 256 MB heap, large input is read or refused', () => {
  const cases = {
    'usual.yml': [many(10_000, (i) => `images/${i}.png: /static/images/${i}.0a1b2c3d.png\n`).join(''), 'flat'],
    'long.yml': [`a.js: ${'a'.repeat(4.2e6)}.js`, 'MANIFEST_TOO_LARGE'],
    'dense.yml': [`a: [${'a,'.repeat(1e6)}]`, 'MANIFEST_TOO_LARGE'],
    'deep.yml': ['- '.repeat(1e6), 'MANIFEST_TOO_LARGE'],
    'aliases.yml': [
      `a: &0 ${'a'.repeat(1e5)}\n${many(40, (i) => `${i}: &${i + 1} [*${i}, *${i}]\n`).join('')}`,
      'MANIFEST_TOO_LARGE',
    ],
    'faults.yml': [`a: "${'\\q'.repeat(1e6)}"`, 'MANIFEST_INVALID'],
    'deep.json': ['['.repeat(1e7) + ']'.repeat(1e7), 'MANIFEST_TOO_LARGE'],
    'long.html': [`<script src="/a.js"></script>${'<p>a b c</p>'.repeat(8e5)}`, 'html'],
  }
  const folder = folderWith(Object.fromEntries(Object.entries(cases).map(([name, [text]]) => [name, text])))
  const script = `for (const manifest of ${JSON.stringify(Object.keys(cases))}) {
    try { console.log(createAssets({ manifest }).describe().format) } catch (error) { console.log(error.code) }
  }`
  expect(inSmallHeap(script, folder).split('\n')).toEqual(Object.values(cases).map(([, outcome]) => outcome))
})

test('a name that is cut from a large string does not keep it alive', () => {
  const script = `
    const assets = createAssets({ manifest: { 'a.js': '/a.js' }, onMissing: 'warn', cache: true, logger: { info() {}, warn() {} } })
    for (let i = 0; i < 100; i++) {
      const body = () => (i + '-'.repeat(1e6)).toUpperCase()
      assets.hasEntry(body().slice(0, 20))
      assets.assetUrlFor(body().slice(0, 21))
      assets.page({ assetHost: body().slice(0, 22) }).bundleTags('a', body().slice(0, 23))
    }
    gc()
    console.log(assets.hasEntry('a') && process.memoryUsage().heapUsed)`
  expect(Number(inSmallHeap(script))).toSatisfy((bytes) => bytes > 1 && bytes < 30e6)
})

test.each([
  ['nonces', "page({ nonce: id }).bundleTags('app', 'shop')"],
  ['attributes', "page().bundleTags('app', { 'data-id': id })"],
  ['hosts', "page({ assetHost: 'https://' + id }).bundleTags('app')"],
  ['unknown names', 'page().bundleTags(id) + hasEntry(id) + assetUrlFor(id)'],
])('200,000 pages with distinct %s grow the heap by under 20 MB, and the process then ends', (_, call) => {
  const script = `
    const { page, hasEntry, assetUrlFor } = createAssets({ manifest: ${JSON.stringify(WEBPACK)}, cache: 1000, onMissing: 'warn', logger: { info() {}, warn() {} } })
    const used = () => (gc(), process.memoryUsage().heapUsed)
    const before = used()
    let most = 0
    for (let i = 1; i <= 200_000; i++) {
      const id = 'request-' + i
      ${call}
      if (i % 9973 === 0) most = Math.max(most, used() - before)
    }
    console.log(most)`
  expect(Number.parseInt(inSmallHeap(script), 10)).toBeLessThan(20e6)
})

test('a flood of module ids and of different sets of them costs no memory', () => {
  const dist = folderWith({
    '.vite/manifest.json': { ...VITE, '_Merged.js': { file: 'Merged.js', name: 'Merged', isDynamicEntry: true } },
    '.vite/ssr-manifest.json': { 'src/shell/Merged.vue': [] },
  })
  const script = `
    const assets = createAssets({ manifest: '.', cache: true })
    const used = () => (gc(), process.memoryUsage().heapUsed)
    const before = used()
    for (let i = 0; i < 100_000; i++) assets.page().modulesBundleTag(['src/lazy.js', 'x'.repeat(100) + i, i + '/Merged.vue'])
    console.log(used() - before)`
  expect(Number.parseInt(inSmallHeap(script, dist), 10)).toBeLessThan(8e6)
})

test('megabytes of unfinished markup are read to the end', () => {
  // Each would take hours if any search were quadratic, so the time limit measures nothing.
  const script = `
    const assets = createAssets({ manifest: { 'a.js': 'a.js' } })
    const floods = [['<title>', '</title '], ['<script>', '<!--<script></script>'], ['', '<a b="'], ['', '<link a="<link>">'],
      ['', '<template>'], ['', '<!--'], ['', '<'], ['<link', ' '], ['<link ', 'a= '], ['=', ' '], ['', "'<link>"]]
    for (const [lead, unit] of floods) {
      const page = assets.page({ buffered: true })
      const flood = lead + unit.repeat(1e6 / unit.length)
      page.finish(page.bundleTags('a') + flood + page.bundleTags('a') + flood)
      page.injectInto(flood, 'a')
    }
    console.log(floods.length)`
  expect(inSmallHeap(script)).toBe('11')
})

describe('among 20,000 names, a slip anywhere finds the right one', () => {
  const names = many(20_000, (i) => `images/${i.toString(36)}/product-${i * 7919}.png`)
  const assets = reader(Object.fromEntries(names.map((name) => [name, `/${name}`])))

  test.each([
    'xmages/7ps/product-79190000.png',
    'images/7ps/prodcut-79190000.png',
    'images/7ps/product-79190000.pgn',
    'product-7919000o.png',
  ])('%s', (name) => expect(() => assets.assetUrlFor(name)).toThrow('"images/7ps/product-79190000.png"'))
})

describe('entries that import each other in a chain', () => {
  const chain = (length, change = (chunk) => chunk) =>
    Object.fromEntries(
      many(length, (i) => [
        `${i}.js`,
        change({ file: `${i}.js`, isEntry: true, imports: i ? [`${i - 1}.js`] : [] }, i),
      ]),
    )

  test('are described with work in proportion to their number', () => {
    let urlsMade = 0
    const rewriteUrl = (url) => {
      urlsMade++
      return url
    }
    expect(reader(chain(10_000), { rewriteUrl }).describe().entries).toHaveLength(10_000)
    expect(urlsMade).toBeLessThan(30_000)
  })

  test('have a version that follows their imports, and not the order of keys', () => {
    const versionOf = (manifest) => reader(manifest).describe().version
    const version = versionOf(chain(1500))
    expect(versionOf(Object.fromEntries(Object.entries(chain(1500)).reverse()))).toBe(version)
    expect(versionOf(chain(1500, (chunk, i) => (i === 1499 ? { ...chunk, imports: ['7.js'] } : chunk)))).not.toBe(
      version,
    )
  })
})
