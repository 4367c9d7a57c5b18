import type { CleanAttributes } from '../base/attributes.js'
import { text } from '../base/data.js'
import { BLANK, takesHost } from '../html/blanks.js'
import { Block } from '../html/block.js'
import { type Tag, withoutRepeats } from '../html/tag.js'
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

/** Their values decide which tags there are, or which of them repeat. Any other is only passed on under its name. */
const DECIDING = ['type', 'rel', 'media', 'size', 'srcset', 'lazy']
/** Each has a few keywords for its value, so tags that are printed once for each serve every page. */
const KEYWORDS = ['crossorigin', 'referrerpolicy', 'fetchpriority', 'blocking', 'data-turbo-track']
const NEVER_BLANK = new Set([...DECIDING, ...KEYWORDS])

/** The same attributes, if none of them can be left open. */
function withBlanks(attributes: CleanAttributes): CleanAttributes {
  let open = attributes
  for (const name in attributes) {
    if (text(attributes[name]) && !NEVER_BLANK.has(name)) open = { ...open, [name]: BLANK }
  }
  return open
}

function draftFor(snapshot: Snapshot, helper: TagHelper, call: Call, attributes: CleanAttributes): Block {
  const isPlain = call.unique && (attributes === NO_ATTRIBUTES || Object.keys(attributes).length === 0)
  const kind = isPlain ? helper : JSON.stringify([helper, call.unique, attributes])
  const make = (): Block => {
    // Cloned, since a value may be a slice that keeps a request's whole body alive.
    const tags = withoutRepeats(TAGS_OF[helper](snapshot, { ...call, attributes: structuredClone(attributes) }))
    return new Block(tags, { unique: call.unique, isFromVite: snapshot.origin.format === 'vite' })
  }
  return snapshot.remember(kind, call.names, make, ({ weight }) => weight)
}

/** Fills in the draft that `draftOn` gives: the one for all hosts where that takes the page's, else the page's own. */
export function fillDraft(snapshot: Snapshot, draftOn: (snapshot: Snapshot) => Block, values = NO_ATTRIBUTES): Block {
  const { pageHost: host } = snapshot
  const forAllHosts = host ? draftOn(snapshot.hostless) : undefined
  if (forAllHosts?.tags.every((tag) => takesHost(tag, host))) return forAllHosts.filledWith({ host, values })
  return draftOn(snapshot).filledWith(values === NO_ATTRIBUTES ? undefined : { host: '', values })
}

/** What a call prints on an empty page. It is worked out once for each snapshot. */
export function blockFor(snapshot: Snapshot, helper: TagHelper, call: Call): Block {
  const open = withBlanks(call.attributes)
  const values = open === call.attributes ? NO_ATTRIBUTES : call.attributes
  return fillDraft(snapshot, (view) => draftFor(view, helper, call, open), values)
}
