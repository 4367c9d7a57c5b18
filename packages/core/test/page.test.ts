import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { createAdapter, helpers } from '../src/index.js'
import { errorOf, reader, spyLogger, VITE, WEBPACK } from './support.js'

const page = (options, readerOptions) => reader(WEBPACK, readerOptions).page(options)
const lines = (html) => html.split('\n')
const files = (html) => html.match(/(?<=(?:src|href)="?\/s\/)[\w.]+/g) ?? []

describe('tags', () => {
  test('styles come first, then deferred scripts', () => {
    expect(lines(page().bundleTags('app'))).toEqual([
      '<link rel="stylesheet" href="/s/shared.css">',
      '<link rel="stylesheet" href="/s/app.css">',
      '<script src="/s/runtime.js" defer></script>',
      '<script src="/s/app.js" defer></script>',
    ])
    expect(page().stylesheetBundleTag('bare')).toBe('')
  })

  test('a module has its imports preloaded, with their hashes and the nonce', () => {
    expect(
      lines(
        reader(VITE)
          .page({ nonce: { script: 'n', style: 's' } })
          .bundleTags('app'),
      ),
    ).toEqual([
      '<meta property="csp-nonce" nonce="s">',
      '<link rel="stylesheet" href="/ui.css" nonce="s">',
      '<link rel="stylesheet" href="/app.css" nonce="s">',
      '<script type="module" src="/app.js" integrity="sha384-app" crossorigin="anonymous" nonce="n"></script>',
      '<link rel="modulepreload" href="/ui.js" integrity="sha384-ui" crossorigin="anonymous" nonce="n">',
    ])
    expect(reader(VITE, { integrity: false }).page().bundleTags('app')).not.toMatch(/integrity|crossorigin/)
    expect(
      reader(VITE)
        .page()
        .bundleTags('app', { crossOrigin: 'use-credentials' })
        .match(/crossorigin="[\w-]+"/gi),
    ).toEqual(Array(2).fill('crossorigin="use-credentials"'))
  })

  test.each([
    [{ async: true }, ' async'],
    [{ defer: false }, ''],
    [{ async: false, id: null, title: undefined }, ' defer'],
    [
      { 'data-a': '', 'data-b': 0, 'data-c': '"<&>\'' },
      ' defer data-a="" data-b="0" data-c="&quot;&lt;&amp;&gt;&#39;"',
    ],
    [{ nonce: 'own' }, ' defer nonce="own"'],
  ])('%j prints as %j', (attributes, printed) => {
    expect(page().javascriptBundleTag('bare', attributes)).toBe(`<script src="/s/bare.js"${printed}></script>`)
  })

  test('a call overrides the default attributes and the nonce', () => {
    const options = { attributes: { script: { async: true, class: 'a' }, stylesheet: { class: 'b' } } }
    expect(page({ nonce: 'n' }, options).javascriptBundleTag('bare', { class: false, nonce: false })).toBe(
      '<script src="/s/bare.js" async></script>',
    )
    expect(page({}, options).stylesheetBundleTag('app')).toContain(' class="b">')
  })

  test.each([[['app', { 'on load': 1 }]], [['app', { src: '/x' }]], [['app', { a: {} }]], [[undefined]], [[]]])(
    '%j is refused',
    (args) => {
      expect(errorOf(() => page().javascriptBundleTag(...args)).code).toBe('INVALID_OPTION')
    },
  )

  test('an image has its size and its candidates resolved, and may repeat', () => {
    const { imageBundleTag } = page({ nonce: 'n' })
    const expected = '<img src="/s/logo.1.svg" srcset="/s/logo@2x.1.png 2x" width="16" height="10" alt="">'
    expect(imageBundleTag('logo.svg', { size: '16x10', alt: '', srcset: { 'logo@2x.png': '2x' } })).toBe(expected)
    expect(imageBundleTag('logo.svg', { size: '16x10', alt: '', srcset: 'logo@2x.png 2x' })).toBe(expected)
    expect(errorOf(() => imageBundleTag('logo.svg', { size: 'big' })).code).toBe('INVALID_OPTION')
  })

  test('a page has every helper as its own, so it can be spread', () => {
    expect(Object.keys({ ...page() }).sort()).toEqual(
      [...Object.keys(helpers), 'finish', 'injectInto', 'linkHeader'].sort(),
    )
  })
})

describe('each file once', () => {
  test('in call order on an unbuffered page, and afresh on the next', () => {
    const assets = reader(WEBPACK)
    for (const { bundleTags } of [assets.page(), assets.page()]) {
      expect(files(bundleTags('app'))).toHaveLength(4)
      expect(files(bundleTags('shop'))).toEqual(['shop.css', 'shop.js'])
      expect(bundleTags('app', 'shop')).toBe('')
      expect(files(bundleTags('shop', { unique: false }))).toHaveLength(4)
    }
  })

  test('another media is another file', () => {
    const { stylesheetBundleTag } = page()
    stylesheetBundleTag('app')
    expect(files(stylesheetBundleTag('app', { media: 'print' }))).toEqual(['shared.css', 'app.css'])
  })

  test('an entry that another imports still gets its script', () => {
    const { javascriptBundleTag } = reader(VITE).page()
    expect(javascriptBundleTag('admin')).toContain('<link rel="modulepreload" href="/app.js"')
    expect(javascriptBundleTag('app')).toMatch(/^<script type="module" src="\/app.js"[^\n]*$/)
  })

  test('in document order on a buffered page', () => {
    const { bundleTags, finish } = page({ buffered: true, nonce: 'n' })
    const body = bundleTags('shop') + bundleTags('bare', { unique: false }) + bundleTags('bare', { unique: false })
    const html = finish(`${bundleTags('app', 'bare')}<p>${body}</p>`)
    expect(files(html)).toEqual([
      'shared.css',
      'app.css',
      'runtime.js',
      'app.js',
      'bare.js',
      'shop.css',
      'shop.js',
      'bare.js',
      'bare.js',
    ])
    expect(html).not.toContain('bundletags')
  })

  test.each([
    '<!--%-->',
    '<noscript>%</noscript>',
    '<template><template></template>%</template>',
    '<textarea>%</textarea>',
  ])('a tag in %s does not count', (wrapper) => {
    const { stylesheetBundleTag, finish } = page({ buffered: true })
    const html = wrapper.replace('%', stylesheetBundleTag('app')) + stylesheetBundleTag('app')
    expect(finish(html)).toBe(html)
  })

  test("finish leaves the author's own tags alone", () => {
    const { javascriptBundleTag, finish } = page({ buffered: true })
    const own = '<script src="/own.js"></script><script>1</script>'.repeat(2)
    const tag = javascriptBundleTag('bare')
    expect(finish(own + tag + javascriptBundleTag('bare'))).toBe(own + tag)
  })
})

describe('outlets', () => {
  test('print what is required later in the document', () => {
    const { bundleOutlet, requireBundle, finish } = page({ buffered: true })
    const html = `${bundleOutlet('css')}|${requireBundle('shop')}${requireBundle('app', { prepend: true })}|${bundleOutlet('js')}`
    expect(finish(html).split('|').map(files)).toEqual([
      ['shared.css', 'app.css', 'shop.css'],
      [],
      ['runtime.js', 'app.js', 'shop.js'],
    ])
  })

  test('print what is required so far, on an unbuffered page', () => {
    const { bundleOutlet, requireBundle } = page()
    requireBundle('bare', { async: true })
    expect(bundleOutlet()).toBe('<script src="/s/bare.js" async></script>')
    expect(bundleOutlet()).toBe('')
  })

  test('a requirement that no outlet prints is warned of, once', () => {
    const logger = spyLogger()
    const assets = reader(WEBPACK, { logger })
    for (const { requireBundle, bundleOutlet, finish } of [1, 2].map(() => assets.page({ buffered: true }))) {
      finish(requireBundle('bare') + requireBundle('app') + bundleOutlet('js'))
    }
    expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('"app"')]])
  })

  test('a wrong name fails where it is required', () => {
    expect(errorOf(() => page().requireBundle('nope')).code).toBe('ENTRY_NOT_FOUND')
  })
})

