import { existsSync } from 'node:fs'
import { basename, relative, resolve } from 'node:path'
import { isRecord, list, record, strings, text } from '../base/data.js'
import { stemOf } from '../base/file-types.js'
import type { ViteServer } from '../options/dev-server.js'
import { basePathOf, type DevServer } from './dev-server.js'

function entriesOf(config: ViteServer['config']): [name: string, source: string][] {
  const input = [record(record(config).environments).client, config]
    .map(record)
    .flatMap((scope) => [record(scope.build).rolldownOptions, record(scope.build).rollupOptions, scope])
    .map((options) => record(options).input)
    .find(Boolean)
  const sourceOf = (given: string): string => {
    const fromRoot = relative(config.root, resolve(config.root, given)).replaceAll('\\', '/')
    // Vite also takes `/src/app.js` as starting from its root.
    return fromRoot.startsWith('../') && !existsSync(resolve(config.root, given)) ? given : fromRoot
  }
  if (isRecord(input)) return Object.entries(input).map(([name, path]) => [name, sourceOf(String(path))])
  return strings(input).map((path) => [stemOf(basename(path)), sourceOf(path)])
}

/** Vite in middleware mode. Its config is read on each ask, since a restart replaces it. */
export function inProcessVite(server: ViteServer): DevServer {
  return {
    ask: async () => ({
      state: 'vite',
      label: 'in this process',
      base: basePathOf(server.config.base),
      publish: (url) => url,
      root: server.config.root,
      entries: entriesOf(server.config),
      react: list(record(server.config).plugins).some((plugin) => text(record(plugin).name)?.startsWith('vite:react')),
    }),
  }
}
