import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { folderWith, projectWith, ROOT, TESTS, write } from './support/files.js'
import { serve } from './support/servers.js'

const run = (script, args, cwd) =>
  new Promise((resolve) =>
    execFile(process.execPath, [script, ...args], { cwd }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  )
const bundletags = (cwd, ...args) => run(join(ROOT, 'packages/cli/bin.js'), args, cwd)

const APP = 'app()'.repeat(300)
const MANIFEST = {
  '_ui-AbCd1234.js': { file: 'assets/ui-AbCd1234.js' },
  'src/app.js': {
    file: 'assets/app.js',
    name: 'app',
    isEntry: true,
    imports: ['_ui-AbCd1234.js'],
    integrity: `sha256-wrong sha384-${createHash('sha384').update(APP).digest('base64')}`,
  },
  'src/shop.js': {
    file: 'assets/shop.js',
    name: 'shop',
    isEntry: true,
    imports: ['_ui-AbCd1234.js'],
    css: ['assets/shop.css'],
  },
  'src/img/logo.svg': { file: 'assets/logo.svg' },
  'src/a/icon.png': { file: 'assets/a.png' },
  'src/b/icon.png': { file: 'assets/b.png' },
  'src/team-2024ab15.png': { file: 'assets/b.png' },
}
const BUILD = {
  'dist/.vite/manifest.json': MANIFEST,
  ...Object.fromEntries(
    ['ui-AbCd1234.js', 'shop.js', 'shop.css', 'logo.svg', 'a.png', 'b.png'].map((name) => [
      `dist/assets/${name}`,
      name,
    ]),
  ),
  'dist/assets/app.js': APP,
}

test('inspect shows each entry, with sizes and shared chunks', async () => {
  const cwd = folderWith(BUILD)
  const { status, stdout } = await bundletags(cwd, 'inspect', '--public-path', '/s/')
  expect(status).toBe(0)
  expect(stdout).toMatch(/^dist\/.vite\/manifest.json: vite, 2 entries/)
  expect(stdout).toMatch(
    /^app +1.5 kB +\d+ B {2}█+\n {2}js +\/s\/assets\/app.js +1.5 kB +\d+ B\n {2}preload +\/s\/assets\/ui-AbCd1234.js +14 B +\d+ B {2}shared$/m,
  )
  expect(stdout).not.toContain('\u001B')
  const { entries } = JSON.parse((await bundletags(cwd, 'inspect', '--json')).stdout)
  expect(entries[0].files[0]).toEqual({
    url: '/assets/app.js',
    kind: 'js',
    bytes: APP.length,
    gzipBytes: gzipSync(APP).length,
    shared: false,
  })
})

test('check passes a sound build, and names a lost and a changed file', async () => {
  const cwd = folderWith(BUILD)
  expect(await bundletags(cwd, 'check')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Checked 7 files.'),
  })
  rmSync(join(cwd, 'dist/assets/logo.svg'))
  write(cwd, { 'dist/assets/app.js': 'changed' })
  const { status, stdout } = await bundletags(cwd, 'check', 'dist', '--json')
  expect(status).toBe(1)
  expect(JSON.parse(stdout).findings).toMatchObject([
    { type: 'wrong-integrity', url: '/assets/app.js' },
    { type: 'missing-file', url: '/assets/logo.svg' },
  ])
})

describe('check --public-path', () => {
  const findingsFor = async (url, ...flags) => {
    const cwd = folderWith({ 'dist/manifest.json': { 'app.js': url }, 'dist/js/my app.js': '' })
    return JSON.parse((await bundletags(cwd, 'check', '--json', ...flags)).stdout).findings
  }

  test.each([
    ['js/my app.js', 'static'],
    ['/static/js/my%20app.js?v=1', '/static/'],
    ['/static/js/my app.js', 'https://cdn.test/static'],
    ['js/my app.js', './'],
    ['https://other.test/v1/js/my app.js', '/static/'],
  ])('passes %s under %s', async (url, publicPath) => {
    expect(await findingsFor(url, '--public-path', publicPath)).toEqual([])
  })

  test.each([
    ['dist/js/my app.js', '/static/', 'leads to dist/dist/js/my app.js'],
    ['/static/js/my app.js', '/', 'leads to dist/static/js/my app.js'],
    ['/js/my app.js', '/static/', 'is not under /static/'],
    ['https://cdn.test/v1/js/my app.js', 'https://cdn.test/v2/', 'is not under https://cdn.test/v2/'],
  ])('reports %s under %s, which is only found by its ending', async (url, publicPath, words) => {
    expect(await findingsFor(url, '--public-path', publicPath)).toMatchObject([
      { type: 'wrong-url', message: expect.stringContaining(`${words}, but the file is dist/js/my app.js`) },
    ])
    expect(await findingsFor(url)).toEqual([])
  })
})

