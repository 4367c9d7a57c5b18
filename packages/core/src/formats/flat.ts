import { isRecord, keysOf, record, someValue } from '../base/data.js'
import { codeKindOf, extensionOf, kindOf } from '../base/file-types.js'
import { lastSegment, withSlashes } from '../base/urls.js'
import { type Context, type Format, type Model, rowsOf, type Table, tableOf } from './model.js'
import { asEsbuildWroteIt } from './shared/esbuild-plugin.js'
import { isNamedFile, showsABuild } from './shared/evidence.js'
import { fileOf } from './shared/file-lists.js'
import { looseChunkWarnings } from './shared/loose-chunks.js'

const CURE =
  'With webpack-assets-manifest set `entrypoints: true`; with webpack-manifest-plugin or rspack-manifest-plugin, add `entrypoints` in the `generate` option.'

const PARCEL_WARNING =
  "Parcel's reporter lists no styles that a script imports, no shared bundles and no import map, so a page may miss them. Build an HTML entry, and use that page as the manifest."
const SYMFONY_WARNING =
  'The manifest lists each chunk alone, so a page may miss scripts or styles. Whole entries are in the entrypoints.json beside it.'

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
  return someValue(data, (item, key) => kindOf(key) !== undefined && isNamedFile(key, assetOf(item, key)))
}

/** The map from names to files that many formats hold somewhere. */
export function readFlatMap(
  data: unknown,
  cure: string = CURE,
): Required<Pick<Model, 'assets' | 'flat' | 'integrity' | 'warnings'>> {
  const map = record(data)
  const assets = tableOf(map, assetOf)
  const chunkNames = () => [...rowsOf(assets)].filter(([, file]) => codeKindOf(file)).map(([name]) => name)
  return {
    assets,
    flat: true,
    integrity: () =>
      keysOf(map)
        .map((key) => map[key])
        .filter(isRecord)
        .map((item) => [fileOf(item) ?? '', item.integrity] as const),
    warnings: () => looseChunkWarnings(chunkNames(), cure),
  }
}

/** Symfony's bundlers start each key with the folder that its URL starts with, and write a second file. */
function hasEntrypointsBeside(assets: Table<string>, { sibling }: Context): boolean {
  const [[key, file] = ['', '']] = rowsOf(assets)
  const folder = withSlashes(key).slice(0, withSlashes(key).indexOf('/') + 1)
  if (folder.length < 2 || !withSlashes(file).includes(`/${folder}`)) return false
  try {
    return sibling('entrypoints.json') !== undefined
  } catch {
    // It is there, though broken. The map does not depend on it.
    return true
  }
}

function whatTheProducerLeavesOut(assets: Table<string>, context: Context): string | undefined {
  const fileName = lastSegment(context.source)
  if (fileName === 'parcel-manifest.json') return PARCEL_WARNING
  return fileName === 'manifest.json' && hasEntrypointsBeside(assets, context) ? SYMFONY_WARNING : undefined
}

/** Names to files: webpack-manifest-plugin, esbuild-plugin-manifest, Parcel, gulp-rev, Propshaft and their like. */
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
  detect: (data) => showsABuild(record(data), { withLists: false }),
  read(data, context) {
    const map = readFlatMap(data)
    const lost = whatTheProducerLeavesOut(map.assets, context)
    return { ...map, ...asEsbuildWroteIt(map.assets, context), ...(lost && { warnings: () => [lost] }) }
  },
}