describe('hints', () => {
  test('cover an entry and its own hints, and never suppress the real tag', () => {
    const { preloadBundleTag, prefetchBundleTag, bundleTags } = page()
    expect(files(preloadBundleTag('app'))).toEqual(['shared.css', 'app.css', 'runtime.js', 'app.js', 'hero.js'])
    expect(files(bundleTags('app'))).toHaveLength(4)
    expect(prefetchBundleTag('app')).toBe('<link rel="prefetch" href="/s/help.js" as="script">')
  })

  test('for single files have what their request will have', () => {
    expect(lines(page().preloadBundleTag('body.woff2', 'logo.svg'))).toEqual([
      '<link rel="preload" href="/s/body.1.woff2" as="font" type="font/woff2" crossorigin="anonymous">',
      '<link rel="preload" href="/s/logo.1.svg" as="image">',
    ])
  })

  test("for a lazy chunk have a hash only if webpack's runtime will send one", () => {
    const manifest = { ...WEBPACK, 'hero.js': { src: '/s/hero.js', integrity: 'sha384-h' } }
    const hero = (options) => lines(reader(manifest, options).page().preloadBundleTag('app')).at(-1)
    expect(hero()).toBe('<link rel="preload" href="/s/hero.js" as="script">')
    expect(hero({ attributes: { script: { crossorigin: 'anonymous' } } })).toContain('integrity="sha384-h"')
  })

  test('a Link header has whole links, styles first', () => {
    const { javascriptBundleTag, stylesheetBundleTag, linkHeader } = reader(VITE).page({ nonce: 'a/b=' })
    javascriptBundleTag('app')
    stylesheetBundleTag('app')
    const links = linkHeader().split(', ')
    expect(links).toEqual([
      '</ui.css>; rel=preload; as=style; nonce="a/b="',
      '</app.css>; rel=preload; as=style; nonce="a/b="',
      '</app.js>; rel=modulepreload; crossorigin=anonymous; integrity="sha384-app"; nonce="a/b="',
      '</ui.js>; rel=modulepreload; crossorigin=anonymous; integrity="sha384-ui"; nonce="a/b="',
    ])
    expect([0, -1].map((spare) => linkHeader({ maxBytes: links[0].length + spare }))).toEqual([links[0], ''])
  })
})

