import { everyValue, isString, record, someValue, text } from '../base/data.js'
import { codeKindOf } from '../base/file-types.js'
import { hasFileKeys, readFlatMap } from './flat.js'
import type { Format } from './model.js'
import { USE_ENTRYPOINTS, unlistedChunksWarning } from './shared/loose-chunks.js'

/** manifest-revision-webpack-plugin, general and rails, and Sprockets, whose shape the latter copies. */
export const manifestRevision: Format<'manifest-revision'> = {
  name: 'manifest-revision',
  fileNames: ['manifest.json', '.sprockets-manifest-*.json'],
  detect(data) {
    const { assets, publicPath } = record(data)
    if (!hasFileKeys(assets)) return false
    return isString(publicPath) || everyValue(data, (_, key) => key === 'assets' || key === 'files')
  },
  read(data) {
    const { assets, files, publicPath } = record(data)
    return {
      ...readFlatMap(assets),
      warnings() {
        // Sprockets, which records no prefix, has no shared chunks.
        const hasChunks = isString(publicPath) && someValue(assets, (_, name) => codeKindOf(name) !== undefined)
        return hasChunks ? [unlistedChunksWarning(USE_ENTRYPOINTS)] : []
      },
      prefix: text(publicPath),
      integrity: () => Object.entries(record(files)).map(([file, facts]) => [file, record(facts).integrity]),
    }
  },
}
