import { posix } from 'node:path'
import { everyValue, isString } from '../base/data.js'
import { stemOf, withSlashes } from '../base/file-types.js'
import { hasFileKeys, readFlatMap } from './flat.js'
import type { Format } from './model.js'

/** With a query, or before Mix 1 with a hash in the name. */
const isMixValue = (file: string, key: string): boolean =>
  file.startsWith(key) || (key.lastIndexOf('/') > 0 && file.startsWith(stemOf(key)))

/** Laravel Mix: a flat map in which only their names mark the files that `extract()` adds. */
export const mix: Format<'mix'> = {
  name: 'mix',
  fileNames: ['mix-manifest.json'],
  // Mix's values repeat their keys. A plugin's `basePath: '/'` gives such keys too, but other values.
  detect: (data) =>
    everyValue(data, (file, key) => key.startsWith('/') && isString(file) && isMixValue(withSlashes(file), key)) &&
    hasFileKeys(data),
  read(data) {
    const { assets } = readFlatMap(data)
    const runtimes = [...assets.keys()].filter((key) => key.endsWith('/manifest.js')).map((key) => posix.dirname(key))
    return {
      assets,
      flat: true,
      prerequisites(file) {
        // Several builds may share the file. Each has its runtime in a folder of its own.
        const above = runtimes.filter((folder) => file.startsWith(`${folder}/`)).sort((a, b) => b.length - a.length)
        const folder = above[0] ?? runtimes[0]
        const shared =
          folder === undefined
            ? []
            : ['manifest.js', 'vendor.js'].flatMap((name) => assets.get(posix.join(folder, name)) ?? [])
        return shared.includes(file) ? shared.slice(0, shared.indexOf(file)) : shared
      },
    }
  },
}
