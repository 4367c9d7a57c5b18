import { quoteAll } from '../../base/errors.js'
import { stemOf } from '../../base/file-types.js'
import { lastSegment, withoutQuery } from '../../base/urls.js'

const SHARED_NAME_RE = /^(?:runtime|manifest|chunk-vendors|chunk-common|vendors?|commons?|framework)(?:$|[-~.])|~/
const UNNAMED_RE =
  /^(?:\d+(?:$|[.-])|null$|undefined$|(?:vendors-)?(?:node_modules|src)_)|[.-](?=[a-f]*\d)[\da-f]{8,}(?:\.|$)/

/** True for a chunk that is known only by its id or hash. */
export function isUnnamedChunk(name: string): boolean {
  return name === '' || UNNAMED_RE.test(stemOf(lastSegment(withoutQuery(name))))
}

/** For formats that list only named chunks. Nothing in them shows whether the build has others. */
export function unlistedChunksWarning(cure: string): string {
  return `The manifest lists each named chunk alone, and shared chunks may have no name, so a page may miss scripts or styles. ${cure}`
}

/** For formats that list each chunk alone: a warning if some look like parts of other entries. */
export function looseChunkWarnings(names: Iterable<string>, cure: string): string[] {
  const loose = [...names].filter((name) => isUnnamedChunk(name) || SHARED_NAME_RE.test(lastSegment(name)))
  if (loose.length === 0) return []
  return [
    `The manifest holds chunks that it ties to no entry (${quoteAll(loose, 3)}), so a page may miss scripts or styles. ${cure}`,
  ]
}

export const USE_ENTRYPOINTS = 'Use webpack-assets-manifest with `entrypoints: true`.'
