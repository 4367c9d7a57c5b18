import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, request } from 'node:http'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { expect, onTestFinished, vi } from 'vitest'
import { createAssets } from '../src/index.js'
import { createFileServer } from '../src/serve/index.js'

export const CORPUS = join(import.meta.dirname, 'corpus')
/** For child processes, which cannot import the TypeScript. */
export const BUILT = new URL('../dist/', import.meta.url).href

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    const isData = typeof content !== 'string' && !(content instanceof Uint8Array)
    writeFileSync(join(folder, name), isData ? JSON.stringify(content) : content)
  }
  return folder
}

export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'bundletags-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return write(folder, files)
}

export const spyLogger = () => ({ info: vi.fn(), warn: vi.fn() })

export const reader = (manifest, options = {}) =>
  createAssets({ manifest, mode: 'production', logger: spyLogger(), ...options })

export const urls = (files) => files.map(({ url }) => url)

export function listsOf(assets, ...names) {
  const { js, css } = assets.resolveEntry(...names)
  return { js: urls(js), css: urls(css) }
}

export function errorOf(call) {
  try {
    call()
  } catch (error) {
    return error
  }
  expect.unreachable('nothing was thrown')
}

export async function serve(handler, host = '127.0.0.1') {
  const server = createServer(handler).listen(0, host)
  await once(server, 'listening')
  const close = () => {
    server.close()
    server.closeAllConnections()
  }
  onTestFinished(close)
  const { port } = server.address()
  return { url: `http://${host.includes(':') ? `[${host}]` : host}:${port}`, port, close }
}

export const WEBPACK = {
  'logo.svg': '/s/logo.1.svg',
  'logo@2x.png': '/s/logo@2x.1.png',
  'body.woff2': '/s/body.1.woff2',
  entrypoints: {
    app: {
      assets: { js: ['/s/runtime.js', '/s/app.js'], css: ['/s/shared.css', '/s/app.css'] },
      preload: { js: ['/s/hero.js'] },
      prefetch: { js: ['/s/help.js'] },
    },
    shop: { assets: { js: ['/s/runtime.js', '/s/shop.js'], css: ['/s/shared.css', '/s/shop.css'] } },
    bare: { assets: { js: ['/s/bare.js'] } },
  },
}

export const VITE = {
  '_ui.js': { file: 'ui.js', css: ['ui.css'], integrity: 'sha384-ui' },
  'src/app.js': {
    file: 'app.js',
    name: 'app',
    isEntry: true,
    imports: ['_ui.js'],
    css: ['app.css'],
    integrity: 'sha384-app',
  },
  'src/admin.js': { file: 'admin.js', name: 'admin', isEntry: true, imports: ['src/app.js'] },
  'src/lazy.js': { file: 'lazy.js', name: 'lazy', isDynamicEntry: true, integrity: 'sha384-lazy' },
}

/** One request exactly as it is spelled, with its answer as it was sent. */
export async function ask(origin, path, headers = {}, method = 'GET') {
  const { hostname, port } = new URL(origin)
  const [response] = await once(request({ hostname, port, path, method, headers, agent: false }).end(), 'response')
  const bytes = await buffer(response)
  return { status: response.statusCode, headers: response.headers, bytes, body: String(bytes) }
}

/** A file server in front of an app that answers everything with 418. */
export async function serving(assets, options) {
  const files = createFileServer(assets, options)
  const { url } = await serve((request, response) =>
    files.handle(request, response, () => response.writeHead(418).end()),
  )
  const get = (path, headers, method) => ask(url, path, headers, method)
  const statusesOf = async (paths) =>
    Object.fromEntries(await Promise.all(paths.map(async (path) => [path, (await get(path)).status])))
  return { files, url, get, statusesOf }
}

export const all = (paths, status) => Object.fromEntries(paths.map((path) => [path, status]))

/** A Vite build of one entry and one lazy chunk, whose hashes end in `release`. */
export function viteBuild(release) {
  const [app, lazy] = ['app', 'lazy'].map((name) => `assets/${name}-AbCdEfG${release}.js`)
  return {
    [app]: `app ${release}`,
    [lazy]: `lazy ${release}`,
    '.vite/manifest.json': {
      'src/app.js': { file: app, name: 'app', isEntry: true, dynamicImports: ['src/lazy.js'] },
      'src/lazy.js': { file: lazy, name: 'lazy', src: 'src/lazy.js', isDynamicEntry: true },
    },
  }
}

export function cleanBuild(folder, files) {
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true })
  return write(folder, files)
}
