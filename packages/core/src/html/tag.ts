import type { CleanAttributes } from '../base/attributes.js'

export type NonceKind = 'script' | 'style'

/** An element as data. Only the printer turns it into text. */
export interface Tag {
  readonly name: 'script' | 'style' | 'link' | 'meta' | 'img' | '#comment'
  readonly attributes: CleanAttributes
  /** Script or style source, or a comment's words. */
  readonly content?: string
  /** Which of the page's nonces it carries. */
  readonly nonce?: NonceKind | undefined
  /** What it puts on the page, then whatever else would make it redundant. Empty if it may always repeat. */
  readonly keys: readonly string[]
  /** It is printed as well-formed XML. */
  readonly xhtml?: boolean
}

/** Inlined code, which a page should have once. */
export const isInline = ({ content, keys }: Tag): boolean => content !== undefined && keys.length > 0

type Described = Readonly<Record<string, string | boolean | undefined>>

const keyOf = (kind: string, url: string): string => `${kind} ${url}`

export const scriptKey = (url: string): string => keyOf('script', url)

export function styleKey(url: string, media: unknown): string {
  // Minifiers take the spaces out of a media query.
  const query = typeof media === 'string' ? media.replace(/\s+/g, '') : ''
  return query === '' || query === 'all' ? keyOf('style', url) : keyOf('style', `${url} ${query}`)
}

/** A hint is redundant after the real tag, but never the other way round. */
export function tagKeysOf(name: string, { src, href, rel, media, property }: Described): string[] {
  if (name === 'meta') return typeof property === 'string' ? [`meta ${property}`] : []
  if (name === 'script' && typeof src === 'string') return [scriptKey(src)]
  if (name !== 'link' || typeof href !== 'string') return []
  const loaded = [scriptKey(href), styleKey(href, media)]
  if (rel === 'preload' || rel === 'modulepreload') return [keyOf('preload', href), ...loaded]
  if (rel === 'prefetch') return [keyOf('prefetch', href), keyOf('preload', href), ...loaded]
  return String(rel).includes('stylesheet') ? [styleKey(href, media)] : []
}

export function isRedundant(keys: readonly string[], seen: ReadonlySet<string>): boolean {
  for (const key of keys) if (seen.has(key)) return true
  return false
}

/** Records a tag's first key in `seen`, and says whether the page still needed it. */
export function admit(keys: readonly string[], seen: Set<string>): boolean {
  if (isRedundant(keys, seen)) return false
  if (keys[0] !== undefined) seen.add(keys[0])
  return true
}

export function withoutRepeats(tags: readonly Tag[]): Tag[] {
  const seen = new Set<string>()
  return tags.filter(({ keys }) => admit(keys, seen))
}
