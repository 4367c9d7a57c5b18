import { join } from 'node:path'
import { isRecord, list, record, strings, text } from '../base/data.js'
import { withDeadline } from '../base/deadline.js'
import { BundleTagsError } from '../base/errors.js'
import { basePathOf, type DevServer } from './dev-server.js'
import { withoutWildcard } from './dev-urls.js'
import type { Content } from './source.js'

/** The part of a webpack-dev-middleware instance that bundletags reads. */
export interface WebpackMiddleware {
  waitUntilValid(callback: () => void): void
  readonly context: object
}

interface Internals {
  readonly stats: { hasErrors(): boolean; toJson(options: object): unknown }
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

export function isWebpackMiddleware(value: unknown): value is WebpackMiddleware {
  return (typeof value === 'function' || isRecord(value)) && 'waitUntilValid' in value && 'context' in value
}

function compilationsIn(json: unknown): unknown[] {
  return [json, ...list(record(json).children)]
}

/** A manifest plugin's file gives the same names as in production. */
function findManifest({ stats, outputFileSystem }: Internals, fileNames: readonly string[]) {
  const outputs = compilationsIn(stats.toJson({ all: false, outputPath: true, publicPath: true })).map(record)
  for (const { outputPath, publicPath } of outputs.filter((output) => text(output.outputPath))) {
    for (const source of fileNames.map((name) => join(String(outputPath), name))) {
      try {
        return { source, content: outputFileSystem.readFileSync(source), base: basePathOf(text(publicPath)) }
      } catch {
        // This build has no such file.
      }
    }
  }
  return undefined
}

/** webpack-dev-middleware. With no manifest plugin, the compiler's own stats serve. */
export function inProcessWebpack(middleware: WebpackMiddleware, timeoutMs: number): DevServer {
  let latest: { stats: unknown; manifest: ReturnType<typeof findManifest> } | undefined
  return {
    async ask(fileNames) {
      try {
        await withDeadline(timeoutMs, () => new Promise<void>((resolve) => middleware.waitUntilValid(resolve)))
      } catch (cause) {
        const message = `webpack is still building after ${timeoutMs} ms. Wait for it, or raise timeoutMs.`
        throw new BundleTagsError('BUILD_IN_PROGRESS', message, { cause })
      }
      const internals = middleware.context as Internals
      const { stats } = internals
      if (stats.hasErrors()) {
        const errors = list(record(stats.toJson({ all: false, errors: true })).errors).map(record)
        return {
          state: 'failed',
          label: LABEL,
          messages: errors.flatMap((error) => strings([error.moduleName, error.message])),
        }
      }
      if (latest?.stats !== stats) latest = { stats, manifest: findManifest(internals, fileNames()) }
      const { manifest } = latest
      return {
        state: 'manifest',
        label: LABEL,
        base: manifest?.base ?? '/',
        publish: withoutWildcard,
        stamp: stats,
        read: () => manifest ?? { source: "(webpack's stats)", content: JSON.stringify(stats.toJson(STATS)) },
      }
    },
  }
}
