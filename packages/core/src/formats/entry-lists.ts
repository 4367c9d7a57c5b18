import { isStrings, someValue } from '../base/data.js'
import { hasFileKeys, readFlatMap } from './flat.js'
import { type Format, tableOf } from './model.js'
import { fileOf, hasCodeList, isCodeList } from './shared/file-lists.js'
import { listReader } from './shared/listed-entries.js'

/** Names to ordered lists of files, as a short `generate` hook writes them. */
export const entryLists: Format<'entry-lists'> = {
  name: 'entry-lists',
  fileNames: [],
  detect: (data) =>
    hasCodeList(data) && (hasFileKeys(data) || !someValue(data, (value) => !isStrings(value) && !fileOf(value))),
  read(data) {
    const { assets, integrity } = readFlatMap(data)
    const readEntry = listReader(assets)
    const entries = tableOf(data, (files) => (isCodeList(files) ? readEntry(files) : undefined))
    return { entries, assets, flat: true, integrity }
  },
}