describe('onMissing', () => {
  test.each([
    ['warn', ''],
    ['comment', '<!-- bundletags: there is no entry &quot;nope&quot; -->\n'],
    ['console', '<script nonce="n">console.error("bundletags: there is no entry \\"nope\\"")</script>\n'],
  ])('%s prints the known names, and %j', (onMissing, printed) => {
    const missing = page({ nonce: 'n' }, { onMissing, publicPath: '/s' })
    expect(missing.javascriptBundleTag('nope', 'bare')).toBe(
      `${printed}<script src="/s/bare.js" defer nonce="n"></script>`,
    )
    expect(['a b.png', '//evil.test/x.png'].map(missing.assetUrlFor)).toEqual(['/s/a%20b.png', '/s/evil.test/x.png'])
    expect(errorOf(() => missing.resolveEntry('nope')).code).toBe('ENTRY_NOT_FOUND')
    expect(errorOf(() => reader('nowhere.json', { onMissing }).page().bundleTags('app')).code).toBe(
      'MANIFEST_NOT_FOUND',
    )
  })

  test('warn logs once per name', () => {
    const logger = spyLogger()
    const assets = reader(WEBPACK, { onMissing: 'warn', logger })
    for (const name of ['a', 'b', 'a']) assets.page().bundleTags(name, { id: Math.random() })
    expect(logger.warn).toHaveBeenCalledTimes(2)
  })
})

describe('micro-frontends', () => {
  const mapIn = (html) => JSON.parse(html.match(/^<script type="importmap">(.*)<\/script>$/)[1])

  test("an import map is made from module entries, with every module's hash", () => {
    const { importMapTag } = reader(VITE).page()
    expect(mapIn(importMapTag())).toEqual({
      imports: { app: '/app.js', admin: '/admin.js' },
      integrity: { '/ui.js': 'sha384-ui', '/app.js': 'sha384-app', '/lazy.js': 'sha384-lazy' },
    })
    expect(importMapTag()).toBe('')
  })

  test("a manifest's own import map keeps its scopes and hashes", () => {
    const map = {
      imports: { react: 'https://esm.test/react@19', 'lib/': '/lib/' },
      scopes: { '/old/': { react: '/r16.js' } },
      integrity: { '/r16.js': 'sha384-r' },
    }
    expect(mapIn(reader(map).page().importMapTag())).toEqual(map)
    expect(reader(map).resolveEntry('react').js).toEqual([{ url: 'https://esm.test/react@19' }])
  })

  test("remotesTag gives the manifest's environment, and no other variable", () => {
    const remote = { url: '/r.js', scope: 'Shop', module: './Cart', metadata: { title: '</script>' } }
    const manifest = { remotes: { 'Shop/Cart': remote }, environment: { Shop: { API: ['$', '{API}'].join('') } } }
    const window = {}
    runInNewContext(
      reader(manifest, { env: { API: '/api', SECRET: 'x' } })
        .page()
        .remotesTag()
        .match(/^<script>([^<]*)<\/script>$/)[1],
      { window },
    )
    expect(window).toEqual({
      __appshell_env__: { Shop: { API: '/api' } },
      __bundletags_remotes__: { 'Shop/Cart': remote },
    })
  })
})

