// Packs and publishes the packages, installs them outside the checkout in each way that the README offers, and serves a
// page from each.
import { execFile } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { buildSync } from 'esbuild'
import { publint } from 'publint'
import { beforeAll, describe, expect, test } from 'vitest'
import { filesOf } from './support/docs.js'
import { folderWith, projectWith, ROOT, TESTS, write } from './support/files.js'
import { listening } from './support/programs.js'
import { startRegistry } from './support/registry.js'
import { textAt } from './support/servers.js'

const PACKAGES = readdirSync(join(ROOT, 'packages'))
const PNPM = join(ROOT, 'scripts/pnpm.mjs')
const PEERS = ['express@5', 'ejs@7', 'nunjucks@3', 'fastify@5', 'hono@4']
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
async function runIn(options, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, options)).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`)
  }
}
const run = (cwd, ...command) => runIn({ cwd, env }, ...command)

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
  test('the other adapters load', () => {
    expect(require('bundletags/hono').assetHelpers(fakeAssets())).toHaveLength(2)
    expect(require('bundletags/koa').assetHelpers(fakeAssets())).toHaveLength(2)
    expect(require('bundletags/hapi').default).toHaveProperty('register')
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
  import { assetHelpers } from 'bundletags/hono'
  import { Hono } from 'hono'
  new Hono().use(assetHelpers(fakeAssets())).get('/', (c) => c.html(c.var.assets.bundleTags('app')))
  import { handlebarsHelpers } from 'bundletags/templates'
  const assets = createAssets()
  export const reader = { ...assets }
  export const page = { ...assets.page() }
  export const description = { ...assets.describe() }
  export const files = { ...assets.resolveEntry('app') }
  export const helpers = handlebarsHelpers(assets)`

const MANIFEST = readJson(ROOT, 'package.json')
const tarballs = folderWith()
const tarballOf = (name) => join(tarballs, `${name}-${MANIFEST.version}.tgz`)
const SCOPED_TARBALLS = PACKAGES.map((name) => tarballOf(`bundletags-${name}`))
const ROOT_TARBALL = tarballOf('bundletags')
const textIn = (tarball, file) => run(ROOT, 'tar', '-xOzf', tarball, `package/${file}`)
beforeAll(() => run(ROOT, 'node', 'scripts/pack.mjs', tarballs))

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

const INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline']
const npmInstall = (cwd, ...specs) => run(cwd, 'npm', ...INSTALL, ...specs, ...PEERS)

