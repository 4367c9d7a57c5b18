import { existsSync } from 'node:fs'
import { basename, isAbsolute, relative, resolve } from 'node:path'
import { isRecord, record, strings } from '../base/data.js'
import { stemOf, withSlashes } from '../base/file-types.js'
import { beforeQuery } from '../base/urls.js'
import type { Vite, ViteConfig } from './vite-internals.js'

function inputsOf(config: ViteConfig): [name: string, input: string][] {
  const input = [record(record(config).environments).client, config]
    .map(record)
    .flatMap((scope) => [record(scope.build).rolldownOptions, record(scope.build).rollupOptions, scope])
    .map((options) => record(options).input)
    .find(Boolean)
  const given = input ?? record(record(record(config).build).lib).entry ?? 'index.html'
  if (isRecord(given)) return Object.entries(given).map(([name, path]) => [name, String(path)])
  return strings(given).map((path) => [stemOf(basename(path)), path])
}

/** As the key that a build would give it. A path may start from the root or the working directory, or be an alias. */
async function sourceOf(input: string, { config, pluginContainer }: Vite): Promise<string | undefined> {
  const { root } = config
  const file = [resolve(root, input), resolve(input), resolve(root, `./${input}`)].find((path) => existsSync(path))
  const id = file ?? (await pluginContainer.resolveId(input).catch(() => null))?.id
  if (id === undefined) return undefined
  const path = beforeQuery(id)
  return isAbsolute(path) && existsSync(path) ? withSlashes(relative(root, path)) : `@id/${id.replace('\0', '__x00__')}`
}

/** The build's entries: short names with their sources. */
export async function entriesOf(vite: Vite, entryName = 'main'): Promise<[name: string, source: string][]> {
  const entries: [string, string][] = []
  for (const [name, input] of inputsOf(vite.config)) {
    const source = await sourceOf(input, vite)
    if (source !== undefined) entries.push([name, source])
  }
  // A build with no manifest is read by its page, whose one entry has the name that the reader gives it.
  const [first, ...others] = entries
  const hasManifest = Boolean(record(record(vite.config).build).manifest)
  if (first && others.length === 0 && !hasManifest && first[1].endsWith('.html') && first[0] !== entryName) {
    entries.push([entryName, first[1]])
  }
  return entries
}
