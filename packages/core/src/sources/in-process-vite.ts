import { basename, relative, resolve } from 'node:path'
import { isRecord, list, record, strings, text } from '../base/data.js'
import { stemOf } from '../base/file-types.js'
import { basePathOf, type DevServer } from './dev-server.js'

/** The part of Vite's `ViteDevServer` that bundletags reads. */
export interface ViteServer {
  readonly config: { readonly base: string; readonly root: string }
  readonly middlewares: unknown
}

export function isViteServer(value: unknown): value is ViteServer {
  return isRecord(value) && isRecord(value.config) && 'middlewares' in value
}

function entriesOf(config: ViteServer['config']): Record<string, string> {
  const clientBuild = record(record(record(config).environments).client).build
  const input = [clientBuild, record(config).build]
    .flatMap((build) => [record(build).rolldownOptions, record(build).rollupOptions])
    .map((options) => record(options).input)
    .find(Boolean)
  const named = isRecord(input) ? Object.entries(input) : strings(input).map((path) => [stemOf(basename(path)), path])
  const sourcePathOf = (path: unknown): string => {
    const fromRoot = relative(config.root, resolve(config.root, String(path))).replaceAll('\\', '/')
    return fromRoot.startsWith('../') ? `@fs/${resolve(config.root, String(path)).replace(/^\//, '')}` : fromRoot
  }
  return Object.fromEntries(named.map(([name, path]) => [name, sourcePathOf(path)]))
}

/** Vite in middleware mode. Its config is read on each ask, since a restart replaces it. */
export function inProcessVite(server: ViteServer): DevServer {
  return {
    ask: async () => ({
      state: 'vite',
      label: 'in this process',
      base: basePathOf(server.config.base),
      publish: (url) => url,
      entries: entriesOf(server.config),
      react: list(record(server.config).plugins).some((plugin) => text(record(plugin).name)?.startsWith('vite:react')),
    }),
  }
}
