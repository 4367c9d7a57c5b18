import type { Tag } from '../html/tag.js'
import { hintFor } from '../tags/file-tags.js'
import { isImportMap } from '../tags/import-map-tags.js'
import type { PageState } from './page-state.js'

/** With the other headers, this fits the 4 KB that nginx allows a proxied response by default. */
const DEFAULT_MAX_BYTES = 3000
const PARAMETERS = ['rel', 'as', 'type', 'media', 'crossorigin', 'referrerpolicy', 'integrity', 'nonce']
const TOKEN_RE = /^[\w-]+$/
const PRINTABLE_RE = /^[ -~]*$/

function hintOf(tag: Tag): Tag | undefined {
  const { rel, src, nomodule } = tag.attributes
  if (rel === 'preload' || rel === 'modulepreload') return tag
  return rel === 'stylesheet' || (tag.name === 'script' && src && !nomodule) ? hintFor(tag, 'preload') : undefined
}

/** A browser resolves a preloaded module's imports at once, before it has seen the page's import map. */
function asPlainFetch(hint: Tag): Tag {
  if (hint.attributes.rel !== 'modulepreload') return hint
  const crossorigin = hint.attributes.crossorigin || 'anonymous'
  return { ...hint, attributes: { ...hint.attributes, rel: 'preload', as: 'script', crossorigin } }
}

function parameterOf(name: string, value: string | true): string {
  if (value === true || value === '') return name
  const isWord = TOKEN_RE.test(value) && name !== 'nonce' && name !== 'integrity'
  return `${name}=${isWord ? value : `"${value.replace(/["\\]/g, '\\$&')}"`}`
}

function linkOf({ attributes, nonce }: Tag, page: PageState, withIntegrity: boolean): string[] {
  const values: Record<string, string | boolean | undefined> = { nonce: nonce && page.nonceFor(nonce), ...attributes }
  const parameters = PARAMETERS.flatMap((name) => {
    const value = name === 'integrity' && !withIntegrity ? false : (values[name] ?? false)
    return value === false ? [] : [parameterOf(name, value)]
  })
  const link = [`<${attributes.href}>`, ...parameters].join('; ')
  // Without one of its parameters a hint would not match its tag, so the whole link is left out.
  return PRINTABLE_RE.test(link) ? [link] : []
}

/** A preload link for each file that the tags load, styles first. */
export function linksFor(
  tags: readonly Tag[],
  page: PageState,
  how: { withIntegrity: boolean; hasImportMap: boolean },
): string[] {
  const hints = new Map<unknown, Tag>()
  for (const hint of tags.map(hintOf)) {
    if (hint && !hints.has(hint.attributes.href)) hints.set(hint.attributes.href, hint)
  }
  return [...hints.values()]
    .sort((a, b) => Number(b.attributes.as === 'style') - Number(a.attributes.as === 'style'))
    .flatMap((hint) => linkOf(how.hasImportMap ? asPlainFetch(hint) : hint, page, how.withIntegrity))
}

/** The leading links that fit in one header. They are ASCII, so characters are bytes. */
export function within(links: readonly string[], maxBytes: number = DEFAULT_MAX_BYTES): string[] {
  let size = -', '.length
  return links.filter((link) => {
    size += link.length + ', '.length
    return size <= maxBytes
  })
}

export function linkHeaderOf(page: PageState, maxBytes: number | undefined): string {
  const tags = page.printedTags()
  const hasImportMap = tags.some(isImportMap)
  return within(linksFor(tags, page, { withIntegrity: true, hasImportMap }), maxBytes).join(', ')
}
