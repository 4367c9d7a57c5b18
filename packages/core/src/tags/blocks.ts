import { detached, isString } from '../base/data.js'
import { Block } from '../html/block.js'
import { admit, type Tag } from '../html/tag.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { type Call, NO_ATTRIBUTES } from './arguments.js'
import { allTags, javascriptTags, stylesheetTags } from './bundle-tags.js'
import { prefetchTags, preloadTags } from './hint-tags.js'
import { imageTags } from './image-tag.js'
import { importMapTags, remotesTags } from './import-map-tags.js'
import { inlineJavascriptTags, inlineStylesheetTags } from './inline-tags.js'

/** How each helper makes its tags. None knows of any one page, so a result serves them all. */
const TAGS_OF = {
  javascriptBundleTag: javascriptTags,
  stylesheetBundleTag: stylesheetTags,
  bundleTags: allTags,
  imageBundleTag: imageTags,
  preloadBundleTag: preloadTags,
  prefetchBundleTag: prefetchTags,
  inlineStylesheetTag: inlineStylesheetTags,
  inlineJavascriptTag: inlineJavascriptTags,
  importMapTag: importMapTags,
  remotesTag: remotesTags,
} satisfies Record<string, (snapshot: Snapshot, call: Call) => Tag[]>

export type TagHelper = keyof typeof TAGS_OF

function forKeeping(call: Call): Call {
  const attributes = Object.entries(call.attributes).map(([name, value]) => [
    name,
    isString(value) ? detached(value) : value,
  ])
  return { ...call, attributes: Object.fromEntries(attributes) }
}

/** What a call prints on an empty page. It is worked out once for each snapshot. */
export function blockFor(snapshot: Snapshot, helper: TagHelper, call: Call): Block {
  const isPlain = call.unique && (call.attributes === NO_ATTRIBUTES || Object.keys(call.attributes).length === 0)
  const kind = isPlain ? helper : JSON.stringify([helper, call.unique, call.attributes])
  const known = snapshot.recall<Block>(kind, call.names)
  if (known) return known
  const seen = new Set<string>()
  const tags = TAGS_OF[helper](snapshot, forKeeping(call)).filter(({ keys }) => admit(keys, seen))
  const block = new Block(tags, { unique: call.unique, isVites: snapshot.origin.format === 'vite' })
  return snapshot.remember(kind, call.names, block, block.weight)
}
