import { isStrings, someValue, strings } from '../base/data.js'
import { entryFromList, fileOf, hasCodeList } from './file-lists.js'
import { hasFileKeys, readFlatMap } from './flat.js'
import { type Format, tableOf } from './model.js'

/** Names to ordered lists of files, as a short `generate` hook writes them. */
export const entryLists: Format<'entry-lists'> = {
  name: 'entry-lists',
  fileNames: [],
  detect: (data) =>
    hasCodeList(data) && (hasFileKeys(data) || !someValue(data, (value) => !isStrings(value) && !fileOf(value))),
  read: (data) => ({
    entries: tableOf(data, (files) => {
      const entry = entryFromList(Array.isArray(files) ? strings(files) : [])
      return entry.js.length + entry.css.length > 0 ? entry : undefined
    }),
    ...readFlatMap(data),
  }),
}
