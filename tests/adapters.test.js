import { once } from 'node:events'
import fs from 'node:fs'
import { get } from 'node:http'
import { createAssets } from '@bundletags/core'
import { fakeAssets } from '@bundletags/core/testing'
import { parseFragment } from 'parse5'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { FRAMEWORK_SETUPS, SETUPS } from './support/engines.js'
import { folderWith } from './support/files.js'
import { textAt, urlsIn } from './support/servers.js'

const HOSTILE = '"><script>\'&'
const entry = (name) => ({ assets: { js: ['/runtime.js', `/${name}.js`], css: ['/shared.css', `/${name}.css`] } })
const dist = folderWith({
  'manifest.json': {
    'logo.svg': '/logo.svg',
    'body.woff2': '/body.woff2',
    'app.js': { src: '/app.js', integrity: 'sha256-a sha384-b' },
    [HOSTILE]: `/${HOSTILE}.png`,
    entrypoints: {
      app: entry('app'),
      shop: entry('shop'),
      card: entry('card'),
      mail: { assets: { js: ['/mail.js'], css: ['/mail.css'] } },
    },
  },
  'logo.svg': '<svg></svg>',
  'mail.js': 'mail()',
  'mail.css': 'a{color:red}',
})
const assets = createAssets({ manifest: dist, mode: 'production' })
const APP = ['/shared.css', '/app.css', '/runtime.js', '/app.js']
const elementsOf = (html) => parseFragment(html).childNodes.filter((node) => node.tagName)

async function urlOf(start, reader = assets, options = {}) {
  const { url, close } = await start(reader, options)
  onTestFinished(close)
  return url
}

describe.each(SETUPS)('%s', (_, start) => {
  const serving = (reader, options) => urlOf(start, reader, options)

  test('each file appears once, at its first place in the document', async () => {
    const [head, body] = (await textAt(`${await serving()}/page`)).split('<body>')
    expect(urlsIn(head)).toEqual([...APP, '/card.css', '/card.js'])
    expect(urlsIn(body)).toEqual(['/shop.css', '/shop.js'])
    expect(body.replace(/<[^>]*>/g, '').trim()).toBe('')
  })

  test('every helper works, and only HTML is left unescaped', async () => {
    const html = await textAt(`${await serving()}/every`)
    expect(
      elementsOf(html)
        .map(({ tagName }) => tagName)
        .join(' '),
    ).toBe('script link link link link link style script script img link link script script')
    expect(html).toMatch(/&lt;svg&gt;&lt;\/svg&gt;\s*\/logo.svg$/)
  })

  test('200 concurrent requests each see only their own nonce', { tags: 'soak' }, async () => {
    const url = await serving()
    for (const response of await Promise.all(Array.from({ length: 200 }, () => fetch(`${url}/page`)))) {
      const policy = response.headers.get('content-security-policy')
      const nonceFor = (kind) => new RegExp(`${kind}-src [^;]*'nonce-([^']+)'`).exec(policy)?.[1]
      const nonces = elementsOf(await response.text()).map(({ tagName, attrs }) => [
        tagName,
        attrs.find(({ name }) => name === 'nonce')?.value,
      ])
      expect(nonces).toHaveLength(8)
      for (const [tagName, nonce] of nonces)
        expect(nonce).toBe((tagName === 'link' && nonceFor('style')) || nonceFor('script'))
    }
  })

  test('quotes and angle brackets stay text', async () => {
    const elements = elementsOf(await textAt(`${await serving()}/text?text=${encodeURIComponent(HOSTILE)}`))
    expect(elements.map(({ attrs }) => attrs.map(({ value }) => value))).toEqual([
      ['/%22%3E%3Cscript%3E%27&.png', HOSTILE],
    ])
  })

  test('a render waits for an async manifest, and takes the options', async () => {
    const slow = createAssets({ manifest: async () => fs.promises.readFile(`${dist}/manifest.json`) })
    const assetHost = ({ headers, req }) => headers?.['x-cdn'] ?? req.header('x-cdn')
    const response = await fetch(
      `${await serving(slow, { nonce: () => 'n', assetHost, linkHeader: { maxBytes: 99 } })}/page`,
      {
        headers: { 'x-cdn': 'https://cdn.test' },
      },
    )
    expect(urlsIn(await response.text())[0]).toBe('https://cdn.test/shared.css')
    expect(response.headers.get('link')).toBe(
      '</own>; rel=next, <https://cdn.test/shared.css>; rel=preload; as=style; nonce="n"',
    )
  })

  test('fakeAssets stands in for a build', async () => {
    expect(urlsIn(await textAt(`${await serving(fakeAssets())}/error`))).toEqual(['/assets/app.css', '/assets/app.js'])
  })
})

