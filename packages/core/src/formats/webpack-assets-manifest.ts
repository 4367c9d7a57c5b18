import { type Data, everyValue, isRecord, list, nestedIn, record, someValue } from '../base/data.js'
import { hasFileKeys, readFlatMap } from './flat.js'
import { type Entry, type Format, filesOf, tableOf } from './model.js'
import { entryFromGroups, fileOf, isGroups } from './shared/file-lists.js'

const SECTIONS = ['assets', 'preload', 'prefetch']

/** Version 4 and later. Version 3 has the groups right under the entry's name. */
function hasSections(value: unknown): boolean {
  return isRecord(value) && isGroups(value.assets) && everyValue(value, (_, key) => SECTIONS.includes(key))
}

const isEntry = (value: unknown): boolean => hasSections(value) || isGroups(value)

/** `entrypointsKey` can rename the wrapper, or put the entries among the files. */
function findEntries(data: Data): Data | undefined {
  // Shaped like this, it is either a version 3 wrapper around an entry called `assets`, or an entry itself.
  const isAnEntry =
    hasSections(data.entrypoints) && someValue(data, (value, key) => key !== 'entrypoints' && hasSections(value))
  if (!isAnEntry && someValue(data.entrypoints, isEntry)) return record(data.entrypoints)
  const objects = nestedIn(data).keys.filter((key) => isRecord(data[key]) && fileOf(data[key]) === undefined)
  const wrapper = objects.find((key) => !isEntry(data[key]) && someValue(data[key], isEntry))
  if (wrapper !== undefined) return record(data[wrapper])
  const loose = objects.filter((key) => isEntry(data[key]))
  return loose.length > 0 ? Object.fromEntries(loose.map((key) => [key, data[key]])) : undefined
}

function readEntry(value: unknown): Entry | undefined {
  if (!isRecord(value)) return undefined
  if (!isRecord(value.assets)) return entryFromGroups(value)
  return {
    ...entryFromGroups(value.assets),
    preload: filesOf(entryFromGroups(value.preload)),
    prefetch: filesOf(entryFromGroups(value.prefetch)),
  }
}

/** With `entrypointsUseAssets`, the lists carry hashes too. */
function* listedHashes(entries: Data): Generator<readonly [string, unknown]> {
  for (const entry of Object.values(entries).map(record)) {
    for (const groups of [entry, ...SECTIONS.map((section) => record(entry[section]))]) {
      for (const item of Object.values(groups).flatMap(list)) {
        if (isRecord(item)) yield [fileOf(item) ?? '', item.integrity]
      }
    }
  }
}

/** webpack-assets-manifest 3 to 6 with `entrypoints: true`, as Shakapacker and Webpacker use it. */
export const webpackAssetsManifest: Format<'webpack-assets-manifest'> = {
  name: 'webpack-assets-manifest',
  fileNames: ['assets-manifest.json', 'manifest.json'],
  detect(data) {
    const entries = findEntries(record(data))
    return entries !== undefined && (someValue(entries, hasSections) || hasFileKeys(data))
  },
  read(data) {
    const map = readFlatMap(data)
    const entries = findEntries(record(data))
    if (!entries) return map
    return {
      entries: tableOf(entries, readEntry),
      assets: map.assets,
      flat: true,
      integrity: () => [...map.integrity(), ...listedHashes(entries)],
    }
  },
}
