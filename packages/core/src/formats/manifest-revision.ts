import { everyValue, isString, record, text } from '../base/data.js'
import { hasFileKeys, readFlatMap } from './flat.js'
import type { Format } from './model.js'
import { USE_ENTRYPOINTS } from './shared/loose-chunks.js'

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
      ...readFlatMap(assets, USE_ENTRYPOINTS),
      prefix: text(publicPath),
      integrity: () => Object.entries(record(files)).map(([file, facts]) => [file, record(facts).integrity]),
    }
  },
}
