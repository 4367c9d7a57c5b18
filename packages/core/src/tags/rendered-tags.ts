import { Block } from '../html/block.js'
import { type Tag, withoutRepeats } from '../html/tag.js'
import { type Conversion, type Extras, mergeModules } from '../manifest/modules.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { fillDraft } from './blocks.js'
import { devStyleTags } from './dev-tags.js'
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
    const styles = ids.flatMap((id) => devTools.stylesOfRendered?.(id) ?? [])
    return withoutRepeats(devStyleTags(snapshot, [], styles, {}))
  }
  const { css, preload } = mergeModules(snapshot, ids, extras, AS_TAGS)
  return preload.length > 0 ? requiredMapTags(snapshot, {}).concat(css, preload) : css
}

/** The stylesheets of the modules that a server rendered, and then the hints for their chunks. */
export function renderedBlockFor(snapshot: Snapshot, ids: readonly string[], extras: Extras): Block {
  const isFromVite = snapshot.origin.format === 'vite'
  return fillDraft(snapshot, (view) => new Block(tagsOf(view, ids, extras), { isKept: false, isFromVite }))
}
