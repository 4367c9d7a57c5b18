import type { CleanAttributes } from '../base/attributes.js'
import { extensionOf, kindOf } from '../base/file-types.js'
import { type NonceKind, type Tag, tagKeysOf } from '../html/tag.js'
import type { ResolvedFile, Snapshot } from '../manifest/snapshot.js'

export type Rel = 'preload' | 'prefetch'

/** Attributes that change a request. A hint must repeat them, or the browser fetches twice. */
const REQUEST_ATTRIBUTES = ['integrity', 'crossorigin', 'referrerpolicy', 'nonce']

export function fileTag(name: Tag['name'], attributes: CleanAttributes, nonce?: NonceKind): Tag {
  return { name, attributes, nonce, keys: tagKeysOf(name, attributes) }
}

/** Browsers check a hash only on a CORS request. */
function withIntegrity({ integrity }: ResolvedFile, given: CleanAttributes): CleanAttributes {
  const hash = given.integrity === undefined || given.integrity === true ? (integrity ?? false) : given.integrity
  if (hash === false) return { ...given, integrity: false }
  return { ...given, integrity: hash, crossorigin: given.crossorigin ?? 'anonymous' }
}

export function requestAttributes(attributes: CleanAttributes): CleanAttributes {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => REQUEST_ATTRIBUTES.includes(name)))
}

/** For a tag that comes with a call's scripts, and has to run under the same policy. */
export function ownNonce({ settings }: Snapshot, own: CleanAttributes): CleanAttributes {
  const nonce = own.nonce ?? settings.attributes.script.nonce
  return nonce === undefined ? {} : { nonce }
}

export function scriptTag(snapshot: Snapshot, path: string, own: CleanAttributes): Tag {
  const file = snapshot.describeFile(path)
  const given = { ...snapshot.settings.attributes.script, ...own }
  const isModule = file.module || given.type === 'module'
  const defer = own.defer ?? (given.async === undefined || given.async === false ? (given.defer ?? true) : false)
  const lead: CleanAttributes = isModule ? { type: 'module', src: file.url } : { src: file.url, defer }
  return fileTag('script', { ...lead, ...withIntegrity(file, given), defer: !isModule && defer }, 'script')
}

export function stylesheetTag(snapshot: Snapshot, path: string, own: CleanAttributes): Tag {
  const file = snapshot.describeFile(path)
  const given = { media: snapshot.model.media?.get(path) ?? false, ...snapshot.settings.attributes.stylesheet, ...own }
  return fileTag('link', { rel: 'stylesheet', href: file.url, ...withIntegrity(file, given) }, 'style')
}

/** The hint for a script or stylesheet tag, with what that tag's request will have. */
export function hintFor({ name, attributes, nonce }: Tag, rel: Rel, own: CleanAttributes = {}): Tag {
  const href = attributes.src ?? attributes.href ?? ''
  const isModule = attributes.type === 'module'
  const as = name === 'script' ? 'script' : 'style'
  const lead: CleanAttributes = isModule && rel === 'preload' ? { rel: 'modulepreload', href } : { rel, href, as }
  // Modules are always fetched with CORS, which only `modulepreload` knows by itself.
  const cors: CleanAttributes =
    isModule && rel === 'prefetch' ? { crossorigin: attributes.crossorigin || 'anonymous' } : {}
  const request = { media: attributes.media ?? false, ...requestAttributes(attributes), ...cors }
  return fileTag('link', { ...lead, ...request, ...own }, nonce)
}

/** Styles ask for fonts, and scripts for data, with CORS and no hash. Images have neither. */
export function staticFileHint(snapshot: Snapshot, path: string, rel: Rel, own: CleanAttributes): Tag {
  const kind = kindOf(path)
  const extension = extensionOf(path)
  const byKind: Partial<Record<string, CleanAttributes>> = {
    font: { as: 'font', type: extension === 'eot' ? false : `font/${extension}`, crossorigin: 'anonymous' },
    image: { as: 'image' },
    html: { as: rel === 'prefetch' ? 'document' : 'fetch' },
    media: { as: extension === 'vtt' ? 'track' : /^(?:mp4|webm|ogv)$/.test(extension) ? 'video' : 'audio' },
  }
  const request = byKind[kind ?? ''] ?? { as: 'fetch', crossorigin: 'anonymous' }
  const nonce = kind === 'font' || kind === 'image' ? 'style' : 'script'
  return fileTag('link', { rel, href: snapshot.url(path), ...request, ...own }, nonce)
}
