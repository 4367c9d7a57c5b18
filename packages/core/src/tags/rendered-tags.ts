import { Block } from '../html/block.js'
import { admit, type Tag } from '../html/tag.js'
import { type Conversion, type Extras, mergeModules } from '../manifest/modules.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { importedStyleTags } from './dev-tags.js'
import { stylesheetTag } from './file-tags.js'
import { lazyChunkHint } from './hint-tags.js'
import { requiredMapTags } from './import-map-tags.js'

const AS_TAGS: Conversion<Tag> = {
  kind: 'module tags',
  convert: (snapshot, file, role) =>
    role === 'css' ? stylesheetTag(snapshot, file, {}) : lazyChunkHint(snapshot, file, 'preload', {}),
}

function tagsOf(snapshot: Snapshot, ids: readonly string[], extras: Extras): Tag[] {
  const { devTools } = snapshot.model
  if (devTools) {
    const seen = new Set<string>()
    const styles = ids.flatMap((id) => devTools.stylesOfRendered?.(id) ?? [])
    return importedStyleTags(snapshot, styles, {}).filter(({ keys }) => admit(keys, seen))
  }
  const { css, preload } = mergeModules(snapshot, ids, extras, AS_TAGS)
  return preload.length > 0 ? requiredMapTags(snapshot, {}).concat(css, preload) : css
}

/** The stylesheets of the modules that a server rendered, and then the hints for their chunks. */
export function renderedBlockFor(snapshot: Snapshot, ids: readonly string[], extras: Extras): Block {
  return new Block(tagsOf(snapshot, ids, extras), { isKept: false, isVites: snapshot.origin.format === 'vite' })
}