test('check takes a URL with --output-dir', async () => {
  const url = `${await serve((_, response) => response.end(JSON.stringify(MANIFEST)))}/manifest.json`
  const cwd = folderWith(BUILD)
  expect((await bundletags(cwd, 'check', url, '--output-dir', 'dist')).status).toBe(0)
  expect(await bundletags(cwd, 'check', url)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--output-dir'),
  })
})

describe('check --views', () => {
  const PLACEHOLDER = (code) => `\${${code}}`
  // In each, line 2 has the one wrong name. The rest has one right name, one computed, one of another manifest, and decoys.
  test.each(
    Object.entries({
      'a.njk':
        "It's bundleTags('no') {# {{ bundleTags('no') }} #}{% raw %}{{ bundleTags('no') }}{% endraw %}\n{{ bundleTags('app', 'shpo', id='no') }}\n{{ bundleTags('a' ~ b) }}{% set x = assetUrlFor('no', manifest='b') %}{{ hasEntry('no') }}",
      'a.html':
        "{{ stylesheetBundleTag('app') }}\n{{ javascriptBundleTag(['shpo']) }}\n{{ bundleTags(name) }}{{ bundleTags('no', { manifest: 'b' }) }}",
      'a.hbs':
        "{{!-- {{bundleTags 'no'}} --}}It's {{! bundleTags 'no' }}\n{{{bundleTags \"app\" 'shpo' id=\"no\"~}}}\n{{#if (resolveEntry (pick 'no'))}}{{assetUrlFor 'no' manifest='b'}}{{/if}}",
      'a.ejs':
        "It's <%# bundleTags('no') %><%% bundleTags('no') %><% // bundleTags('no') %>\n<%- bundleTags('app', 'shpo', { id: 'no' }) %>\n<%- bundleTags(a ? 'b' : 'c') %><%= assetUrlFor('no', { manifest }) %>",
      'a.eta':
        "<% /* it.bundleTags('no') */ %><%~ it.imageBundleTag('logo.svg') %>\n<%~ it.requireBundle('shpo') %>\n<%~ it.bundleTags(it.x) %><%~ it.bundleTags('no', { 'manifest': 'b' }) %>",
      'a.pug':
        "p It's #{assetUrlFor('logo.svg')}\n!= bundleTags('shpo')\n//- bundleTags('no')\n  != bundleTags('no')\n!= bundleTags(name) + bundleTags('no', { manifest: 'b' })",
      'a.tsx': `const r = /['"]/; log("bundleTags('no')") // bundleTags('no')\nsend(\`<a href="//x">bundleTags('no') ${PLACEHOLDER("page.injectInto(html, 'app', `shpo`)")}\`)\nresolveEntry(\`a${PLACEHOLDER('b')}\`); resolveEntry('no', { manifest: 'b' })`,
    }),
  )('%s', async (name, source) => {
    const cwd = folderWith({ ...BUILD, [`views/${name}`]: source })
    const report = JSON.parse((await bundletags(cwd, 'check', '--views', 'views', '--json')).stdout)
    expect(report.findings).toMatchObject([{ file: `views/${name}`, line: 2, name: 'shpo' }])
    expect(report.views).toEqual({ files: 1, checked: 2, computed: 1, otherManifest: 1 })
  })

  test.each([
    ['a.njk', "{{ card({ img: { a: 1 }}, assetUrlFor('bad.svg')) }}"],
    ['a.pug', `p The users' list\nuse(href=\`${PLACEHOLDER("assetUrlFor('bad.svg')")}#i\`)`],
    ['a.jsx', "<p>Don't miss https://x.test or image/* <img src={assetUrlFor('bad.svg')} /></p> /* end */"],
  ])('%s: the text around a call does not hide it', async (name, source) => {
    const { stdout } = await bundletags(folderWith({ ...BUILD, [name]: source }), 'check', '--views', name, '--json')
    expect(JSON.parse(stdout).findings).toMatchObject([{ name: 'bad.svg' }])
  })

  test('a finding has its place and the nearest name', async () => {
    const cwd = folderWith({
      ...BUILD,
      'views/a.njk': "\n{{ imageBundleTag('icon.png', srcset={ 'lgoo.svg': '2x' }) }}",
    })
    const { status, stdout } = await bundletags(cwd, 'check', '--views', 'views')
    expect(status).toBe(1)
    expect(stdout).toMatch(
      /views\/a.njk:2 "icon.png" fits more than one.*\n.*views\/a.njk:2 .*Did you mean "src\/img\/logo.svg"\?/,
    )
  })
})

