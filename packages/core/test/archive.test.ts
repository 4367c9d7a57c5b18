import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { expect, onTestFinished, test, vi } from 'vitest'
import { archiveBuild, createFileServer } from '../src/serve/index.js'
import { BUILT, cleanBuild, folderWith, reader, serving, spyLogger, viteBuild, write } from './support.js'

const DAY_MS = 24 * 60 * 60 * 1000
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => !name.startsWith('.') && statSync(join(folder, name)).isFile())
    .sort()
const releasesIn = (folder) => [...new Set(filesIn(folder).map((name) => name.at(-4)))].join('')
const recordsIn = (folder) => JSON.parse(readFileSync(join(folder, '.bundletags/records.json'), 'utf8'))
const archive = (release, to, options, name = 'default') =>
  archiveBuild(reader(undefined, { manifests: { [name]: { manifest: folderWith(viteBuild(release)) } } }), {
    to,
    ...options,
  })

function travel() {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => vi.useRealTimers())
  return (days) => vi.setSystemTime(Date.now() + days * DAY_MS)
}

test('it takes the servable hashed files, at their paths, and no others', async () => {
  const kept = ['assets/app-AbCdEfG1.js.br', 'assets/worker-Zz9Yy8Xx.js']
  const left = [
    'assets/app-AbCdEfG1.js.map',
    'assets/.a-AbCdEfG1.js',
    'server/entry-AbCdEfG1.js',
    'robots.txt',
    'index.html',
  ]
  const dist = folderWith({ ...viteBuild(1), ...Object.fromEntries([...kept, ...left].map((name) => [name, 'x'])) })
  const to = join(folderWith(), 'new/archive')
  expect(await archiveBuild(reader(dist), { to })).toEqual({ files: 4, copied: 4, missing: [], pruned: 0, builds: 1 })
  const files = ['assets/app-AbCdEfG1.js', ...kept, 'assets/lazy-AbCdEfG1.js'].sort()
  expect(filesIn(to)).toEqual(files)
  expect(recordsIn(to)).toEqual({
    version: 1,
    builds: [{ name: 'default', id: expect.stringMatching(/^\w{16}$/), retiredAt: null, files }],
  })
  expect(await archiveBuild(reader(dist, { publicPath: '/other/' }), { to })).toMatchObject({ copied: 0, builds: 1 })
})

test('days count from retirement, a build that is archived again is live, and names are apart', async () => {
  const [to, wait] = [folderWith({ 'assets/foreign-AbCdEfG9.js': '' }), travel()]
  await archive(1, to)
  await archive(5, to, {}, 'admin')
  wait(100)
  await archive(2, to)
  wait(6)
  await archive(3, to)
  expect(releasesIn(to)).toBe('12359')
  await archive(2, to)
  wait(1.5)
  expect(await archive(2, to)).toMatchObject({ pruned: 2, builds: 3 })
  expect(releasesIn(to)).toBe('2359')
  await archive(2, to, { keepDays: 1.25 })
  expect(releasesIn(to)).toBe('259')
})

test('a file stays while a kept build lists it', async () => {
  const to = folderWith()
  await archive(1, to)
  const next = viteBuild(2)
  next['.vite/manifest.json']['src/lazy.js'].file = 'assets/lazy-AbCdEfG1.js'
  await archiveBuild(reader(folderWith({ ...next, 'assets/lazy-AbCdEfG1.js': 'lazy 1' })), { to, keepDays: 0 })
  expect(filesIn(to).filter((name) => name.endsWith('1.js'))).toEqual(['assets/lazy-AbCdEfG1.js'])
})

test('records of format version 1 are read', async () => {
  const builds = [
    { name: 'default', id: '0123456789abcdef', retiredAt: '2020-01-01T00:00:00.000Z', files: ['old/a-AbCdEfG0.js'] },
  ]
  const to = folderWith({ '.bundletags/records.json': { version: 1, builds }, 'old/a-AbCdEfG0.js': '' })
  expect(await archive(1, to)).toMatchObject({ pruned: 1, builds: 1 })
  expect(existsSync(join(to, 'old'))).toBe(false)
})

test.each([
  ['cut off', '{"version": 1, "bui', 'damaged'],
  ['of a later format', '{"version":2}', 'Upgrade'],
  [
    'leading out',
    JSON.stringify({ version: 1, builds: [{ name: 'a', id: 'b', retiredAt: '2020-01-01', files: ['../keep.js'] }] }),
    'damaged',
  ],
])('records that are %s are reported and left alone, and the files are still copied', async (_, records, words) => {
  const root = folderWith({ 'archive/.bundletags/records.json': records, 'keep.js': '' })
  await expect(archive(1, join(root, 'archive'))).rejects.toMatchObject({
    code: 'ARCHIVE_FAILED',
    message: expect.stringContaining(words),
  })
  expect(readFileSync(join(root, 'archive/.bundletags/records.json'), 'utf8')).toBe(records)
  expect([releasesIn(join(root, 'archive')), existsSync(join(root, 'keep.js'))]).toEqual(['1', true])
})

