import { addTo, type Data, list, record, text, unique } from '../base/data.js'
import { compilerMessages } from './compiler-messages.js'
import type { Entry, Format } from './model.js'
import { isCompilation, readCompilation } from './stats-compilation.js'

/** Several configurations nest under `children`. Beside entry points, those are only plugins' helpers. */
function compilationsOf(data: unknown): Data[] {
  return (isCompilation(data) ? [data] : list(record(data).children).filter(isCompilation)).map(record)
}

function prefixOf({ publicPath }: Data): string {
  return publicPath === 'auto' ? '' : (text(publicPath)?.replace(/\/?$/, '/') ?? '')
}

/** webpack's and Rspack's stats, and @loadable/webpack-plugin's trimmed copy of them. */
export const webpackStats: Format<'webpack-stats'> = {
  name: 'webpack-stats',
  fileNames: ['stats.json', 'loadable-stats.json', 'compilation-stats.json'],
  detect: (data) => compilationsOf(data).length > 0,
  read(data) {
    const all = compilationsOf(data)
    const messages = unique([record(data), ...all].flatMap(({ errors }) => compilerMessages(errors)))
    if (messages.length > 0) return { status: 'failed', messages }

    const prefixes = unique(all.map(prefixOf))
    const shared = prefixes.length === 1
    const parts = all.map((stats, index) => ({
      label: text(stats.name) ?? String(index),
      ...readCompilation(stats, shared ? '' : prefixOf(stats)),
    }))

    // A name that two configurations use is told apart as `<configuration>/<name>`.
    const entries = new Map<string, Entry>()
    const shortNames = new Map<string, string[]>()
    for (const part of parts) {
      for (const [name, entry] of part.entries) {
        const clashes = parts.some((other) => other !== part && other.entries.has(name))
        entries.set(clashes ? `${part.label}/${name}` : name, entry)
        if (clashes) addTo(shortNames, name, `${part.label}/${name}`)
      }
    }
    return {
      entries,
      shortNames,
      chunks: new Map(parts.length === 1 ? parts[0]?.chunks : []),
      assets: new Map(parts.toReversed().flatMap((part) => [...part.assets])),
      prefix: shared ? prefixes[0] : undefined,
      verbatim: true,
      modules: new Set(parts.flatMap((part) => part.modules)),
      integrity: () => parts.flatMap((part) => part.hashes),
      warnings: () => parts.flatMap((part) => part.warnings),
    }
  },
}
