import type { Remote } from '../formats/model.js'
import { builtFilesOf, entryNamesOf } from './listings.js'
import type { Snapshot } from './snapshot.js'
import { versionOf } from './version.js'

/** What a manifest holds. */
export interface Description {
  readonly format: string
  /** The path, or the URL without its credentials and query. */
  readonly source: string
  /** A hash of the content, the same on every machine. */
  readonly version: string
  readonly entries: readonly string[]
  /** The URL of every file that a browser may ask for. */
  readonly files: readonly string[]
  readonly remotes: Readonly<Record<string, Remote>>
  readonly warnings: readonly string[]
}

const descriptions = new WeakMap<Snapshot, Description>()

export function remotesOf(snapshot: Snapshot): Record<string, Remote> {
  const remotes = [...(snapshot.model.remotes ?? [])]
  return Object.fromEntries(remotes.map(([key, remote]) => [key, { ...remote, url: snapshot.url(remote.url) }]))
}

export function describe(snapshot: Snapshot): Description {
  const known = descriptions.get(snapshot)
  if (known) return known
  const { model, origin } = snapshot
  const files = snapshot.distinct(builtFilesOf(model))
  const description = Object.freeze({
    format: origin.format,
    source: origin.source,
    version: versionOf(snapshot, files, remotesOf(snapshot)),
    entries: Object.freeze(entryNamesOf(model)),
    files: Object.freeze(files.map((file) => snapshot.url(file))),
    remotes: Object.freeze(structuredClone(remotesOf(snapshot))),
    warnings: Object.freeze(model.warnings?.() ?? []),
  })
  descriptions.set(snapshot, description)
  return description
}
