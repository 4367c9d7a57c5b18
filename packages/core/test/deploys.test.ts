// Nothing is remembered for longer than its source lives.
import { createHash } from 'node:crypto'
import fs, { renameSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { cleanBuild, folderWith, reader, serve, serving, spyLogger, urls, viteBuild, write } from './support.js'

const scriptOf = (assets) => urls(assets.resolveEntry('app').js).at(-1)

function relink(root, release) {
  symlinkSync(release, join(root, 'next'))
  renameSync(join(root, 'next'), join(root, 'current'))
}
function releases(filesOf) {
  const root = folderWith()
  for (const release of [1, 2]) write(join(root, `r${release}`), filesOf(release))
  relink(root, 'r1')
  return root
}

describe('a build into the live folder', () => {
  beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] }))
  afterEach(() => vi.useRealTimers())
  /** The script of a page that comes after the reader's next look. */
  function later(assets) {
    scriptOf(assets)
    vi.advanceTimersByTime(2000)
    return scriptOf(assets)
  }
  function running(files, options) {
    const [dist, logger] = [folderWith(files), spyLogger()]
    const assets = reader(dist, { logger, ...options })
    return { dist, logger, assets, first: scriptOf(assets) }
  }

  test('is taken once the old files are gone and its own are there', () => {
    const { dist, assets, first, logger } = running(viteBuild(1))
    const { '.vite/manifest.json': manifest, ...files } = viteBuild(2)
    const steps = [{}, { '.vite/manifest.json': '{"src/a' }, { '.vite/manifest.json': manifest }]
    expect(steps.map((step) => cleanBuild(dist, step) && later(assets))).toEqual([first, first, first])
    write(dist, files)
    expect(later(assets)).toBe('/assets/app-AbCdEfG2.js')
    expect(logger.warn).not.toHaveBeenCalled()
  })

  test('waits while the old files are intact, and says so once', () => {
    const { dist, assets, first, logger } = running(viteBuild(1))
    write(dist, viteBuild(1))
    later(assets)
    expect(logger.warn).not.toHaveBeenCalled()
    write(dist, viteBuild(2))
    rmSync(join(dist, 'assets/lazy-AbCdEfG1.js'))
    expect([later(assets), later(assets)]).toEqual([first, first])
    expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('A newer build is waiting')]])
    rmSync(join(dist, first))
    expect(later(assets)).toBe('/assets/app-AbCdEfG2.js')
  })

  test("is taken when a file with no hash has changed, and a public CDN's file does not count", () => {
    const build = (release) => ({
      'manifest.json': {
        entrypoints: { app: { js: ['https://cdn.test/lib.js', '/runtime.js', `/app.0000000${release}.js`] } },
      },
      [`app.0000000${release}.js`]: '',
    })
    const { dist, assets, first } = running({ ...build(1), 'runtime.js': 'one' })
    write(dist, build(2))
    expect(later(assets)).toBe(first)
    write(dist, { 'runtime.js': 'second' })
    expect(later(assets)).toBe('/app.00000002.js')
  })

  test('that leaves the entries intact still renews what was read from other files', () => {
    const build = (icon) => ({ ...viteBuild(1), 'icon.svg': icon })
    const { dist, assets } = running(build('one'))
    expect(assets.page().assetContents('icon.svg')).toBe('one')
    write(dist, { '.vite/manifest.json': viteBuild(2)['.vite/manifest.json'], 'icon.svg': 'second' })
    later(assets)
    expect(assets.page().assetContents('icon.svg')).toBe('second')
  })

  test('is taken when a link is swapped, or the manifest has a new name', () => {
    const root = releases(viteBuild)
    const linked = reader(join(root, 'current'))
    scriptOf(linked)
    relink(root, 'r2')
    expect(later(linked)).toBe('/assets/app-AbCdEfG2.js')

    const sprockets = (release) => ({
      [`.sprockets-manifest-${release}.json`]: { assets: { 'app.js': `app-${release}.js` } },
      [`app-${release}.js`]: '',
    })
    const { dist, assets } = running(sprockets(1))
    cleanBuild(dist, sprockets(2))
    expect(later(assets)).toBe('/app-2.js')
  })

  test('is looked for only in use, at most every 2 seconds, and never with cache: true', () => {
    const [used, fixed] = [running(viteBuild(1)), running(viteBuild(1), { cache: true })]
    const stat = vi.spyOn(fs, 'statSync')
    onTestFinished(() => stat.mockRestore())
    const looksAt = ({ dist }) => stat.mock.calls.filter(([path]) => path === join(dist, '.vite/manifest.json')).length
    for (let step = 0; step < 59; step++) {
      for (const { assets } of [used, fixed]) scriptOf(assets)
      vi.advanceTimersByTime(100)
    }
    vi.advanceTimersByTime(60_000)
    expect([looksAt(used), looksAt(fixed)]).toEqual([3, 0])
  })
})

