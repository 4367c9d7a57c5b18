import { type Data, list, record, text, unique } from '../base/data.js'
import type { Format } from './model.js'
import { compilerMessages } from './shared/compiler-messages.js'
import { isCompilation, readCompilation } from './shared/stats-compilation.js'
import { keysByStem } from './shared/stems.js'

/** Several configurations nest under `children`. Beside entry points, those are only plugins' helpers. */
function compilationsOf(data: unknown): Data[] {
  return (isCompilation(data) ? [data] : list(record(data).children).filter(isCompilation)).map(record)
}

function hasFailed(data: unknown): boolean {
  const { errorsCount } = record(data)
  return typeof errorsCount === 'number' && errorsCount > 0
}

function prefixOf({ publicPath }: Data): string {
  return publicPath === 'auto' ? '' : (text(publicPath)?.replace(/\/?$/, '/') ?? '')
}

/** webpack's and Rspack's stats, and @loadable/webpack-plugin's trimmed copy of them. */
export const webpackStats: Format<'webpack-stats'> = {
  name: 'webpack-stats',
  fileNames: ['stats.json', 'loadable-stats.json', 'compilation-stats.json'],
  detect: (data) => compilationsOf(data).length > 0 || hasFailed(data),
  read(data) {
    const all = compilationsOf(data)
    const messages = unique([record(data), ...all].flatMap(({ errors }) => compilerMessages(errors)))
    if (messages.length > 0 || hasFailed(data)) return { status: 'failed', messages }

    const prefixes = unique(all.map(prefixOf))
    const shared = prefixes.length === 1
    const parts = all.map((stats, index) => ({
      label: text(stats.name) ?? String(index),
      ...readCompilation(stats, shared ? '' : prefixOf(stats)),
    }))

    // A name that two configurations use is told apart as `<configuration>/<name>`.
    const merge = <T>(tableIn: (part: (typeof parts)[number]) => Map<string, T>): Map<string, T> => {
      const uses = new Map<string, number>()
      for (const part of parts) for (const name of tableIn(part).keys()) uses.set(name, (uses.get(name) ?? 0) + 1)
      const keyOf = (part: (typeof parts)[number], name: string): string =>
        uses.get(name) === 1 ? name : `${part.label}/${name}`
      return new Map(
        parts.flatMap((part) => [...tableIn(part)].map(([name, value]) => [keyOf(part, name), value] as const)),
      )
    }
    const entries = merge((part) => part.entries)
    const assets = merge((part) => part.assets)
    const chunks = new Map(parts.length === 1 ? parts[0]?.chunks : [])
    const names = (): string[] => [...chunks.keys()].filter((name) => !entries.has(name))
    return {
      entries,
      chunks,
      lazy: { names, keysFor: keysByStem(() => names().map((name) => [name, name])) },
      assets,
      sources: () => [...assets].filter(([key, file]) => !file.endsWith(key)).map(([key, file]) => [file, key]),
      prefix: shared ? prefixes[0] : undefined,
      verbatim: true,
      modules: new Set(parts.flatMap((part) => part.modules)),
      immutable: () => parts.flatMap((part) => part.immutable),
      integrity: () => parts.flatMap((part) => part.hashes),
      warnings: () => unique(parts.flatMap((part) => part.warnings)),
    }
  },
}
