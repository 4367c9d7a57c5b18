import { isRecord, keysOf, record, someValue } from '../base/data.js'
import { codeKindOf, extensionOf, kindOf, lastSegment } from '../base/file-types.js'
import { type Format, type Model, rowsOf, tableOf } from './model.js'
import { fileOf } from './shared/file-lists.js'
import { looseChunkWarnings } from './shared/loose-chunks.js'

const CURE =
  'With webpack-assets-manifest set `entrypoints: true`; with webpack-manifest-plugin or rspack-manifest-plugin, add `entrypoints` in the `generate` option.'

/** A `seed` puts versions, names and addresses among the files. */
function assetOf(item: unknown, key: string): string | undefined {
  const file = fileOf(item)
  if (file === undefined || kindOf(file)) return file
  const extension = extensionOf(key)
  if (extension !== '' && (extension === extensionOf(file) || file.includes('/'))) return file
  return key !== '' && lastSegment(file).startsWith(lastSegment(key)) ? file : undefined
}

/** True where a key that is a file name leads to a file. */
export function hasFileKeys(data: unknown): boolean {
  return someValue(data, (item, key) => assetOf(item, key) !== undefined && kindOf(key) !== undefined)
}

/** The map from names to files that many formats hold somewhere. */
export function readFlatMap(
  data: unknown,
  cure: string = CURE,
): Required<Pick<Model, 'assets' | 'flat' | 'integrity' | 'warnings'>> {
  const map = record(data)
  const assets = tableOf(map, assetOf)
  return {
    assets,
    flat: true,
    integrity: () =>
      keysOf(map)
        .map((key) => map[key])
        .filter(isRecord)
        .map((item) => [fileOf(item) ?? '', item.integrity] as const),
    warnings: () => {
      const chunks = [...rowsOf(assets)].filter(([, file]) => codeKindOf(file))
      return looseChunkWarnings(
        chunks.map(([name]) => name),
        cure,
      )
    },
  }
}

/** Names to files: webpack-manifest-plugin, rspack-manifest-plugin, Parcel, gulp-rev, Propshaft. */
export const flat: Format<'flat'> = {
  name: 'flat',
  fileNames: [
    'manifest.json',
    'manifest.yml',
    'manifest.yaml',
    'rev-manifest.json',
    'parcel-manifest.json',
    '.manifest.json',
  ],
  detect: (data) => hasFileKeys(data) || someValue(data, (item) => codeKindOf(fileOf(item) ?? '') !== undefined),
  read: (data) => readFlatMap(data),
}