test('hashes, inlined files and contents follow their files whenever cache says to check', () => {
  const dist = folderWith({ 'manifest.json': { 'app.js': 'app.js', 'late.js': 'late.js' }, 'app.js': 'a()' })
  const [checking, fixed] = [false, true].map((cache) => reader(dist, { cache, integrity: 'sha256' }))
  const stateOf = (assets) => [
    assets.resolveEntry('app').js[0].integrity,
    assets.page().inlineJavascriptTag('app'),
    assets.page().assetContents('app.js'),
  ]
  const stateFor = (code) => [
    `sha256-${createHash('sha256').update(code).digest('base64')}`,
    `<script>${code}</script>`,
    code,
  ]
  for (const assets of [checking, fixed]) expect(stateOf(assets)).toEqual(stateFor('a()'))
  for (const code of ['b()', 'c()', 'd()']) {
    write(dist, { 'app.js': code })
    expect([stateOf(checking), stateOf(fixed)]).toEqual([stateFor(code), stateFor('a()')])
  }
  rmSync(join(dist, 'app.js'))
  expect(stateOf(checking)).toEqual(stateFor('d()'))
  expect(checking.resolveEntry('late').js[0].integrity).toBeUndefined()
  write(dist, { 'late.js': 'd()' })
  expect(checking.resolveEntry('late').js[0].integrity).toBe(stateFor('d()')[0])
})

test('after a link is swapped, a snapshot reads and serves its own release', async () => {
  const root = releases((release) => ({ ...viteBuild(release), 'robots.txt': `robots ${release}` }))
  const assets = reader(join(root, 'current'), { cache: true })
  await assets.ready()
  relink(root, 'r2')
  expect(assets.page().assetContents('src/lazy.js')).toBe('lazy 1')
  const { get } = await serving(assets)
  const answers = await Promise.all(
    ['/assets/app-AbCdEfG1.js', '/assets/app-AbCdEfG2.js', '/robots.txt'].map((path) => get(path)),
  )
  expect(answers.map(({ body }) => body)).toEqual(['app 1', 'app 2', 'robots 2'])
})

describe('a manifest at a URL', () => {
  async function host(files, etagOf, name) {
    const statuses = []
    const { url } = await serve(({ url: path, headers }, response) => {
      const body = files[path] && (typeof files[path] === 'string' ? files[path] : JSON.stringify(files[path]))
      const status = body ? (headers['if-none-match'] === etagOf(body) ? 304 : 200) : 404
      statuses.push(status)
      response.writeHead(status, body && { etag: etagOf(body) }).end(status === 200 ? body : undefined)
    })
    const assets = reader(url + name, { mode: 'development' })
    await assets.ready()
    return { assets, statuses }
  }
  const byContent = (body) => `"${createHash('md5').update(body).digest('hex')}"`

  test('is fetched whole at every tenth check, whatever its ETag says', async () => {
    const files = { '/m.json': { 'app.js': 'app-1.js' } }
    const { assets, statuses } = await host(files, () => '"same"', '/m.json')
    files['/m.json'] = { 'app.js': 'app-2.js' }
    for (let check = 0; check < 11; check++) await assets.ready()
    expect([scriptOf(assets), statuses]).toEqual(['/app-2.js', [200, ...Array(9).fill(304), 200, 304]])
  })

  test('is not vouched for by the ETag of a broken body', async () => {
    const files = { '/m.json': { 'app.js': 'app-1.js' } }
    let etag = '"first"'
    const { assets } = await host(files, () => etag, '/m.json')
    etag = '"second"'
    for (const [body, script] of [
      ['{"app.js": "ap', '/app-1.js'],
      [{ 'app.js': 'app-2.js' }, '/app-2.js'],
    ]) {
      files['/m.json'] = body
      await assets.ready()
      expect(scriptOf(assets)).toBe(script)
    }
  })

  test("has Encore's second file checked with it, and keeps that through a 404", async () => {
    const entrypoints = (release) => ({ entrypoints: { app: { js: [`/app.${release}.js`] } } })
    const files = { '/entrypoints.json': entrypoints(1), '/manifest.json': { 'logo.png': '/logo.1.png' } }
    const { assets } = await host(files, byContent, '/entrypoints.json')
    const after = async (change) => {
      Object.assign(files, change)
      await assets.ready()
      return [scriptOf(assets), assets.assetUrlFor('logo.png')]
    }
    expect(await after({ '/manifest.json': { 'logo.png': '/logo.2.png' } })).toEqual(['/app.1.js', '/logo.2.png'])
    expect(await after({ '/manifest.json': undefined, '/entrypoints.json': entrypoints(2) })).toEqual([
      '/app.2.js',
      '/logo.2.png',
    ])
    expect(await after({ '/manifest.json': { 'logo.png': '/logo.3.png' } })).toEqual(['/app.2.js', '/logo.3.png'])
  })
})

test("on disk too, Encore's second file is kept while it is missing", () => {
  const dist = folderWith({
    'entrypoints.json': { entrypoints: { app: { js: ['/a.js'] } } },
    'manifest.json': { 'logo.png': '/logo.1.png' },
  })
  const assets = reader(join(dist, 'entrypoints.json'), { cache: false })
  assets.assetUrlFor('logo.png')
  rmSync(join(dist, 'manifest.json'))
  expect(assets.assetUrlFor('logo.png')).toBe('/logo.1.png')
})
