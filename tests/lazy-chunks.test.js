// What real bundlers make of lazy imports, as `resolveModules` and `{ lazy: true }` find it.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createAssets } from '@bundletags/core'
import * as esbuild from 'esbuild'
import { build } from 'vite'
import { beforeAll, describe, expect, test } from 'vitest'
import { runWebpack, viteConfig, webpackConfig } from './support/bundlers.js'
import { projectWith, write } from './support/files.js'
import { binaryOf } from './support/programs.js'
import { urlsIn } from './support/servers.js'

const lazy = (name) => `() => import(/* webpackChunkName: "${name}" */ './${name}.js')`
/** Each source leaves a mark in the file that it is built into. */
const part = (name, code = '') => ({
  [`src/${name}.js`]: `${code}\nimport './${name}.css'\nconsole.log('mark-${name}-js')`,
  [`src/${name}.css`]: `.mark-${name}-css { order: 1 }`,
})
const FILES = {
  ...part('app', `window.load = [${lazy('cart')}, ${lazy('help')}]`),
  ...part('admin', `import './grid.js'\nwindow.load = ${lazy('report')}`),
  ...part('cart', `import './ui.js'\nwindow.pay = ${lazy('pay')}`),
  ...part('help', "import './ui.js'"),
  ...part('ui'),
  ...part('pay', "import './grid.js'"),
  ...part('grid'),
  ...part('report'),
  'src/cart.css': `.mark-cart-css { background: url(./bag.svg) } @font-face { font-family: f; src: url(./f.woff2) }`,
  // Bun puts smaller files into the stylesheet.
  'src/bag.svg': `<svg xmlns="http://www.w3.org/2000/svg"><!-- mark-bag-svg ${' '.repeat(200_000)} --></svg>`,
  'src/f.woff2': `mark-f-woff2 ${' '.repeat(200_000)}`,
}
const ENTRIES = { app: './src/app.js', admin: './src/admin.js' }

const BUILDS = {
  async esbuild(root) {
    const { metafile } = await esbuild.build({
      absWorkingDir: root,
      entryPoints: ENTRIES,
      entryNames: '[name]-[hash]',
      outdir: 'dist',
      bundle: true,
      splitting: true,
      format: 'esm',
      metafile: true,
      loader: { '.svg': 'file', '.woff2': 'file' },
    })
    write(root, { 'dist/meta.json': metafile })
  },
  Bun(root) {
    const options = { entrypoints: Object.values(ENTRIES), outdir: 'dist', splitting: true, metafile: true }
    write(root, {
      'build.js': `const { metafile } = await Bun.build(${JSON.stringify(options)})
        await Bun.write('dist/meta.json', JSON.stringify(metafile))`,
    })
    execFileSync(binaryOf('bun'), ['--no-install', 'build.js'], {
      cwd: root,
      env: { ...process.env, DO_NOT_TRACK: '1' },
    })
  },
  async webpack(root) {
    const config = { ...webpackConfig(root, []), entry: ENTRIES }
    config.module.rules.push({ test: /\.woff2$/, type: 'asset/resource' })
    write(root, { 'dist/stats.json': (await runWebpack(config)).toJson() })
  },
  Vite: (root) => build(viteConfig(root, { input: ENTRIES })),
}

describe.each(Object.keys(BUILDS))('%s', (bundler) => {
  const root = projectWith(FILES)
  let assets
  beforeAll(async () => {
    await BUILDS[bundler](root)
    assets = createAssets({ manifest: join(root, 'dist'), publicPath: '/static/', mode: 'production' })
  })
  const idOf = (name) => (bundler === 'webpack' ? name : `src/${name}.js`)
  const textOf = (url) => readFileSync(join(root, 'dist', url.replace('/static/', '')), 'utf8')
  const marksIn = (urls) => [...new Set(urls.flatMap((url) => textOf(url).match(/(?<=mark-)\w+-\w+/g) ?? []))]
  const urlsOf = (files) => files.map(({ url }) => url)

  test("a module gives its chunk, that chunk's imports, and their styles in order", () => {
    const { js, css, preload } = assets.resolveModules([idOf('cart'), 'src/unknown.js'])
    expect(js).toEqual([])
    expect(marksIn(urlsOf(preload)).sort()).toEqual(['cart-js', 'ui-js'])
    // esbuild and Bun add the styles of what a module imports lazily.
    expect(marksIn(urlsOf(css)).filter((mark) => !/pay|grid/.test(mark))).toEqual(['ui-css', 'cart-css'])
  })

  test('modules that share a chunk print it once', () => {
    const urls = urlsIn(assets.page().modulesBundleTag([idOf('cart'), idOf('help')]))
    expect(urls).toEqual([...new Set(urls)])
    expect(marksIn(urls)).toEqual(expect.arrayContaining(['cart-js', 'help-js', 'ui-js', 'help-css']))
  })

  // webpack's stats tie no chunk to the files that an extracted stylesheet refers to.
  if (bundler !== 'webpack') {
    test('fonts and images come last', () => {
      const { preload } = assets.resolveModules(idOf('cart'), { fonts: true, images: true })
      expect(marksIn(urlsOf(preload.slice(-2)))).toEqual(['f-woff2', 'bag-svg'])
    })
  }

  test('all that an entry may import is prefetched, also what another entry loads at once, and nothing else', () => {
    const urls = urlsIn(assets.page().prefetchBundleTag('app', { lazy: true }))
    const parts = ['cart', 'grid', 'help', 'pay', 'ui']
    expect(marksIn(urls).sort()).toEqual(parts.flatMap((name) => [`${name}-css`, `${name}-js`]))
    expect(urlsIn(assets.page().bundleTags('app')).filter((url) => urls.includes(url))).toEqual([])
  })
})
