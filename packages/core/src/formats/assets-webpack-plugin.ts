import { isRecord, keysOf, record, someNested, strings } from '../base/data.js'
import { extensionOf } from '../base/file-types.js'
import { type Entry, type Format, filesOf, tableOf } from './model.js'
import { isFileOf } from './shared/evidence.js'
import { entryFromGroups, isGroups } from './shared/file-lists.js'
import { looseChunkWarnings } from './shared/loose-chunks.js'

/** `""` collects the files of no named chunk, and `metadata` is the user's own. */
const isEntryName = (name: string): boolean => name !== '' && name !== 'metadata'

function isChunk(value: unknown, name: string): boolean {
  return isEntryName(name) && isGroups(value) && filesOf(entryFromGroups(value)).some((file) => isFileOf(name, file))
}

function readEntry(value: unknown, name: string): Entry | undefined {
  if (!isEntryName(name) || !isGroups(value)) return undefined
  const groups = record(value)
  const hints = (hint: string): string[] =>
    Object.keys(groups).flatMap((key) => (key.endsWith(`:${hint}`) ? strings(groups[key]) : []))
  return { ...entryFromGroups(groups), preload: hints('preload'), prefetch: hints('prefetch') }
}

/** assets-webpack-plugin: each name has its files grouped by extension. */
export const assetsWebpackPlugin: Format<'assets-webpack-plugin'> = {
  name: 'assets-webpack-plugin',
  fileNames: ['webpack-assets.json'],
  detect: (data) => someNested(data, isChunk),
  read(value) {
    const data = record(value)
    const names = keysOf(data).filter((name) => name !== 'metadata' && isRecord(data[name]))
    const groups = () =>
      names.flatMap((name) => {
        const chunk = record(data[name])
        return keysOf(chunk).map((type) => ({ type, files: strings(chunk[type]), hash: chunk[`${type}Integrity`] }))
      })
    return {
      entries: tableOf(data, readEntry),
      // Leaves out `text`, which is source code, and the hashes.
      files: () =>
        groups().flatMap(({ type, files }) => files.filter((file) => type.split(':')[0] === extensionOf(file))),
      // A hash covers only the first file of its list.
      integrity: () => groups().map(({ files, hash }) => [files[0] ?? '', hash]),
      warnings() {
        const listsSharedChunks = names.some((name) => name !== '' && strings(record(data[name]).js).length > 1)
        const chunks = names.filter((name) => isGroups(data[name]))
        return listsSharedChunks ? [] : looseChunkWarnings(chunks, "Set the plugin's `entrypoints: true`.")
      },
    }
  },
}
