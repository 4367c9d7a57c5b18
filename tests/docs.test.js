// Runs the manual's code, as a new user would type it.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createAssets, helpers } from '@bundletags/core'
import { fakeAssets } from '@bundletags/core/testing'
import { createElement } from 'react'
import { describe, expect, test } from 'vitest'
import { browserTest, openWorkingPage } from './support/browser.js'
import { blocksOf, filesOf } from './support/docs.js'
import { folderWith, ROOT, write } from './support/files.js'
import { newProject, node, PRODUCTION, viteBuild, webpackBuild } from './support/manual.js'
import { listening } from './support/programs.js'
import { serve, textAt, urlsIn } from './support/servers.js'

test("the README's server prints the README's HTML", async () => {
  const { code } = blocksOf('README.md').find(({ language }) => language === 'html')
  const [css, file, shared] = urlsIn(code).map((url) => url.slice(1))
  const cwd = newProject({
    ...filesOf('README.md'),
    'dist/.vite/manifest.json': {
      'src/app.js': { file, name: 'app', isEntry: true, css: [css], imports: ['_ui.js'] },
      '_ui.js': { file: shared },
    },
  })
  expect(await textAt(await listening('server.js', cwd, PRODUCTION))).toBe(code)
})

const SERVER = filesOf('docs/getting-started.md')['server.js']
const WEBPACK_START = blocksOf('docs/getting-started.md').find(({ replaces }) => replaces).code

browserTest.each([
  ['Vite', SERVER, viteBuild],
  ['webpack', SERVER.replace(/^const assets = createAssets.*/m, WEBPACK_START), webpackBuild],
])('getting started with %s leads through development to production', async (_, server, build) => {
  const cwd = newProject({ 'server.js': server })
  await openWorkingPage(await listening('server.js', cwd))
  await build(cwd)
  await openWorkingPage(await listening('server.js', cwd, PRODUCTION))
})

browserTest("the manual's Fastify app works", async () => {
  const files = filesOf('docs/views.md')
  const cwd = newProject({ ...files, 'views/home.hbs': `${files['views/home.hbs']}<h1>Hello</h1><p></p>` })
  await openWorkingPage(await listening('fastify.js', cwd))
})

browserTest("the server for Vite's SSR template works in development and in production", async () => {
  const cwd = newProject({
    ...filesOf('docs/ssr.md'),
    'vite.config.js': `const plugin = { name: 'meta', transformIndexHtml: () => [{ tag: 'meta', attrs: { name: 'injected' } }] }
      export default { plugins: [plugin], build: { manifest: true } }`,
    'index.html': '<!doctype html><head></head><body><!--app-html--><script type="module" src="/src/app.js"></script>',
    'src/entry-server.js': "export const render = () => ({ html: '<h1>Hello</h1><p></p>' })",
  })
  const expectWorking = async (env) => {
    const url = await listening('ssr-server.js', cwd, env)
    await openWorkingPage(url)
    const html = await (await fetch(url, { method: 'POST' })).text()
    expect(html.match(/<meta name="injected"|<script[^>]*\/(?:app|index)\b/g)).toHaveLength(2)
  }
  await expectWorking()
  const vite = ['node_modules/vite/bin/vite.js', 'build', '--outDir']
  await node(cwd, ...vite, 'dist/client')
  await node(cwd, ...vite, 'dist/server', '--ssr', 'src/entry-server.js')
  await expectWorking(PRODUCTION)
})

test('the global set-up builds once', async () => {
  const cwd = newProject({
    ...filesOf('docs/testing.md'),
    'a.test.js': "import { test } from 'vitest'\nimport fs from 'node:fs'\ntest('built', () => fs.accessSync('dist'))",
  })
  const run = () => node(cwd, 'node_modules/vitest/vitest.mjs', 'run', 'a.test.js')
  expect(await run()).toContain('Built the assets.')
  expect(await run()).toContain('The assets are fresh.')
})

test('under Jest, a fake reader works, and a real one falls back on the build', async () => {
  const cwd = newProject(filesOf('docs/testing.md'))
  await viteBuild(cwd)
  write(cwd, {
    'real.test.cjs': `test('real', async () => {
      const logger = { info: jest.fn(), warn: jest.fn() }
      const assets = require('bundletags').createAssets({ manifest: 'dist', devServer: 'vite', logger })
      await assets.ready()
      expect(assets.resolveEntry('app').js[0].url).toMatch(/^.assets.app-/)
      expect(logger.warn.mock.calls.join()).toContain('Jest')
    })`,
  })
  expect(await node(cwd, 'node_modules/jest/bin/jest.js', '--runInBand')).toMatch(/Tests: +2 passed, 2 total/)
})

