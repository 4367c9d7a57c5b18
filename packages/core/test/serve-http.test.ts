// How a file is sent: validators, ranges, encodings, and a disk that changes under the server.
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync, readlinkSync, rmSync, statSync, utimesSync } from 'node:fs'
import { get as httpGet } from 'node:http'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { brotliCompressSync, brotliDecompressSync, gunzipSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { createFileServer } from '../src/serve/index.js'
import { ask, folderWith, reader, serve, serving, write } from './support.js'

const APP = '/app.1a2b3c4d.js'
const CODE = '0123456789'.repeat(300)
const FOR_GOOD = 'public, max-age=31536000, immutable'
const BROWSER = { 'accept-encoding': 'gzip, deflate, br, zstd' }

async function site(files, options) {
  const folder = folderWith({
    'manifest.json': { 'app.js': APP, 'plain.js': '/plain.js' },
    [APP]: CODE,
    'plain.js': CODE,
    ...files,
  })
  return { folder, ...(await serving(reader(folder), options)) }
}

const UNPACK = { br: brotliDecompressSync, gzip: gunzipSync, identity: (bytes) => bytes }
const textOf = ({ headers, bytes }) => String(UNPACK[headers['content-encoding'] ?? 'identity'](bytes))

describe.each([
  ['from memory', {}],
  ['streamed', { memoryBytes: 0 }],
])('%s', (_, options) => {
  test('GET and HEAD have the same headers, and the ETag comes from the content', async () => {
    const [{ get }, elsewhere] = [await site({}, options), await site()]
    const [whole, head] = [await get(APP), await get(APP, {}, 'HEAD')]
    expect(whole).toMatchObject({
      status: 200,
      body: CODE,
      headers: {
        'content-type': 'text/javascript; charset=utf-8',
        'content-length': '3000',
        'x-content-type-options': 'nosniff',
        'accept-ranges': 'bytes',
        vary: 'Accept-Encoding',
        etag: (await elsewhere.get('/plain.js')).headers.etag,
      },
    })
    expect([head.body, { ...head.headers, date: 0 }]).toEqual(['', { ...whole.headers, date: 0 }])
  })

  test('conditions', async () => {
    const { get } = await site({}, options)
    const { etag, vary, 'cache-control': caching } = (await get(APP)).headers
    for (const given of [etag, `W/${etag}`, `"other", ${etag}`, '*']) {
      expect(await get(APP, { 'if-none-match': given })).toMatchObject({
        status: 304,
        body: '',
        headers: { etag, vary, 'cache-control': caching },
      })
    }
    const statusFor = async (headers) => (await get(APP, headers)).status
    expect(await statusFor({ 'if-none-match': '"other"' })).toBe(200)
    expect([await statusFor({ 'if-match': etag }), await statusFor({ 'if-match': `W/${etag}` })]).toEqual([200, 412])
    const ifRanges = [etag, `W/${etag}`, '"other"', new Date().toUTCString()]
    expect(await Promise.all(ifRanges.map((given) => statusFor({ range: 'bytes=0-1', 'if-range': given })))).toEqual([
      206, 200, 200, 200,
    ])
  })

  test.each([
    ['bytes=2-4', 206, 'bytes 2-4/3000', '234'],
    ['bytes=2998-', 206, 'bytes 2998-2999/3000', '89'],
    ['bytes=2998-9999', 206, 'bytes 2998-2999/3000', '89'],
    ['bytes=-3', 206, 'bytes 2997-2999/3000', '789'],
    ['bytes=-9999', 206, 'bytes 0-2999/3000', CODE],
    ['bytes=3000-', 416, 'bytes */3000', 'Range Not Satisfiable'],
    ['bytes=0-1,5-6', 200, undefined, CODE],
    ['bytes=a-b', 200, undefined, CODE],
    ['lines=0-1', 200, undefined, CODE],
  ])('Range: %s', async (range, ...expected) => {
    const { status, headers, body } = await (await site({}, options)).get(APP, { range })
    expect([status, headers['content-range'], body]).toEqual(expected)
  })

  test('a compressed sibling is used as the request allows, unless it is of an older file', async () => {
    const { get, folder } = await site({}, options)
    write(folder, {
      [`${APP}.br`]: brotliCompressSync(CODE),
      [`${APP}.gz`]: gzipSync(CODE),
      [`${APP}.zst`]: 'z',
      'plain.js.gz': gzipSync('old'),
      'plain.js.zst': 'old',
    })
    utimesSync(join(folder, 'plain.js.zst'), 1, 1)
    const accepted = ['gzip, br', 'br;q=0, gzip', 'br;q=0.5, gzip', 'zstd', '*', 'identity', 'deflate']
    const answers = await Promise.all(accepted.map((value) => get(APP, { 'accept-encoding': value })))
    expect(answers.map(({ headers }) => headers['content-encoding'])).toEqual([
      'br',
      'gzip',
      'gzip',
      'zstd',
      'br',
      undefined,
      undefined,
    ])
    expect(new Set(answers.map(({ headers }) => headers.etag)).size).toBe(4)
    expect(String(brotliDecompressSync(answers[0].bytes))).toBe(CODE)
    for (const encoding of ['gzip', 'zstd'])
      expect(textOf(await get('/plain.js', { 'accept-encoding': encoding }))).toBe(CODE)
  })

  test('a file with no hash is never stale, though its size and mtime stay', async () => {
    const { get, folder } = await site({ 'plain.js.gz': gzipSync(CODE) }, options)
    const path = join(folder, 'plain.js')
    const { atime, mtime } = statSync(path)
    const etags = new Set([(await get('/plain.js', BROWSER)).headers.etag])
    for (const letter of 'abcde') {
      write(folder, { 'plain.js': letter.repeat(3000) })
      utimesSync(path, atime, new Date(mtime - 1))
      const answer = await get('/plain.js', BROWSER)
      const { headers } = answer
      expect([textOf(answer), headers['cache-control']]).toEqual([letter.repeat(3000), 'no-cache'])
      etags.add(headers.etag)
    }
    expect(etags.size).toBe(6)
  })

  test('a file that vanishes is no longer served', async () => {
    const { get, folder } = await site({}, options)
    await Promise.all([get(APP), get('/plain.js')])
    for (const name of [APP, 'plain.js']) rmSync(join(folder, name))
    expect((await get('/plain.js')).status).toBe(418)
    await expect.poll(async () => (await get(APP)).status, { timeout: 10_000 }).toBe(404)
  })

  test('fetch gives the same answers', async () => {
    const { files } = await site({}, options)
    const fetched = (path, init) => files.fetch(new Request(`http://app.test${path}`, init))
    const whole = await fetched(`${APP}?v`)
    expect([whole.headers.get('content-length'), await whole.text()]).toEqual(['3000', CODE])
    expect(await (await fetched(APP, { headers: { range: 'bytes=1-2' } })).text()).toBe('12')
    expect((await fetched(APP, { headers: { 'if-none-match': whole.headers.get('etag') } })).status).toBe(304)
    expect((await fetched(APP, { method: 'HEAD' })).body).toBeNull()
    expect([await fetched('/manifest.json'), await fetched('/'), await fetched(APP, { method: 'POST' })]).toEqual(
      Array(3).fill(undefined),
    )
  })
})

test.each([
  ['br', BROWSER, brotliDecompressSync],
  ['gzip', { 'accept-encoding': 'gzip' }, gunzipSync],
])(
  'the first answer for text is %s already, with the same ETag on every machine',
  async (encoding, headers, expand) => {
    const [{ get }, elsewhere, headFirst] = [await site(), await site(), await site()]
    const answers = await Promise.all(Array.from({ length: 10 }, () => get(APP, headers)))
    const { etag, 'content-length': length } = answers[0].headers
    const expected = { etag, 'content-length': length, 'content-encoding': encoding, 'cache-control': FOR_GOOD }
    for (const answer of answers) expect([answer.headers, String(expand(answer.bytes))]).toMatchObject([expected, CODE])
    expect((await headFirst.get(APP, headers, 'HEAD')).headers).toMatchObject(expected)
    const held = { 'if-none-match': etag }
    expect([(await elsewhere.get(APP, { ...headers, ...held })).status, (await get(APP, held)).status]).toEqual([
      304, 200,
    ])
  },
)

test('a cache that holds the plain file is given the compressed one, and not told to keep its own', async () => {
  const { get } = await site()
  const { etag } = (await get(APP)).headers
  const answer = await get(APP, { ...BROWSER, 'if-none-match': etag })
  expect(answer).toMatchObject({ status: 200, headers: { 'content-encoding': 'br' } })
})

test.each([
  ['too large to hold is compressed all the same', CODE.repeat(100), 'br'],
  ['far too large stays plain', CODE.repeat(500), undefined],
  ['that is too large even when compressed stays plain', randomBytes(300_000), undefined],
  ['that gains nothing stays plain', randomBytes(3000), undefined],
])('a file %s, from its first answer on', async (_, content, encoding) => {
  const { get } = await site({ [APP]: content }, { memoryBytes: 1e6 })
  for (const { headers, bytes } of [await get(APP, BROWSER), await get(APP, BROWSER)]) {
    expect([headers['content-encoding'], headers['cache-control']]).toEqual([encoding, FOR_GOOD])
    expect((encoding ? brotliDecompressSync(bytes) : bytes).equals(Buffer.from(content))).toBe(true)
  }
})

test('a hashed file that is held is answered without a promise', async () => {
  const { files } = await site()
  const answer = () => files.answer({ method: 'GET', url: APP, headers: BROWSER }, { getHeader() {} })
  await expect.poll(() => answer().headers?.['content-encoding']).toBe('br')
})

test('a new manifest ends the trust in a held file at once', async () => {
  const folder = folderWith({ 'manifest.json': { 'app.js': APP }, [APP]: CODE })
  const assets = reader(folder)
  const { files, get } = await serving(assets)
  await expect.poll(() => files.answer({ method: 'GET', url: APP, headers: {} }, { getHeader() {} }).status).toBe(200)

  rmSync(join(folder, APP))
  write(folder, { 'manifest.json': { 'app.js': '/app.5e6f7a8b.js' }, 'app.5e6f7a8b.js': CODE })
  await assets.reload()
  expect((await get(APP)).status).toBe(404)
})

describe('a file that may be half written', () => {
  const cachingOf = async (get, headers) => (await get(APP, headers)).headers['cache-control']
  /** As if the upload had stalled. */
  const age = (path) => utimesSync(path, 1e9, 1e9)

  test('is not kept by a cache until it has been left alone', async () => {
    const { get, folder } = await site()
    await sleep(20)
    write(folder, { [APP]: CODE.slice(0, 1000) })
    const kinds = [{}, BROWSER, { range: 'bytes=0-9' }, { 'if-none-match': '*' }]
    for (const caching of await Promise.all(kinds.map((headers) => cachingOf(get, headers)))) {
      expect(caching).toMatch(/^no-cache/)
    }
    write(folder, { [APP]: CODE })
    await expect.poll(() => cachingOf(get), { timeout: 5000 }).toBe(FOR_GOOD)
  })

  test.each([
    ['max-age=3600', 'no-cache'],
    ['private, max-age=3600', 'no-store'],
  ])('does not get the %s that the app gives it', async (given, expected) => {
    const { get, folder } = await site({}, { headers: () => ({ 'cache-control': given }) })
    await sleep(20)
    write(folder, { [APP]: CODE.slice(0, 1000) })
    expect(await cachingOf(get)).toBe(expected)
  })

  test('is not kept while it is shorter than it has been, however long that lasts', async () => {
    const { get, folder } = await site({}, { memoryBytes: 0 })
    expect(await cachingOf(get)).toBe(FOR_GOOD)
    for (const [content, caching] of [
      ['', 'no-cache'],
      [CODE.slice(1), 'no-cache'],
      [CODE, FOR_GOOD],
    ]) {
      age(join(write(folder, { [APP]: content }), APP))
      expect(await cachingOf(get)).toBe(caching)
    }
  })

  test.each([
    ['br', '.br', brotliCompressSync, brotliDecompressSync],
    ['gzip', '.gz', gzipSync, gunzipSync],
  ])('is never sent as a %s sibling, nor is one of other content', async (encoding, ending, pack, expand) => {
    for (const sibling of [pack(CODE).subarray(0, -2), pack('other')]) {
      const { get } = await site({ [APP + ending]: sibling })
      expect(String(expand((await get(APP, { 'accept-encoding': encoding })).bytes))).toBe(CODE)
    }
  })
})

test('each file has its media type, and an image is not compressed', async () => {
  const types = {
    'a.css': 'text/css; charset=utf-8',
    'a.cjs': 'text/javascript; charset=utf-8',
    'a.svg': 'image/svg+xml',
    'a.woff2': 'font/woff2',
    'a.wasm': 'application/wasm',
    'a.PNG': 'image/png',
    'a.unknown': 'application/octet-stream',
  }
  const { get } = await site(
    { ...Object.fromEntries(Object.keys(types).map((name) => [name, CODE])), 'a.PNG.gz': 'x' },
    { unlisted: true },
  )
  for (const [name, type] of Object.entries(types)) expect((await get(`/${name}`)).headers['content-type']).toBe(type)
  expect((await get('/a.PNG', BROWSER)).body).toBe(CODE)
})

test("Vary is added to the app's", async () => {
  const { handle } = createFileServer(reader((await site()).folder), { cors: 'https://shop.test' })
  const { url } = await serve((request, response) => handle(request, response.setHeader('vary', 'Origin'), () => {}))
  expect((await ask(url, APP)).headers).toMatchObject({
    vary: 'Origin, Accept-Encoding',
    'access-control-allow-origin': 'https://shop.test',
  })
})

test('a 304 does not carry a type that the app has set', async () => {
  const { handle } = createFileServer(reader((await site()).folder))
  const { url } = await serve((request, response) =>
    handle(request, response.setHeader('content-type', 'a/b'), () => {}),
  )
  const { status, headers } = await ask(url, APP, { 'if-none-match': '*' })
  expect([status, headers['content-type']]).toEqual([304, undefined])
})

test.runIf(process.platform === 'linux')(
  'a visitor who leaves, and a file that is cut short, leave no file open',
  async () => {
    const { url, folder, get } = await site({ 'film.mp4': randomBytes(30e6) })
    const isOpen = () =>
      readdirSync('/proc/self/fd').some((descriptor) => {
        try {
          return readlinkSync(`/proc/self/fd/${descriptor}`).endsWith('film.mp4')
        } catch {
          return false
        }
      })
    const begin = async () => (await once(httpGet(`${url}/film.mp4`, { agent: false }), 'response'))[0]
    const left = await begin()
    expect(isOpen()).toBe(true)
    left.destroy()
    const cut = await begin()
    write(folder, { 'film.mp4': 'short' })
    await expect(cut.toArray()).rejects.toThrow('aborted')
    await expect.poll(isOpen).toBe(false)
    expect((await get('/film.mp4')).body).toBe('short')
  },
)

test('a sibling that was half written, or not yet there, is used once it is whole', async () => {
  const whole = gzipSync(CODE, { level: 1 })
  const { get, folder } = await site({ [`${APP}.gz`]: whole.subarray(0, 20) })
  await sleep(100)
  await Promise.all([get(APP), get('/plain.js')])
  write(folder, { [`${APP}.gz`]: whole, 'plain.js.zst': 'z' })
  const bytesOf = (path, encoding) => async () => (await get(path, { 'accept-encoding': encoding })).bytes
  await expect.poll(bytesOf(APP, 'gzip'), { timeout: 4000 }).toEqual(whole)
  await expect.poll(bytesOf('/plain.js', 'zstd'), { timeout: 4000 }).toEqual(Buffer.from('z'))
})

test('a name that the immutable option denies is never stale', async () => {
  const { get, folder } = await site({}, { immutable: () => false })
  await sleep(100)
  await get(APP)
  write(folder, { [APP]: 'new' })
  expect((await get(APP)).body).toBe('new')
})

test('If-Match still fits the plain file once that has been compressed', async () => {
  const { get } = await site()
  const { etag } = (await get(APP)).headers
  await get(APP, BROWSER)
  expect(await get(APP, { ...BROWSER, 'if-match': etag })).toMatchObject({ status: 200, body: CODE })
})

test('a range of text tells a compressing middleware to leave it alone', async () => {
  const { headers } = await (await site()).get('/plain.js', { ...BROWSER, range: 'bytes=0-1999' })
  expect(headers['cache-control']).toBe('no-cache, no-transform')
})

test('a whole URL as the target is answered as its path is', async () => {
  const { url, statusesOf } = await site({}, { unlisted: true })
  const expected = { [url + APP]: 200, [`${url}/manifest.json`]: 418, [`${url}?${APP}`]: 418, [url]: 418 }
  expect(await statusesOf(Object.keys(expected))).toEqual(expected)
})

test('a streamed file ends with its last byte, before a client can hang up', async () => {
  const { files } = await site({}, { memoryBytes: 0 })
  const { body } = await files.answer({ method: 'GET', url: APP, headers: {} }, { getHeader() {} })
  const hasEnded = new Promise((resolve) => body.on('data', () => setImmediate(() => resolve(body.readableEnded))))
  expect(await hasEnded).toBe(true)
})
