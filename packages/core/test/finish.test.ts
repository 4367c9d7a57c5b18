// `finish` changes only what its page printed. parse5 is the judge of what a browser would load.
import fc from 'fast-check'
import { parse } from 'parse5'
import { describe, expect, test } from 'vitest'
import { Scanner } from '../src/html/scanner.js'
import { reader, WEBPACK } from './support.js'

const assets = reader(WEBPACK)
const buffered = (options) => assets.page({ buffered: true, ...options })
const SEED = { seed: 11, numRuns: 1500 }

const elementsOf = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...elementsOf(child)])
const liveTags = (html) =>
  elementsOf(parse(html, { sourceCodeLocationInfo: true })).filter(({ tagName }) => /^(link|script)$/.test(tagName))
const loadedBy = (html) =>
  liveTags(html).flatMap(({ attrs }) => attrs.filter(({ name }) => /^(src|href)$/.test(name)).map(({ value }) => value))

const PIECES = [
  ...['<', '>', '"', "'", '=', ' ', '\n', '/', '-', '!', '&', 'a', '<b ', '<b c=', '</b>', '<?', '</', '<!'],
  ...['<!--', '-->', '--!>', '</head>', '<link>', '<link data-bundletags-outlet=0>'],
  ...['script', 'style', 'title', 'textarea', 'noscript', 'template', 'xmp'].flatMap((name) => [
    `<${name}>`,
    `</${name}>`,
  ]),
]

/** Each escapes no more than its place needs. */
const PLACES = [
  (text) => `<input value="${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}">`,
  (text) => `<p data-a='${text.replaceAll('&', '&amp;').replaceAll("'", '&#39;')}'></p>`,
  (text) => `<script type="application/json">${text.replace(/<(?=\/script|!--)/g, '\\u003c')}</script>`,
  (text) => `<!-- ${text.replace(/(?<=--!?)>/g, '&gt;')} -->`,
  (text) => `<textarea>${text.replaceAll('</textarea', '&lt;/textarea')}</textarea>`,
  (text) => `<noscript>${text.replaceAll('</noscript', '&lt;/noscript')}</noscript>`,
  (text) => `<p>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</p>`,
]

/** What an engine or a minifier may do to our own output. */
const REWRITES = [
  (html) => html,
  (html) => html.replaceAll('\n', '\n    '),
  (html) => html.replaceAll('\n', '').replaceAll('"', ''),
]

const HELPERS = { bundleTags: ['css', 'js'], stylesheetBundleTag: ['css'], javascriptBundleTag: ['js'] }
const call = fc.record({
  helper: fc.constantFrom(...Object.keys(HELPERS), 'requireBundle'),
  name: fc.constantFrom('app', 'shop', 'bare'),
})
const outside = fc.record({
  place: fc.constantFrom(...PLACES),
  // A number stands for a copy of what one of the calls printed on an earlier page.
  pieces: fc.array(fc.oneof(fc.constantFrom(...PIECES), fc.nat(9), fc.string()), { maxLength: 6 }),
})

test('outside text stays as it is, and every file is loaded once', { tags: 'soak' }, () => {
  const layout = fc.record({
    parts: fc.array(fc.oneof(call, outside), { maxLength: 9 }),
    rewrite: fc.constantFrom(...REWRITES),
    nonce: fc.constantFrom(undefined, 'n'),
    outletAt: fc.nat(9),
    headEndsAt: fc.nat(9),
    bodyFirst: fc.boolean(),
  })
  const holds = ({ parts, rewrite, nonce, outletAt, headEndsAt, bodyFirst }) => {
    const calls = parts.filter(({ helper }) => helper)
    const earlier = buffered({ nonce })
    const copies = [earlier.bundleOutlet(), ...calls.map(({ helper, name }) => earlier[helper](name))]
    const textOf = (piece) => (typeof piece === 'number' ? copies[piece % copies.length] : piece)
    const page = buffered({ nonce })
    const render = ({ helper, name, place, pieces }) =>
      helper ? rewrite(page[helper](name)) : place(pieces.map(textOf).join(''))
    const rendered = bodyFirst ? parts.toReversed().map(render).reverse() : parts.map(render)
    const document = rendered.toSpliced(outletAt, 0, page.bundleOutlet()).toSpliced(headEndsAt, 0, '</head>')
    const html = page.finish(document.join(''))

    let rest = html
    for (const text of rendered.filter((_, index) => parts[index].place)) {
      expect(rest).toContain(text)
      rest = rest.slice(rest.indexOf(text) + text.length)
    }
    const needed = calls.flatMap(({ helper, name }) =>
      (HELPERS[helper] ?? HELPERS.bundleTags).flatMap((kind) => assets.resolveEntry(name)[kind].map(({ url }) => url)),
    )
    expect(loadedBy(html).sort()).toEqual([...new Set(needed)].sort())
  }
  fc.assert(fc.property(layout, holds), SEED)
})

