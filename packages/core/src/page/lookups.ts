import { resolveModules } from '../manifest/modules.js'
import { assetUrlFor, hasEntry, type ResolvedEntry, resolveEntry } from '../manifest/resolve.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { manifestIn, nameOf, parseLookup, parseModules } from '../tags/arguments.js'

/** A reader or a page: the same look-ups run on either. */
export interface Snapshots {
  snapshot(manifest: string | undefined): Snapshot
}

export function lookUpEntry(from: Snapshots, args: readonly unknown[]): ResolvedEntry {
  const { names, manifest } = parseLookup('resolveEntry', args)
  return resolveEntry(from.snapshot(manifest), names)
}

export function lookUpModules(from: Snapshots, ids: unknown, options: unknown): ResolvedEntry {
  const call = parseModules('resolveModules', ids, options)
  return resolveModules(from.snapshot(call.manifest), call.ids, call)
}

export function lookUpUrl(from: Snapshots, name: unknown, options: unknown): string {
  return assetUrlFor(from.snapshot(manifestIn('assetUrlFor', options)), nameOf('assetUrlFor', name))
}

/** A view may ask about a variable that is not set. */
export function isEntry(from: Snapshots, name: unknown, options: unknown): boolean {
  const snapshot = from.snapshot(manifestIn('hasEntry', options))
  return name !== undefined && name !== null && hasEntry(snapshot, nameOf('hasEntry', name))
}
