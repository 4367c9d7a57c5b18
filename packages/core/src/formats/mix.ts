import { posix } from 'node:path'
import { everyValue, isString } from '../base/data.js'
import { stemOf, withSlashes } from '../base/file-types.js'
import { hasFileKeys, readFlatMap } from './flat.js'
import type { Format } from './model.js'

/** With a query, or before Mix 1 with a hash in the name. */
const isMixValue = (file: string, key: string): boolean =>
  key.startsWith('/') && (file.startsWith(key) || (key.lastIndexOf('/') > 0 && file.startsWith(stemOf(key))))

/** Laravel Mix: a flat map in which only their names mark the files that `extract()` adds. */
export const mix: Format<'mix'> = {
  name: 'mix',
  fileNames: ['mix-manifest.json'],
  // Mix's values repeat their keys. A plugin's `basePath: '/'` gives such keys too, but other values.
  detect: (data) =>
    everyValue(data, (file, key) => isString(file) && isMixValue(withSlashes(file), withSlashes(key))) &&
    hasFileKeys(data),
  read(data) {
    const { assets } = readFlatMap(data)
    const keys = new Map([...assets.keys()].map((key) => [withSlashes(key), key]))
    const runtimes = [...keys.keys()].filter((path) => path.endsWith('/manifest.js')).map((path) => posix.dirname(path))
    const fileAt = (path: string): string | undefined => assets.get(keys.get(path) ?? path)
    return {
      assets,
      flat: true,
      prerequisites(file) {
        // Several builds may share the file. Each has its runtime in a folder of its own.
        const above = runtimes
          .filter((folder) => withSlashes(file).startsWith(`${folder}/`))
          .sort((a, b) => b.length - a.length)
        const folder = above[0] ?? runtimes[0]
        const shared =
          folder === undefined
            ? []
            : ['manifest.js', 'vendor.js'].flatMap((name) => fileAt(posix.join(folder, name)) ?? [])
        return shared.includes(file) ? shared.slice(0, shared.indexOf(file)) : shared
      },
    }
  },
}