test('the scanner finds the links and scripts that a browser would, in any markup', () => {
  const markup = fc.array(fc.constantFrom(...PIECES, '<link>', '<link a="'), { maxLength: 14, size: 'max' })
  const agrees = (pieces) => {
    // The ending closes a tag that is cut off, which a browser would discard.
    const html = `<body>${pieces.join('')}"'>"'>'">`
    const expected = liveTags(html).map(({ sourceCodeLocation }) => sourceCodeLocation.startOffset)
    for (const wanted of ['all', 'loading']) {
      const tokens = new Scanner(html, wanted).rest().filter(({ name }) => name === 'link' || name === 'script')
      expect(tokens.map(({ start }) => start)).toEqual(expected)
    }
  }
  fc.assert(fc.property(markup, agrees), { ...SEED, numRuns: 5000 })
})

describe.each(REWRITES.map((rewrite, index) => [['as printed', 'indented', 'minified'][index], rewrite]))(
  '%s',
  (_, rewrite) => {
    test.each([0, 1, 2])('a cached fragment in place %i keeps its tags', (place) => {
      const fragment = `<div>${rewrite(buffered().stylesheetBundleTag('shop'))}</div>`
      const page = buffered()
      const ours = [page.stylesheetBundleTag('app'), page.bundleTags('app')].map(rewrite)
      const html = page.finish(ours.toSpliced(place, 0, fragment).join(''))
      expect(html).toContain(fragment)
      expect(loadedBy(html.replace(fragment, ''))).toEqual([
        '/s/shared.css',
        '/s/app.css',
        '/s/runtime.js',
        '/s/app.js',
      ])
    })

    test("the author's own tag for one of our files stays", () => {
      const { javascriptBundleTag, finish } = buffered()
      const own = '<script src="/s/bare.js" id="mine"></script>'
      const [first, second] = [javascriptBundleTag('bare'), javascriptBundleTag('bare')].map(rewrite)
      expect(finish(`${first}${own}${second}`)).toBe(first + own)
    })

    test('a tag that may repeat keeps its place, and loses its mark', () => {
      const { javascriptBundleTag, finish } = buffered()
      const [once, again] = [javascriptBundleTag('bare'), javascriptBundleTag('bare', { unique: false })].map(rewrite)
      expect([once + again, again + once].map(finish)).toEqual([once + once, once])
    })
  },
)

test('a block at the foot that is in a comment does not count, nor is it edited', () => {
  const { stylesheetBundleTag, finish } = buffered()
  const html = `${stylesheetBundleTag('app')}</head><!--${'text '.repeat(500)}${stylesheetBundleTag('shop')}-->`
  expect(finish(html)).toBe(html)
})

test.each(['noscript', 'textarea', 'iframe', 'xmp'])('a block after <%s/> is hidden, as it is to a browser', (name) => {
  const { javascriptBundleTag, finish } = buffered()
  const html = `<body><${name}/>${javascriptBundleTag('bare')}</${name}>${javascriptBundleTag('bare')}`
  expect(loadedBy(finish(html))).toEqual(['/s/bare.js'])
})

test.each(['title', 'style'])("a block after an SVG's <%s/> is live", (name) => {
  const { javascriptBundleTag, finish } = buffered()
  const html = `<body><svg><${name}/></svg>${javascriptBundleTag('bare')}${javascriptBundleTag('bare')}`
  expect(loadedBy(finish(html))).toEqual(['/s/bare.js'])
})

test('a page of very many calls has each file once', () => {
  const { bundleTags, finish } = buffered()
  const html = finish(Array.from({ length: 500 }, (_, index) => bundleTags(index % 2 ? 'shop' : 'app')).join('<p>'))
  expect(loadedBy(html)).toEqual(
    ['shared.css', 'app.css', 'runtime.js', 'app.js', 'shop.css', 'shop.js'].map((file) => `/s/${file}`),
  )
})
