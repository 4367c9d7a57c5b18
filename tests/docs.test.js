// Runs the manual's code, as a new user would type it.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createAssets, helpers } from '@bundletags/core'
import { fakeAssets } from '@bundletags/core/testing'
import { transformSync } from 'esbuild'
import { beforeAll, describe, expect, test } from 'vitest'
import { blocksOf, filesOf } from './support/docs.js'
import { folderWith, ROOT, TESTS, write } from './support/files.js'
import { listening, textAt, urlsIn } from './support/servers.js'

const FILES = filesOf('README.md', 'docs/getting-started.md', 'docs/recipes.md', 'docs/testing.md')
const SOURCES = { 'src/app.js': "import './app.css'\nwindow.started = true", 'src/app.css': 'body { color: teal }' }

/** The tests' packages, and the root package as `bundletags`. */
function newProject(files) {
  const folder = folderWith({ 'package.json': { type: 'module' }, ...FILES, ...files })
  mkdirSync(join(folder, 'node_modules'))
  for (const name of readdirSync(join(TESTS, 'node_modules')).filter(
    (item) => !item.startsWith('.') || item === '.bin',
  )) {
    symlinkSync(join(TESTS, 'node_modules', name), join(folder, 'node_modules', name))
  }
  symlinkSync(ROOT, join(folder, 'node_modules/bundletags'))
  return folder
}

const node = (cwd, ...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8', stdio: 'pipe' })

test("the README's server prints the README's HTML", async () => {
  const { code } = blocksOf('README.md').find(({ language }) => language === 'html')
  const ofType = (type) =>
    urlsIn(code)
      .filter((url) => url.endsWith(type))
      .map((url) => url.slice('/static/'.length))
  const cwd = newProject({
    'dist/assets-manifest.json': { entrypoints: { app: { assets: { js: ofType('js'), css: ofType('css') } } } },
  })
  expect(await textAt(await listening('server.js', cwd))).toBe(code)
})

describe.each([
  ['webpack', 'node_modules/webpack-cli/bin/cli.js', '--mode', 'production'],
  ['Vite', 'node_modules/vite/bin/vite.js', 'build'],
])('getting started with %s', (_, ...command) => {
  const cwd = newProject(SOURCES)
  beforeAll(() => {
    node(cwd, ...command)
    write(cwd, {
      'nest.js': transformSync(FILES['nest.ts'], {
        loader: 'ts',
        tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
      }).code,
    })
  })

  test.each(['server.js', 'fastify.js', 'ssr.js', 'koa.js', 'hono.js', 'hapi.js', 'nest.js'])(
    '%s names the built files',
    async (script) => {
      const urls = (await textAt(await listening(script, cwd))).match(/(?<=\/static\/)[^"]+/g)
      const contents = urls.map((url) => readFileSync(join(cwd, 'dist', url), 'utf8')).join()
      expect(contents).toContain('window.started')
      expect(contents).toMatch(/color: ?teal/)
    },
  )
})

test('the global set-up builds once', () => {
  const cwd = newProject({
    ...SOURCES,
    'a.test.js': "import { test } from 'vitest'\nimport fs from 'node:fs'\ntest('built', () => fs.accessSync('dist'))",
  })
  const run = () => node(cwd, 'node_modules/vitest/vitest.mjs', 'run')
  expect(run()).toContain('Built the assets.')
  expect(run()).toContain('The assets are fresh.')
})

describe('a call in the manual prints what is shown under it', () => {
  const entry = (name, hash, more) => ({ file: `${name}-${hash}.js`, name, isEntry: true, ...more })
  const dist = folderWith({
    'manifest.json': {
      '_ui.js': { file: 'ui-3c4d.js', css: ['ui-5e6f.css'] },
      'src/app.js': entry('app', '1a2b', { imports: ['_ui.js'], css: ['app-7a8b.css'] }),
      'src/shop.js': entry('shop', '9c0d', { imports: ['_ui.js'] }),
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
