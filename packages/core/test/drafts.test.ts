// A page's host and a call's values are filled into drafts. A reader that has them as options needs no draft.
import { join } from 'node:path'
import fc from 'fast-check'
import { beforeEach, expect, test } from 'vitest'
import { folderWith, reader, VITE } from './support.js'

const CLASSIC = {
  'logo.svg': '/logo.svg',
  'body.woff2': '/body.woff2',
  entrypoints: {
    app: { assets: { js: ['/ui.js', '/app.js'], css: ['/ui.css', '/app.css'] }, prefetch: { js: ['/lazy.js'] } },
    // Under one of the hosts, these are files of the other entry.
    admin: { assets: { js: ['https://a.test/ui.js', '//b.test/x.js', '/admin.js'], css: ['https://a.test/ui.css'] } },
  },
}
const MODULES = { ...VITE, 'logo.svg': { file: 'logo.svg' }, 'body.woff2': { file: 'body.woff2' } }
const FILES = { 'ui.css': 'a{background:url(logo.svg)}', 'app.css': 'b{background:url(/logo.svg)}' }
const REWRITES = [undefined, undefined, (url) => `${url}?v=1&w`, (url) => url.replace(/\w+\.js$/, 'all.js')]

let builds = []
beforeEach(() => {
  builds = [
    { 'manifest.json': CLASSIC },
    { '.vite/manifest.json': MODULES },
    { '.vite/manifest.json': MODULES, 'importmap.json': { imports: { '/iu.js': '/ui.js' } } },
  ].map((files) => join(folderWith({ ...FILES, ...files }), Object.keys(files)[0]))
})

const some = (...values) => fc.constantFrom(...values)
const build = fc.nat({ max: 2 })
const host = some('https://a.test', 'b.test', 'HTTPS://C.test:443/v 1/', 'https://d.test/?a&"b', '/cdn', '/', '')
const nonce = some(undefined, 'n<', { script: 's' }, { script: 's', style: 't' })
const value = some('a', 'b"<&', '$&', '\0', '', true, false)
const attributes = fc.record(
  { 'data-id': value, nonce: value, crossorigin: value, media: some('print', 'all') },
  { requiredKeys: [] },
)
const names = fc.array(some('app', 'admin'), { minLength: 1, maxLength: 2 })
const options = fc.tuple(attributes, some({}, {}, {}, { unique: false })).map((parts) => Object.assign({}, ...parts))
const call = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(some('bundleTags', 'javascriptBundleTag', 'stylesheetBundleTag'), names, options) },
  fc.tuple(some('preloadBundleTag', 'prefetchBundleTag', 'requireBundle'), names, options),
  fc.tuple(some('inlineStylesheetTag'), some('app'), options),
  fc.tuple(some('resolveEntry', 'bundleTags'), names),
  fc.tuple(some('importMapTag', 'bundleOutlet'), options),
  fc.tuple(some('modulesBundleTag', 'resolveModules'), fc.subarray(['src/lazy.js', 'src/app.js'])),
  fc.tuple(some('assetUrlFor', 'preloadBundleTag'), some('logo.svg', 'body.woff2')),
  fc.tuple(some('imageBundleTag'), some('logo.svg'), some({ alt: 'a' }, { srcset: 'logo.svg 2x' })),
  fc.tuple(some('injectInto'), some('<head><script src="https://a.test/lazy.js"></script></head>'), names, options),
)
const visit = fc.record({
  assetHost: host,
  nonce,
  buffered: fc.boolean(),
  isMinified: fc.boolean(),
  calls: fc.array(call, { minLength: 1, maxLength: 5 }),
})

function render(page, { calls, isMinified }) {
  const results = calls.map(([helper, ...args]) => page[helper](...args))
  const html = results.map((result) => (typeof result === 'string' ? result : JSON.stringify(result))).reverse()
  return [page.finish(html.join('\n').replaceAll('>\n<', isMinified ? '><' : '$&')), page.linkHeader()]
}

test("a page with a host of its own is the page of a reader with that host, whatever other pages' were", {
  tags: 'soak',
}, () => {
  fc.assert(
    fc.property(build, some(...REWRITES), fc.array(visit, { minLength: 3, maxLength: 3 }), (at, rewriteUrl, visits) => {
      const shared = reader(builds[at], { rewriteUrl, assetHost: 'https://unused.test' })
      for (const { assetHost, nonce, buffered, ...view } of visits) {
        const own = reader(builds[at], { rewriteUrl, assetHost })
        expect(render(shared.page({ assetHost, nonce, buffered }), view)).toEqual(
          render(own.page({ nonce, buffered }), view),
        )
      }
    }),
    { seed: 21, numRuns: 80 },
  )
})

test("a call's attributes print as a reader's defaults do, whatever other calls' were", { tags: 'soak' }, () => {
  const both = (page, entries, ...given) =>
    entries.map((name) => page.stylesheetBundleTag(name, ...given) + page.javascriptBundleTag(name, ...given))
  fc.assert(
    fc.property(
      build,
      names,
      nonce,
      fc.array(attributes, { minLength: 3, maxLength: 3 }),
      (at, entries, nonce, all) => {
        const shared = reader(builds[at])
        for (const given of all) {
          const own = reader(builds[at], { attributes: { script: given, stylesheet: given } }).page({ nonce })
          const page = shared.page({ nonce })
          expect([both(page, entries, given), page.linkHeader()]).toEqual([both(own, entries), own.linkHeader()])
        }
      },
    ),
    { seed: 21, numRuns: 30 },
  )
})

test('a new host or value for each page does not have the entry worked out again', () => {
  let reads = 0
  const app = {
    get js() {
      reads++
      return ['/app.js']
    },
  }
  const assets = reader({}, { format: { name: 'counted', detect: () => true, read: () => ({ entries: { app } }) } })
  const visitAs = (tenant) => assets.page({ assetHost: `${tenant}.test` }).bundleTags('app', { id: tenant })
  visitAs('a')
  const readsForOne = reads
  expect([visitAs('b'), reads]).toEqual(['<script src="//b.test/app.js" defer id="b"></script>', readsForOne])
})
