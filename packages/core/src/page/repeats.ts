import { type Block, printContent, toBlock } from '../html/print.js'
import { attributesOf, LOADING_TAGS, scan, type Token } from '../html/scanner.js'
import { admit, keysOf } from '../html/tag.js'
import type { Trail } from './trails.js'

const REPEAT = 'data-bundletags-repeat'
const LAST_NONCE_RE = / nonce="[^"]*"$/
const REPEAT_RE = new RegExp(` ${REPEAT}(?:="")?`, 'g')

/** In a buffered page, tags printed with `unique: false` must be told from their twins until `finish`. */
export function markAsRepeats(block: Block): Block {
  return toBlock(
    block.tags.map((tag) => ({ ...tag, attributes: { ...tag.attributes, [REPEAT]: tag.keys.length > 0 } })),
    false,
  )
}

/** Engines indent a partial's lines, and minifiers trim them. */
function fingerprintOf(content: string, media: unknown): string {
  return `${typeof media === 'string' ? media : ''} ${content.replace(/\s+/g, '')}`
}

function inlineKeys(trail: Trail, inlined: readonly Block[]): Map<string, readonly string[]> {
  const tags = [...trail.tags(), ...inlined.flatMap((block) => block.tags)].filter(
    ({ content, keys }) => content !== undefined && keys.length > 0,
  )
  return new Map(tags.map((tag) => [fingerprintOf(printContent(tag), tag.attributes.media), tag.keys]))
}

/** Keeps each of the page's files at its first place in the document. */
export function dropRepeats(html: string, trail: Trail, repeated: readonly Block[]): string {
  const { keys: ours, keysByAttributes } = trail.summary()
  const seen = new Set<string>()
  let inline: Map<string, readonly string[]> | undefined

  const isRepeat = (token: Token): boolean => {
    if (token.name !== 'link' && token.name !== 'script' && token.name !== 'style') return false
    const known = keysByAttributes.get(token.attributes.replace(LAST_NONCE_RE, ''))
    if (known) return !admit(known, seen)

    // A minifier has rewritten it, or it is inline, or not ours.
    const attributes = attributesOf(token)
    let keys: readonly string[] = keysOf(token.name, attributes)
    if (keys.length === 0 && token.name !== 'link') {
      inline ??= inlineKeys(trail, repeated)
      keys = (inline.size > 0 && inline.get(fingerprintOf(token.content, attributes.media))) || []
    }
    return keys.some((key) => ours.has(key)) && !admit(keys, seen) && !(REPEAT in attributes)
  }

  let result = ''
  let copied = 0
  for (const { start, end } of scan(html, LOADING_TAGS).filter(isRepeat)) {
    // One of the line breaks around it goes too.
    const isLineEnd = html[end] === '\n' && html[end + 1] === '<'
    const from = !isLineEnd && start > copied && html[start - 1] === '\n' && html[start - 2] === '>' ? start - 1 : start
    result += html.slice(copied, from)
    copied = isLineEnd ? end + 1 : end
  }
  result += html.slice(copied)
  return repeated.some((block) => !block.unique) ? result.replace(REPEAT_RE, '') : result
}
