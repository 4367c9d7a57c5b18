import { unique } from '../base/data.js'
import { codeKindOf, stemOf } from '../base/file-types.js'
import { rowsOf } from '../formats/model.js'
import { assetNamesOf, builtFilesOf, entryNamesOf } from './listings.js'
import { canonical } from './name-index.js'
import { publicNamesOf } from './public-files.js'
import type { Snapshot } from './snapshot.js'

/** A built file, and where it is on disk. */
export interface InventoryFile {
  readonly url: string
  /** Undefined if it is not in the output folder. */
  readonly path: string | undefined
  /** The manifest's hash for it. */
  readonly integrity: string | undefined
}

/** Everything in a manifest, for tools. Each part is worked out when asked for. */
export interface Inventory {
  readonly outputDir: string | undefined
  /** The usual spellings of every name that `resolveEntry` accepts. */
  entryNames(): string[]
  /** The usual spellings of every name that `assetUrlFor` accepts. */
  assetNames(): string[]
  /** The chunks that are loaded on demand, by the names that `resolveEntry` and `resolveModules` accept. */
  lazyChunkNames(): string[]
  files(): InventoryFile[]
  /** As in `describe()`, without the cost of its `version`. */
  readonly warnings: readonly string[]
}

/** A key, and each of its path endings. */
function endingsOf(key: string): string[] {
  const segments = canonical(key).split('/')
  return [key, ...segments.map((_, start) => segments.slice(start).join('/'))]
}

export function inventoryOf(snapshot: Snapshot): Inventory {
  const { model, disk } = snapshot
  const sources = (): Iterable<string> => model.keysBySource?.().keys() ?? []
  const withExtensions = (): string[] =>
    entryNamesOf(model).flatMap((name) => [`${stemOf(name)}.js`, `${stemOf(name)}.css`])
  return {
    outputDir: disk.folder,
    warnings: model.warnings?.() ?? [],
    entryNames() {
      const flatKeys = model.flat
        ? [...rowsOf(model.assets)].filter(([, file]) => codeKindOf(file)).map(([key]) => key)
        : []
      const keys = [...entryNamesOf(model), ...(model.entries?.keys() ?? []), ...flatKeys].flatMap(endingsOf)
      const names = [
        ...keys.flatMap((key) => [key, stemOf(key)]),
        ...withExtensions(),
        ...[...(model.shortNames ?? [])].flatMap(([name, inputs]) => (inputs.length > 1 ? [name] : [])),
        ...(model.chunks?.keys() ?? []),
        ...sources(),
      ]
      return unique(names).filter((name) => snapshot.names.has('entry', name))
    },
    assetNames: () =>
      unique([...[...assetNamesOf(model), ...sources()].flatMap(endingsOf), ...withExtensions()])
        .filter((name) => snapshot.names.has('asset', name))
        .concat(publicNamesOf(snapshot)),
    lazyChunkNames: () => [...(model.lazy?.names() ?? [])],
    files() {
      const files = snapshot.distinct(builtFilesOf(model))
      const paths = disk.pathsOfAll(files.map((file) => snapshot.locate(file)))
      return files.map((file, index) => ({
        url: snapshot.url(file),
        path: paths[index],
        integrity: snapshot.statedHash(file),
      }))
    },
  }
}
