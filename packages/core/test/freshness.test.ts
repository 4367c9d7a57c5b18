import { once } from 'node:events'
import fs from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { errorOf, folderWith, reader, spyLogger, WEBPACK, write } from './support.js'

const build = (id) => ({ 'app.js': `/app.${id}.js`, 'app.css': `/app.${id}.css` })
const idOf = (assets) => assets.assetUrlFor('app.js').split('.')[1]

function onDisk(first, options) {
  const folder = folderWith({ 'manifest.json': first })
  const path = join(folder, 'manifest.json')
  const logger = spyLogger()
  return {
    path,
    logger,
    assets: reader(path, { cache: false, logger, ...options }),
    save: (next) => write(folder, { 'manifest.json': next }),
  }
}

describe('a file', () => {
  test('is read once with cache: true, until reload', async () => {
    const { assets, save } = onDisk(build('a'), { cache: true })
    await assets.ready()
    save(build('b'))
    expect(idOf(assets)).toBe('a')
    await assets.reload()
    expect(idOf(assets)).toBe('b')
    save('{')
    await expect(assets.reload()).rejects.toMatchObject({ code: 'MANIFEST_INVALID' })
    expect(idOf(assets)).toBe('b')
    save(build('c'))
    await assets.ready()
    expect(idOf(assets)).toBe('c')
  })

  test('is checked once in an interval', () => {
    const now = vi.spyOn(performance, 'now').mockReturnValue(0)
    onTestFinished(() => now.mockRestore())
    const { assets, save } = onDisk(build('a'), { cache: 1000 })
    idOf(assets)
    save(build('bb'))
    expect([999, 1000].map((time) => now.mockReturnValue(time) && idOf(assets))).toEqual(['a', 'bb'])
  })

  test('shows a same-size rewrite that kept its modification time', async () => {
    const { assets, save, path } = onDisk(build('a'))
    fs.utimesSync(path, 1000, 1000)
    idOf(assets)
    // Change times tick with the kernel's clock.
    await sleep(20)
    save(build('b'))
    fs.utimesSync(path, 1000, 1000)
    expect(idOf(assets)).toBe('b')
  })

  test('is followed through a swapped link above it', () => {
    const root = folderWith({ 'a/manifest.json': build('a'), 'b/manifest.json': build('b') })
    fs.symlinkSync('a', join(root, 'current'))
    const assets = reader(join(root, 'current'), { cache: false })
    expect(idOf(assets)).toBe('a')
    fs.symlinkSync('b', join(root, 'next'))
    fs.renameSync(join(root, 'next'), join(root, 'current'))
    expect(idOf(assets)).toBe('b')
  })

  test('outlives being deleted, with one warning', async () => {
    const { assets, save, path, logger } = onDisk(build('a'))
    idOf(assets)
    fs.rmSync(path)
    await assets.ready()
    expect([idOf(assets), idOf(assets)]).toEqual(['a', 'a'])
    expect(logger.warn).toHaveBeenCalledTimes(1)
    save(build('b'))
    expect(idOf(assets)).toBe('b')
  })

  test('is rewritten 500 times by another thread, and no page fails or mixes two builds', {
    tags: 'soak',
  }, async () => {
    const padding = Object.fromEntries(Array.from({ length: 500 }, (_, i) => [`${i}.png`, `/${i}.png`]))
    const { assets, path } = onDisk({ ...build(0), ...padding })
    idOf(assets)
    const script = `
      const fs = require('node:fs')
      const { parentPort, workerData: path } = require('node:worker_threads')
      const text = fs.readFileSync(path, 'utf8')
      parentPort.postMessage('started')
      for (let i = 1; i <= 500; i++) {
        fs.writeFileSync(path, text.replaceAll('app.0.', 'app.' + i + '.'))
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
      }`
    const writer = new Worker(script, { eval: true, workerData: path })
    const exited = once(writer, 'exit')
    await once(writer, 'message')
    const seen = new Set()
    for (let i = 0; i < 3000; i++) {
      const page = assets.page()
      const styles = page.stylesheetBundleTag('app')
      if (i % 5 === 0) await sleep(1)
      const ids = (styles + page.javascriptBundleTag('app')).match(/(?<=app\.)\d+/g)
      expect(ids).toEqual([ids[0], ids[0]])
      seen.add(ids[0])
    }
    await exited
    expect(seen.size).toBeGreaterThan(10)
    expect(idOf(assets)).toBe('500')
  })

  test.each([
    [true, {}],
    [false, { statSync: 10 }],
  ])('with cache: %s, ten pages make the calls %j', (cache, expected) => {
    const { assets } = onDisk(WEBPACK, { cache })
    const first = assets.resolveEntry('app')
    const spies = Object.keys(fs)
      .filter((name) => name.endsWith('Sync') && fs[name])
      .map((name) => [name, vi.spyOn(fs, name)])
    for (let i = 0; i < 10; i++) {
      const page = assets.page()
      page.bundleTags('app', 'shop')
      expect(page.resolveEntry('app')).toBe(first)
    }
    const calls = Object.fromEntries(
      spies.map(([name, spy]) => [name, spy.mock.calls.length]).filter(([, count]) => count),
    )
    vi.restoreAllMocks()
    expect(calls).toEqual(expected)
  })
})

