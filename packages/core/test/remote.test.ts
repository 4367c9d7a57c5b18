import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import { expect, test, vi } from 'vitest'
import { errorOf, reader, serve, spyLogger } from './support.js'

const sending = (id, headers) => (_, response) =>
  response.writeHead(200, headers).end(JSON.stringify({ 'app.js': `/${id}.js` }))

async function remote(options, path = '/manifest') {
  const cdn = { requests: [], answer: sending('a'), logger: spyLogger() }
  const { url, close } = await serve((request, response) => {
    cdn.requests.push(request)
    cdn.answer(request, response)
  })
  const assets = reader(url + path, { mode: 'development', logger: cdn.logger, ...options })
  return Object.assign(cdn, { url, close, assets, current: () => assets.assetUrlFor('app.js') })
}

test('a URL is read only in ready(), by one request at a time', async () => {
  const cdn = await remote()
  expect(errorOf(cdn.current).code).toBe('NOT_READY')
  await Promise.all(Array.from({ length: 20 }, cdn.assets.ready))
  expect([cdn.current(), cdn.requests.length]).toEqual(['/a.js', 1])
})

test.each([
  ['etag', '"a"', 'if-none-match'],
  ['last-modified', 'Sun, 01 Nov 2026 10:00:00 GMT', 'if-modified-since'],
])('it is revalidated by its %s', async (header, value, condition) => {
  const cdn = await remote()
  cdn.answer = sending('a', { [header]: value })
  await cdn.assets.ready()
  const before = cdn.assets.describe()
  cdn.answer = (_, response) => response.writeHead(304).end()
  await cdn.assets.ready()
  expect(cdn.requests[1].headers).toMatchObject({ [condition]: value, 'cache-control': 'max-age=0' })
  expect(cdn.assets.describe()).toBe(before)
  expect(before.version).toBe(reader({ 'app.js': '/a.js' }).describe().version)
  expect(before.version).not.toBe(reader({ 'app.js': '/b.js' }).describe().version)
})

test('production revalidates in the background', async () => {
  const cdn = await remote({ mode: 'production', cache: 0 })
  await cdn.assets.ready()
  const held = new Promise((resolve) => {
    cdn.answer = (...exchange) => resolve(exchange)
  })
  await cdn.assets.ready()
  const exchange = await held
  await cdn.assets.ready()
  expect([cdn.current(), cdn.requests.length]).toEqual(['/a.js', 2])
  sending('b')(...exchange)
  await vi.waitFor(() => expect(cdn.current()).toBe('/b.js'))
})

const FAULTS = [
  ['500', 'MANIFEST_UNREACHABLE', (_, response) => response.writeHead(500).end()],
  ['404', 'MANIFEST_NOT_FOUND', (_, response) => response.writeHead(404).end()],
  [
    'an HTML page',
    'MANIFEST_INVALID',
    (_, response) => response.end('<!doctype html><script src="/login.js"></script>'),
  ],
  ['nothing', 'MANIFEST_UNREACHABLE', () => {}],
  ['half a body', 'MANIFEST_UNREACHABLE', (_, response) => response.write('{')],
  [
    'an endless body',
    'MANIFEST_TOO_LARGE',
    async (_, response) => {
      for (let i = 0; i < 1000 && !response.destroyed; i++) await sleep(1, response.write(' '.repeat(50_000)))
    },
  ],
]

test.each(FAULTS)('when it answers %s, the last good one serves, and it recovers', async (_, code, fault) => {
  const cdn = await remote({ timeoutMs: 500, maxBytes: 100_000 })
  cdn.answer = fault
  await expect(cdn.assets.ready()).rejects.toMatchObject({ code })
  cdn.answer = sending('a')
  await cdn.assets.ready()
  cdn.answer = fault
  await cdn.assets.ready()
  await cdn.assets.ready()
  expect([cdn.current(), cdn.logger.warn.mock.calls.length]).toEqual(['/a.js', 1])
  cdn.answer = sending('b')
  await cdn.assets.ready()
  expect(cdn.current()).toBe('/b.js')
})

test('credentials go as Basic auth, and neither they nor the query are ever shown', async () => {
  const cdn = await remote()
  const manifest = `${cdn.url.replace('//', '//deploy:p%40ssw0rd@')}/m.json?signature=t0psecret`
  const assets = reader(manifest, { logger: cdn.logger })
  await assets.ready()
  expect(cdn.requests[0]).toMatchObject({
    url: '/m.json?signature=t0psecret',
    headers: { authorization: `Basic ${btoa('deploy:p@ssw0rd')}` },
  })
  cdn.close()
  const quoting = reader(manifest, {
    fetch: (url) => Promise.reject(new Error(`cannot get ${url}`, { cause: new Error(url) })),
  })
  const shown = inspect(
    [
      await assets.reload().catch((error) => error),
      await quoting.ready().catch((error) => error),
      assets.describe(),
      cdn.logger.warn.mock.calls,
    ],
    { depth: 9 },
  )
  expect(shown).toContain('cannot get')
  expect(shown).not.toMatch(/ssw0rd|t0psecret|deploy:/)
})

test("Encore's second file is fetched too", async () => {
  const cdn = await remote({}, '/entrypoints.json')
  cdn.answer = ({ url }, response) =>
    response.end(
      JSON.stringify(url === '/manifest.json' ? { 'a.svg': '/a.1.svg' } : { entrypoints: { app: { js: ['/a.js'] } } }),
    )
  await cdn.assets.ready()
  expect(cdn.assets.assetUrlFor('a.svg')).toBe('/a.1.svg')
})
