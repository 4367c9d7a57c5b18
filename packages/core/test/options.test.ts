import { expect, test, vi } from 'vitest'
import { BundleTagsError, createAssets } from '../src/index.js'
import { errorOf, listsOf, reader, WEBPACK } from './support.js'

test.each([
  [{ manifset: 'x' }, 'no option "manifset". Did you mean "manifest"'],
  [{ publicpath: '/' }, 'Did you mean "publicPath"?'],
  [{ cache: 'yes' }, '"cache" of createAssets must be true, false or a number of milliseconds, but it is "yes"'],
  [{ cache: Number.NaN }, '"cache"'],
  [{ timeoutMs: 0 }, '"timeoutMs"'],
  [{ integrity: 'md5' }, '"sha384"'],
  [{ format: 'vtie' }, 'Did you mean "vite"?'],
  [{ format: {} }, '"format"'],
  [{ manifest: '' }, '"manifest"'],
  [{ manifest: 's3://key:secret@bucket/m.json?token=secret' }, 'but it is "s3://bucket/m.json"'],
  [{ manifests: {} }, '"manifests"'],
  [{ manifests: { shop: { cahce: true } } }, 'manifests.shop has no option "cahce"'],
  [{ devServer: 'localhost:8080' }, '"devServer"'],
  [{ devServer: { ulr: 'http://localhost' } }, 'Did you mean "url"?'],
  [{ devServer: {} }, 'hotFile'],
  [{ attributes: { scripts: {} } }, 'Did you mean "script"?'],
  [{ attributes: { script: { 'a b': 1 } } }, 'not a valid attribute name'],
  [{ logger: {} }, '"logger"'],
  ['dist/manifest.json', 'must be an object'],
])('%j is refused', (options, words) => {
  const error = errorOf(() => createAssets(options))
  expect(error).toBeInstanceOf(BundleTagsError)
  expect(error).toMatchObject({ code: 'INVALID_OPTION', message: expect.stringContaining(words) })
})

test('creating a reader reads nothing, and changes no option', () => {
  const manifest = vi.fn()
  createAssets(
    Object.freeze({ manifest, attributes: Object.freeze({ script: Object.freeze({ Async: true }) }) }),
  ).page()
  expect(manifest).not.toHaveBeenCalled()
})

test('a change to parsed data does not reach its snapshot', () => {
  const data = structuredClone(WEBPACK)
  const assets = reader(data)
  assets.hasEntry('app')
  data.entrypoints.bare.assets.js = ['/other.js']
  expect(listsOf(assets, 'bare').js).toEqual(['/s/bare.js'])
})

test('NODE_ENV sets the mode, and the mode sets the cache', () => {
  const reads = (env) => {
    vi.stubEnv('NODE_ENV', env)
    const manifest = vi.fn(() => WEBPACK)
    const assets = createAssets({ manifest })
    vi.unstubAllEnvs()
    assets.hasEntry('app')
    assets.hasEntry('app')
    return manifest.mock.calls.length
  }
  expect([reads('production'), reads('test')]).toEqual([1, 2])
})
