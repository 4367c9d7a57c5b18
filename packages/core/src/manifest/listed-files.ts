// A manifest's files, each with what it was built from. Only what a name adds to that can be a hash.
import { unescape as decodeLeniently } from 'node:querystring'
import { addTo } from '../base/data.js'
import { isByProduct, stemOf } from '../base/file-types.js'
import { lastSegment, withoutQuery } from '../base/urls.js'
import { type Model, rowsOf } from '../formats/model.js'
import type { Stretch } from './hash-shapes.js'
import { everyFileOf } from './listings.js'

export interface Listed {
  readonly file: string
  readonly name: string
  /** The names of its own sources, where the manifest tells them. */
  readonly sources: readonly string[]
  /** Nothing shows that the bundler gave it its name. */
  readonly mayBeCopied: boolean
}

/** How bundlers name a file that has no source. */
const GENERATED_NAMES = [
  // By a chunk's id, or by its kind.
  /^\w\w?\..*(?:js|css)$/,
  /(?:^|[-.])(?:\d{1,5}|chunk|worker)[-.].*(?:js|css)$/,
  // By the modules in it.
  /_(?:[cm]?[jt]sx?|vue|s?css)[-.]/,
  // By its hash alone, or by one that is too long for a person.
  /^[\da-f]{8,}\.|[\da-f]{16}\.js$/,
]

const nameOf = (file: string): string => decodeLeniently(lastSegment(withoutQuery(file)))

/** Keys are sources, except that a file with no source may be keyed by its own name. */
function sourcesByKeys(model: Model): [file: string, source: string][] {
  const rows = [...rowsOf(model.assets)].filter(([, file]) => !isByProduct(file))
  const renamed = new Set(rows.filter(([key, file]) => nameOf(key) !== nameOf(file)).map(([, file]) => file))
  const isOutputName = (name: string, file: string): boolean =>
    name === nameOf(file) && (renamed.has(file) || GENERATED_NAMES.some((pattern) => pattern.test(name)))
  return rows.filter(([key, file]) => !isOutputName(nameOf(key), file)).map(([key, file]) => [file, key])
}

export function listedFilesOf(model: Model): Listed[] {
  const sources = new Map<string, string[]>()
  for (const [file, source] of model.sources?.() ?? sourcesByKeys(model)) addTo(sources, file, nameOf(source))
  const loaded = new Set<string>()
  // A graph's entries are costly to collect, and are among its sources already.
  for (const [entry, { js, css }] of model.graph ? [] : rowsOf(model.entries)) {
    for (const file of [...js, ...css]) {
      loaded.add(file)
      if (nameOf(file).startsWith(stemOf(nameOf(entry)))) addTo(sources, file, nameOf(entry))
    }
  }
  return everyFileOf(model).map((file) => ({
    file,
    name: nameOf(file),
    sources: sources.get(file) ?? [],
    mayBeCopied: !model.graph && !sources.has(file) && !loaded.has(file),
  }))
}

/** What stands beside a source's stem, as `HASH` does in `app-HASH.js` and `HASH-app.js` from `app.ts`. */
export function additionsTo({ name, sources }: Listed): Stretch[] {
  // A chunk's name has no extension, though it may have a dot.
  const stems = sources.flatMap((source) => [source, source.replace(/\.\w+$/, '')])
  return stems.flatMap((stem) => {
    if (name.startsWith(stem)) {
      const [, separator = '', text] = /^([-._~]?)([\w-]+)\./.exec(name.slice(stem.length)) ?? []
      return text ? [{ text, index: stem.length + separator.length }] : []
    }
    const [lead = '', rest] = name.split(`${stem}.`)
    return rest !== undefined && /^[\w-]+[-._]$/.test(lead) ? [{ text: lead.slice(0, -1), index: 0 }] : []
  })
}

export const isNewIn = ({ sources }: Listed, { text }: Stretch): boolean =>
  !sources.some((source) => source.includes(text))
