// What `memoryBytes` bounds, measured in a process of its own.
import { execFile } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { BUILT, folderWith } from './support.js'

const APP = '/app.1a2b3c4d.js'
const MEMORY_BYTES = 2e6

/** `body` has `files`, `fetched(path, headers)` and `growth()`, and what it returns is given back. */
async function run(files, body) {
  const folder = folderWith({ 'manifest.json': { 'app.js': APP }, [APP]: '', ...files })
  const script = `
    import { createAssets } from '${BUILT}index.js'
    import { createFileServer } from '${BUILT}serve/index.js'
    const assets = createAssets({ manifest: process.argv[1], cache: true })
    const files = createFileServer(assets, { memoryBytes: ${MEMORY_BYTES}, immutable: () => true })
    const fetched = (path, headers) => files.fetch(new Request('http://app.test' + path, { headers }))
    const answered = (url, headers = {}) => files.answer({ method: 'GET', url, headers }, { getHeader() {} })
    const used = async () => {
      for (const _ of [1, 2, 3]) await new Promise((done) => setTimeout(() => done(gc()), 20))
      return process.memoryUsage()
    }
    await (await fetched('${APP}')).arrayBuffer()
    const before = await used()
    const growth = async (kind = 'arrayBuffers') => (await used())[kind] - before[kind]
    console.log(JSON.stringify(await (async () => { ${body} })()))`
  const args = ['--expose-gc', '--input-type=module', '-e', script, folder]
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args)
  expect(stderr).toBe('')
  return JSON.parse(stdout)
}

const filesOf = (count, extension, content) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.${extension}`, content()]))

test('many files and a flood of missing names stay within memoryBytes', async () => {
  const grown = await run(
    filesOf(200, 'png', () => randomBytes(200_000)),
    `for (let i = 0; i < 200; i++) await (await fetched('/' + i + '.png')).arrayBuffer()
    for (let i = 0; i < 10_000; i++) await (await fetched('/' + 'x'.repeat(200) + '.' + (1e8 + i) + '.js'))?.text()
    return await growth() + await growth('heapUsed')`,
  )
  expect(grown).toBeLessThan(5e6)
}, 60_000)

test('answers that are not yet sent count, and their room comes back when they are dropped', async () => {
  const { grown, wasHeld, isHeld } = await run(
    filesOf(20, 'png', () => randomBytes(400_000)),
    `const paths = Array.from({ length: 20 }, (_, index) => '/' + index + '.png')
    const unsent = await Promise.all(paths.map((path) => answered(path, { range: 'bytes=0-9' })))
    for (const path of [...paths, ...paths]) unsent.push(await answered(path), await fetched(path))
    const grown = await growth()
    const streamed = paths[unsent.findIndex(({ body }) => !Buffer.isBuffer(body))]
    const wasHeld = Buffer.isBuffer((await answered(streamed)).body)
    unsent.length = 0
    await growth()
    return { grown, wasHeld, isHeld: Buffer.isBuffer((await answered(streamed)).body) }`,
  )
  expect(grown).toBeLessThan(MEMORY_BYTES)
  expect([wasHeld, isHeld]).toEqual([false, true])
}, 60_000)

test('text that there is no room to compress goes out plain, and no cache keeps that', async () => {
  const { grown, kinds, later } = await run(
    filesOf(20, 'txt', () => randomBytes(200_000).toString('hex')),
    `const ask = (index) => answered('/' + index + '.txt', { 'accept-encoding': 'gzip' })
    const kindOf = ({ headers }) => (headers['content-encoding'] ?? 'plain') + ' ' + headers['cache-control']
    const unsent = []
    for (let i = 0; i < 20; i++) unsent.push(await ask(i))
    const [grown, kinds] = [await growth(), [...new Set(unsent.map(kindOf))]]
    unsent.length = 0
    await growth()
    return { grown, kinds, later: kindOf(await ask(19)) }`,
  )
  expect(grown).toBeLessThan(MEMORY_BYTES)
  expect(kinds).toEqual(['gzip public, max-age=31536000, immutable', 'plain no-cache'])
  expect(later).toBe(kinds[0])
}, 60_000)
