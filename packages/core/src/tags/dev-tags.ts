// What Vite's dev server needs on a page. None of it is in a build, so none takes a call's attributes but its nonce.
import type { CleanAttributes } from '../base/attributes.js'
import type { DevStyle } from '../formats/model.js'
import { LINKS_CODE, LINKS_FILE, PREAMBLE_FILE, preambleCode } from '../formats/shared/vite-scripts.js'
import { scriptJson } from '../html/print.js'
import type { Tag } from '../html/tag.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { fileTag, ownNonce, stylesheetTag } from './file-tags.js'

function moduleTag(snapshot: Snapshot, file: string, own: CleanAttributes): Tag {
  return fileTag('script', { type: 'module', src: snapshot.url(file), ...ownNonce(snapshot, own) }, 'script')
}

/** As a file where it can be, since a policy of `'self'` allows no inline script. */
function ownScriptTag(snapshot: Snapshot, file: string, content: string, own: CleanAttributes): Tag {
  if (snapshot.model.devTools?.servesOwnScripts?.()) return moduleTag(snapshot, file, own)
  const attributes = { type: 'module', ...ownNonce(snapshot, own) }
  return { name: 'script', attributes, content, nonce: 'script', keys: [`inline ${content}`] }
}

/** The client is what applies a change, to a stylesheet too. */
export function clientTags(snapshot: Snapshot, own: CleanAttributes): Tag[] {
  const { devTools } = snapshot.model
  return devTools ? [moduleTag(snapshot, devTools.client, own)] : []
}

export function preambleTags(snapshot: Snapshot, own: CleanAttributes): Tag[] {
  const runtime = snapshot.model.devTools?.reactRuntime
  if (runtime === undefined) return []
  return [ownScriptTag(snapshot, PREAMBLE_FILE, preambleCode(scriptJson(snapshot.url(runtime))), own)]
}

/**
 * Links for an entry's own stylesheets, and then for styles that a script would add only once it has run, after the
 * first paint. Those go as Vite adds its own styles, so the cascade and hot updates are as they would be without them.
 */
export function devStyleTags(
  snapshot: Snapshot,
  css: readonly string[],
  imported: readonly DevStyle[],
  own: CleanAttributes,
): Tag[] {
  const links = [
    ...css.map((file) => stylesheetTag(snapshot, file, own)),
    ...imported.map(({ file, id }) => stylesheetTag(snapshot, file, { ...own, 'data-first-paint-of': id })),
  ]
  // Only the first paint is worth an inline script.
  const needsScript = imported.length > 0 || (css.length > 0 && snapshot.model.devTools?.servesOwnScripts?.())
  return needsScript ? [...links, ownScriptTag(snapshot, LINKS_FILE, LINKS_CODE, own)] : links
}