test("React's stream has each file once, with its hash and the nonce", async () => {
  const { stream } = await import(join(newProject(filesOf('docs/ssr.md')), 'react.js'))
  const chunk = (name, more) => ({ file: `${name}.js`, css: [`${name}.css`], integrity: `sha256-${name}`, ...more })
  const manifest = {
    'src/app.js': chunk('app', { name: 'app', isEntry: true, imports: ['_ui.js'], dynamicImports: ['src/cart.js'] }),
    'src/cart.js': chunk('cart', { isDynamicEntry: true, imports: ['_ui.js'] }),
    '_ui.js': chunk('ui'),
  }
  const App = ({ links }) => createElement('html', null, createElement('body', null, links))
  const props = { App, modules: ['src/cart.js'], nonce: 'n1' }
  const html = await textAt(await serve((_, response) => stream(createAssets({ manifest }), props, response)))
  const head = html.split('</head>')[0]
  expect(urlsIn(head).filter((url) => url.endsWith('.css'))).toEqual(['/ui.css', '/app.css', '/cart.css'])
  expect(head.match(/href="\/(ui|cart).js"[^>]*integrity="sha256-\1"/g)).toHaveLength(2)
  expect(html).toMatch(/<script type="module" src="\/app.js"[^>]* integrity="sha256-app"/)
  expect(html.match(/<(?:link|script) [^>]*>/g).filter((tag) => !tag.includes('nonce="n1"'))).toEqual([])
})

describe('a call in the manual prints what is shown under it', () => {
  const entry = (name, hash, more) => ({ file: `${name}-${hash}.js`, name, isEntry: true, ...more })
  const dist = folderWith({
    'manifest.json': {
      '_ui.js': { file: 'ui-3c4d.js', css: ['ui-5e6f.css'] },
      'src/app.js': entry('app', '1a2b', { imports: ['_ui.js'], css: ['app-7a8b.css'] }),
      'src/shop.js': entry('shop', '9c0d', { imports: ['_ui.js'], dynamicImports: ['src/cart.js'] }),
      'src/cart.js': { file: 'cart-0a1b.js', isDynamicEntry: true, css: ['cart-2c3d.css'] },
      'src/theme.js': entry('theme', '5c6d'),
      'src/logo.png': { file: 'logo-1e2f.png' },
      'src/logo@2x.png': { file: 'logo@2x-3a4b.png' },
      'src/body.woff2': { file: 'body-7e8f.woff2' },
      'src/icon.svg': { file: 'icon.svg' },
    },
    'icon.svg': '<svg viewBox="0 0 8 8"><circle r="4"/></svg>',
    'ui-5e6f.css': 'h1{background:url(./logo-1e2f.png)}',
    'theme-5c6d.js': 'document.body.dataset.theme="dark"',
  })
  const appshell = {
    remotes: { 'Shop/Cart': { url: 'https://shop.example.com/remoteEntry.js' } },
    environment: { Shop: { CURRENCY: 'EUR' } },
  }
  const assets = createAssets({
    publicPath: '/static/',
    manifests: { site: { manifest: dist }, appshell: { manifest: appshell } },
  })
  const blocks = ['docs/helpers.md', 'docs/testing.md'].flatMap(blocksOf)
  const examples = blocks.flatMap(({ language, code }, index) =>
    language === 'html' ? [[blocks[index - 1].code, code]] : [],
  )

  test.each(examples)('%s', (call, output) => {
    const scope = { ...assets.page({ buffered: true }), fakeAssets }
    expect(new Function(...Object.keys(scope), `return ${call}`)(...Object.values(scope))).toBe(output)
  })

  test('and every helper that prints HTML has one', () => {
    expect(
      Object.keys(helpers).filter((name) => helpers[name] && !examples.some(([call]) => call.includes(`${name}(`))),
    ).toEqual([])
  })
})

test("the manual's links lead somewhere", () => {
  const pages = [
    'README.md',
    'CONTRIBUTING.md',
    'SECURITY.md',
    'examples/README.md',
    ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
  ]
  const anchorsOf = (path) =>
    readFileSync(path, 'utf8')
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
  for (const page of pages.map((name) => join(ROOT, name))) {
    for (const [link, file, anchor] of readFileSync(page, 'utf8').matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file ? join(dirname(page), file) : page
      expect(existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)), `${page}: ${link}`).toBe(true)
    }
  }
})
