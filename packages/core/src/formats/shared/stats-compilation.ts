import { type Data, isRecord, keysOf, list, record, someValue, strings, text } from '../../base/data.js'
import { extensionOf } from '../../base/file-types.js'
import type { Chunk } from '../model.js'
import { entryFromList } from './file-lists.js'
import { unlistedChunksWarning } from './loose-chunks.js'

const CURE = "Write the stats with `entrypoints: true`; with webpack-stats-plugin, add 'entrypoints' to `fields`."
const CUT_SHORT_WARNING = 'The stats leave out files of some entries. Write them with `chunkGroupMaxAssets: Infinity`.'

const hasAssetLists = (groups: unknown): boolean => someValue(groups, (group) => Array.isArray(record(group).assets))

export function isCompilation(data: unknown): boolean {
  const { entrypoints, namedChunkGroups, assetsByChunkName } = record(data)
  const listsChunks = someValue(assetsByChunkName, (files) => strings(files).length > 0)
  return hasAssetLists(entrypoints) || hasAssetLists(namedChunkGroups) || listsChunks
}

/** Some stats presets nest assets in groups. */
function flatten(assets: unknown): Data[] {
  const found = list(assets).filter(isRecord)
  for (const asset of found) for (const child of list(asset.children)) found.push(record(child))
  return found.filter((asset) => text(asset.name))
}

/** The files of the chunks that these may load. Without the stats' `chunks`, only a lone entry's are known. */
function filesAfter(ids: readonly unknown[], stats: Data): unknown[] {
  const byId = new Map(list(stats.chunks).map((chunk) => [record(chunk).id, record(chunk)]))
  if (![...byId.values()].some(({ children }) => Array.isArray(children))) {
    const isLone = keysOf(record(stats.entrypoints)).length === 1
    return isLone ? Object.values(record(stats.namedChunkGroups)).flatMap((group) => list(record(group).assets)) : []
  }
  const childrenOf = (id: unknown): readonly unknown[] => list(byId.get(id)?.children)
  const isLazy = (id: unknown): boolean => !byId.get(id)?.initial
  // What a group imports is a child of each of its chunks. One that it shares, such as the runtime, has others too.
  const [first, ...others] = ids.filter((id) => byId.has(id))
  const reached = new Set(childrenOf(first).filter((child) => others.every((id) => childrenOf(id).includes(child))))
  for (const id of reached) if (isLazy(id)) for (const child of childrenOf(id)) reached.add(child)
  // An entry that depends on this one is its child too, but is never imported. Another entry's chunk that is
  // imported comes together with a lazy one.
  const isImported = (id: unknown): boolean =>
    isLazy(id) || list(byId.get(id)?.siblings).some((sibling) => isLazy(sibling) && reached.has(sibling))
  return [...reached].filter(isImported).flatMap((id) => list(byId.get(id)?.files))
}

/** What one webpack configuration built. `prefix` goes before every file. */
export function readCompilation(stats: Data, prefix: string) {
  const built = flatten(stats.assets)
  const hotUpdates = new Set(built.filter(({ info }) => record(info).hotModuleReplacement).map(({ name }) => name))
  const filesIn = (items: unknown): string[] =>
    strings([items].flat().map((item) => (isRecord(item) ? item.name : item)))
      .filter((name) => !hotUpdates.has(name))
      .map((name) => prefix + name)
  const readGroups = (groups: unknown): Map<string, Chunk> =>
    new Map(
      Object.entries(record(groups)).map(([name, group]) => {
        const { assets = group, childAssets, auxiliaryAssets, chunks } = record(group)
        const { preload, prefetch } = record(childAssets)
        const hints = { preload: filesIn(preload), prefetch: filesIn(prefetch) }
        const extras = { assets: () => filesIn(auxiliaryAssets), later: () => filesIn(filesAfter(list(chunks), stats)) }
        return [name, { ...entryFromList(filesIn(assets)), ...hints, ...extras }]
      }),
    )

  const groups = [stats.entrypoints, stats.namedChunkGroups].find(hasAssetLists)
  const assets = new Map<string, string>()
  for (const [name, { js, css }] of readGroups(stats.assetsByChunkName)) {
    for (const file of [...js, ...css]) assets.set(`${name}.${extensionOf(file)}`, file)
  }
  const lasting = built.filter(({ name }) => !hotUpdates.has(name))
  for (const { name, info } of lasting) {
    for (const key of strings([name, record(info).sourceFilename])) assets.set(key, prefix + name)
  }
  const isCutShort = someValue(groups, (group) => Boolean(record(group).filteredAssets))
  return {
    entries: readGroups(groups ?? stats.assetsByChunkName),
    chunks: readGroups(groups === stats.entrypoints ? stats.namedChunkGroups : undefined),
    assets,
    hashes: lasting.flatMap(({ name, integrity }) => (integrity ? [[prefix + name, integrity] as const] : [])),
    modules: filesIn(lasting.filter(({ info }) => record(info).javascriptModule)),
    immutable: filesIn(lasting.filter(({ info }) => record(info).immutable === true)),
    warnings: strings([!groups && unlistedChunksWarning(CURE), isCutShort && CUT_SHORT_WARNING]),
  }
}
