// Installs the packages outside the checkout, in each way that the README offers, and serves a page from each.
import { execFile } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { buildSync } from 'esbuild'
import { beforeAll, describe, expect, test } from 'vitest'
import { filesOf } from './support/docs.js'
import { folderWith, ROOT, TESTS, write } from './support/files.js'
import { listening, textAt } from './support/servers.js'

const PACKAGES = readdirSync(join(ROOT, 'packages'))
const PNPM = join(ROOT, 'scripts/pnpm.mjs')
const PEERS = ['express@5', 'ejs@7', 'nunjucks@3', 'fastify@5']
const PAGE = '<link rel="stylesheet" href="/app.1.css">\n<script src="/app.1.js" defer></script>'
const APP = {
  ...filesOf('README.md'),
  'package.json': { type: 'module', private: true },
  'dist/manifest.json': { 'app.js': 'app.1.js', 'app.css': 'app.1.css' },
  'dist/app.1.js': 'app()',
  'dist/app.1.css': '',
  'page.html': '<script src="/from-html.js"></script>',
  'files.yml': 'app.js: /from-yaml.js',
}

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))
/** The workspace's own settings reach child processes, and must not steer an outside install. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^NODE_PATH$|^npm_(?:config_(?:link|frozen|verify|local_prefix|prod)|package_|lifecycle_)/i.test(name),
  ),
)
async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`)
  }
}

const scoped = (code) =>
  code
    .replaceAll("'bundletags'", "'@bundletags/core'")
    .replace(/'bundletags\/(testing|serve)'/g, "'@bundletags/core/$1'")
    .replaceAll("'bundletags/", "'@bundletags/")

const COMMONJS = `
  const { createAssets } = require('bundletags')
  const { fakeAssets } = require('bundletags/testing')
  const plugin = require('bundletags/fastify').default
  const app = require('fastify')().register(plugin, { assets: createAssets({ manifest: 'page.html' }) })
  app.get('/', async (_, reply) => reply.assets.resolveEntry('main').js[0].url + fakeAssets().assetUrlFor('a.png'))
  import('bundletags').then((esm) => {
    if (esm.createAssets !== createAssets) throw new Error('require() and import have a copy each.')
    app.listen({ port: Number(process.env.PORT) })
  })`

const JEST = `
  const { BundleTagsError, createAssets } = require('bundletags')
  const { assetHelpers } = require('bundletags/express')
  const plugin = require('bundletags/fastify').default
  const { addNunjucksHelpers } = require('bundletags/templates')
  const { fakeAssets } = require('bundletags/testing')
  test('the entry points share one core', async () => {
    expect(() => fakeAssets().page().bundleTags()).toThrow(BundleTagsError)
    expect(assetHelpers(fakeAssets())).toHaveLength(3)
    const env = new (require('nunjucks').Environment)()
    addNunjucksHelpers(env, fakeAssets())
    expect(env.renderString("{{ assetUrlFor('a.png') }}")).toBe('/assets/a.png')
    const app = require('fastify')().register(plugin, { assets: createAssets({ manifest: 'dist' }), serve: true })
    app.get('/', async (_, reply) => reply.assets.assetUrlFor('app.js'))
    const url = await app.listen({ port: 0, host: '127.0.0.1' })
    expect(await (await fetch(url)).text()).toBe('/app.1.js')
    expect(await (await fetch(url + '/app.1.js')).text()).toBe('app()')
    expect(require('bundletags/serve').createFileServer(fakeAssets())).toHaveProperty('handle')
    await app.close()
  })
  test('the parsers load', () => {
    expect(createAssets({ manifest: 'page.html' }).resolveEntry('main').js[0].url).toBe('/from-html.js')
    expect(createAssets({ manifest: 'files.yml' }).assetUrlFor('app.js')).toBe('/from-yaml.js')
  })`

const PARSING = `
  import { createAssets } from 'bundletags'
  for (const manifest of process.argv.slice(2)) {
    try { console.log(createAssets({ manifest }).describe().files[0]) } catch (error) { console.log(error.message) }
  }`

const BUNDLE_FORMATS = [
  ['cjs', {}],
  [
    'mjs',
    {
      format: 'esm',
      banner: { js: "import { createRequire } from 'module'; const require = createRequire(import.meta.url);" },
    },
  ],
]

const BUNDLED = `
  import { createAssets } from 'bundletags'
  import { assetHelpers } from 'bundletags/express'
  import express from 'express'
  import manifest from './dist/manifest.json'
  const assets = createAssets({ manifest, outputDir: process.env.DIST, devServer: 'vite' })
  express().use(assetHelpers(assets, { serve: true })).get('/', (_, response) => response.send(response.assets.bundleTags('app'))).listen(process.env.PORT, 'localhost')`

const TYPED = `
  import { createAssets } from 'bundletags'
  import plugin from 'bundletags/fastify'
  import { fakeAssets } from 'bundletags/testing'
  import { createFileServer } from 'bundletags/serve'
  export const server = { ...createFileServer(fakeAssets(), { unlisted: true }) }
  import Fastify from 'fastify'
  Fastify().register(plugin, { assets: fakeAssets() }).get('/', async (_, reply) => reply.assets.bundleTags('app'))
  // @ts-expect-error
  createAssets().resolveEntry('shpo')
  import { handlebarsHelpers } from 'bundletags/templates'
  const assets = createAssets()
  export const reader = { ...assets }
  export const page = { ...assets.page() }
  export const description = { ...assets.describe() }
  export const files = { ...assets.resolveEntry('app') }
  export const helpers = handlebarsHelpers(assets)`

const tarballs = folderWith()
const tarballPaths = () => readdirSync(tarballs).map((name) => join(tarballs, name))
const prebuilt = folderWith()
const prebuiltPath = () => join(prebuilt, readdirSync(prebuilt)[0])
beforeAll(async () => {
  await run(ROOT, 'node', PNPM, '--filter', './packages/*', 'pack', '--pack-destination', tarballs)
  await run(ROOT, 'node', 'scripts/build-umbrella.mjs')
  await run(ROOT, 'node', 'scripts/pack-umbrella.mjs', prebuilt)
})

/** A repository of the working tree, so that what is tested is what would be committed. */
async function repository() {
  const repo = folderWith()
  await run(repo, 'git', 'init', '-q')
  await run(repo, 'git', `--work-tree=${ROOT}`, 'add', '-A')
  await run(
    repo,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-qm',
    'Test',
  )
  return repo
}

