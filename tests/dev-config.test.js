// Which config Vite is started with, and the warnings of what would differ in production.
import { join } from 'node:path'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import express from 'express'
import { build } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { edit, projectWith, write } from './support/files.js'
import { ask, serve, urlsIn } from './support/servers.js'
import { configWith, readerOf, viteProject } from './support/vite.js'

const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>'
const siteOf = (assets) => serve(express().use(assetHelpers(assets, { serve: true })))

describe('without a root', () => {
  const web = (folder, more) => ({
    [`${folder}/vite.config.js`]: `export default ${configWith(more)}`,
    [`${folder}/src/app.js`]: `console.log("${folder}")`,
  })
  function readerIn(cwd, manifest) {
    const before = process.cwd()
    process.chdir(cwd)
    onTestFinished(() => process.chdir(before))
    return readerOf(cwd, {}, { manifest, devServer: 'vite' })
  }

  test.each([
    ['the working directory', { ...web('.'), ...web('web') }, '.', 'web/dist', '.'],
    ['the folder nearest the manifest', { ...web('a'), ...web('a/web') }, '.', 'a/web/dist/manifest.json', 'a/web'],
    ['a folder beside it', { ...web('web'), 'server/index.js': '' }, 'server', '../web/dist', 'web'],
    ['a folder above it', { ...web('.'), 'server/index.js': '' }, 'server', '../dist', '.'],
    [
      'a folder, from which its root is',
      { ...web('web/ui'), ...web('web', "root: 'ui'"), 'web/ui/vite.config.js': 'throw 1' },
      '.',
      'web/dist',
      'web/ui',
    ],
  ])('the config is that of %s', async (_, files, cwd, manifest, expected) => {
    const { assets, warnings } = readerIn(join(projectWith(files), cwd), manifest)
    await assets.ready()
    const { body } = await ask(await siteOf(assets), urlsIn(assets.page().bundleTags('app')).at(-1))
    expect([/"(.*?)"/.exec(body)[1], warnings()]).toEqual([expected, []])
  })

  test('an entry of the last build that Vite does not have is warned of', async () => {
    const root = projectWith(web('web'))
    await build({ root: join(root, 'web'), build: { outDir: '../dist' } })
    const { assets, warnings } = readerIn(root, 'dist')
    await assets.ready()
    assets.page().bundleTags('app')
    expect(warnings()).toEqual([expect.stringMatching(/"src\/app.js".*config: \{ root \}/)])
  })
})

test("config is Vite's inline config, but cannot take the app's own paths", async () => {
  const plugins = [{ name: 'shout', transform: (code) => code.replace('"source"', '"SOURCE"') }]
  const { assets } = readerOf(viteProject(), { base: '/static/', plugins, appType: 'spa' })
  const url = await serve(express().use(assetHelpers(assets, { serve: true }), (_, response) => response.send('app')))
  expect((await ask(url, '/static/src/app.js')).body).toContain('"SOURCE"')
  expect((await ask(url, '/static/report.csv')).body).toBe('app')
})

test.each([
  ['its own port is dropped', { origin: 'http://localhost:5173' }, ''],
  ['the port that it was given is dropped', { origin: 'http://127.0.0.1:3036', port: 3036 }, ''],
  ['a slash after its own port is dropped', { origin: 'http://localhost:5173/' }, ''],
  ['another address stays', { origin: 'https://shop.test' }, 'https://shop.test'],
])("Vite's server.origin with %s", async (_, server, origin) => {
  const root = viteProject({ 'vite.config.js': `export default ${configWith(`server: ${JSON.stringify(server)}`)}` })
  edit(root, { 'src/logo.png': 'image' })
  const { body } = await ask(await siteOf(readerOf(root).assets), '/src/logo.png?import')
  expect(body).toContain(`"${origin}/src/logo.png"`)
})

test.each([
  ['vite5', { hmr: { clientPort: 5173 } }, 'null'],
  ['vite7', { hmr: { clientPort: 3036 }, port: 3036 }, 'null'],
  ['vite', { hmr: { clientPort: 5173 } }, 'null'],
  ['vite', { ws: { clientPort: 5173 } }, 'null'],
  ['vite', { hmr: { clientPort: 443 } }, '443'],
])('with %s and %j, the port that a tab is told is %s', async (vite, server, port) => {
  const url = await siteOf(readerOf(viteProject({}, { vite }), { server }).assets)
  expect((await ask(url, '/@vite/client')).body).toContain(`const hmrPort = ${port};`)
})

test.each(['vite5', 'vite'])('with %s, a public file needs no extension, as in production', async (vite) => {
  const path = '/.well-known/apple-app-site-association'
  const { assets, warnings } = readerOf(viteProject({ [`public${path}`]: 'links', Procfile: 'web' }, { vite }))
  const url = await siteOf(assets)
  expect([(await ask(url, path)).body, (await ask(url, '/Procfile')).status, warnings()]).toEqual(['links', 404, []])
})

test('readers of one project with a relative base each get their own publicPath', async () => {
  const root = viteProject()
  for (const publicPath of ['/shop/', '/admin/']) {
    const { assets } = readerOf(root, { base: './' }, { publicPath })
    await assets.ready()
    expect(assets.assetUrlFor('src/app.js')).toBe(`${publicPath}src/app.js`)
  }
})

