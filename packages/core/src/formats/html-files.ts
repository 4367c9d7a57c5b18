import { keysOf, list, record, someValue, strings, text } from '../base/data.js'
import { type Format, filesOf } from './model.js'
import { isFileOf, isListOfFiles } from './shared/evidence.js'
import { entryFromGroups, entryFromKinds, entryFromList, isCodeList, isGroups } from './shared/file-lists.js'
import { looseChunkWarnings, USE_ENTRYPOINTS } from './shared/loose-chunks.js'

/** html-webpack-plugin's `files` object, or a plain list of files. */
export const htmlFiles: Format<'html-files'> = {
  name: 'html-files',
  fileNames: ['files.json'],
  detect(data) {
    if (Array.isArray(data)) return isCodeList(data) && isListOfFiles(strings(data))
    const { js, css } = record(data)
    // Beside other lists of code, these two are the names of entries.
    const isOtherList = (files: unknown, key: string): boolean => key !== 'js' && key !== 'css' && isCodeList(files)
    if (!(Array.isArray(js) || Array.isArray(css)) || !isGroups(data) || someValue(data, isOtherList)) return false
    return 'publicPath' in record(data) || filesOf(entryFromGroups(data)).some((file) => isFileOf('', file))
  },
  read(value, { entryName = 'main' }) {
    if (Array.isArray(value)) return { entries: new Map([[entryName, entryFromList(strings(value))]]), verbatim: true }
    const data = record(value)
    const chunks = record(data.chunks)
    const entries = new Map([[entryName, entryFromGroups(data)]])
    // Version 2 also lists each chunk alone.
    for (const name of keysOf(chunks)) {
      const { entry, css } = record(chunks[name])
      entries.set(name, entryFromKinds(strings(entry), strings(css)))
    }
    return {
      entries,
      prefix: text(data.publicPath),
      integrity: () =>
        ['js', 'css'].flatMap((type) =>
          strings(data[type]).map((file, index) => [file, list(data[`${type}Integrity`])[index]] as const),
        ),
      warnings: () => looseChunkWarnings(keysOf(chunks), USE_ENTRYPOINTS),
    }
  },
}