test('an archive that is the build folder is refused, since pruning would delete from the build', async () => {
  const dist = folderWith(viteBuild(1))
  await expect(archiveBuild(reader(dist), { to: dist })).rejects.toThrow('its own output folder')
})

test('a server archives each build that it sees, and answers from the archive under the same rules', async () => {
  const [dist, to] = [
    folderWith(viteBuild(1)),
    folderWith({ 'assets/server.js': '', 'assets/a-AbCdEfG0.js.map': '', 'assets/a-abcdefgh.js': '' }),
  ]
  const assets = reader(dist, { cache: false })
  const { get, statusesOf } = await serving(assets, { archive: to })
  const isLive = (count) =>
    expect
      .poll(() =>
        recordsIn(to)
          .builds.map(({ retiredAt }) => !retiredAt)
          .slice(count - 1),
      )
      .toEqual([true])
  await isLive(1)
  cleanBuild(dist, viteBuild(2))
  assets.resolveEntry('app')
  await isLive(2)
  expect(await get('/assets/lazy-AbCdEfG1.js')).toMatchObject({
    body: 'lazy 1',
    headers: { 'cache-control': expect.stringContaining('immutable') },
  })
  const expected = {
    '/assets/a-abcdefgh.js': 200,
    '/assets/lazy-AbCdEfG3.js': 404,
    '/assets/server.js': 418,
    '/assets/a-AbCdEfG0.js.map': 418,
    '/.bundletags/records.json': 418,
  }
  expect(await statusesOf(Object.keys(expected))).toEqual(expected)
})

test('a running server makes its build live again after half of keepDays', async () => {
  const to = folderWith()
  const timers = vi.spyOn(globalThis, 'setTimeout')
  onTestFinished(() => timers.mockRestore())
  const assets = reader(folderWith(viteBuild(1)))
  createFileServer(assets, { archive: to, keepDays: 2 })
  const [again, , ...args] = await vi.waitUntil(() => timers.mock.calls.find(([, ms]) => ms === DAY_MS), 10_000)
  await archive(2, to)
  const liveFile = () => recordsIn(to).builds.find(({ retiredAt }) => !retiredAt).files[0]
  expect(liveFile()).toContain('2.js')
  again(...args)
  await expect.poll(liveFile).toContain('1.js')
  await assets.close()
})

test('an archive that cannot be written is one warning, and fails no request', async () => {
  const logger = spyLogger()
  const dist = folderWith(viteBuild(1))
  const assets = reader(dist, { logger, cache: false })
  const { get } = await serving(assets, { archive: join(folderWith({ file: '' }), 'file/archive') })
  await vi.waitUntil(() => logger.warn.mock.calls.length, 10_000)
  cleanBuild(dist, viteBuild(2))
  expect([(await get('/assets/app-AbCdEfG2.js')).body, (await get('/assets/app-AbCdEfG0.js')).status]).toEqual([
    'app 2',
    404,
  ])
  expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('cannot be archived')]])
  await assets.close()
})

test('expired builds are pruned before anything is copied, but not what the new one needs', async () => {
  const [to, wait] = [folderWith(), travel()]
  await archive(1, to)
  await archive(2, to)
  wait(8)
  const seen = []
  const onProgress = () => seen.push(releasesIn(to))
  expect(await archive(3, to, { onProgress })).toMatchObject({ pruned: 2 })
  expect(seen).toEqual(['23', '23'])
  expect(await archive(2, to, { keepDays: 0 })).toMatchObject({ copied: 0, pruned: 2, builds: 1 })
})

test('a server archives files that come after their manifest, and only whole', async () => {
  const [late, growing] = ['assets/worker-Zz9Yy8Xx.js', 'assets/lazy-AbCdEfG1.js']
  const [dist, to] = [folderWith({ ...viteBuild(1), [growing]: 'la' }), folderWith()]
  const assets = reader(dist)
  onTestFinished(assets.close)
  createFileServer(assets, { archive: to })
  await vi.waitUntil(() => existsSync(join(to, growing)), 10_000)
  appendFileSync(join(dist, growing), 'zy 1')
  write(dist, { [late]: 'half' })
  await sleep(600)
  appendFileSync(join(dist, late), ' and half')
  await vi.waitUntil(() => existsSync(join(to, late)), 20_000)
  expect([late, growing].map((path) => readFileSync(join(to, path), 'utf8'))).toEqual(['half and half', 'lazy 1'])
}, 30_000)

