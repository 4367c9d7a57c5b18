import { keysOf, record, strings } from '../base/data.js'
import { hasFileKeys } from './flat.js'
import { type Format, tableOf } from './model.js'
import { compilerMessages } from './shared/compiler-messages.js'
import { entryFromList } from './shared/file-lists.js'
import { looseChunkWarnings, USE_ENTRYPOINTS } from './shared/loose-chunks.js'

/** webpack-yam-plugin: a build status, and each chunk's files. */
export const webpackYamPlugin: Format<'webpack-yam-plugin'> = {
  name: 'webpack-yam-plugin',
  fileNames: ['webpack_manifest.json'],
  detect(data) {
    const { status } = record(data)
    return (status === 'built' || status === 'building' || status === 'errors') && !hasFileKeys(data)
  },
  read(data) {
    const { status, errors, files } = record(data)
    if (status === 'building') return { status: 'building' }
    if (status === 'errors') return { status: 'failed', messages: compilerMessages(errors) }
    return {
      entries: tableOf(files, (chunk, name) => (name === 'null' ? undefined : entryFromList(strings(chunk)))),
      files: () => Object.values(record(files)).flatMap(strings),
      warnings: () => looseChunkWarnings(keysOf(record(files)), USE_ENTRYPOINTS),
    }
  },
}
