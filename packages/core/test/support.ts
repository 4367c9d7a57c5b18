import { once } from 'node:events'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'
import { createAssets } from '../src/index.js'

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
