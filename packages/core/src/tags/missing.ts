import type { CodeKind } from '../base/file-types.js'
import type { Entry } from '../formats/model.js'
import { scriptJson } from '../html/print.js'
import type { Tag } from '../html/tag.js'
import { mergeEntries, reportMissing } from '../manifest/resolve.js'
import type { Snapshot } from '../manifest/snapshot.js'

/** What `onMissing` prints for an unknown name, if it does not throw. */
export function missingTags(snapshot: Snapshot, what: 'entry' | 'asset', name: string): Tag[] {
  const words = reportMissing(snapshot, what, name)
  if (words === undefined) return []
  if (snapshot.settings.onMissing === 'comment') return [{ name: '#comment', attributes: {}, content: words, keys: [] }]
  return [{ name: 'script', attributes: {}, content: `console.error(${scriptJson(words)})`, nonce: 'script', keys: [] }]
}

/** The known names as one entry, and the tags that stand for the others. */
export function gather(
  snapshot: Snapshot,
  names: readonly string[],
  kind?: CodeKind,
): { entry: Required<Entry>; missing: Tag[] } {
  const found = names.map((name) => snapshot.names.entry(name, kind))
  const known = found.filter((entry) => entry !== undefined)
  return {
    entry: mergeEntries(snapshot, known),
    missing: names.flatMap((name, index) => (found[index] ? [] : missingTags(snapshot, 'entry', name))),
  }
}