test.each([
  [[]],
  [['chekc']],
  [['check', '--nope']],
  [['check', 'lost.json']],
  [['inspect', '--format', 'vtie']],
  [['check', '--views', 'lost']],
  [['types', '--out', 'dist']],
])('%j is exit 2, with a message and no stack', async (args) => {
  const { status, stdout, stderr } = await bundletags(folderWith(BUILD), ...args)
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(/error:|Usage:/)
  expect(stderr).not.toMatch(/^\s+at /m)
})

describe('archive', () => {
  const UI = 'assets/ui-AbCd1234.js'

  test('copies the hashed files once, and prunes those of a retired build', async () => {
    const cwd = folderWith(BUILD)
    const archive = async (...more) => (await bundletags(cwd, 'archive', '--to', 'kept', ...more)).stdout
    expect(await archive()).toBe(
      'Archived 1 hashed file in kept: 1 copied, 0 there already.\nPruned 0 files. The archive keeps 1 build.\n',
    )
    expect(readdirSync(join(cwd, 'kept/assets'))).toEqual(['ui-AbCd1234.js'])
    expect(await archive()).toContain('0 copied, 1 there already')

    rmSync(join(cwd, 'dist', UI))
    const manifest = JSON.stringify(MANIFEST).replaceAll('AbCd1234', 'EfGh5678')
    write(cwd, { 'dist/.vite/manifest.json': manifest, 'dist/assets/ui-EfGh5678.js': '' })
    expect(await archive('--name', 'other', '--keep-days', '0')).toContain('Pruned 0 files. The archive keeps 2 builds')
    expect(await archive('--keep-days', '0')).toContain('Pruned 1 file.')
    expect(readdirSync(join(cwd, 'kept/assets'))).toEqual(['ui-EfGh5678.js'])
  })

  test.each([
    ['a lost file', ['--to', 'kept'], 1, `${UI} is in the manifest, but not on disk`],
    ['a folder that cannot be made', ['--to', 'dist/assets/app.js/kept'], 2, 'ENOTDIR'],
    ['no folder', [], 2, '--to'],
    ['a wrong number', ['--to', 'kept', '--keep-days', 'soon'], 2, '--keep-days must be a number'],
  ])('fails on %s, with no stack', async (name, args, code, message) => {
    const cwd = folderWith(BUILD)
    if (name === 'a lost file') rmSync(join(cwd, 'dist', UI))
    const { status, stdout, stderr } = await bundletags(cwd, 'archive', ...args)
    expect([status, stdout + stderr]).toEqual([code, expect.stringContaining(message)])
    expect(stderr).not.toMatch(/^\s+at /m)
  })
})

describe('what serve would do', () => {
  const WITH_COPIES = {
    ...BUILD,
    'dist/assets/shop.js':
      'register("/sw.js"); fetch(`../locales/en.json?v=1`) // from src/server.js, or "https://other.example/server.js"',
    ...Object.fromEntries(['sw.js', 'server.js', 'locales/en.json'].map((path) => [`dist/${path}`, ''])),
  }

  test('inspect --files says of each file, with the reason', async () => {
    const cwd = folderWith(WITH_COPIES)
    const { stdout } = await bundletags(cwd, 'inspect', '--files', '--unlisted', 'sw.js')
    expect(stdout.split('\n').map((line) => line.split(/ {2,}/))).toEqual(
      expect.arrayContaining([
        ['.vite/manifest.json', 'kept back', 'a dot-file, or in a dot-folder'],
        ['assets/app.js', 'revalidated', 'listed, with no hash'],
        ['assets/ui-AbCd1234.js', 'cached for good', 'listed, with a hash'],
        ['server.js', 'kept back', 'not in the manifest'],
        ['sw.js', 'revalidated', 'by the unlisted option'],
      ]),
    )
    const { files } = JSON.parse((await bundletags(cwd, 'inspect', '--files', '--json', '--unlisted')).stdout)
    expect(files.filter(({ status }) => status === 'kept back')).toMatchObject([{ path: '.vite/manifest.json' }])
  })

  test('check warns of a kept-back file that a served one names, and passes', async () => {
    const cwd = folderWith(WITH_COPIES)
    const { status, stdout } = await bundletags(cwd, 'check')
    expect([status, stdout.match(/(?<= names )[^,]+/g)]).toEqual([0, ['sw.js', 'locales/en.json']])
    expect((await bundletags(cwd, 'check', '--unlisted', 'sw.js', 'locales/*')).stdout).not.toContain('warning')
  })

  test('check knows a name with a space, however it is written, and one in an SVG', async () => {
    const cwd = folderWith({
      ...BUILD,
      'dist/assets/shop.js': 'fetch("/a b.json"); fetch("/c%20d.json")',
      'dist/icon.svg': '<script href="e.js"/>',
      ...Object.fromEntries(['a b.json', 'c d.json', 'e.js'].map((path) => [`dist/${path}`, ''])),
    })
    const { stdout } = await bundletags(cwd, 'check')
    expect(stdout.match(/(?<= names )[^,]+/g)).toEqual(['a b.json', 'c d.json', 'e.js'])
  })

  test('archive warns when there is nothing to keep', async () => {
    const cwd = folderWith({ 'dist/manifest.json': { 'app.js': 'app.js' }, 'dist/app.js': '' })
    const { status, stdout } = await bundletags(cwd, 'archive', '--to', 'kept')
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^warning: .* nothing to keep/)])
  })
})

