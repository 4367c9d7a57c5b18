// An oracle that needs no opinion: one project is built twice, with every source changed. A name that changed holds a
// hash, and one that stayed does not.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { createAssets } from '@bundletags/core'
import { archiveBuild, createFileServer } from '@bundletags/core/serve'
import LoadablePlugin from '@loadable/webpack-plugin'
import { createRsbuild } from '@rsbuild/core'
import AssetsPlugin from 'assets-webpack-plugin'
import ChunksPlugin from 'chunks-webpack-plugin'
import CopyPlugin from 'copy-webpack-plugin'
import * as esbuild from 'esbuild'
import manifestPlugin from 'esbuild-plugin-manifest'
import HtmlPlugin from 'html-webpack-plugin'
import { beforeAll, describe, expect, test } from 'vitest'
import { WebpackAssetsManifest } from 'webpack-assets-manifest'
import BundleTracker from 'webpack-bundle-tracker'
import { WebpackManifestPlugin } from 'webpack-manifest-plugin'
import { rsbuildConfig, runWebpack, viteConfig, webpackConfig } from './support/bundlers.js'
import { folderWith, projectWith, write } from './support/files.js'

const COPIED = [
  ...['robots.txt', 'og-image-v2.png', 'images/IMG_1234.jpg', 'docs/price-list-Q1-2025.pdf'],
  ...['assets/Inter-SemiBold.woff2', 'assets/banner-20240101.png', 'js/jquery.dataTables.min.js', 'js/app-settings.js'],
]

function projectAt(release) {
  const script = (name, code = '') => `/*! ${name} ${release} | MIT */\n${code}\nconsole.log('${name} ${release}')`
  const worker = "new Worker(new URL('./work.js', import.meta.url), { type: 'module' })"
  return projectWith({
    'src/app.js': script('app', `import './shared.js'\nimport './app.css'\nimport('./lazy.js')\n${worker}`),
    'src/shop.js': script('shop', "import './shared.js'"),
    'src/shared.js': script('shared'),
    'src/lazy.js': script('lazy', "import './lazy.css'"),
    'src/work.js': script('work'),
    'src/app.css': `h1 { order: ${release}; background: url(./logo.svg) }`,
    'src/lazy.css': `p { order: ${release} }`,
    'src/logo.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="${release}"/>`,
    ...Object.fromEntries(COPIED.map((path) => [`public/${path}`, `// ${release}`])),
  })
}

const vite = (version, output) => async (root) => {
  const input = ['app', 'shop'].map((name) => join(root, `src/${name}.js`))
  const build = { manifest: true, sourcemap: true, assetsInlineLimit: 0, rollupOptions: { input, output } }
  await (await import(version)).build(viteConfig(root, { build }))
}
const namedBy = (scripts, others) => ({ entryFileNames: scripts, chunkFileNames: scripts, assetFileNames: others })
const OWN_FOLDERS = namedBy('js/[name].[hash:10].js', 'media/[name].[hash:10][extname]')
const HASH_FIRST = namedBy('assets/[hash]-[name].js', 'assets/[hash]-[name][extname]')
const HASH_ALONE = namedBy('assets/[hash:12].js', 'assets/[hash:12][extname]')
const PLAIN_ENTRIES = { entryFileNames: 'assets/[name].js' }

const webpack = (output) => async (root) => {
  const path = join(root, 'dist')
  const plugins = [
    new CopyPlugin({ patterns: ['public'] }),
    new WebpackManifestPlugin(),
    new WebpackAssetsManifest({ entrypoints: true }),
    new AssetsPlugin({ path }),
    new BundleTracker({ path }),
    new LoadablePlugin(),
    new ChunksPlugin({ generateChunksManifest: true, generateChunksFiles: false }),
    new HtmlPlugin(),
  ]
  const config = webpackConfig(root, plugins, output)
  const stats = await runWebpack({ ...config, optimization: { ...config.optimization, minimize: true } })
  write(path, { 'stats.json': stats.toJson() })
}
const WEBPACK_MANIFESTS = [
  ...['manifest.json', 'assets-manifest.json', 'webpack-assets.json', 'webpack-stats.json'],
  ...['loadable-stats.json', 'stats.json', 'chunks-manifest.json', 'index.html'],
]

