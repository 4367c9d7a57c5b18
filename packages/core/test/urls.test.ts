import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { folderWith, reader } from './support.js'

const urlOf = (value, options) => reader({ 'x.js': value }, options).assetUrlFor('x.js')

test.each([
  ['a.js', {}, '/a.js'],
  ['./a.js', { publicPath: 'static' }, '/static/a.js'],
  ['a.js', { publicPath: './' }, '/a.js'],
  ['a.js', { publicPath: 'auto' }, '/a.js'],
  ['a.js', { publicPath: 'https://cdn.test//' }, 'https://cdn.test/a.js'],
  ['/a.js', { publicPath: '/static/' }, '/a.js'],
  ['//app.js', {}, '/app.js'],
  ['//cdn.test/a.js', { assetHost: 'https://other.test' }, '//cdn.test/a.js'],
  ['js\\a.js', {}, '/js/a.js'],
  ['auto/a.js', { publicPath: '/s' }, '/s/a.js'],
  ['autojs/a.js', {}, '/js/a.js'],
  ['a.js', { assetHost: 'https://cdn.test/v1/' }, 'https://cdn.test/v1/a.js'],
  ['a.js', { assetHost: 'cdn.test' }, '//cdn.test/a.js'],
  ['a.js', { assetHost: 'https://cdn.test', rewriteUrl: (url) => `${url}?k=a b` }, 'https://cdn.test/a.js?k=a%20b'],
  ['café%20"<\'>\n 100%.js?a=1&b=%2F', {}, '/caf%C3%A9%20%22%3C%27%3E%0A%20100%25.js?a=1&b=%2F'],
  ['javascript:alert(1)//.js', {}, '/javascript:alert(1)//.js'],
])('%j with %j is %s', (value, options, url) => {
  expect(urlOf(value, options)).toBe(url)
})

test('a name that starts with "auto" keeps it', () => {
  expect(reader({ 'autocomplete.js': 'autocomplete.1.js' }).assetUrlFor('autocomplete.js')).toBe('/autocomplete.1.js')
  expect(reader({ 'a.js': 'autosave.js', 'b.js': 'b.js' }).assetUrlFor('a.js')).toBe('/autosave.js')
  expect(reader({ 'src/a.js': { file: 'auto/a.js', isEntry: true } }).assetUrlFor('src/a.js')).toBe('/auto/a.js')
})

test("the manifest's prefix is added once, and publicPath replaces it", () => {
  const manifest = { publicPath: 'static/', assets: { 'a.js': 'static/a.js', 'b.js': 'b.js' } }
  expect(['a.js', 'b.js'].map(reader(manifest).assetUrlFor)).toEqual(['/static/a.js', '/static/b.js'])
  expect(reader(manifest, { publicPath: '/cdn' }).assetUrlFor('b.js')).toBe('/cdn/b.js')
})

test("a page's host wins, and stays with that page", () => {
  const assets = reader({ 'a.js': 'a.js' }, { assetHost: 'https://cdn.test' })
  const hosts = ['https://tenant.test', undefined, '']
  expect(hosts.map((assetHost) => assets.page({ assetHost }).javascriptBundleTag('a').split('"')[1])).toEqual([
    'https://tenant.test/a.js',
    'https://cdn.test/a.js',
    '/a.js',
  ])
})

test('decomposed accents stay in a URL when the file has them', () => {
  const folder = folderWith({ 'manifest.json': { 'cafe\u0301.png': 'cafe\u0301.png' }, 'cafe\u0301.png': '' })
  expect(reader(join(folder, 'manifest.json')).assetUrlFor('café.png')).toBe('/cafe%CC%81.png')
})

test('joining never doubles or loses a slash or an escape', () => {
  const segment = fc.string({ unit: fc.constantFrom(...'bcé 日"<\'&+@~'), minLength: 1, maxLength: 6 })
  const path = fc.array(fc.tuple(segment, fc.boolean()), { minLength: 1, maxLength: 3 })
  const spell = (segments) => segments.map(([text, isEncoded]) => (isEncoded ? encodeURI(text) : text)).join('/')
  const joins = fc.tuple(
    fc.constantFrom('', '/', './', 'https://cdn.test/'),
    fc.constantFrom('', '/', '//'),
    fc.constantFrom('', './'),
  )
  fc.assert(
    fc.property(path, path, joins, (prefix, file, [lead, trail, dot]) => {
      const url = urlOf(`${dot}${spell(file)}.js`, { publicPath: lead + spell(prefix) + trail })
      const plain = [...prefix, ...file].map(([text]) => text).join('/')
      expect(decodeURI(url)).toBe(`${lead.startsWith('http') ? lead : '/'}${plain}.js`)
      expect(url).toMatch(/^[!#-&(-;=?-~]+$/)
      expect(urlOf(url)).toBe(url)
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('a folder that is called "auto" stays', () => {
  expect(reader({ 'auto/a.js': 'auto/a.1.js', 'b.js': 'b.1.js' }).assetUrlFor('auto/a.js')).toBe('/auto/a.1.js')
})
