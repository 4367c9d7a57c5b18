import { isRecord, record, strings } from '../base/data.js'
import { withoutQuery } from '../base/urls.js'
import { type Format, filesOf, tableOf } from './model.js'
import { entryFromGroups } from './shared/file-lists.js'

/** Rsbuild's `output.manifest`. Static files have no source names there, only their own. */
export const rsbuild: Format<'rsbuild'> = {
  name: 'rsbuild',
  fileNames: ['manifest.json'],
  detect: (data) => Array.isArray(record(data).allFiles) && isRecord(record(data).entries),
  read(data) {
    const { allFiles, entries, integrity } = record(data)
    return {
      entries: tableOf(entries, (entry) => ({
        ...entryFromGroups(record(entry).initial),
        later: () => filesOf(entryFromGroups(record(entry).async)),
      })),
      assets: new Map(strings(allFiles).map((file) => [withoutQuery(file), file])),
      sources: () => [],
      integrity: () => Object.entries(record(integrity)),
    }
  },
}
