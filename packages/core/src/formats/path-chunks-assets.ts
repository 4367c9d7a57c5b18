import { isRecord, isString, list, record, someValue, strings, text } from '../base/data.js'
import { type Format, tableOf } from './model.js'
import { entryFromList } from './shared/file-lists.js'
import { USE_ENTRYPOINTS, unlistedChunksWarning } from './shared/loose-chunks.js'

const pathsOf = (chunk: unknown): string[] => strings(list(chunk).map((file) => record(file).path))

/** `path` is the public path less one slash at each end. */
function prefixOf(path: unknown): string | undefined {
  if (!isString(path) || path === '' || path === 'auto') return undefined
  const lostASlash = !path.includes('//') && (!path.startsWith('/') || /^\/[^/]+[.:]/.test(path))
  return lostASlash ? `/${path}` : path
}

/** The `{ path, chunks, assets }` shape that some in-house webpack plugins write. */
export const pathChunksAssets: Format<'path-chunks-assets'> = {
  name: 'path-chunks-assets',
  fileNames: ['manifest.json'],
  detect: (data) => someValue(record(data).chunks, (chunk) => pathsOf(chunk).length > 0),
  read(data) {
    const { path, chunks, assets } = record(data)
    return {
      entries: tableOf(chunks, (chunk) => entryFromList(pathsOf(chunk))),
      assets: tableOf(assets, (asset) => text(isRecord(asset) ? asset.path : asset)),
      prefix: prefixOf(path),
      warnings: () => [unlistedChunksWarning(USE_ENTRYPOINTS)],
    }
  },
}
