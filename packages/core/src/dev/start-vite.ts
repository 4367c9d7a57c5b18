// By its namespace, since the banner that many bundled servers have declares `createRequire` itself.
import * as nodeModule from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { record } from '../base/data.js'
import type { SharedSocket } from './vite-socket.js'

/** Vite cannot be loaded here, which is no fault: the build serves. */
export class NoVite extends Error {}

interface ViteApi {
  createServer(config: object): Promise<unknown>
}

/** The app's own copy, by a path that no bundler can follow. */
async function loadVite(): Promise<ViteApi> {
  const cwd = process.cwd()
  let folder: string
  try {
    folder = dirname(nodeModule.createRequire(join(cwd, 'package.json')).resolve('vite/package.json'))
  } catch {
    throw new NoVite(`Vite is not installed in ${cwd}. Install it, or set NODE_ENV=production.`)
  }
  const url = pathToFileURL(join(folder, 'dist/node/index.js')).href
  try {
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ url)
  } catch (error) {
    // Jest, as it comes, loads no ES module.
    if (process.env.JEST_WORKER_ID !== undefined) throw new NoVite('Vite cannot be loaded under Jest.')
    throw error
  }
}

/** It runs on the user's config, and leaves alone a socket that is turned off or has a port or server of its own. */
function socketPlugin(socket: SharedSocket): object {
  const config = (own: { server?: Record<string, unknown> }): void => {
    const { hmr, ws } = own.server ?? {}
    const isPlaced = [hmr, ws].some((options) => record(options).port || record(options).server)
    if (ws === false || isPlaced) return
    // Vite 8.4 moved the option from `hmr` to `ws`. With `hmr: false`, older ones still open a socket of their own.
    own.server = {
      ...own.server,
      hmr: hmr !== false && { ...record(hmr), server: socket },
      ws: hmr !== false && { ...record(ws), server: socket },
    }
  }
  return { name: 'bundletags:socket', enforce: 'post', config }
}

/**
 * The app's own server keeps the process alive. If Vite's watcher did too, the app's tests would never exit.
 * Only Linux loses nothing by this: macOS then watches nothing, and Windows throws when a folder is deleted.
 */
function watcherPlugin(): object {
  const isTest = process.env.NODE_ENV === 'test' || process.env.NODE_TEST_CONTEXT !== undefined
  const config = (own: { server?: Record<string, unknown> }): void => {
    if (own.server?.watch === null || (process.platform !== 'linux' && !isTest)) return
    own.server = { ...own.server, watch: { persistent: false, ...record(own.server?.watch) } }
  }
  return { name: 'bundletags:watcher', enforce: 'post', config }
}

export async function startVite(socket: SharedSocket): Promise<unknown> {
  const { createServer } = await loadVite()
  const plugins = [socketPlugin(socket), watcherPlugin()]
  return createServer({ appType: 'custom', server: { middlewareMode: true }, plugins })
}
