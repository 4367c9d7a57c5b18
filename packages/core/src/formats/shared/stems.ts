import { addTo } from '../../base/data.js'
import { stemOf } from '../../base/file-types.js'
import { once } from '../../base/memo.js'
import { lastSegment } from '../../base/urls.js'

/** For lazy chunks that are named after a source but do not say which: the key of the one that a source's stem fits. */
export function keysByStem(
  rows: () => Iterable<readonly [name: string, key: string]>,
): (source: string) => readonly string[] | undefined {
  const byName = once(() => {
    const keys = new Map<string, string[]>()
    for (const [name, key] of rows()) addTo(keys, lastSegment(name), key)
    return keys
  })
  return (source) => {
    const keys = byName().get(stemOf(lastSegment(source)))
    return keys?.length === 1 ? keys : undefined
  }
}
