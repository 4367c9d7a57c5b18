import { type Data, isRecord, isString, keysOf, list, record, strings, text } from '../base/data.js'
import { hasFileKeys } from './flat.js'
import { type Format, tableOf } from './model.js'
import { entryFromList } from './shared/file-lists.js'
import { looseChunkWarnings } from './shared/loose-chunks.js'

const CURE = 'Upgrade to webpack-bundle-tracker 1 or later, which lists them by entry.'
const BUILDING: readonly unknown[] = ['compile', 'compiling', 'initialization']

/** A file's `publicPath` is its whole URL, or the bare word `auto`. */
function fileOf({ name, publicPath }: Data): string | undefined {
  return publicPath === 'auto' ? text(name) : (text(publicPath) ?? text(name))
}

/** webpack-bundle-tracker 0.4 to 3. Only `status` tells the state: other fields outlive their build. */
export const webpackBundleTracker: Format<'webpack-bundle-tracker'> = {
  name: 'webpack-bundle-tracker',
  fileNames: ['webpack-stats.json'],
  detect(data) {
    const { status, chunks, error, message } = record(data)
    if (status === 'error') return isRecord(chunks) || (isString(error) && isString(message))
    return (BUILDING.includes(status) && !hasFileKeys(data)) || (status === 'done' && isRecord(chunks))
  },
  read(value) {
    const data = record(value)
    if (BUILDING.includes(data.status)) return { status: 'building' }
    if (data.status === 'error') return { status: 'failed', messages: strings([data.error, data.file, data.message]) }

    const built = tableOf(data.assets, (asset, name): Data => ({ name, ...record(asset) }))
    const factsOf = (item: unknown): Data => (isString(item) ? (built.get(item) ?? { name: item }) : record(item))
    const all = [...built.keys(), ...Object.values(record(data.chunks)).flatMap(list)].map(factsOf)
    const assets = new Map<string, string>()
    for (const facts of all) {
      for (const name of strings([facts.name, facts.sourceFilename])) assets.set(name, fileOf(facts) ?? name)
    }
    return {
      entries: tableOf(data.chunks, (chunk, name) =>
        name === 'null' ? undefined : entryFromList(strings(list(chunk).map(factsOf).map(fileOf))),
      ),
      assets,
      sources: () =>
        all.flatMap((facts) => strings(facts.sourceFilename).map((source) => [fileOf(facts) ?? '', source] as const)),
      prefix: text(data.publicPath),
      integrity: () => all.map((facts) => [fileOf(facts) ?? '', facts.integrity]),
      warnings: () => (isRecord(data.assets) ? [] : looseChunkWarnings(keysOf(record(data.chunks)), CURE)),
    }
  },
}
