import { createHash } from 'node:crypto'
import { isRecord } from '../base/data.js'
import { filesOf, type Remote, rowsOf } from '../formats/model.js'
import { builtFilesOf, entryNamesOf } from './listings.js'
import type { Snapshot } from './snapshot.js'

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

function sortKeys(_: string, value: unknown): unknown {
  return isRecord(value) ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)) : value
}

/** It covers all that a page is made from, and nothing that depends on the machine. */
function versionOf(snapshot: Snapshot, files: readonly string[]): string {
  const { entries, shortNames, assets, importMap, environment } = snapshot.model
  const url = (file: string): string => snapshot.url(file)
  const facts = [
    ...[...rowsOf(entries)].map(([key, entry]) => [
      'entry',
      key,
      [entry.js.map(url), entry.css.map(url)],
      filesOf(entry).map(url).sort(),
    ]),
    ...[...(shortNames ?? [])].map(([name, keys]) => ['name', name, keys.toSorted()]),
    ...[...rowsOf(assets)].map(([name, file]) => ['asset', name, url(file)]),
    ...files.map((file) => [
      'file',
      url(file),
      snapshot.statedHash(file),
      snapshot.isModule(file),
      snapshot.model.media?.get(file),
    ]),
  ].map((fact) => JSON.stringify(fact))
  facts.push(JSON.stringify([importMap, environment, remotesOf(snapshot)], sortKeys))
  return createHash('sha256').update(facts.sort().join('\n')).digest('hex').slice(0, 16)
}

export function describe(snapshot: Snapshot): Description {
  const known = descriptions.get(snapshot)
  if (known) return known
  const { model, origin } = snapshot
  const files = snapshot.distinct(builtFilesOf(model))
  const description = Object.freeze({
    format: origin.format,
    source: origin.source,
    version: versionOf(snapshot, files),
    entries: Object.freeze(entryNamesOf(model)),
    files: Object.freeze(files.map((file) => snapshot.url(file))),
    remotes: Object.freeze(structuredClone(remotesOf(snapshot))),
    warnings: Object.freeze(model.warnings?.() ?? []),
  })
  descriptions.set(snapshot, description)
  return description
}
