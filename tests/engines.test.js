// A helper uses its own render's page, and never another's.
import { EventEmitter } from 'node:events'
import { text } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { addLiquidHelpers, addNunjucksHelpers, handlebarsHelpers } from '@bundletags/templates'
import Handlebars from 'handlebars'
import { Liquid } from 'liquidjs'
import { Liquid as OldLiquid } from 'liquidjs-old'
import nunjucks from 'nunjucks'
import twig from 'twig'
import { describe, expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { assetsUnder } from './support/readers.js'
import { urlsIn } from './support/servers.js'

const assets = assetsUnder('/')
const APP = ['/app.css', '/runtime.js', '/app.js']
const noncesIn = (html) => [...new Set(html.match(/(?<=nonce=")\w+/g))]

describe('without a server', () => {
  const env = new nunjucks.Environment()
  addNunjucksHelpers(env, assets)
  const liquid = new Liquid()
  addLiquidHelpers(liquid, assets)
  const handlebars = Handlebars.create()
  handlebars.registerHelper(handlebarsHelpers(assets))

  test.each([
    [
      'Nunjucks',
      (context) =>
        env.renderString(
          "{{ bundleTags('app', id='a', class='b') }}{% for i in items %}{{ bundleTags('app') }}{% endfor %}",
          context,
        ),
    ],
    [
      'Handlebars',
      handlebars.compile("{{bundleTags 'app' id='a' class='b'}}{{#each items}}{{bundleTags 'app'}}{{/each}}"),
    ],
    [
      'Liquid',
      (context) =>
        liquid.parseAndRenderSync(
          "{{ 'app' | bundleTags: id: 'a', class: 'b' }}{% for i in items %}{{ 'app' | bundleTags }}{% endfor %}",
          context,
        ),
    ],
  ])('%s has a fresh page per render, or the one in its context', (_, render) => {
    const context = { items: [1, 2] }
    expect([render(context), render(context)].map(urlsIn)).toEqual([APP, APP])
    expect(render({ ...context, ...assets.page({ nonce: 'n' }) })).toContain(
      '<script src="/runtime.js" defer id="a" class="b" nonce="n">',
    )
  })

  test("Nunjucks keeps a filter's own render on the same page", () => {
    env.addFilter('render', function (source) {
      return env.getFilter('safe')(env.renderString(source, this.ctx))
    })
    const context = { ...assets.page({ nonce: 'n' }), inner: "{{ bundleTags('shop') }}" }
    expect(env.renderString("{{ bundleTags('app') }}{{ inner | render }}", context).match(/nonce/g)).toHaveLength(4)
  })

  test('Nunjucks fills outlets by itself', () => {
    expect(urlsIn(env.renderString("{{ bundleOutlet() }}{{ requireBundle('app') }}"))).toEqual(APP)
  })
})

describe('Nunjucks', () => {
  const views = folderWith({
    'macros.njk': "{% macro tags() %}{{ bundleTags('app') }}{% endmacro %}",
    'partial.njk': "{% from 'macros.njk' import tags %}{{ tags() }}",
  })
  function newEnvironment(prepare = () => {}) {
    const env = new nunjucks.Environment(new nunjucks.FileSystemLoader(views))
    prepare(env)
    addNunjucksHelpers(env, assets)
    return env
  }

  test('keeps its page after an async filter that another render resumes', async () => {
    const connection = new EventEmitter()
    const env = newEnvironment()
    env.addFilter('query', (_, done) => connection.once('rows', () => done(null, '')), true)
    env.addFilter('flush', () => (connection.emit('rows') ? '' : 'nobody waited'))
    const render = (lead, nonce) =>
      new Promise((resolve, reject) => {
        const source = `{{ '' | ${lead} }}{% include 'partial.njk' %}{{ bundleTags('shop') }}`
        env.renderString(source, { ...assets.page({ nonce }) }, (error, html) =>
          error ? reject(error) : resolve(html),
        )
      })
    const pages = await Promise.all([render('query', 'first'), render('query', 'second'), render('flush', 'third')])
    expect(pages.map(noncesIn)).toEqual([['first'], ['second'], ['third']])
    expect(pages.map(urlsIn)).toEqual(Array(3).fill([...APP, '/shop.js']))
  })

  test('a compiled template uses the page in its context, or one of its own', () => {
    const source = "{{ bundleOutlet() }}{% include 'partial.njk' %}{{ requireBundle('shop') }}"
    const template = nunjucks.compile(source, newEnvironment())
    const page = assets.page({ nonce: 'n', buffered: true })
    const html = page.finish(template.render({ ...page }))
    const expected = ['/runtime.js', '/shop.js', '/app.css', '/app.js']
    expect([html, template.render(), template.render()].map(urlsIn)).toEqual(Array(3).fill(expected))
    expect(html.match(/nonce="n"/g)).toHaveLength(4)
  })

  test.each([
    [false, ['n']],
    [true, []],
  ])('a macro that was made a global (async filters: %s) takes no page that may be another', (canPause, nonces) => {
    const env = newEnvironment()
    if (canPause) env.addFilter('later', (value, done) => done(null, value), true)
    env.getTemplate('macros.njk').getExported((_, { tags }) => env.addGlobal('tags', tags))
    const pages = [1, 2].map(() => env.renderString('{{ tags() }}', { ...assets.page({ nonce: 'n' }) }))
    expect(pages.map(urlsIn)).toEqual([APP, APP])
    expect(noncesIn(pages[1])).toEqual(nonces)
  })

  test("an included template keeps its own environment's filters and escaping", () => {
    const env = new nunjucks.Environment([], { autoescape: false })
    addNunjucksHelpers(env, assets)
    const other = new nunjucks.Environment([]).addFilter('twice', (text) => text + text)
    const card = nunjucks.compile("{{ typed | twice }}{{ stylesheetBundleTag('app') }}", other)
    expect(env.renderString('{% include card %}', { ...assets.page({ nonce: 'n' }), card, typed: '<' })).toBe(
      '&lt;&lt;<link rel="stylesheet" href="/app.css" nonce="n">',
    )
  })

  test.each([
    ['threw', (env, source, context) => expect(() => env.renderString(`${source}{{ nope() }}`, context)).toThrow()],
    [
      'failed',
      (env, source, context) => new Promise((done) => env.renderString(`${source}{{ nope() }}`, context, done)),
    ],
    ['has yet to call back', (env, source, context) => void env.renderString(source, context, () => {})],
    ['a filter made', (env, source, context) => env.renderString('{{ source | render }}', { ...context, source })],
  ])('a macro kept from a render that %s does not lead to its page', async (_, render) => {
    const env = newEnvironment()
    env.addFilter('keep', (macro) => void env.addGlobal('kept', macro))
    env.addFilter('render', function (source) {
      return env.renderString(source, this.ctx)
    })
    const source = "{% from 'macros.njk' import tags %}{{ tags | keep }}"
    const pending = render(env, source, { ...assets.page({ nonce: 'first' }) })
    if (pending instanceof Promise) await pending
    expect(noncesIn(env.renderString('{{ kept() }}', { ...assets.page({ nonce: 'second' }) }))).toEqual(['second'])
  })

  test("the user's own function of a helper's name gets its this", () => {
    function hasEntry() {
      return this.ctx.count
    }
    expect(newEnvironment().renderString('{{ hasEntry() }}', { count: 2, hasEntry })).toBe('2')
  })

  test("the user's own global wins, and another environment is untouched", () => {
    const env = newEnvironment((own) => own.addGlobal('assetUrlFor', () => 'mine'))
    expect(env.renderString("{{ assetUrlFor('logo.svg') }}", { ...assets.page() })).toBe('mine')
    const other = new nunjucks.Environment([])
    expect(other.renderString('{{ bundleTags() }}', { bundleTags: () => '<b>' })).toBe('&lt;b&gt;')
  })
})

test("Nunjucks keeps its page after another environment's template has paused it", async () => {
  const [host, guest] = [new nunjucks.Environment([]), new nunjucks.Environment([])]
  addNunjucksHelpers(host, assets)
  guest.addFilter('slow', (value, done) => setImmediate(done, null, value), true)
  const context = { part: nunjucks.compile('{{ 1 | slow }}', guest), ...assets.page({ nonce: 'n' }) }
  const source = "{{ bundleTags('app') }}{% include part %}{{ bundleTags('shop') }}"
  const html = await promisify(host.renderString).call(host, source, context)
  expect(urlsIn(html)).toEqual([...APP, '/shop.js'])
  expect(html.match(/nonce="n"/g)).toHaveLength(4)
})

describe('Handlebars', () => {
  const handlebars = Handlebars.create()
  handlebars.registerHelper(handlebarsHelpers(assets))
  const source = "{{bundleTags 'app'}}{{#each items}}{{bundleTags 'app'}}{{/each}}"

  test('has a fresh page for each render that reuses its runtime options', () => {
    const options = { data: { intl: {} } }
    const template = handlebars.compile(source)
    expect([1, 2].map(() => urlsIn(template({ items: [1] }, options)))).toEqual([APP, APP])
  })

  test.each([
    ['data: false', { data: false }, {}],
    ["a root of the caller's", {}, { data: { root: {}, intl: {} } }],
  ])('with %s, finds the page in its context, and loses no tag without one', (_, compileOptions, options) => {
    const template = handlebars.compile("{{bundleTags 'app'}}", compileOptions)
    expect(noncesIn(template({ ...assets.page({ nonce: 'n' }) }, options))).toEqual(['n'])
    expect([1, 2].map(() => urlsIn(template({}, options)))).toEqual([APP, APP])
  })

  const context = { items: [1] }
  test.each([
    ['a bare root', { root: {} }],
    ['a root that is the context', { root: context }],
    ['a frame with a root', Object.assign(Handlebars.createFrame({}), { root: {} })],
  ])('has a fresh page for each request that reuses %s', async (_, data) => {
    const template = handlebars.compile(source)
    const request = async () => urlsIn(template(context, { data }))
    expect([await request(), await request()]).toEqual([APP, APP])
  })

  test("has a fresh page for another template's request with the same root", async () => {
    const data = { root: {} }
    const request = async (text) => urlsIn(handlebars.compile(text)(context, { data }))
    expect([await request(source), await request(`\n${source}`)]).toEqual([APP, APP])
  })

  test("stays on its page in an async helper's block", async () => {
    let block
    function later({ fn }) {
      block = new Promise(setImmediate).then(() => fn(this))
    }
    const text = "{{bundleTags 'app'}}{{requireBundle 'shop'}}{{#later}}{{bundleTags 'app'}}{{bundleOutlet}}{{/later}}"
    const html = handlebars.compile(text)({}, { helpers: { later } })
    expect(urlsIn(html + (await block))).toEqual([...APP, '/shop.js'])
  })

  test("stays on its page when another helper writes to the render's data", () => {
    const helpers = { note: ({ data }) => void Object.assign(data, { noted: true }) }
    const template = handlebars.compile("{{bundleTags 'app'}}{{note}}{{bundleTags 'app'}}")
    expect(urlsIn(template({}, { helpers }))).toEqual(APP)
  })

  test.each([[true], [false], [null], [0], [''], [{ name: 'b' }], [[]], [[{ name: 'b' }, { name: 'c' }]]])(
    "a section over the user's own hasEntry of %j is as without the helpers",
    (hasEntry) => {
      const render = (engine) =>
        engine.compile('{{#hasEntry}}<{{name}} {{@index}} {{@first}} {{@last}} {{@root.name}}>{{else}}no{{/hasEntry}}')(
          { name: 'a', hasEntry },
        )
      expect(render(handlebars)).toBe(render(Handlebars.create()))
    },
  )

  test("prints the user's own value of a helper's name", () => {
    expect(handlebars.compile('{{hasEntry}}')({ hasEntry: 'yes' })).toBe('yes')
    function hasEntry() {
      return this.count
    }
    expect(handlebars.compile('{{hasEntry}}')({ count: 2, hasEntry })).toBe('2')
  })
})

describe('Liquid', () => {
  const liquid = new Liquid({ templates: { card: "{{ 'shop' | requireBundle }}" }, outputEscape: 'escape' })
  addLiquidHelpers(liquid, assets)

  test('fills outlets by itself, also from a partial', async () => {
    const html = await liquid.parseAndRender("{{ 'js' | bundleOutlet: async: true }}{% render 'card' %}")
    expect(html).toBe('<script src="/runtime.js" async></script>\n<script src="/shop.js" async></script>')
  })

  test('takes nil and empty as values', async () => {
    const html = await liquid.parseAndRender("{{ 'logo.svg' | imageBundleTag: id: nil, alt: empty }}")
    expect(html).toBe('<img src="/logo.svg" alt="">')
  })

  test("the user's own filter wins, and a later reader replaces an earlier one", async () => {
    const own = new Liquid()
    own.registerFilter('assetUrlFor', () => 'mine')
    for (const reader of [assets, assetsUnder('/later/')]) addLiquidHelpers(own, reader)
    const html = await own.parseAndRender("{{ 'logo.svg' | assetUrlFor }} {{ 'logo.svg' | imageBundleTag }}")
    expect(html).toBe('mine <img src="/later/logo.svg">')
  })

  test('before 10.18, takes plain arguments and names the version that takes keywords', () => {
    const old = new OldLiquid()
    addLiquidHelpers(old, assets)
    expect(urlsIn(old.parseAndRenderSync("{{ 'app' | bundleTags: 'shop' }}"))).toEqual([...APP, '/shop.js'])
    expect(() => old.parseAndRenderSync("{{ 'app' | bundleTags: async: true }}")).toThrow('liquidjs 10.18 or later')
  })

  test('tells a list of two names from a keyword, and streams', async () => {
    const template = liquid.parse("{{ 'app' | bundleTags: names, data-a: 1 }}{{ 'app' | bundleTags }}")
    const html = await text(liquid.renderToNodeStream(template, { names: ['app', 'shop'] }))
    expect(urlsIn(html)).toEqual([...APP, '/shop.js'])
    expect(html).toContain('data-a="1"')
  })
})

test("Twig's hashes keep their order, also inside another", () => {
  const data =
    "{{ imageBundleTag('logo.svg', {id: 'a', alt: '', srcset: {'logo.svg': '2x'} }) }} {{ assetUrlFor('logo.svg', {manifest: 'default'}) }}"
  expect(twig.twig({ data, rethrow: true }).render({ ...assets.page() })).toBe(
    '<img src="/logo.svg" srcset="/logo.svg 2x" id="a" alt=""> /logo.svg',
  )
})
