import { isStrings, record, someValue } from '../base/data.js'
import { hasFileKeys, readFlatMap } from './flat.js'
import { type Format, tableOf } from './model.js'
import { showsABuild } from './shared/evidence.js'
import { fileOf, hasCodeList, isCodeList } from './shared/file-lists.js'
import { listReader } from './shared/listed-entries.js'

/** Names to ordered lists of files, as a short `generate` hook writes them. */
export const entryLists: Format<'entry-lists'> = {
  name: 'entry-lists',
  fileNames: [],
  detect(data) {
    if (!hasCodeList(data)) return false
    const holdsOnlyText = !someValue(data, (value) => !isStrings(value) && !fileOf(value))
    return (holdsOnlyText || hasFileKeys(data)) && showsABuild(record(data), { withLists: true })
  },
  read(data) {
    const { assets, integrity } = readFlatMap(data)
    const readEntry = listReader(assets)
    const entries = tableOf(data, (files) => (isCodeList(files) ? readEntry(files) : undefined))
    return { entries, assets, flat: true, integrity }
  },
}
