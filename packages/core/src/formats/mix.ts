import { posix } from 'node:path'
import { everyValue, isString, someValue } from '../base/data.js'
import { stemOf } from '../base/file-types.js'
import { lastSegment, withSlashes } from '../base/urls.js'
import { hasFileKeys, readFlatMap } from './flat.js'
import type { Format } from './model.js'
import { looseChunkWarnings } from './shared/loose-chunks.js'

const RUNTIME = 'manifest.js'
const VENDOR = 'vendor.js'
const VENDOR_RE = /^vendors?(?:[-~].*)?\.js$/

const rooted = (path: string): string => withSlashes(path).replace(/^\/?/, '/')

/** With a query, or before Mix 1 with a hash in the name. */
const isMixValue = (file: string, key: string): boolean =>
  key.startsWith('/') && (file.startsWith(key) || (key.lastIndexOf('/') > 0 && file.startsWith(stemOf(key))))

/** Mix's values repeat their keys. A plugin's `basePath: '/'` gives such keys too, but other values. */
function isMixRow(file: unknown, key: string): boolean {
  return isString(file) && isMixValue(withSlashes(file), withSlashes(key))
}

/** Only Mix writes such a row, so what `copy()` or a plugin has added beside it makes no difference. */
function isTellingRow(file: unknown, key: string): boolean {
  if (!isString(file) || !(file.includes('?id=') || file.endsWith(RUNTIME))) return false
  const [path, name] = [withSlashes(file), withSlashes(key)]
  return name.startsWith('/') && (path.startsWith(`${name}?id=`) || (path === name && lastSegment(name) === RUNTIME))
}

/** Laravel Mix: a flat map in which only their names mark the files that `extract()` adds. */
export const mix: Format<'mix'> = {
  name: 'mix',
  fileNames: ['mix-manifest.json'],
  detect: (data) => (everyValue(data, isMixRow) || someValue(data, isTellingRow)) && hasFileKeys(data),
  read(data) {
    const { assets } = readFlatMap(data)
    const keys = new Map([...assets.keys()].map((key) => [rooted(key), key]))
    const runtimes = [...keys.keys()].filter((path) => lastSegment(path) === RUNTIME).map((path) => posix.dirname(path))
    const fileAt = (path: string): string | undefined => assets.get(keys.get(path) ?? path)
    return {
      assets,
      flat: true,
      prerequisites(file) {
        // Several builds may share the file. Each has its runtime in a folder of its own.
        const above = runtimes
          .filter((folder) => rooted(file).startsWith(`${folder}/`))
          .sort((a, b) => b.length - a.length)
        const folder = above[0] ?? runtimes[0]
        const shared =
          folder === undefined ? [] : [RUNTIME, VENDOR].flatMap((name) => fileAt(posix.join(folder, name)) ?? [])
        return shared.includes(file) ? shared.slice(0, shared.indexOf(file)) : shared
      },
      warnings() {
        if (runtimes.length === 0) return []
        // `extract()` may be given other names and folders, and then nothing ties its files to an entry.
        const known = new Set(runtimes.map((folder) => posix.join(folder, VENDOR)))
        const others = [...keys.keys()].filter((path) => VENDOR_RE.test(lastSegment(path)) && !known.has(path))
        return looseChunkWarnings(others, 'Name them before the entry.')
      },
    }
  },
}
