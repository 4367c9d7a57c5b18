import { everyValue, record, someValue, strings } from '../base/data.js'
import { type Format, tableOf } from './model.js'
import { entryFromKinds, isCodeList } from './shared/file-lists.js'
import { USE_ENTRYPOINTS } from './shared/loose-chunks.js'

const NO_SCRIPTS_WARNING = `No entry has a script, and the plugin leaves out .mjs files. ${USE_ENTRYPOINTS}`

/** chunks-webpack-plugin's JSON manifest. Its HTML fragments are read as `html`. */
export const chunksWebpackPlugin: Format<'chunks-webpack-plugin'> = {
  name: 'chunks-webpack-plugin',
  fileNames: ['chunks-manifest.json'],
  detect: (data) =>
    everyValue(data, (entry) => Array.isArray(record(entry).scripts) || Array.isArray(record(entry).styles)) &&
    someValue(data, (entry) => isCodeList(record(entry).scripts) || isCodeList(record(entry).styles)),
  read: (data) => ({
    entries: tableOf(data, (entry) => entryFromKinds(strings(record(entry).scripts), strings(record(entry).styles))),
    warnings: () => (someValue(data, (entry) => isCodeList(record(entry).scripts)) ? [] : [NO_SCRIPTS_WARNING]),
  }),
}
