import { type Data, isStrings, record, someValue } from '../base/data.js'
import { stemOf } from '../base/file-types.js'
import { hasFileKeys, readFlatMap } from './flat.js'
import { type Format, rowsOf, tableOf } from './model.js'
import { hasCodeList, isGroups } from './shared/file-lists.js'
import { listReader, plainPath } from './shared/listed-entries.js'

const entriesIn = (data: Data): unknown => data.entrypoints ?? data.entryPoints ?? data.entries

/** `{ files, entrypoints }`, as Create React App and most `generate` hooks write it. */
export const createReactApp: Format<'create-react-app'> = {
  name: 'create-react-app',
  fileNames: ['asset-manifest.json'],
  detect(value) {
    const data = record(value)
    const entries = entriesIn(data)
    const hasLists = isStrings(entries) || hasCodeList(entries)
    if (hasFileKeys(data.files)) return hasLists || entries === undefined || someValue(entries, isGroups)
    // Otherwise it may be an entry of that name, in a format of names.
    return hasLists && !isGroups(entries) && (entries === data.entrypoints || hasFileKeys(data))
  },
  read(data, { entryName }) {
    const listed = entriesIn(record(data))
    const map = readFlatMap(record(data).files ?? data)
    if (listed === undefined) return map

    const readEntry = listReader(map.assets)
    const complete = { assets: map.assets, flat: true, integrity: map.integrity }
    if (!Array.isArray(listed)) return { ...complete, entries: tableOf(listed, readEntry) }

    const entry = readEntry(listed)
    const last = plainPath(entry.js.at(-1) ?? '')
    const ownName = stemOf([...rowsOf(map.assets)].find(([, file]) => plainPath(file) === last)?.[0] ?? 'main')
    // Under its own name the flat map would answer, without the shared chunks.
    return { ...complete, entries: new Map([[entryName ?? ownName, entry]]), chunks: new Map([[ownName, entry]]) }
  },
}
