import { existsSync } from 'node:fs'
import { basename, dirname, isAbsolute, relative, resolve } from 'node:path'
import type { ResolvedConfig, ViteDevServer } from 'vite'
import { isRecord, record, strings } from '../../base/data.js'
import { stemOf } from '../../base/file-types.js'
import { beforeQuery, withSlashes } from '../../base/urls.js'

function inputsOf(config: ResolvedConfig): [name: string, input: string][] {
  const scopes = [config.environments?.client, config].map(record)
  const places = scopes.flatMap((at) => [record(at.build).rolldownOptions, record(at.build).rollupOptions, at])
  const input = places.map((options) => record(options).input).find(Boolean)
  const given = input ?? record(config.build.lib).entry ?? 'index.html'
  if (isRecord(given)) return Object.entries(given).map(([name, path]) => [name.replace(/\.css$/, ''), String(path)])
  return strings(given).map((path) => [stemOf(basename(path)), path])
}

/** As the key that a build would give it. A path may start from the root or from where Vite is run, or be an alias. */
async function sourceOf(input: string, { config, pluginContainer }: ViteDevServer): Promise<string | undefined> {
  const { root, configFile = '.' } = config
  const paths = [resolve(root, input), resolve(input), resolve(dirname(configFile), input), resolve(root, `./${input}`)]
  const file = paths.find((path) => existsSync(path))
  const id = file ?? (await pluginContainer.resolveId(input).catch(() => null))?.id
  if (id === undefined) return undefined
  const path = beforeQuery(id)
  return isAbsolute(path) && existsSync(path) ? withSlashes(relative(root, path)) : `@id/${id.replace('\0', '__x00__')}`
}

/** The build's entries: short names, which lack a stylesheet's extension, with their sources. */
export async function entriesOf(vite: ViteDevServer, entryName = 'main'): Promise<[name: string, source: string][]> {
  const entries: [string, string][] = []
  for (const [name, input] of inputsOf(vite.config)) {
    const source = await sourceOf(input, vite)
    if (source !== undefined) entries.push([name, source])
  }
  // A build with no manifest is read by its page, whose one entry has the name that the reader gives it.
  const [first, ...others] = entries
  const isOnePage = first?.[1].endsWith('.html') && others.length === 0 && !vite.config.build.manifest
  return first && isOnePage && first[0] !== entryName ? [first, [entryName, first[1]]] : entries
}