test.each([
  ['/', [expect.stringContaining('one base')]],
  ['/admin/', []],
])('a second Vite in an app, at the base %s, gives the warnings %j', async (base, expected) => {
  const [shop, admin] = [readerOf(viteProject()), readerOf(viteProject(), { base }, { publicPath: base })]
  const url = await serve(express().use([shop, admin].map(({ assets }) => assetHelpers(assets, { serve: true }))))
  await ask(url, '/')
  await ask(url, '/')
  expect([...shop.warnings(), ...admin.warnings()]).toEqual(expected)
})

test("Vite does not clear the app's terminal, unless its config says so", async () => {
  const root = viteProject()
  const vites = [await readerOf(root).assets.vite(), await readerOf(root, { clearScreen: true }).assets.vite()]
  expect(vites.map(({ config }) => config.clearScreen)).toEqual([false, true])
})

test('two Vites of one package each keep their pre-bundled packages', async () => {
  const packages = { shop: 'react', admin: 'vue' }
  const root = projectWith({})
  const sites = []
  for (const [folder, name] of Object.entries(packages)) {
    write(root, {
      [`${folder}/vite.config.js`]: `export default ${configWith()}`,
      [`${folder}/src/app.js`]: `import '${name}'`,
    })
    const { assets } = readerOf(join(root, folder))
    const url = await siteOf(assets)
    const [, path] = /"(.+?)"/.exec((await ask(url, '/src/app.js')).body)
    await ask(url, path)
    sites.push({ assets, url, path })
  }
  for (const { assets, url, path } of sites) {
    const { moduleGraph } = await assets.vite()
    moduleGraph.invalidateAll()
    expect((await ask(url, path)).status).toBe(200)
  }
})

test('injectInto knows the script of a template that Vite has transformed, also after an edit', async () => {
  const template = '<head><script type="module" src="/src/app.js"></script></head>'
  const root = viteProject({ 'vite.config.js': 'export default {}', 'index.html': template })
  const { assets } = readerOf(root, { logLevel: 'silent' })
  await assets.ready()
  const transformed = async () => (await assets.vite()).transformIndexHtml('/', template)
  edit(root, { 'src/app.js': '' })
  await expect.poll(transformed).toContain('app.js?t=')
  const html = assets.page({ nonce: 'abc' }).injectInto(await transformed(), 'index.html')
  expect(html.match(/<script[^>]*>/g)).toEqual(Array(2).fill(expect.stringContaining('nonce="abc"')))
})

test.each([
  { config: {}, start() {} },
  { config: {}, url: 'http://localhost' },
  { config: 'web', start: 'vite' },
])('devServer: %o is refused', (devServer) => expect(() => createAssets({ devServer })).toThrow(/config/))

test.each([
  ["base: '/shop/'", {}, true],
  ["base: '/shop/'", { publicPath: '/static/' }, true],
  ['', { publicPath: '/static/' }, true],
  ["base: command === 'build' ? '/shop/' : '/'", {}, true],
  ["base: command === 'build' ? '/shop/' : '/'", { publicPath: '/shop/' }, false],
  ["base: process.env.NODE_ENV === 'production' ? '/shop/' : '/'", { publicPath: '/shop/' }, false],
  ["base: '/shop'", { publicPath: 'https://cdn.test/shop/' }, false],
  ["base: 'https://cdn.test/shop/'", { assetHost: 'https://cdn.test/shop' }, false],
  ["base: './'", { publicPath: '/shop/' }, false],
])('with { %s } and %j, a warning of the base is %s', async (base, options, isWarned) => {
  const root = viteProject({ 'vite.config.js': `export default ({ command }) => ${configWith(base)}` })
  const { assets, warnings } = readerOf(root, {}, options)
  await assets.ready()
  await assets.ready()
  expect(warnings()).toEqual(isWarned ? [expect.stringContaining('publicPath')] : [])
})

// Later versions also answer for a TypeScript file under the name that it would be compiled to.
describe.each([
  ['vite5', 'env.ts'],
  ['vite', 'env.js'],
])('with %s', (vite, env) => {
  test('a file that no source imports and no helper named is warned of, once', async () => {
    const images = ['imported', 'in-css', 'by-url', 'named', 'fetched'].map((name) => `src/${name}.svg`)
    const files = {
      ...Object.fromEntries([...images, 'public/mark.svg'].map((name) => [name, SVG])),
      'src/app.js': `import './app.css'; import './imported.svg'; import('./lazy.js'); fetch('/settings.js')
        new Worker(new URL('./work.js', import.meta.url), { type: 'module' })`,
      'src/lazy.js': "new URL('./by-url.svg', import.meta.url)",
      'src/work.js': '',
      'src/app.css': 'p { background: url(./in-css.svg) }',
      'settings.js': '',
      'env.ts': '',
    }
    const config = { base: '/static/', build: { assetsInlineLimit: 0 } }
    const { assets, warnings } = readerOf(viteProject(files, { vite }), config, { publicPath: '/static/' })
    const url = await siteOf(assets)
    const get = async (file) => expect([file, (await ask(url, `/static/${file}`)).status]).toEqual([file, 200])
    for (const file of ['src/app.js', 'src/app.css', 'src/lazy.js', 'src/work.js?worker_file&type=module'])
      await get(file)
    await assets.ready()
    assets.assetUrlFor('named.svg')
    for (const file of [...images, 'mark.svg', 'settings.js', env, 'settings.js?again']) await get(file)
    expect(warnings().map((line) => /"(.*)".*may hide a route/.exec(line)[1])).toEqual(
      ['src/fetched.svg', 'settings.js', env].map((file) => `/static/${file}`),
    )
  })
})
