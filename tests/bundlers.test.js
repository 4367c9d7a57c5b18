// Builds one site with today's bundlers, so that a change in what they write shows up here first.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createAssets } from '@bundletags/core'
import { createRsbuild } from '@rsbuild/core'
import AssetsPlugin from 'assets-webpack-plugin'
import * as esbuild from 'esbuild'
import { beforeAll, describe, expect, test } from 'vitest'
import { WebpackAssetsManifest } from 'webpack-assets-manifest'
import { WebpackManifestPlugin } from 'webpack-manifest-plugin'
import { ENTRIES, newSite, rsbuildConfig, runVite, runWebpack, webpackConfig } from './support/bundlers.js'
import { write } from './support/files.js'
import { urlsIn } from './support/servers.js'

const NAMES = Object.keys(ENTRIES)
const ofType = (urls, type) => urls.filter((url) => url.endsWith(`.${type}`))

function listsOf(manifest, name, options) {
  const entry = createAssets({ manifest, ...options }).resolveEntry(name)
  return Object.fromEntries(Object.entries(entry).map(([list, files]) => [list, files.map(({ url }) => url)]))
}

describe('webpack', () => {
  const root = newSite()
  const dist = join(root, 'dist')
  let stats
  beforeAll(async () => {
    const generate = (_, files, entrypoints) => ({
      files: Object.fromEntries(files.map(({ name, path }) => [name, path])),
      entrypoints,
    })
    stats = await runWebpack(
      webpackConfig(root, [
        new WebpackManifestPlugin({ fileName: 'flat.json' }),
        new WebpackManifestPlugin({ fileName: 'asset-manifest.json', generate }),
        new WebpackAssetsManifest({ entrypoints: true, publicPath: true }),
        new AssetsPlugin({ entrypoints: true, path: dist }),
      ]),
    )
    write(dist, { 'stats.json': stats.toJson() })
  })
  const filesOf = (name) =>
    stats.compilation.entrypoints
      .get(name)
      .getFiles()
      .map((file) => `/static/${file}`)

  test.each(['asset-manifest.json', 'assets-manifest.json', 'webpack-assets.json', 'stats.json', '.'])(
    '%s gives whole entries',
    (file) => {
      for (const name of NAMES) {
        expect(ofType(filesOf(name), 'js')).toHaveLength(3)
        expect(listsOf(join(dist, file), name)).toMatchObject({
          js: ofType(filesOf(name), 'js'),
          css: ofType(filesOf(name), 'css'),
        })
      }
    },
  )

  test("a flat map gives an entry's own files, and warns of the rest", () => {
    const manifest = join(dist, 'flat.json')
    expect(listsOf(manifest, 'app')).toMatchObject({
      js: ofType(filesOf('app'), 'js').slice(-1),
      css: ofType(filesOf('app'), 'css').slice(-1),
    })
    expect(createAssets({ manifest }).describe().warnings).toHaveLength(1)
  })
})

test('Rsbuild: the files of its own HTML', async () => {
  const root = newSite()
  await (await createRsbuild(rsbuildConfig(root))).build()
  for (const name of NAMES) {
    const urls = urlsIn(readFileSync(join(root, `dist/${name}.html`), 'utf8'))
    expect(ofType(urls, 'js').length).toBeGreaterThan(1)
    expect(listsOf(join(root, 'dist'), name)).toMatchObject({ js: ofType(urls, 'js'), css: ofType(urls, 'css') })
  }
})

test('Vite: the files of its own HTML', async () => {
  const root = write(
    newSite(),
    Object.fromEntries(
      NAMES.map((name) => [`${name}.html`, `<head></head><script type="module" src="/src/${name}.js"></script>`]),
    ),
  )
  await runVite(root, { input: NAMES.map((name) => join(root, `${name}.html`)) })
  for (const name of NAMES) {
    const urls = urlsIn(readFileSync(join(root, `dist/${name}.html`), 'utf8'))
    const [script, ...preload] = ofType(urls, 'js')
    expect(preload).not.toEqual([])
    expect(listsOf(join(root, 'dist'), name, { publicPath: '/static/' })).toMatchObject({
      js: [script],
      preload,
      css: ofType(urls, 'css'),
    })
  }
})

test('esbuild: the files that it wrote, and the imports in them', async () => {
  const root = newSite()
  const options = {
    entryPoints: ENTRIES,
    outdir: 'dist',
    entryNames: '[name]-[hash]',
    loader: { '.svg': 'file' },
    format: 'esm',
  }
  const { metafile } = await esbuild.build({
    ...options,
    absWorkingDir: root,
    bundle: true,
    splitting: true,
    metafile: true,
  })
  write(root, { 'dist/meta.json': metafile })
  for (const name of NAMES) {
    const own = Object.keys(metafile.outputs)
      .filter((path) => path.startsWith(`dist/${name}-`))
      .map((path) => path.slice('dist'.length))
    const preload = readFileSync(join(root, 'dist', ofType(own, 'js')[0]), 'utf8').match(
      /(?<=(?:from|^import) "\.)[^"]+/gm,
    )
    expect(listsOf(join(root, 'dist'), name)).toMatchObject({ js: ofType(own, 'js'), css: ofType(own, 'css'), preload })
  }
})
