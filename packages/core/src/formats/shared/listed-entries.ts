import { unescape as decodeLeniently } from 'node:querystring'
import { strings } from '../../base/data.js'
import { isFinal, withoutQuery, withSlashes } from '../../base/urls.js'
import { type Entry, rowsOf, type Table } from '../model.js'
import { entryFromGroups, entryFromList } from './file-lists.js'

const PREFIX_RE = /^$|^auto$|\/$/
const MOST_ITEMS_TRIED = 20

/** The spelling in which a listed file and a map's value can be compared. */
export const plainPath = (file: string): string => decodeLeniently(withoutQuery(withSlashes(file)))

function findPrefix(assets: Table<string>, listed: readonly string[]): string {
  const files = [...rowsOf(assets)].map(([, file]) => plainPath(file))
  for (const item of listed.slice(0, MOST_ITEMS_TRIED).map(plainPath)) {
    const prefixes = files
      .filter((file) => file.endsWith(item))
      .map((file) => file.slice(0, -item.length))
      .filter((prefix) => PREFIX_RE.test(prefix))
    if (prefixes.length > 0) return prefixes.reduce((a, b) => (b.length < a.length ? b : a))
  }
  return ''
}

/** A `generate` hook's lists lack the prefix that its map has. It is what precedes a listed file there. */
export function listReader(assets: Table<string>): (value: unknown) => Entry {
  let prefix: string | undefined
  return (value) => {
    const { js, css } = Array.isArray(value) ? entryFromList(strings(value)) : entryFromGroups(value)
    const locate = (item: string): string => {
      if (isFinal(withSlashes(item))) return item
      prefix ??= findPrefix(assets, [...js, ...css])
      return prefix + item
    }
    return { js: js.map(locate), css: css.map(locate) }
  }
}
