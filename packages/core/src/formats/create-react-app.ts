import { isStrings, record, someValue, strings } from '../base/data.js'
import { isFinal, stemOf, withSlashes } from '../base/file-types.js'
import { entryFromGroups, entryFromList, hasCodeList, isGroups } from './file-lists.js'
import { hasFileKeys, readFlatMap } from './flat.js'
import { type Entry, type Format, rowsOf, type Table, tableOf } from './model.js'

const PREFIX_RE = /^$|^auto$|\/$/

/** The lists lack the prefix that the map's values have. It is what precedes a listed file there. */
function findPrefix(assets: Table<string>, listed: readonly string[]): string {
  for (const item of listed.slice(0, 20).map(withSlashes)) {
    const prefixes = [...rowsOf(assets)]
      .map(([, file]) => withSlashes(file))
      .filter((file) => file.endsWith(item))
      .map((file) => file.slice(0, -item.length))
      .filter((prefix) => PREFIX_RE.test(prefix))
    if (prefixes.length > 0) return prefixes.reduce((a, b) => (b.length < a.length ? b : a))
  }
  return ''
}

/** `{ files, entrypoints }`, as Create React App and most `generate` hooks write it. */
export const createReactApp: Format<'create-react-app'> = {
  name: 'create-react-app',
  fileNames: ['asset-manifest.json'],
  detect(data) {
    const { files, entrypoints } = record(data)
    if (isStrings(entrypoints) || hasCodeList(entrypoints)) return !isGroups(entrypoints)
    return hasFileKeys(files) && (entrypoints === undefined || someValue(entrypoints, isGroups))
  },
  read(data, { entryName }) {
    const { files = data, entrypoints } = record(data)
    const map = readFlatMap(files)
    if (entrypoints === undefined) return map

    let prefix: string | undefined
    const readEntry = (value: unknown): Entry => {
      const { js, css } = Array.isArray(value) ? entryFromList(strings(value)) : entryFromGroups(value)
      const locate = (item: string): string => {
        if (isFinal(withSlashes(item))) return item
        prefix ??= findPrefix(map.assets, [...js, ...css])
        return prefix + item
      }
      return { js: js.map(locate), css: css.map(locate) }
    }
    const complete = { assets: map.assets, flat: true, integrity: map.integrity }
    if (!Array.isArray(entrypoints)) return { ...complete, entries: tableOf(entrypoints, readEntry) }

    const entry = readEntry(entrypoints)
    const ownKey = [...rowsOf(map.assets)].find(
      ([, file]) => withSlashes(file) === withSlashes(entry.js.at(-1) ?? ''),
    )?.[0]
    const ownName = stemOf(ownKey ?? 'main')
    const name = entryName ?? ownName
    // Under its own name the flat map would answer, without the shared chunks.
    return { ...complete, entries: new Map([[name, entry]]), chunks: new Map([[ownName, entry]]) }
  },
}