describe('injectInto', () => {
  const TAG = '<script src="/s/bare.js" defer></script>'

  test.each([
    '<html><head><title>a</title>%</head><body></body></html>',
    '<HEAD><!-- </head> --><script>"</head>"</script><title></head></title><meta content="</head>">%</HEAD>',
    '<head><script><!-- <script> </script></head> --></script><template></head><p></template>%</head>',
    '<!doctype html><title>a</title>%<p>text',
    '<!doctype html><meta charset=utf-8>%text<p>',
    '<!doctype html><html lang=en>%<body>',
    '%',
  ])('ends the head of %s', (shell) => {
    expect(page().injectInto(shell.replace('%', ''), 'bare')).toBe(shell.replace('%', TAG))
  })

  test.each(['<body><p>$&</p>%</body><!-- </body> -->', '<p>a%</html>', '<p>a<script>"</body>"</script>%'])(
    'ends the body of %s',
    (shell) => {
      expect(page().injectInto(shell.replace('%', ''), 'bare', { into: 'body' })).toBe(shell.replace('%', TAG))
    },
  )

  test('adds an icon, writes XHTML, and skips files that the document has', () => {
    const html = page().injectInto('<head><link href=/s/shared.css rel=stylesheet></head><body></body>', 'app', {
      into: 'body',
      favicon: 'logo.svg',
      xhtml: true,
    })
    expect(html).toContain(
      '<link rel="icon" href="/s/logo.1.svg" />\n<link rel="stylesheet" href="/s/app.css" /></head>',
    )
    expect(html).toContain('<script src="/s/app.js" defer="defer"></script></body>')
    expect(files(html).filter((file) => file === 'shared.css')).toHaveLength(1)
  })
})

test("nonce: true is the page's nonce, and a mistyped nonce is refused", () => {
  expect(page({ nonce: 'n' }).javascriptBundleTag('bare', { nonce: true })).toContain('nonce="n"')
  expect(
    page({ nonce: { style: 's' } })
      .bundleTags('app')
      .match(/ nonce="\w*">\n| defer>/g),
  ).toEqual([' nonce="s">\n', ' nonce="s">\n', ' defer>', ' defer>'])
  expect(() => page({ nonce: { scripts: 'n' } }).bundleTags('app')).toThrow('Did you mean "script"?')
})

test('finish is not misled by a tag in an attribute', () => {
  const { javascriptBundleTag, finish } = page({ buffered: true })
  expect(
    files(finish(`<p title="a <script> tag">${javascriptBundleTag('bare')}${javascriptBundleTag('bare')}`)),
  ).toEqual(['bare.js'])
})

test('on an unbuffered page, a requirement after its outlet is warned of', () => {
  const logger = spyLogger()
  const { bundleOutlet, requireBundle } = page({}, { logger })
  bundleOutlet('css')
  requireBundle('bare')
  requireBundle('app')
  expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('"app" after its outlet')]])
})

test('with an import map, the Link header only fetches modules', () => {
  const { importMapTag, bundleTags, linkHeader } = reader(
    { imports: { app: '/a.js', 'lib/': '/lib/' } },
    { module: true, rewriteUrl: (url) => `${url}?v` },
  ).page()
  expect(importMapTag() + bundleTags('app')).toContain('"lib/":"/lib/"')
  expect(linkHeader()).toBe('</a.js?v>; rel=preload; as=script; crossorigin=anonymous')
})

test('injectInto knows a file whose URL a template engine escaped', () => {
  const html = '<script src="&#x2F;app.js?v&#x3D;1"></script>'
  expect(reader({ 'app.js': '/app.js?v=1' }).page().injectInto(html, 'app')).toBe(html)
})

test("an adapter's render waits for the manifest, and finishes the view's HTML with the response's nonce", async () => {
  const assets = reader(async () => ({ 'app.js': '/app.js' }))
  const adapter = createAdapter(assets, {}, { nonce: ({ nonce }) => nonce, headersSent: () => false })
  const view = async ({ bundleOutlet, requireBundle }) => `${bundleOutlet()}<p>${requireBundle('app')}`
  expect(await adapter.render({}, { nonce: 'n' }, view)).toBe('<script src="/app.js" defer nonce="n"></script><p>')
})
