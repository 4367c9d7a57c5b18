import { everyValue, record, strings } from '../base/data.js'
import { type Format, tableOf } from './model.js'
import { entryFromKinds } from './shared/file-lists.js'

/** chunks-webpack-plugin's JSON manifest. Its HTML fragments are read as `html`. */
export const chunksWebpackPlugin: Format<'chunks-webpack-plugin'> = {
  name: 'chunks-webpack-plugin',
  fileNames: ['chunks-manifest.json'],
  detect: (data) =>
    everyValue(data, (entry) => Array.isArray(record(entry).scripts) || Array.isArray(record(entry).styles)),
  read: (data) => ({
    entries: tableOf(data, (entry) => entryFromKinds(strings(record(entry).scripts), strings(record(entry).styles))),
  }),
}