// Vision renders after the last hook, so hapi has no error page for a view that fails. See hapi.test.js.
describe.each(SETUPS.filter(([name]) => !name.startsWith('hapi')))('%s', (_, start) => {
  const serving = (reader) => urlOf(start, reader)

  test('an error page and a second render get all their tags', async () => {
    const url = await serving()
    const failed = await fetch(`${url}/broken`)
    expect(failed.status).toBe(500)
    expect(decodeURIComponent(failed.headers.get('x-error'))).toContain('Did you mean "shop"?')
    expect(urlsIn(await failed.text())).toEqual(APP)
    expect(urlsIn(await textAt(`${url}/twice`))).toEqual(APP)
  })

  test('a missing manifest fails only the renders that need it', async () => {
    const url = await serving(createAssets({ manifest: `${dist}/lost.json` }))
    expect(decodeURIComponent((await fetch(`${url}/page`)).headers.get('x-error'))).toMatch(
      /^MANIFEST_NOT_FOUND .*lost.json. Run your bundler/,
    )
    expect([await textAt(`${url}/json`), await textAt(`${url}/plain?text=hello`)]).toEqual(['{"ok":true}', 'hello'])
  })
})

describe.each(FRAMEWORK_SETUPS)('%s', (name, start) => {
  const HTTP1 = { earlyHints: { http1: true } }
  test.each([
    [{}, { 'sec-fetch-mode': 'navigate' }, []],
    [
      HTTP1,
      { 'sec-fetch-mode': 'navigate' },
      [
        APP.map((url) => `<${url}>; rel=preload; as=${url.endsWith('css') ? 'style' : 'script'}`)
          .join(', ')
          .concat('; crossorigin=anonymous'),
      ],
    ],
    [HTTP1, {}, []],
  ])('early hints over HTTP/1.1, with %j, for a request with %j', async (options, headers, expected) => {
    const url = await urlOf(start, assets, { nonce: () => undefined, ...options })
    const hints = []
    const request = get(`${url}/own`, { headers }).on('information', (info) => hints.push(info.headers.link))
    const [response] = await once(request, 'response')
    expect(urlsIn((await response.toArray()).join(''))).toEqual(APP)
    expect(hints).toEqual(expected)
  })

  test('with cache: false, a render costs one stat of the manifest', async () => {
    // A folder of its own, since the reader of the other tests looks at theirs in the background.
    const dist = folderWith({ 'manifest.json': fs.readFileSync(assets.describe().source, 'utf8') })
    const url = await urlOf(start, createAssets({ manifest: dist, cache: false }))
    await textAt(`${url}/page`)
    const stat = vi.spyOn(fs, 'statSync')
    await textAt(`${url}/page`)
    // Middleware for Hono or Koa cannot know that a route will render nothing.
    if (!/^(?:Hono|Koa)/.test(name)) await textAt(`${url}/json`)
    expect(stat.mock.calls.filter(([path]) => path.startsWith(dist))).toHaveLength(1)
    stat.mockRestore()
  })
})
