import { BOOLEAN, checkOptions, invalid, oneOf, STRING } from '../base/checks.js'
import { isString, record } from '../base/data.js'
import { Block } from '../html/block.js'
import { Scanner } from '../html/scanner.js'
import { keysOf, type Tag } from '../html/tag.js'
import { attributesOf, type Token } from '../html/tokens.js'
import { assetUrlFor } from '../manifest/resolve.js'
import { callOf, splitArguments } from '../tags/arguments.js'
import { fileTag } from '../tags/file-tags.js'
import { isImportMap } from '../tags/module-tags.js'
import type { PageState } from './page-state.js'

const RULES = { into: oneOf('head', 'body'), favicon: STRING, xhtml: BOOLEAN }
const BEFORE_THE_BODY = new Set([
  '!',
  'html',
  'head',
  'meta',
  'title',
  'base',
  'link',
  'style',
  'script',
  'noscript',
  'template',
])

/** The head ends at its end tag, or without one at the first text or element that belongs in the body. */
function endOfHead(html: string, tokens: readonly Token[]): number {
  let end = html.startsWith('\uFEFF') ? 1 : 0
  for (const token of tokens) {
    if (/\S/.test(html.slice(end, token.start))) return end
    if (!BEFORE_THE_BODY.has(token.name)) return token.start
    end = token.end
  }
  return end
}

function endOfBody(html: string, tokens: readonly Token[]): number {
  const closing = tokens.findLast(({ name }) => name === '/body') ?? tokens.findLast(({ name }) => name === '/html')
  return closing?.start ?? html.length
}

function specifiersOf(importMap: string | undefined): string[] {
  try {
    return Object.keys(record(record(JSON.parse(importMap ?? '')).imports))
  } catch {
    return []
  }
}

/** The build's own page has its import map already, though written in another way. */
function isMapped({ content }: Tag, html: string, tokens: readonly Token[]): boolean {
  const maps = tokens.filter((token) => isImportMap({ attributes: attributesOf(html, token) }))
  const mapped = new Set(maps.flatMap((token) => specifiersOf(html.slice(token.contentStart, token.contentEnd))))
  return maps.length > 0 && specifiersOf(content).every((specifier) => mapped.has(specifier))
}

/** An import map counts only for the modules after it. */
function placeOfMap(html: string, tokens: readonly Token[], head: number): number {
  const firstModule = tokens.find((token) => {
    const { type, rel } = attributesOf(html, token)
    return type === 'module' || rel === 'modulepreload'
  })
  return Math.min(head, firstModule?.start ?? head)
}

/** Adds entries' tags to a whole document, leaving out the files that it loads already. */
export function injectInto(page: PageState, html: unknown, args: readonly unknown[]): string {
  if (!isString(html)) throw invalid('The HTML given to injectInto', 'a string', html)
  const { names, options } = splitArguments('injectInto', args)
  const { into, favicon, xhtml, ...rest } = options
  checkOptions('injectInto', { into, favicon, xhtml }, RULES)
  const call = callOf('injectInto', names, rest)

  const tokens = new Scanner(html, 'all').rest()
  const loading = tokens.filter(({ name }) => name === 'script' || name === 'link')
  const present = new Set(call.unique ? loading.map((token) => keysOf(token.name, attributesOf(html, token))[0]) : [])
  const block = page.blockFor('bundleTags', call)
  const lacking = page.record(block)
  // A buffered page cannot tell whether what it printed is in this document, but the scan has.
  const wanted = (page.isBuffered ? block : lacking).tags.filter(({ keys }) => !keys.some((key) => present.has(key)))
  const maps = wanted.filter((tag) => isImportMap(tag) && !isMapped(tag, html, loading))
  const tags = wanted.filter((tag) => !isImportMap(tag))

  const icon = isString(favicon)
    ? [fileTag('link', { rel: 'icon', href: assetUrlFor(page.snapshot(call.manifest), favicon) })]
    : []
  const goesInBody = (tag: Tag): boolean => into === 'body' && tag.name === 'script'
  const print = (list: readonly Tag[]): string => new Block(list, { xhtml: xhtml === true }).print(page.nonces)
  const head = endOfHead(html, tokens)
  const body = Math.max(head, endOfBody(html, tokens))
  const map = maps.length > 0 ? placeOfMap(html, loading, head) : head
  return [
    html.slice(0, map),
    print(maps),
    html.slice(map, head),
    print([...icon, ...tags.filter((tag) => !goesInBody(tag))]),
    html.slice(head, body),
    print(tags.filter(goesInBody)),
    html.slice(body),
  ].join('')
}
