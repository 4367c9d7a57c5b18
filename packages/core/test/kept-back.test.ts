// Nothing is kept back in silence.
import fs from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createFileServer, describeFiles } from '../src/serve/index.js'
import { all, ask, folderWith, reader, serve, spyLogger, viteBuild } from './support.js'

function buildWith(paths, options) {
  const logger = spyLogger()
  const assets = reader(folderWith({ ...viteBuild(1), ...all(paths, '') }), { logger, ...options })
  return { assets, warnings: () => logger.warn.mock.calls.map(([text]) => text) }
}

/** The app answers `/own.js` itself, and all else with 404. */
async function askEach(assets, paths, options) {
  const files = createFileServer(assets, options)
  const { url } = await serve((request, response) =>
    files.handle(request, response, () => response.writeHead(request.url === '/own.js' ? 200 : 404).end()),
  )
  for (const path of paths) await ask(url, path)
}

test("after the app's 404, one warning names the option", async () => {
  const maps = ['assets/app-AbCdEfG1.js.map', 'assets/lazy-AbCdEfG1.js.map']
  const { assets, warnings } = buildWith(['sw.js', 'own.js', '.env', 'CNAME', ...maps])
  const silent = ['/own.js', '/.env', '/.vite/manifest.json', '/absent.js', '/assets', '/']
  await askEach(assets, ['/sw.js', '/sw.js?again', '/CNAME', ...maps.map((path) => `/${path}`), ...silent])
  expect(warnings()).toEqual([
    expect.stringContaining('unlisted: ["sw.js"]'),
    expect.stringContaining('unlisted: ["CNAME"]'),
    expect.stringContaining('sourceMaps: true'),
  ])
})

test('strangers cannot fill the log', async () => {
  const paths = Array.from({ length: 30 }, (_, index) => `/server/${index}.js`)
  const { assets, warnings } = buildWith(paths)
  await askEach(assets, paths)
  expect(warnings()).toHaveLength(20)
  expect(warnings().at(-1)).toContain('inspect --files')
})

test("a file with the build's hash is reported at once, since only the build can know its name", async () => {
  const { assets, warnings } = buildWith(['data/rows-BtmXyQ_K.json'])
  await createFileServer(assets).fetch(new Request('http://app.test/data/rows-BtmXyQ_K.json'))
  expect(warnings()).toEqual([expect.stringContaining('"data/rows-BtmXyQ_K.json"')])
})

test('a URL that a helper gives is reported, also before the file server is made, and only if there is one', () => {
  const { assets, warnings } = buildWith(['en.json', 'de.json', 'fr.json', 'logo.png', 'inline.css'], {
    publicPath: '/static/',
  })
  assets.assetUrlFor('en.json')
  expect(warnings()).toEqual([])
  createFileServer(assets, { unlisted: ['fr.json'] })
  for (const name of ['en.json', 'fr.json', 'logo.png']) assets.assetUrlFor(name)
  assets.page().preloadBundleTag('de.json')
  assets.page().assetContents('inline.css')
  expect(warnings()).toEqual([expect.stringContaining('["en.json"]'), expect.stringContaining('["de.json"]')])
})

test('a folder that is closed to this user does not stop the list of files', async () => {
  const { assets } = buildWith(['sw.js', 'lost+found/a.png'])
  // Tests may run as root, to whom no folder is closed.
  for (const method of ['accessSync', 'readdirSync']) {
    const original = fs[method]
    const spy = vi.spyOn(fs, method).mockImplementation((path, ...rest) => {
      if (String(path).includes('lost+found')) throw Object.assign(new Error('denied'), { code: 'EACCES' })
      return original(path, ...rest)
    })
    onTestFinished(() => spy.mockRestore())
  }
  const paths = (await describeFiles(assets)).map(({ path }) => path)
  expect(paths.filter((path) => !path.includes('assets/'))).toEqual(['.vite/manifest.json', 'sw.js'])
})

test('the listed files and the others can be described apart', async () => {
  const { assets } = buildWith(['sw.js', 'logo.png'])
  const [listed, others] = await Promise.all([true, false].map((listed) => describeFiles(assets, {}, { listed })))
  expect(others.map(({ path }) => path)).toEqual(['.vite/manifest.json', 'logo.png', 'sw.js'])
  expect([...listed, ...others].sort((a, b) => (a.path < b.path ? -1 : 1))).toEqual(await describeFiles(assets))
})
