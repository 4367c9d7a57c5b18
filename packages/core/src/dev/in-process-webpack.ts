import { join, sep } from 'node:path'
import { type Data, list, record, text } from '../base/data.js'
import { withDeadline } from '../base/deadline.js'
import { BundleTagsError } from '../base/errors.js'
import type { FileRequest } from '../base/http.js'
import { beforeQuery, hasExtension } from '../base/urls.js'
import { compilerMessages } from '../formats/shared/compiler-messages.js'
import { unfinishedBuild } from '../manifest/load.js'
import type { WebpackMiddleware } from '../options/dev-server.js'
import type { Settings } from '../options/settings.js'
import { ifPresent } from '../sources/disk.js'
import type { Content } from '../sources/source.js'
import type { DevServer, ManifestSearch, ServedManifest } from './dev-server.js'
import { handOverTo, type Middleware } from './hand-over.js'
import { basePathOf, withoutWildcard } from './urls.js'

interface Stats {
  hasErrors(): boolean
  toJson(options: object): unknown
}

interface Internals {
  readonly options?: { readonly publicPath?: unknown }
  /** From version 8, with its `hot` option. */
  readonly hot?: { readonly path: string }
  /** Cleared when a rebuild starts. */
  readonly stats: Stats | undefined
  readonly outputFileSystem: { readFileSync(path: string): Content }
}

const LABEL = 'in this process'
const STATS = {
  all: false,
  assets: true,
  cachedAssets: true,
  entrypoints: true,
  chunkGroupChildren: true,
  publicPath: true,
  outputPath: true,
}

/** Of several configurations, the one that builds into the manifest's folder; failing that, all. */
function compilationsFor(builtPath: string, json: unknown): Data[] {
  const all = [json, ...list(record(json).children)].map(record).filter(({ outputPath }) => text(outputPath))
  const own = all.filter(({ outputPath }) => (builtPath + sep).startsWith(outputPath + sep))
  const [deepest] = own.sort((a, b) => String(b.outputPath).length - String(a.outputPath).length)
  return deepest ? [deepest] : all
}

/** A manifest plugin's file gives the same names as in production. Without one, the stats serve. */
function findManifest(internals: Internals, stats: Stats, builtPath: string, search: ManifestSearch): ServedManifest {
  const { outputFileSystem, options } = internals
  const compilations = compilationsFor(builtPath, stats.toJson(STATS))
  const served = (source: string, content: Content, publicPath: unknown): ServedManifest => ({
    state: 'manifest',
    label: LABEL,
    base: basePathOf(text(options?.publicPath) ?? text(publicPath)),
    publish: withoutWildcard,
    stamp: Symbol(source),
    read: () => ({ source, content }),
  })
  for (const { outputPath, publicPath } of compilations) {
    for (const path of search.fileNames().map((name) => join(String(outputPath), name))) {
      const content = ifPresent(path, () => outputFileSystem.readFileSync(path))
      const found = content && served(path, content, publicPath)
      if (found && search.isManifest(found)) return found
    }
  }
  return served("(webpack's stats)", JSON.stringify({ children: compilations }), undefined)
}

async function untilValid(middleware: WebpackMiddleware, deadline: number, timeoutMs: number): Promise<void> {
  const left = deadline - performance.now()
  const isValid = (): Promise<boolean> => new Promise((resolve) => middleware.waitUntilValid(() => resolve(true)))
  if (left > 0 && (await withDeadline(left, isValid).catch(() => false))) return
  const message = `webpack is still building after ${timeoutMs} ms. Wait for it, or raise timeoutMs.`
  throw new BundleTagsError('BUILD_IN_PROGRESS', message)
}

/** webpack-dev-middleware. `builtPath` is where a build would have its manifest. */
export function inProcessWebpack(middleware: WebpackMiddleware, settings: Settings, builtPath: string): DevServer {
  const internals = middleware.context as Internals
  let latest: { stats: unknown; manifest: ServedManifest } | undefined
  const isForWebpack = ({ url = '' }: FileRequest): boolean =>
    hasExtension(beforeQuery(url)) || beforeQuery(url) === internals.hot?.path
  const toMiddleware = typeof middleware === 'function' ? handOverTo(middleware as Middleware, isForWebpack) : undefined
  return {
    inProcess: async () => toMiddleware,
    async ask(search) {
      if (!internals.outputFileSystem) {
        const message = 'This webpack-dev-middleware is too old for devServer. Install version 4 or later.'
        throw new BundleTagsError('INVALID_OPTION', message)
      }
      // A rebuild can start during any await, so the stats are taken after the last one, and used at once.
      const deadline = performance.now() + settings.timeoutMs
      while (!internals.stats) await untilValid(middleware, deadline, settings.timeoutMs)
      const { stats } = internals
      if (stats.hasErrors()) {
        const messages = compilerMessages(record(stats.toJson({ all: false, errors: true })).errors)
        throw unfinishedBuild({ status: 'failed', messages }, `The dev server ${LABEL}`, settings)
      }
      if (latest?.stats !== stats) latest = { stats, manifest: findManifest(internals, stats, builtPath, search) }
      return latest.manifest
    },
  }
}
