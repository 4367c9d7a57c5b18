import { readFileSync } from 'node:fs'
// By its namespace, since the banner that many bundled servers have declares `createRequire` itself.
import * as nodeModule from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { InlineConfig, Plugin, UserConfig, ViteDevServer } from 'vite'
import { isString, record } from '../../base/data.js'
import { isFile, isWithin } from '../../sources/disk.js'
import { CannotStart } from '../started-server.js'
import { basePathOf } from '../urls.js'
import { placeSocket } from './socket.js'

const CONFIG_NAMES = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((extension) => `vite.config.${extension}`)

const importedFile = (target: unknown): string =>
  isString(target) ? target : importedFile(record(target).import ?? record(target).default ?? '')

/** The project's own copy, by a path that no bundler can follow. Resolving `vite` would give 5's CommonJS build. */
export async function loadVite(folder: string): Promise<typeof import('vite')> {
  let path: string
  try {
    const paths = [folder, process.cwd()]
    path = nodeModule.createRequire(join(folder, 'package.json')).resolve('vite/package.json', { paths })
  } catch {
    throw new CannotStart(`Vite is not installed in ${folder}. Install it, or set NODE_ENV=production.`)
  }
  const url = new URL(importedFile(JSON.parse(readFileSync(path, 'utf8')).exports['.']), pathToFileURL(path))
  try {
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ url.href)
  } catch (error) {
    // Jest, as it comes, loads no ES module.
    throw process.env.JEST_WORKER_ID === undefined ? error : new CannotStart('Vite cannot be loaded under Jest.')
  }
}

/** That of the working directory, or else the first on the way there from the build. */
function findConfig(cwd: string, builtPath = cwd): string | undefined {
  const way = [builtPath]
  for (let folder = builtPath; !isWithin(cwd, folder) && folder !== dirname(folder); ) {
    folder = dirname(folder)
    way.push(folder)
  }
  return [cwd, ...way].flatMap((folder) => CONFIG_NAMES.map((name) => join(folder, name))).find(isFile)
}

/**
 * The app's own server keeps the process alive. If Vite's watcher did too, the app's tests would never exit.
 * Only Linux loses nothing by this: macOS then watches nothing, and Windows throws when a folder is deleted.
 */
function watchOptions({ server }: UserConfig): UserConfig['server'] {
  const isTest = process.env.NODE_ENV === 'test' || process.env.NODE_TEST_CONTEXT !== undefined
  if (server?.watch === null || (process.platform !== 'linux' && !isTest)) return {}
  return { watch: { persistent: false, ...server?.watch } }
}

/** An unheard fault would end the app. A watcher that is not persistent has a TypeError for a file that has just gone. */
function configureServer({ watcher, config }: ViteDevServer): void {
  watcher.on('error', (error) => error instanceof TypeError || config.logger.warnOnce(String(error)))
}

/** How to start Vite with this inline config, and the folder that it would be run from. */
export function planVite(given: InlineConfig, builtPath: string | undefined, publicPath: string | undefined) {
  const { root, configFile } = given
  const found = root === undefined && configFile === undefined ? findConfig(process.cwd(), builtPath) : undefined
  const folder = resolve(root ?? dirname(found ?? (configFile || '.')))
  const start = async (earlierVites: number) => {
    const config = (own: UserConfig): void => {
      // A config that was found is meant to be run from its folder.
      if (found) own.root = resolve(folder, own.root ?? '.')
      // A build with a relative base lies under `publicPath`, which is all that a mounted app is asked for.
      if (own.base === './' || own.base === '') own.base = basePathOf(publicPath)
      // Vites with one cache delete each other's pre-bundled packages.
      if (earlierVites > 0) own.cacheDir ??= `node_modules/.vite/${earlierVites + 1}`
      // The terminal has the app's log too.
      own.clearScreen ??= false
      own.server = { ...placeSocket(own), ...watchOptions(own) }
      // A separate Vite needs its own URL as `origin`. Here nothing listens on that port.
      if (own.server.origin?.match(`:${own.server.port ?? 5173}/?$`)) delete own.server.origin
    }
    const plugins = [given.plugins, { name: 'bundletags', enforce: 'post', config, configureServer } satisfies Plugin]
    const server = { ...given.server, middlewareMode: true }
    const inline: InlineConfig = { ...given, configFile: configFile ?? found, appType: 'custom', server, plugins }
    return (await loadVite(folder)).createServer(inline)
  }
  return { folder, start }
}