const npmInstall = (cwd, ...specs) =>
  run(cwd, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs, ...PEERS)

describe.each([
  ['tarballs, with npm', scoped, (cwd) => npmInstall(cwd, ...tarballPaths())],
  [
    'tarballs, with pnpm',
    scoped,
    (cwd) => run(cwd, 'node', PNPM, 'add', '--prefer-offline', ...tarballPaths(), ...PEERS),
  ],
  ['the prebuilt tarball, with no scripts', String, (cwd) => npmInstall(cwd, '--ignore-scripts', prebuiltPath())],
  ['git, with npm', String, async (cwd) => npmInstall(cwd, `git+file://${await repository()}`)],
])('from %s', (name, spell, install) => {
  const sources = {
    'server.js': APP['server.js'],
    'server.cjs': COMMONJS,
    'bundled.js': BUNDLED,
    'parsing.js': PARSING,
    'typed.ts': TYPED,
    'typed.cts': TYPED,
    'jest/app.test.js': JEST,
    'jest/package.json': '{}',
  }
  const cwd = folderWith({
    ...APP,
    ...Object.fromEntries(Object.entries(sources).map(([name, code]) => [name, spell(code)])),
  })
  beforeAll(() => install(cwd))

  test("import: the README's server, which serves the build since Vite is not installed", async () => {
    const url = await listening('server.js', cwd)
    expect([await textAt(url), await textAt(`${url}/app.1.js`)]).toEqual([PAGE, 'app()'])
  })

  test('require(), and a parser that is loaded late', async () => {
    expect(await textAt(await listening('server.cjs', cwd))).toBe('/from-html.js/assets/a.png')
  })

  test('Jest, as it comes', async () => {
    const jest = join(TESTS, 'node_modules/jest/bin/jest.js')
    const { numPassedTests } = JSON.parse(await run(cwd, 'node', jest, '--json', '--rootDir', 'jest'))
    expect(numPassedTests).toBe(2)
  })

  test.each(BUNDLE_FORMATS)('a server bundled into one .%s file', async (extension, options) => {
    const elsewhere = folderWith()
    const bundle = (source, outdir) => {
      const outfile = join(outdir, `${source}.${extension}`)
      buildSync({
        entryPoints: [join(cwd, source)],
        outfile,
        bundle: true,
        platform: 'node',
        logLevel: 'error',
        ...options,
      })
      return outfile
    }
    const env = { NODE_ENV: 'production', DIST: join(cwd, 'dist') }
    const url = await listening(bundle('bundled.js', elsewhere), elsewhere, env)
    expect([await textAt(url), await textAt(`${url}/app.1.js`)]).toEqual([PAGE, 'app()'])

    const parsing = (outdir) => run(cwd, 'node', bundle('parsing.js', outdir), 'page.html', 'files.yml')
    expect((await parsing(elsewhere)).trim().split('\n')).toEqual([
      expect.stringMatching(/^A manifest in HTML needs the package parse5.* beside a bundled server/),
      expect.stringMatching(/^A manifest in YAML needs the package yaml/),
    ])
    // pnpm keeps a package's dependencies out of the app's reach.
    if (!name.includes('pnpm')) expect(await parsing(cwd)).toBe('/from-html.js\n/from-yaml.js\n')
  })

  test('the command, and types', async () => {
    const command = join(cwd, 'node_modules/.bin/bundletags')
    expect(await run(cwd, command, 'check', '--views', 'views')).toContain('2 files and 1 name')
    expect(await run(cwd, command, '--version')).toMatch(/^\d+\.\d+\.\d+/)
    await run(cwd, command, 'types')
    const compilerOptions = {
      strict: true,
      declaration: true,
      outDir: 'out',
      module: 'node16',
      types: ['node'],
      typeRoots: [join(TESTS, 'node_modules/@types')],
      skipLibCheck: true,
    }
    write(cwd, { 'tsconfig.json': { compilerOptions, files: ['typed.ts', 'typed.cts', 'bundletags.d.ts'] } })
    expect(await run(cwd, 'node', join(TESTS, 'node_modules/typescript/bin/tsc'))).toBe('')
  })
})

