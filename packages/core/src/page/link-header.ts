import { hintFor } from './file-tags.js'
import type { PageState } from './page-state.js'
import type { Tag } from './tag.js'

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

function linkOf({ attributes, nonce }: Tag, page: PageState, omitted: readonly string[]): string | undefined {
  const values: Record<string, string | boolean | undefined> = { nonce: nonce && page.nonceFor(nonce), ...attributes }
  let link = `<${attributes.href}>`
  for (const name of PARAMETERS) {
    const value = values[name]
    if (value === undefined || value === false || omitted.includes(name)) continue
    if (value === true || value === '') link += `; ${name}`
    // Without this parameter the hint would not match its tag, so the whole link is left out.
    else if (!PRINTABLE_RE.test(value)) return undefined
    else
      link += `; ${name}=${TOKEN_RE.test(value) && name !== 'nonce' && name !== 'integrity' ? value : `"${value.replace(/["\\]/g, '\\$&')}"`}`
  }
  return link
}

/** A preload link for each file that the tags load, styles first. */
export function linksFor(tags: readonly Tag[], page: PageState, omitted: readonly string[] = []): string[] {
  const hints = new Map<unknown, Tag>()
  for (const hint of tags.map(hintOf))
    if (hint && !hints.has(hint.attributes.href)) hints.set(hint.attributes.href, hint)
  return [...hints.values()]
    .sort((a, b) => Number(b.attributes.as === 'style') - Number(a.attributes.as === 'style'))
    .flatMap((hint) => linkOf(hint, page, omitted) ?? [])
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
  return within(linksFor(page.trail.tags(), page), maxBytes).join(', ')
}