test('an engine that adds to an error does not change the next one', () => {
  const { assets } = onDisk({ status: 'compile' }, { mode: 'development' })
  const first = errorOf(() => idOf(assets))
  first.message += ' in layout.ejs'
  expect(errorOf(() => idOf(assets)).message).not.toContain('layout.ejs')
})

describe('build states', () => {
  const done = (id) => ({ status: 'done', chunks: { app: [`app.${id}.js`] } })
  const FAILED = { status: 'error', error: 'SyntaxError', message: '\u001B[31m<b> in /srv/secret.js' }

  test('development waits for a running build, through its half-written end', async () => {
    const { assets, save } = onDisk(done('a'), { mode: 'development' })
    await assets.ready()
    save({ status: 'compile' })
    const ready = assets.ready()
    save('')
    await sleep(120)
    save(done('b'))
    await ready
    expect(idOf(assets)).toBe('b')
  })

  test('the wait is bounded', async () => {
    const { assets } = onDisk({ status: 'compile' }, { mode: 'development', timeoutMs: 100 })
    await expect(assets.ready()).rejects.toMatchObject({ code: 'BUILD_IN_PROGRESS' })
  })

  test("development shows the compiler's message, until the next build", async () => {
    const { assets, save } = onDisk(done('a'), { mode: 'development' })
    await assets.ready()
    save(FAILED)
    await expect(assets.ready()).rejects.toMatchObject({
      code: 'BUILD_FAILED',
      message: expect.stringMatching(/\n<b> in \/srv\/secret.js$/),
    })
    save(done('b'))
    expect(idOf(assets)).toBe('b')
  })

  test('production keeps serving, and never shows it', async () => {
    const { assets, save, logger } = onDisk(FAILED)
    expect(errorOf(() => idOf(assets))).toMatchObject({
      code: 'BUILD_FAILED',
      message: expect.not.stringContaining('secret'),
    })
    for (const state of [done('a'), { status: 'compile' }, FAILED]) {
      save(state)
      await assets.ready()
      expect(idOf(assets)).toBe('a')
    }
    expect(logger.warn.mock.calls).toEqual([[expect.not.stringContaining('secret')]])
  })
})

describe('a loader', () => {
  test.each([build('a'), JSON.stringify(build('a')), Buffer.from(JSON.stringify(build('a')))])(
    'may return %o',
    (value) => {
      expect(idOf(reader(() => value))).toBe('a')
    },
  )

  test('that gives a promise is read only in ready(), once for concurrent calls', async () => {
    const load = vi.fn(() => sleep(5, build('a')))
    const assets = reader(load, { cache: false })
    expect(errorOf(() => idOf(assets)).code).toBe('NOT_READY')
    await Promise.all([assets.ready(), assets.ready()])
    expect([idOf(assets), load.mock.calls.length]).toEqual(['a', 1])
  })

  test('that fails or hangs is asked again', async () => {
    const cause = new Error('no bucket')
    const load = vi
      .fn()
      .mockRejectedValueOnce(cause)
      .mockReturnValueOnce(new Promise(() => {}))
      .mockResolvedValue(build('a'))
    const assets = reader(load, { timeoutMs: 50 })
    await expect(assets.ready()).rejects.toMatchObject({ code: 'MANIFEST_UNREACHABLE', cause })
    await expect(assets.ready()).rejects.toThrow('50 ms')
    await assets.ready()
    expect(idOf(assets)).toBe('a')
  })
})
