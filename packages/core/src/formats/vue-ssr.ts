import { isRecord, isStrings, record, strings, text } from '../base/data.js'
import { withoutQuery } from '../base/urls.js'
import type { Format } from './model.js'
import { entryFromList } from './shared/file-lists.js'

/** Vue 2's client manifest, from vue-server-renderer. It has one list for all entries, and no names. */
export const vueSsr: Format<'vue-ssr'> = {
  name: 'vue-ssr',
  fileNames: ['vue-ssr-client-manifest.json'],
  isSearchedLast: true,
  detect(data) {
    const { all, initial, modules } = record(data)
    return isStrings(all) && isStrings(initial) && isRecord(modules)
  },
  read(data, { entryName = 'main' }) {
    const { all, initial, publicPath } = record(data)
    return {
      entries: new Map([[entryName, entryFromList(strings(initial))]]),
      assets: new Map(strings(all).map((file) => [withoutQuery(file), file])),
      sources: () => [],
      prefix: text(publicPath),
      verbatim: true,
    }
  },
}
