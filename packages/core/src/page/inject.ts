import { BOOLEAN, checkOptions, invalid, oneOf, STRING } from '../base/checks.js'
import { isString, record } from '../base/data.js'
import { Block } from '../html/block.js'
import { endOfBody, endOfHead } from '../html/document.js'
import { applyEdits, type Edit } from '../html/edits.js'
import { Scanner } from '../html/scanner.js'
import { type Tag, tagKeysOf } from '../html/tag.js'
import { attributesOf, type Token } from '../html/tokens.js'
import { assetUrlFor } from '../manifest/resolve.js'
import { callOf, splitArguments } from '../tags/arguments.js'
import { fileTag } from '../tags/file-tags.js'
import { isImportMap } from '../tags/import-map-tags.js'
import { buildsOwnTags, loadingAttributesOf, nonceEdits } from './finish/inject-nonce.js'
import { nonceMetaFor } from './nonce-meta.js'
import type { PageState } from './page-state.js'

const RULES = { into: oneOf('head', 'body'), favicon: STRING, xhtml: BOOLEAN }

function specifiersOf(importMap: string | undefined): string[] {
  try {
    return Object.keys(record(record(JSON.parse(importMap ?? '')).imports))
  } catch {
    return []
  }
}

/** The build's own page has its import map already, though written in another way. */
function twinsOfMap({ content }: Tag, html: string, tokens: readonly Token[]): Token[] {
  const maps = tokens.filter((token) => isImportMap({ attributes: attributesOf(html, token) }))
  const mapped = new Set(maps.flatMap((token) => specifiersOf(html.slice(token.contentStart, token.contentEnd))))
  return specifiersOf(content).every((specifier) => mapped.has(specifier)) ? maps : []
}

/** An import map counts only for the modules after it. */
function startOfMap(html: string, tokens: readonly Token[], head: number): number {
  const firstModule = tokens.find((token) => {
    const { type, rel } = attributesOf(html, token)
    return type === 'module' || rel === 'modulepreload'
  })
  return Math.min(head, firstModule?.start ?? head)
}

function isNonceMeta(html: string, token: Token): boolean {
  return token.name === 'meta' && attributesOf(html, token).property === 'csp-nonce'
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
  const snapshot = page.snapshot(call.manifest)
  const keyOf = (token: Token) => tagKeysOf(token.name, loadingAttributesOf(html, token, snapshot))[0]
  const present = new Set(call.unique ? loading.map(keyOf) : [])
  const block = page.blockFor('bundleTags', call)
  const lacking = page.record(block)
  // A buffered page cannot tell whether what it printed is in this document, but the scan has.
  const wanted = (page.isBuffered ? block : lacking).tags.filter(({ keys }) => !keys.some((key) => present.has(key)))
  const ownMaps = block.tags.filter(isImportMap).flatMap((tag) => twinsOfMap(tag, html, loading))
  const maps = ownMaps.length > 0 ? [] : wanted.filter(isImportMap)
  const tags = wanted.filter((tag) => !isImportMap(tag))

  const icon = isString(favicon) ? [fileTag('link', { rel: 'icon', href: assetUrlFor(snapshot, favicon) })] : []
  const goesInBody = (tag: Tag): boolean => into === 'body' && tag.name === 'script'
  const { nonces } = page
  const insert = (start: number, list: readonly Tag[]): Edit => {
    const text = new Block(xhtml ? list.map((tag) => ({ ...tag, xhtml: true })) : list).print(nonces)
    return { start, end: start, text }
  }
  const head = endOfHead(html, tokens)
  const startOfMaps = maps.length > 0 ? startOfMap(html, loading, head) : head
  const edits = [
    insert(startOfMaps, maps),
    insert(head, [...icon, ...tags.filter((tag) => !goesInBody(tag))]),
    insert(Math.max(head, endOfBody(html, tokens)), tags.filter(goesInBody)),
  ]

  if (nonces) {
    const own = [...ownMaps, ...buildsOwnTags(html, loading, snapshot, block)]
    const meta = nonceMetaFor(block, nonces)
    const metas = meta ? tokens.filter((token) => isNonceMeta(html, token)) : []
    edits.push(...nonceEdits(html, [...own, ...metas], nonces))
    if (meta && (page.record(meta) === meta || page.isBuffered) && metas.length === 0) {
      const firstOwn = own.reduce((first, { start }) => Math.min(first, start), startOfMaps)
      edits.unshift(insert(firstOwn, meta.tags))
    }
  }
  edits.sort((a, b) => a.start - b.start)
  return applyEdits(html, edits)
}
