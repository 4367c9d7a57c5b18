import { lengthOf } from '../base/data.js'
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
  const [js, css, imports] = [merge('js'), merge('css'), merge('imports')]
  return { js, css, imports, preload: merge('preload'), prefetch: merge('prefetch') }
}

/** The named entries as one. An unknown name always throws. */
export function entryFor(snapshot: Snapshot, names: readonly string[]): Required<Entry> {
  const entries = names.map((name) => snapshot.entry(name))
  return mergeEntries(snapshot, entries)
}

/** Turns each file of each list into a `ResolvedFile`, and freezes them all. */
function resolveEach<File>(
  lists: Record<keyof ResolvedEntry, readonly File[]>,
  resolve: (file: File, isStylesheet: boolean) => ResolvedFile,
): ResolvedEntry {
  const each = (list: keyof ResolvedEntry) =>
    Object.freeze(lists[list].map((file) => Object.freeze(resolve(file, list === 'css'))))
  return Object.freeze({ js: each('js'), css: each('css'), preload: each('preload'), prefetch: each('prefetch') })
}

/** Turns the lists of `snapshot.hostless` into the snapshot's own. */
export function onPageHost(snapshot: Snapshot, entry: ResolvedEntry): ResolvedEntry {
  return resolveEach(entry, (file) => ({ ...file, url: snapshot.withPageHost(file.url) }))
}

function weightOf({ js, css, preload, prefetch }: ResolvedEntry): number {
  return [...js, ...css, ...preload, ...prefetch].reduce((sum, { url }) => sum + url.length + WEIGHT_OF_A_FILE, 0)
}

export function resolveEntry(snapshot: Snapshot, names: readonly string[]): ResolvedEntry {
  if (snapshot.pageHost) return onPageHost(snapshot, resolveEntry(snapshot.hostless, names))
  const resolve = (): ResolvedEntry => {
    const entry = entryFor(snapshot, names)
    const preload = snapshot.distinct([...entry.imports, ...entry.preload])
    return resolveEach({ ...entry, preload }, (file, isStylesheet) => snapshot.describeFile(file, isStylesheet))
  }
  return snapshot.remember('entry', names, resolve, weightOf)
}

export function hasEntry({ hostless }: Snapshot, name: string): boolean {
  return hostless.remember('has', [name], () => hostless.names.has('entry', name))
}

/** Applies `onMissing` to an unknown name, and gives the words that the page should show, if any. */
export function reportMissing(snapshot: Snapshot, what: 'entry' | 'asset', name: string): string | undefined {
  const { onMissing, log } = snapshot.settings
  if (onMissing === 'throw') throw snapshot.notFound(what, name)
  if (onMissing !== 'warn') return `bundletags: there is no ${what} ${quote(name)}`
  log.warnOnce(`missing ${name}`, () => `There is no ${what} ${quote(name)} in ${snapshot.origin.source}.`)
  return undefined
}

export function assetUrlFor(snapshot: Snapshot, name: string): string {
  const { hostless } = snapshot
  const find = (): string => {
    const file = findAsset(hostless, name)
    if (file === undefined) reportMissing(hostless, 'asset', name)
    // An unknown name may come from a request, so it must not lead to another host.
    return hostless.url(file ?? `./${name}`)
  }
  return snapshot.withPageHost(hostless.remember('url', [name], find, lengthOf))
}
