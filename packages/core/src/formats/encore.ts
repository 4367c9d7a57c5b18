import { record, someValue } from '../base/data.js'
import { hasFileKeys, readFlatMap } from './flat.js'
import { type Format, tableOf } from './model.js'
import { entryFromGroups, isGroups } from './shared/file-lists.js'

/** Symfony Encore's `entrypoints.json`, with static files from the `manifest.json` beside it. */
export const encore: Format<'encore'> = {
  name: 'encore',
  fileNames: ['entrypoints.json'],
  detect: (data) => someValue(record(data).entrypoints, isGroups) && !hasFileKeys(data),
  read(data, { sibling }) {
    const { entrypoints, integrity } = record(data)
    return {
      entries: tableOf(entrypoints, entryFromGroups),
      assets: readFlatMap(sibling('manifest.json')).assets,
      integrity: () => Object.entries(record(integrity)),
    }
  },
}
