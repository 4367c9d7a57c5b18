import { createHash } from 'node:crypto'
import { type Data, isRecord, isString, unique } from '../base/data.js'
import { plainKey } from '../base/urls.js'
import { filesOf, type Model, rowsOf } from '../formats/model.js'
import type { Snapshot } from './snapshot.js'

type UrlOf = (file: string) => string

/** Over all entries. Where they import each other in a chain, their lists grow with the square of their number. */
const MOST_LISTED_FILES = 1_000_000

const toText = (...fact: unknown[]): string => JSON.stringify(fact)

function sortKeys(_: string, value: unknown): unknown {
  if (!isRecord(value)) return isString(value) ? value.normalize('NFC') : value
  const rows = Object.entries(value).map(([key, item]) => [plainKey(key), item] as const)
  return rows.sort(([a], [b]) => (a < b ? -1 : 1))
}

function listsTooMuch({ entries }: Model): boolean {
  let listed = 0
  for (const [, { js, css, imports = [] }] of rowsOf(entries)) {
    listed += js.length + css.length + imports.length
    if (listed > MOST_LISTED_FILES) return true
  }
  return false
}

/** Each entry's whole lists, or failing that the graph that they all follow from. */
function* entryFacts(model: Model, url: UrlOf): Generator<string> {
  const graph = model.graph && listsTooMuch(model) ? model.graph() : undefined
  for (const [key, entry] of rowsOf(model.entries)) {
    const js = entry.js.map(url)
    if (graph) yield toText('entry', plainKey(key), js)
    else yield toText('entry', plainKey(key), [js, entry.css.map(url)], filesOf(entry).map(url).sort())
  }
  for (const { js, css, imports = [] } of graph ?? [])
    yield toText('chunk', js.map(url), css.map(url), imports.map(url))
}

/** It covers all that a page is made from, and nothing that depends on the machine. */
export function versionOf(snapshot: Snapshot, files: readonly string[], remotes: Data): string {
  const { model } = snapshot
  const urls = new Map<string, string>()
  const url: UrlOf = (file) => {
    const known = urls.get(file) ?? snapshot.url(file.normalize('NFC'))
    urls.set(file, known)
    return known
  }
  // Two spellings of one key are one name.
  const names = unique([
    ...entryFacts(model, url),
    ...[...(model.shortNames ?? [])].map(([name, keys]) => toText('name', plainKey(name), keys.map(plainKey).sort())),
    ...[...rowsOf(model.assets)].map(([name, file]) => toText('asset', plainKey(name), url(file))),
  ])
  const facts = [
    ...names,
    ...files.map((file) =>
      toText('file', url(file), snapshot.statedHash(file), snapshot.isModule(file), model.media?.get(file)),
    ),
    JSON.stringify([model.importMap, model.environment, remotes], sortKeys),
  ]
  const hash = createHash('sha256')
  for (const [index, fact] of facts.sort().entries()) hash.update(index === 0 ? fact : `\n${fact}`)
  return hash.digest('hex').slice(0, 16)
}