describe.each([
  ['tarballs, with npm', scoped, (cwd) => npmInstall(cwd, ...SCOPED_TARBALLS)],
  [
    'tarballs, with pnpm',
    scoped,
    (cwd) => run(cwd, 'node', PNPM, 'add', '--prefer-offline', ...SCOPED_TARBALLS, ...PEERS),
  ],
  ['the prebuilt tarball, with no scripts', String, (cwd) => npmInstall(cwd, '--ignore-scripts', ROOT_TARBALL)],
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
    expect(numPassedTests).toBe(3)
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
    expect(await run(cwd, command, '--version')).toBe(`${MANIFEST.version}\n`)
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

test("once they are published, they install by name and run the README's server", async () => {
  const registry = await startRegistry()
  const atRegistry = (cwd, ...command) => runIn({ cwd, env: registry.env }, ...command, ...registry.flags)
  const publish = () => atRegistry(ROOT, 'node', 'scripts/publish.mjs', tarballs)

  // Nothing is published until it is certain where it would go.
  const targets = await atRegistry(ROOT, 'npm', 'config', 'get', 'registry', '@bundletags:registry')
  expect(targets).toBe(`registry=${registry.url}\n@bundletags:registry=${registry.url}\n`)
  for (const tarball of [...SCOPED_TARBALLS, ROOT_TARBALL]) {
    expect(JSON.parse(await textIn(tarball, 'package.json'))).not.toHaveProperty('publishConfig')
  }

  // As after a run that stopped half-way.
  await atRegistry(ROOT, 'npm', 'publish', tarballOf('bundletags-core'))
  const published = (await publish()).match(/(?<=^\+ ).*/gm)
  expect(published.sort()).toEqual(
    [...PACKAGES.filter((name) => name !== 'core').map((name) => `@bundletags/${name}`), 'bundletags'].map(
      (name) => `${name}@${MANIFEST.version}`,
    ),
  )

  // This registry has only our packages, so the others are installed first, and npm must not ask it for peers.
  const cwd = folderWith({ ...APP, 'scoped.js': scoped(APP['server.js']) })
  const dependencies = Object.entries(MANIFEST.dependencies).map((pair) => pair.join('@'))
  await run(cwd, 'npm', ...INSTALL, 'express@5', 'ejs@7', ...dependencies)
  await atRegistry(
    cwd,
    'npm',
    ...INSTALL,
    '--legacy-peer-deps',
    'bundletags',
    '@bundletags/core',
    '@bundletags/express',
  )
  for (const server of ['server.js', 'scoped.js']) {
    const url = await listening(server, cwd)
    expect([await textAt(url), await textAt(`${url}/app.1.js`)]).toEqual([PAGE, 'app()'])
  }
}, 300_000)

async function expectFitToPublish(tarball, { hasTypes }) {
  expect(await textIn(tarball, 'LICENSE')).toContain('MIT')
  const { repository } = JSON.parse(await textIn(tarball, 'package.json'))
  const readme = await textIn(tarball, 'README.md')
  if (!repository) expect(readme).not.toMatch(/\]\((?!#|https:)/)
  const bytes = new Uint8Array(readFileSync(tarball))
  expect((await publint({ pack: { tarball: bytes.buffer }, level: 'warning' })).messages).toEqual([])
  if (hasTypes) expect((await checkPackage(createPackageFromTarballData(bytes))).problems).toEqual([])
}

test.each(PACKAGES)(
  '%s passes publint and attw, holds only what users need, and asks for its own core',
  async (name) => {
    const tarball = tarballOf(`bundletags-${name}`)
    await expectFitToPublish(tarball, { hasTypes: name !== 'cli' })
    const files = (await run(ROOT, 'tar', '-tzf', tarball)).trim().split('\n')
    expect(
      files.filter((file) => !/^package\/(dist\/.*\.(c?js|d\.c?ts)|README.md|LICENSE|package.json|bin.js)$/.test(file)),
    ).toEqual([])
    const { peerDependencies } = JSON.parse(await textIn(tarball, 'package.json'))
    if (name !== 'core') expect(peerDependencies['@bundletags/core']).toBe(`^${MANIFEST.version}`)
  },
)

test('the root package passes them too, has the manual, and depends on all that the others do', async () => {
  await expectFitToPublish(ROOT_TARBALL, { hasTypes: true })
  expect(await textIn(ROOT_TARBALL, 'docs/getting-started.md')).toContain('# Getting started')
  expect(MANIFEST.dependencies).toEqual(
    Object.assign({}, ...PACKAGES.map((name) => readJson(ROOT, 'packages', name, 'package.json').dependencies)),
  )
})

test('one command gives every package the next version, and writes the changelog', async () => {
  const manifests = ['package.json', ...PACKAGES.map((name) => `packages/${name}/package.json`)]
  const copied = [
    ...manifests,
    'examples/embed/package.json',
    'pnpm-workspace.yaml',
    '.changeset/config.json',
    'CHANGELOG.md',
  ]
  const cwd = projectWith(
    Object.fromEntries(copied.map((file) => [file, readFileSync(join(ROOT, file), 'utf8')])),
    ROOT,
  )
  await run(cwd, 'git', 'init', '-q')
  const version = (name) => {
    write(cwd, { '.changeset/news.md': `---\n'${name}': minor\n---\n\nGood news.\n` })
    return run(cwd, 'node', join(ROOT, 'scripts/version.mjs'))
  }
  await expect(version('@bundletags/core')).rejects.toThrow('must name only the package bundletags')

  await version('bundletags')
  const [major, minor] = MANIFEST.version.split('.').map(Number)
  const next = `${major}.${minor + 1}.0`
  expect(manifests.map((file) => readJson(cwd, file))).toEqual(
    manifests.map((file) => ({ ...readJson(ROOT, file), version: next })),
  )
  expect(readFileSync(join(cwd, 'CHANGELOG.md'), 'utf8')).toMatch(
    new RegExp(`^# Changelog\\s+## ${next}\\s[^]*Good news[^]*## ${MANIFEST.version}`),
  )
})
