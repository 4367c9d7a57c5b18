import type { Tag } from '../html/tag.js'
import type { Call } from './arguments.js'
import { allTags, javascriptTags, stylesheetTags } from './bundle-tags.js'
import type { Target } from './file-tags.js'
import { prefetchTags, preloadTags } from './hint-tags.js'
import { imageTags } from './image-tag.js'
import { inlineJavascriptTags, inlineStylesheetTags } from './inline-tags.js'
import { importMapTags, remotesTags } from './module-tags.js'

/** How a helper makes its tags. It knows nothing of any one page, so its result serves them all. */
export interface Recipe {
  readonly name: string
  tags(target: Target, call: Call): Tag[]
}

export const SCRIPTS: Recipe = { name: 'javascriptBundleTag', tags: javascriptTags }
export const STYLES: Recipe = { name: 'stylesheetBundleTag', tags: stylesheetTags }
export const BUNDLE: Recipe = { name: 'bundleTags', tags: allTags }
export const IMAGE: Recipe = { name: 'imageBundleTag', tags: imageTags }
export const PRELOAD: Recipe = { name: 'preloadBundleTag', tags: preloadTags }
export const PREFETCH: Recipe = { name: 'prefetchBundleTag', tags: prefetchTags }
export const INLINE_STYLES: Recipe = { name: 'inlineStylesheetTag', tags: inlineStylesheetTags }
export const INLINE_SCRIPTS: Recipe = { name: 'inlineJavascriptTag', tags: inlineJavascriptTags }
export const IMPORT_MAP: Recipe = { name: 'importMapTag', tags: importMapTags }
export const REMOTES: Recipe = { name: 'remotesTag', tags: remotesTags }