async function rsbuild(root) {
  const { cwd, config } = rsbuildConfig(root)
  const output = { ...config.output, sourceMap: true }
  await (await createRsbuild({ cwd, config: { ...config, mode: 'production', output } })).build()
}

async function withEsbuild(root) {
  const { metafile } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['src/app.js', 'src/shop.js', 'src/work.js'],
    entryNames: '[name]-[hash]',
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    sourcemap: true,
    legalComments: 'linked',
    metafile: true,
    loader: { '.svg': 'file' },
    plugins: [manifestPlugin()],
  })
  write(join(root, 'dist'), { 'meta.json': metafile, ...Object.fromEntries(COPIED.map((path) => [path, ''])) })
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'))

/** The paths for which the answer is as wanted. */
async function pathsWhere(files, paths, isWanted) {
  const answers = await Promise.all(paths.map((path) => files.fetch(new Request(`http://app.test/static/${path}`))))
  return paths.filter((_, index) => answers[index]?.status === 200 && isWanted(answers[index].headers))
}
const served = (files, paths) => pathsWhere(files, paths, () => true)
const immutable = (files, paths) =>
  pathsWhere(files, paths, (headers) => /immutable/.test(headers.get('cache-control')))

describe.each([
  ['Vite 7', vite('vite7'), ['.vite/manifest.json']],
  ['Vite 7 with its own folders', vite('vite7', OWN_FOLDERS), ['.vite/manifest.json']],
  ['Vite 8', vite('vite'), ['.vite/manifest.json']],
  ['Vite 8 with its own folders', vite('vite', OWN_FOLDERS), ['.vite/manifest.json']],
  ['Vite 8 with the hash first', vite('vite', HASH_FIRST), ['.vite/manifest.json']],
  ['Vite 8 with long hashes alone', vite('vite', HASH_ALONE), ['.vite/manifest.json']],
  ['Vite 8 with plain entries', vite('vite', PLAIN_ENTRIES), ['.vite/manifest.json']],
  ['webpack', webpack(), WEBPACK_MANIFESTS],
  ['webpack with hashes alone for images', webpack({ assetModuleFilename: '[hash][ext]' }), WEBPACK_MANIFESTS],
  ['Rsbuild', rsbuild, ['manifest.json']],
  ['esbuild', withEsbuild, ['meta.json', 'manifest.json']],
])('%s', (_, build, manifests) => {
  const dists = []
  beforeAll(async () => {
    for (const root of [projectAt(1), projectAt(2)]) {
      await build(root)
      dists.push(join(root, 'dist'))
    }
  })

  test.each(manifests)('by %s, what changed is served and archived, and what stayed is not immutable', async (name) => {
    const [first, second] = dists.map((dist) =>
      createAssets({ manifest: join(dist, name), outputDir: dist, publicPath: '/static/', mode: 'production' }),
    )
    const stayed = filesIn(dists[0]).filter((path) => filesIn(dists[1]).includes(path))
    const changed = filesIn(dists[0]).filter((path) => !stayed.includes(path))
    const text = readFileSync(join(dists[0], name), 'utf8')
    const listed = changed.filter((path) => text.includes(basename(path)))
    expect(stayed).toEqual(expect.arrayContaining(COPIED))
    expect(listed.length).toBeGreaterThan(4)

    const files = createFileServer(first, { sourceMaps: true })
    expect(await served(files, changed)).toEqual(changed)
    expect(await immutable(files, listed)).toEqual(listed)
    expect(await immutable(createFileServer(first, { sourceMaps: true, unlisted: true }), stayed)).toEqual([])

    const archive = folderWith()
    await archiveBuild(first, { to: archive })
    const loaded = changed.filter((path) => !path.endsWith('.map'))
    expect(await served(createFileServer(second, { archive }), loaded)).toEqual(loaded)
    await second.close()
  })
})