test('inspect shows lazy chunks after the entries', async () => {
  const lazy = { file: 'assets/cart.js', isDynamicEntry: true, css: ['assets/cart.css'] }
  const cwd = folderWith({ ...BUILD, 'dist/.vite/manifest.json': { 'src/cart.js': lazy, ...MANIFEST } })
  expect((await bundletags(cwd, 'inspect')).stdout).toMatch(
    /\nshop [\s\S]*\nsrc\/cart.js \(lazy\).*\n +css +\/assets\/cart.css/,
  )
})

test('--help and --version', async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'packages/cli/package.json'), 'utf8'))
  expect(await bundletags(ROOT, '--version')).toMatchObject({ status: 0, stdout: `${version}\n` })
  expect(await bundletags(ROOT, 'check', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--views'),
  })
})

describe('types', () => {
  const RIGHT = `
    import { createAssets, loaderScript } from '@bundletags/core'
    import { assetHelpers } from '@bundletags/express'
    import plugin from '@bundletags/fastify'
    import { addNunjucksHelpers } from '@bundletags/templates'
    import express from 'express'
    import Fastify from 'fastify'
    import nunjucks from 'nunjucks'
    import { createServer } from 'vite'
    export const assets = createAssets({ devServer: await createServer() })
    assets.resolveEntry('app', ['src/shop.js'])
    assets.resolveEntry('anything', { manifest: 'admin' })
    assets.assetUrlFor('logo.svg'), assets.assetUrlFor('team-2024ab15.png'), assets.assetUrlFor('a/icon.png'), assets.hasEntry('anything')
    assets.page().bundleTags('app', { async: true }), assets.page().injectInto('', 'app', { favicon: 'logo.svg' })
    assets.page().imageBundleTag('logo.svg', { srcset: { 'a/icon.png': '2x' }, alt: '' }), loaderScript(assets, 'app')
    addNunjucksHelpers(nunjucks.configure({}), assets)
    express().use(assetHelpers(assets, { assetHost: (request) => request.hostname })).get('/', (_, response) => response.send(response.assets.bundleTags('app')))
    Fastify().register(plugin, { assets }).get('/', function (_, reply) { return reply.earlyHints('app'), this.assets.describe() && reply.assets.bundleTags('app') })`
  const WRONG = [
    "resolveEntry('shpo')",
    "assetUrlFor('lgoo.svg')",
    "assetUrlFor('icon.png')",
    "page().bundleTags('app', 'shpo', { async: true })",
  ]

  test('make a wrong name a compile error, and offer the right ones', async () => {
    const cwd = projectWith({
      ...BUILD,
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          noEmit: true,
          module: 'nodenext',
          target: 'es2023',
          skipLibCheck: true,
          types: ['node'],
          noErrorTruncation: true,
        },
      },
      'right.ts': RIGHT,
      'wrong.ts': ["import { assets } from './right.js'", ...WRONG.map((call) => `assets.${call}`)].join('\n'),
    })
    const tsc = async () => (await run(join(TESTS, 'node_modules/typescript/bin/tsc'), [], cwd)).stdout
    expect(await tsc()).toBe('')
    await bundletags(cwd, 'types')
    expect((await tsc()).match(/^\w+\.ts\(\d+/gm)).toEqual(WRONG.map((_, index) => `wrong.ts(${index + 2}`))
    expect(readFileSync(join(cwd, 'bundletags.d.ts'), 'utf8')).not.toContain('AbCd1234')

    // TypeScript 5 has the language service that editors ask for completions.
    const { default: ts } = await import('typescript5')
    const file = join(cwd, 'editing.ts')
    const source =
      "import { createAssets } from '@bundletags/core'\ncreateAssets().resolveEntry('')\ncreateAssets().assetUrlFor('')"
    write(cwd, { 'editing.ts': source })
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, strict: true, types: [] }),
      getScriptFileNames: () => [file, join(cwd, 'bundletags.d.ts')],
      getScriptVersion: () => '1',
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFileSync(path, 'utf8')),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    })
    const offered = (offset) => service.getCompletionsAtPosition(file, offset + 1, {}).entries.map(({ name }) => name)
    expect(offered(source.indexOf("''"))).toEqual(expect.arrayContaining(['app', 'shop', 'src/app.js']))
    expect(offered(source.lastIndexOf("''"))).toEqual(expect.arrayContaining(['logo.svg', 'src/img/logo.svg']))
  })
})