test.each(PACKAGES)('%s passes publint and attw, and holds only what users need', async (name) => {
  const tarball = tarballPaths().find((path) => path.includes(`bundletags-${name}-`))
  const files = (await run(ROOT, 'tar', '-tzf', tarball)).trim().split('\n')
  expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']))
  expect(
    files.filter(
      (file) => !/^package\/(dist\/.*\.(c?js|d\.c?ts)|README.md|LICENSE|package.json|bin.js|CHANGELOG.md)$/.test(file),
    ),
  ).toEqual([])
  await run(ROOT, join(TESTS, 'node_modules/.bin/publint'), 'run', tarball, '--strict')
  if (name !== 'cli') await run(ROOT, join(TESTS, 'node_modules/.bin/attw'), tarball)
})

test('the root package passes them too, and depends on all that the five do', async () => {
  const manifest = readJson(ROOT, 'package.json')
  const tarball = prebuiltPath()
  await run(ROOT, join(TESTS, 'node_modules/.bin/publint'), 'run', tarball, '--strict')
  await run(ROOT, join(TESTS, 'node_modules/.bin/attw'), tarball)
  expect(manifest.dependencies).toEqual(
    Object.assign({}, ...PACKAGES.map((name) => readJson(ROOT, 'packages', name, 'package.json').dependencies)),
  )
})
