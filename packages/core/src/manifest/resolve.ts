import { quote } from '../base/errors.js'
import { isByProduct } from '../base/file-types.js'
import type { Entry } from '../formats/model.js'
import { findAsset } from './public-files.js'
import type { ResolvedFile, Snapshot } from './snapshot.js'

/** The files of one or more entries, each list in load order and with no file twice. */
export interface ResolvedEntry {
  readonly js: readonly ResolvedFile[]
  readonly css: readonly ResolvedFile[]
  /** A module's static imports, then the files that the bundler marked for preloading. */
  readonly preload: readonly ResolvedFile[]
  readonly prefetch: readonly ResolvedFile[]
}

const WEIGHT_OF_A_FILE = 150

export function mergeEntries(snapshot: Snapshot, entries: readonly Entry[]): Required<Entry> {
  snapshot.logWarnings()
  const merge = (list: keyof Entry): string[] =>
    snapshot.distinct(entries.flatMap((entry) => entry[list] ?? []).filter((file) => !isByProduct(file)))
  return {
    js: merge('js'),
    css: merge('css'),
    imports: merge('imports'),
    preload: merge('preload'),
    prefetch: merge('prefetch'),
  }
}

export function resolveEntry(snapshot: Snapshot, names: readonly string[]): ResolvedEntry {
  const known = snapshot.recall<ResolvedEntry>('entry', names)
  if (known) return known

  const { js, css, imports, preload, prefetch } = mergeEntries(
    snapshot,
    names.map((name) => snapshot.entry(name)),
  )
  const describe = (files: readonly string[]) =>
    Object.freeze(files.map((file) => Object.freeze(snapshot.describeFile(file, files === css))))
  const resolved = {
    js: describe(js),
    css: describe(css),
    preload: describe(snapshot.distinct([...imports, ...preload])),
    prefetch: describe(prefetch),
  }
  const size = Object.values(resolved)
    .flat()
    .reduce((sum, { url }) => sum + url.length + WEIGHT_OF_A_FILE, 0)
  return snapshot.remember('entry', names, Object.freeze(resolved), size)
}

export function hasEntry(snapshot: Snapshot, name: string): boolean {
  const keys = [name]
  return snapshot.recall<boolean>('has', keys) ?? snapshot.remember('has', keys, snapshot.names.has('entry', name), 0)
}

/** Applies `onMissing` to an unknown name, and gives the words that the page should show, if any. */
export function reportMissing(snapshot: Snapshot, what: 'entry' | 'asset', name: string): string | undefined {
  const { onMissing, log } = snapshot.settings
  if (onMissing === 'throw') snapshot[what](name)
  if (onMissing !== 'warn') return `bundletags: there is no ${what} ${quote(name)}`
  log.warnOnce(`missing ${name}`, () => `There is no ${what} ${quote(name)} in ${snapshot.origin.source}.`)
  return undefined
}

export function assetUrlFor(snapshot: Snapshot, name: string): string {
  const keys = [name]
  const known = snapshot.recall<string>('url', keys)
  if (known !== undefined) return known

  const file = findAsset(snapshot, name)
  if (file === undefined) reportMissing(snapshot, 'asset', name)
  // An unknown name may come from a request, so it must not lead to another host.
  const url = snapshot.url(file ?? `./${name}`)
  return snapshot.remember('url', keys, url, url.length)
}