test.each([
  ['while it copies', {}, (to) => existsSync(join(to, 'assets'))],
  [
    'while it waits for the lock',
    { '.bundletags/lock/another': '' },
    (to) => readdirSync(join(to, '.bundletags')).length > 1,
  ],
])('close() ends archiving %s, and leaves nothing half done', async (_, present, hasBegun) => {
  const chunks = Array.from({ length: 200 }, (_, index) => [`assets/part${index}-AbCdEfG1.js`, 'x'])
  const [to, logger] = [folderWith(present), spyLogger()]
  const assets = reader(folderWith({ ...viteBuild(1), ...Object.fromEntries(chunks) }), { logger })
  createFileServer(assets, { archive: to })
  await vi.waitUntil(() => hasBegun(to), { timeout: 10_000, interval: 1 })
  void assets.close()
  await assets.close()
  const atClose = readdirSync(to, { recursive: true })
  await sleep(100)
  expect(readdirSync(to, { recursive: true })).toEqual(atClose)
  expect(atClose.length).toBeLessThan(200)
  expect([atClose.filter((name) => /(?:part|lock)\./.test(name)), logger.warn.mock.calls]).toEqual([[], []])
})

test('an archive that the first release with archives wrote still answers, and is pruned', async () => {
  const [to, wait] = [folderWith(), travel()]
  cpSync(join(import.meta.dirname, 'fixtures/archive-921d978'), to, { recursive: true })
  vi.setSystemTime(recordsIn(to).builds[0].retiredAt)
  const old = filesIn(to)
  // Only that release's rule called these hashed.
  expect(old).toEqual(
    expect.arrayContaining(['assets/jquery.dataTables.js', 'assets/og-image-v2.png', 'img/team-Xk29fLq0.png']),
  )

  const assets = reader(folderWith(viteBuild(3)))
  const { get } = await serving(assets, { archive: to })
  for (const path of old) expect((await get(`/${path}`)).body, path).toBe(readFileSync(join(to, path), 'utf8'))
  await expect.poll(() => recordsIn(to).builds.map(({ retiredAt }) => !retiredAt)).toEqual([false, false, true])
  await assets.close()
  wait(8)
  expect(await archive(3, to)).toMatchObject({ pruned: old.length, builds: 1 })
  expect(filesIn(to)).toEqual(['assets/app-AbCdEfG3.js', 'assets/lazy-AbCdEfG3.js'])
})

const ARCHIVING = `
  import { createAssets } from '${BUILT}index.js'
  import { archiveBuild } from '${BUILT}serve/index.js'
  await archiveBuild(createAssets({ manifest: process.argv[1] }), { to: process.argv[2] })`

test('processes that share a folder lose no record', async () => {
  const to = folderWith()
  const run = (release) =>
    promisify(execFile)(process.execPath, ['--input-type=module', '-e', ARCHIVING, folderWith(viteBuild(release)), to])
  await Promise.all([1, 2, 3, 4, 5, 6].map(run))
  expect([releasesIn(to), recordsIn(to).builds.filter(({ retiredAt }) => retiredAt).length]).toEqual(['123456', 5])
  expect(readdirSync(join(to, '.bundletags'))).toEqual(['records.json'])
}, 60_000)

test.runIf(process.platform === 'linux')(
  'a process that is killed while it holds the lock does not stop the next',
  async () => {
    // Reading records that are a pipe never ends.
    const to = folderWith({ '.bundletags/unused': '' })
    const records = join(to, '.bundletags/records.json')
    await promisify(execFile)('mkfifo', [records])
    const child = spawn(process.execPath, ['--input-type=module', '-e', ARCHIVING, folderWith(viteBuild(1)), to])
    await vi.waitUntil(() => existsSync(join(to, '.bundletags/lock')), 20_000)
    child.kill('SIGKILL')
    await once(child, 'exit')
    rmSync(records)
    expect(await archive(2, to)).toMatchObject({ copied: 2 })
  },
  60_000,
)

test.each([{}, { unlisted: true }])(
  'with %j, what only its bundler knew to be hashed is answered from the archive',
  async (options) => {
    const stats = (names) => {
      const assets = names.map((name) => ({ name, info: { immutable: true } }))
      const files = Object.fromEntries(names.map((name) => [name, name]))
      return reader(folderWith({ ...files, 'stats.json': { entrypoints: { app: { assets } }, assets } }))
    }
    const [to, old] = [folderWith(), ['app.ab12cd.js', 'lazy-abcdefgh.js', 'logo-abcdefgh.png']]
    await archiveBuild(stats(old), { to })
    const assets = stats(['app.ef34ab.js'])
    const { get } = await serving(assets, { ...options, archive: to })
    for (const name of old) expect((await get(`/${name}`)).body).toBe(name)
    await expect.poll(() => recordsIn(to).builds.map(({ retiredAt }) => !retiredAt)).toEqual([false, true])
    await expect.poll(() => readdirSync(join(to, '.bundletags'))).toEqual(['records.json'])
    await assets.close()
  },
)
