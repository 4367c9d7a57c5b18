// Installs the packages outside the checkout, in each way that the README offers, and serves a page from each.
import { execFile } from 'node:child_process'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { buildSync } from 'esbuild'
import { beforeAll, describe, expect, test } from 'vitest'
import { filesOf } from './support/docs.js'
import { folderWith, ROOT, TESTS, write } from './support/files.js'
import { listening, textAt } from './support/servers.js'

const PACKAGES = readdirSync(join(ROOT, 'packages'))
const PNPM = join(ROOT, 'scripts/pnpm.mjs')
const PEERS = ['express@5', 'nunjucks@3', 'fastify@5']
const PAGE = '<link rel="stylesheet" href="/static/app.1.css">\n<script src="/static/app.1.js" defer></script>'
const APP = {
  ...filesOf('README.md'),
  'package.json': { type: 'module', private: true },
  'dist/manifest.json': { 'app.js': 'app.1.js', 'app.css': 'app.1.css' },
  'dist/app.1.js': '',
  'dist/app.1.css': '',
  'page.html': '<script src="/from-html.js"></script>',
}

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))
/** The workspace's own settings reach child processes, and must not steer an outside install. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:config_(?:link|frozen|verify|local_prefix|prod)|package_|lifecycle_)/i.test(name),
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
    .replaceAll("'bundletags/testing'", "'@bundletags/core/testing'")
    .replaceAll("'bundletags/", "'@bundletags/")

const COMMONJS = `
  const { createAssets } = require('bundletags')
  const { fakeAssets } = require('bundletags/testing')
  const plugin = require('bundletags/fastify').default
  const app = require('fastify')().register(plugin, { assets: createAssets({ manifest: 'page.html' }) })
  app.get('/', async (_, reply) => reply.assets.resolveEntry('main').js[0].url + fakeAssets().assetUrlFor('a.png'))
  app.listen({ port: Number(process.env.PORT) })`

const BUNDLED = `
  import { createAssets } from 'bundletags'
  import { assetHelpers } from 'bundletags/express'
  import express from 'express'
  import manifest from './dist/manifest.json'
  express().use(assetHelpers(createAssets({ manifest, publicPath: '/static/' }))).get('/', (_, response) => response.send(response.assets.bundleTags('app'))).listen(process.env.PORT, 'localhost')`

const TYPED = `
  import { createAssets } from 'bundletags'
  import plugin from 'bundletags/fastify'
  import { fakeAssets } from 'bundletags/testing'
  import Fastify from 'fastify'
  Fastify().register(plugin, { assets: fakeAssets() }).get('/', async (_, reply) => reply.assets.bundleTags('app'))
  // @ts-expect-error
  createAssets().resolveEntry('shpo')`

const tarballs = folderWith()
const tarballPaths = () => readdirSync(tarballs).map((name) => join(tarballs, name))
beforeAll(() => run(ROOT, 'node', PNPM, '--filter', './packages/*', 'pack', '--pack-destination', tarballs))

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
  ['git, with npm', String, async (cwd) => npmInstall(cwd, `git+file://${await repository()}`)],
])('from %s', (_, spell, install) => {
  const sources = { 'server.js': APP['server.js'], 'server.cjs': COMMONJS, 'bundled.js': BUNDLED, 'typed.ts': TYPED }
  const cwd = folderWith({
    ...APP,
    ...Object.fromEntries(Object.entries(sources).map(([name, code]) => [name, spell(code)])),
  })
  beforeAll(() => install(cwd))

  test("import: the README's server", async () => {
    expect(await textAt(await listening('server.js', cwd))).toBe(PAGE)
  })

  test('require(), and a parser that is loaded late', async () => {
    expect(await textAt(await listening('server.cjs', cwd))).toBe('/from-html.js/assets/a.png')
  })

  test('a server bundled into one file', async () => {
    const elsewhere = folderWith()
    buildSync({
      entryPoints: [join(cwd, 'bundled.js')],
      outfile: join(elsewhere, 'server.cjs'),
      bundle: true,
      platform: 'node',
      logLevel: 'error',
    })
    expect(await textAt(await listening('server.cjs', elsewhere))).toBe(PAGE)
  })

  test('the command, and types', async () => {
    const command = join(cwd, 'node_modules/.bin/bundletags')
    expect(await run(cwd, command, 'check', '--views', 'views')).toContain('2 files and 2 names')
    expect(await run(cwd, command, '--version')).toMatch(/^\d+\.\d+\.\d+/)
    await run(cwd, command, 'types')
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: 'nodenext',
      types: ['node'],
      typeRoots: [join(TESTS, 'node_modules/@types')],
      skipLibCheck: true,
    }
    write(cwd, { 'tsconfig.json': { compilerOptions, files: ['typed.ts', 'bundletags.d.ts'] } })
    expect(await run(cwd, 'node', join(TESTS, 'node_modules/typescript/bin/tsc'))).toBe('')
  })
})

test.each(PACKAGES)('%s passes publint and attw, and holds only what users need', async (name) => {
  const tarball = tarballPaths().find((path) => path.includes(`bundletags-${name}-`))
  const files = (await run(ROOT, 'tar', '-tzf', tarball)).trim().split('\n')
  expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']))
  expect(
    files.filter(
      (file) => !/^package\/(dist\/.*\.(js|d\.ts)|README.md|LICENSE|package.json|bin.js|CHANGELOG.md)$/.test(file),
    ),
  ).toEqual([])
  await run(ROOT, join(TESTS, 'node_modules/.bin/publint'), 'run', tarball, '--strict')
  if (name !== 'cli') await run(ROOT, join(TESTS, 'node_modules/.bin/attw'), tarball, '--profile', 'esm-only')
})

test('the root package passes them too, and depends on all that the five do', async () => {
  const { files, scripts, ...manifest } = readJson(ROOT, 'package.json')
  const folder = folderWith({ 'package.json': manifest })
  cpSync(join(ROOT, 'dist'), join(folder, 'dist'), { recursive: true })
  const tarball = join(folder, (await run(folder, 'npm', 'pack', '--silent')).trim())
  await run(ROOT, join(TESTS, 'node_modules/.bin/publint'), 'run', tarball, '--strict')
  await run(ROOT, join(TESTS, 'node_modules/.bin/attw'), tarball, '--profile', 'esm-only')
  expect(manifest.dependencies).toEqual(
    Object.assign({}, ...PACKAGES.map((name) => readJson(ROOT, 'packages', name, 'package.json').dependencies)),
  )
})
