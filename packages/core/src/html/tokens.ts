// Reads one tag as a browser's tokenizer does. Every search runs forward once, so any text takes linear time.
import type { Edit } from './edits.js'

/** A tag or comment in a document. An opaque element comes whole, with its content and end tag. */
export interface Token {
  /** Lower case, with a leading slash for an end tag, and `!` for a comment or doctype. */
  readonly name: string
  readonly start: number
  /** Where the start tag ends, and where the content of an opaque element does. */
  readonly contentStart: number
  readonly contentEnd: number
  readonly end: number
}

/** Their content is not markup, in a browser that runs scripts. */
export const OPAQUE = 'script style title textarea noscript noframes noembed iframe xmp plaintext'.split(' ')

/** HTML's white space, which is less than `\s`. */
export const SPACE = '\\t\\n\\f\\r '
const NAME_RE = new RegExp(`/?[a-z][^${SPACE}/>]*`, 'iy')
const VALUE = `"([^"]*)"?|'([^']*)'?|([^${SPACE}>]*)`
const ATTRIBUTE_RE = new RegExp(
  `[${SPACE}/]*([^${SPACE}/>][^${SPACE}/>=]*)(?:[${SPACE}]*=[${SPACE}]*(?:${VALUE}))?`,
  'y',
)
const END_TAGS = new Map(OPAQUE.map((name) => [name, new RegExp(`</${name}[${SPACE}/>]`, 'gi')]))
const SCRIPT_STATE_RE = new RegExp(`<!(?=--)|-->|</?script[${SPACE}/>]`, 'gi')
const EMPTY_COMMENT_RE = /<!---?>/y
const COMMENT_END_RE = /--!?>/g
const ENTITY_RE = /&(?:(amp|lt|gt|quot)|#(\d{1,3}|[xX][\da-fA-F]{1,2}));/g
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' }

export function matchAt(pattern: RegExp, html: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  return pattern.exec(html)
}

/** Where a match ends, without the cost of its groups. */
function endOfMatch(pattern: RegExp, html: string, from: number): number | undefined {
  pattern.lastIndex = from
  return pattern.test(html) ? pattern.lastIndex : undefined
}

function endOfAttributes(html: string, afterName: number): number {
  let end = afterName
  for (let next: number | undefined = end; next !== undefined; next = endOfMatch(ATTRIBUTE_RE, html, end)) end = next
  return end
}

function afterBracket(html: string, from: number): number {
  return html.indexOf('>', from) + 1 || html.length
}

/** After `<!--` and then `<script`, a script's next end tag does not end it. */
function endOfScript(html: string, from: number): number | undefined {
  let state: 'plain' | 'comment' | 'nested' = 'plain'
  for (let match = matchAt(SCRIPT_STATE_RE, html, from); match; match = SCRIPT_STATE_RE.exec(html)) {
    const [text] = match
    if (text === '-->') state = 'plain'
    else if (text === '<!') state = state === 'plain' ? 'comment' : state
    else if (text[1] !== '/') state = state === 'plain' ? state : 'nested'
    else if (state === 'nested') state = 'comment'
    else return match.index
  }
  return undefined
}

function endOfContent(name: string, html: string, from: number): number | undefined {
  if (name === 'script') return endOfScript(html, from)
  return name === 'plaintext' ? undefined : matchAt(END_TAGS.get(name) as RegExp, html, from)?.index
}

function commentAt(html: string, start: number): Token {
  const end = html.startsWith('<!--', start)
    ? (endOfMatch(EMPTY_COMMENT_RE, html, start) ?? endOfMatch(COMMENT_END_RE, html, start + 4) ?? html.length)
    : afterBracket(html, start)
  return { name: '!', start, contentStart: end, contentEnd: end, end }
}

/** The token that begins with the `<` at `start`, which is followed by a letter, `/`, `!` or `?`. */
export function tokenAt(html: string, start: number): Token {
  const afterName = endOfMatch(NAME_RE, html, start + 1)
  if (afterName === undefined) return commentAt(html, start)
  const name = html.slice(start + 1, afterName).toLowerCase()
  const afterAttributes = endOfAttributes(html, afterName)
  const contentStart = afterBracket(html, afterAttributes)
  // In SVG, `<title/>` has no content. A browser ignores the slash of an element that only HTML has.
  const closesItself =
    (name === 'title' || name === 'style') && contentStart - 2 >= afterAttributes && html[contentStart - 2] === '/'
  if (closesItself || !END_TAGS.has(name)) {
    return { name, start, contentStart, contentEnd: contentStart, end: contentStart }
  }
  const contentEnd = endOfContent(name, html, contentStart) ?? html.length
  const end = afterBracket(html, endOfAttributes(html, contentEnd + '</'.length + name.length))
  return { name, start, contentStart, contentEnd, end }
}

/** Reads a start tag's attributes, undoing the escapes of the printer and of template engines. */
export function attributesOf(html: string, { name, start }: Token): Record<string, string> {
  const attributes: Record<string, string> = Object.create(null)
  const unescaped = (_: string, named: string, code: string): string =>
    ENTITIES[named] ?? String.fromCharCode(Number(`0${code}`))
  for (let match = matchAt(ATTRIBUTE_RE, html, start + 1 + name.length); match; match = ATTRIBUTE_RE.exec(html)) {
    const value = match[2] ?? match[3] ?? match[4] ?? ''
    attributes[(match[1] ?? '').toLowerCase()] ??= value.includes('&') ? value.replace(ENTITY_RE, unescaped) : value
  }
  return attributes
}

/** The edit that gives a start tag this nonce, which must be escaped, in place of any that it has. */
export function nonceEditOf(html: string, { name, start }: Token, nonce: string): Edit {
  const text = ` nonce="${nonce}"`
  let end = start + 1 + name.length
  for (let match = matchAt(ATTRIBUTE_RE, html, end); match; match = ATTRIBUTE_RE.exec(html)) {
    end = match.index + match[0].length
    if (match[1]?.toLowerCase() === 'nonce') return { start: match.index, end, text }
  }
  return { start: end, end, text }
}
