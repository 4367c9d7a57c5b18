import { everyValue, isString, record, someValue, text } from '../base/data.js'
import { extensionOf, kindOf } from '../base/file-types.js'
import { isUrlLike, withSlashes } from '../base/urls.js'
import { readFlatMap } from './flat.js'
import { type Format, tableOf } from './model.js'
import { isWords } from './shared/evidence.js'
import { USE_ENTRYPOINTS } from './shared/loose-chunks.js'

/** A value that ends in a slash maps a folder. */
const fileOf = (url: unknown): string | undefined => (isString(url) && url.endsWith('/') ? undefined : text(url))

function isAddress(url: unknown): boolean {
  return isString(url) && (isUrlLike(withSlashes(url)) || (kindOf(url) !== undefined && !isWords(url)))
}

/** An import map, written by hand or by a plugin. */
export const importMap: Format<'import-map'> = {
  name: 'import-map',
  fileNames: ['import-map.json', 'importmap.json'],
  detect(data) {
    const { imports } = record(data)
    // assets-webpack-plugin's entry of that name has its files keyed by their extensions.
    const isEntry = everyValue(imports, (url, key) => isString(url) && key === extensionOf(url))
    return !isEntry && everyValue(imports, (url) => isString(url) || url === null) && someValue(imports, isAddress)
  },
  read(data) {
    const { imports, scopes, integrity } = record(data)
    return {
      ...readFlatMap(imports, USE_ENTRYPOINTS),
      assets: tableOf(imports, fileOf),
      // Module CDNs serve scripts from URLs with no extension.
      entries: tableOf(imports, (url) => {
        const file = fileOf(url)
        return file !== undefined && !kindOf(file) ? { js: [file], css: [] } : undefined
      }),
      importMap: { imports: record(imports), scopes: record(scopes) },
      integrity: () => Object.entries(record(integrity)),
    }
  },
}
