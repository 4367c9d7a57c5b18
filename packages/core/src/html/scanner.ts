/** A tag or comment in a document. An opaque element comes whole, with its content and end tag. */
export interface Token {
  /** Lower case, with a leading slash for an end tag, and `!` for a comment or doctype. */
  readonly name: string
  readonly start: number
  readonly end: number
  readonly attributes: string
  readonly content: string
}

/** Their content is not markup, in a browser that runs scripts. */
const OPAQUE = new Map(
  ['script', 'style', 'title', 'textarea', 'noscript', 'noframes', 'noembed', 'iframe', 'xmp'].map((name) => [
    name,
    new RegExp(`</${name}(?=[\\s/>])[^>]*>`, 'gi'),
  ]),
)
/** A value in quotes may hold `>`. */
const TAG_PIECE_RE = /=\s*(?:"[^"]*"|'[^']*')|>/g
const COMMENT_END_RE = /--!?>/g
const ATTRIBUTE_RE = /([^\s=/>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g
const ENTITY_RE = /&(?:(amp|lt|gt|quot)|#(\d{1,3}));/g
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' }

export const EVERY_TAG = /<(!--|[!?]|\/?[a-z][^\s/>]*)/gi
/** Only what loads a file or hides one, so that a scan can skip the rest of a page at native speed. */
export const LOADING_TAGS = new RegExp(`<(!--|(?:link|/?template|${[...OPAQUE.keys()].join('|')})(?=[\\s/>]))`, 'gi')

function find(pattern: RegExp, html: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  return pattern.exec(html)
}

function endOfTag(html: string, from: number): number {
  let piece = find(TAG_PIECE_RE, html, from)
  while (piece && piece[0] !== '>') piece = TAG_PIECE_RE.exec(html)
  return piece ? piece.index + 1 : html.length
}

/** After `<!--` and then `<script`, a script's next end tag does not end it. */
function closingOf(name: string, html: string, from: number): RegExpExecArray | null {
  const pattern = OPAQUE.get(name) as RegExp
  let closing = find(pattern, html, from)
  while (name === 'script' && closing) {
    const content = html.slice(from, closing.index)
    const comment = content.lastIndexOf('<!--')
    const rest = comment < 0 ? '' : content.slice(comment)
    if (rest.includes('-->') || !/<script[\s/>]/i.test(rest.slice(rest.toLowerCase().lastIndexOf('</script') + 1)))
      break
    closing = find(pattern, html, closing.index + 1)
  }
  return closing
}

function tokenAt(html: string, opening: RegExpExecArray): Token {
  const start = opening.index
  const afterName = start + opening[0].length
  const name = (opening[1] ?? '').toLowerCase()
  if (name === '!--') {
    const closing = find(COMMENT_END_RE, html, start + 2)
    return {
      name: '!',
      start,
      end: closing ? closing.index + closing[0].length : html.length,
      attributes: '',
      content: '',
    }
  }
  const afterTag = endOfTag(html, afterName)
  const attributes = html.slice(afterName, afterTag - 1)
  // In SVG and XHTML, `<title/>` has no content.
  const isOpaque = OPAQUE.has(name) && (name === 'script' || !attributes.endsWith('/'))
  if (!isOpaque) return { name: name === '?' ? '!' : name, start, end: afterTag, attributes, content: '' }
  const closing = closingOf(name, html, afterTag)
  const end = closing ? closing.index + closing[0].length : html.length
  return { name, start, end, attributes, content: html.slice(afterTag, closing?.index) }
}

/** Where a scan skips most tags, what looks like one may be text in an attribute of another. */
function endOfEnclosingTag(html: string, at: number, from: number): number | undefined {
  const start = at > from ? html.lastIndexOf('<', at - 1) : -1
  const end = start >= from && /[a-z]/i.test(html.charAt(start + 1)) ? endOfTag(html, start) : 0
  return end > at ? end : undefined
}

/** The tags that `wanted` matches, except inside comments, opaque elements and templates. */
export function scan(html: string, wanted: RegExp): Token[] {
  const tokens: Token[] = []
  let templates = 0
  let templateStart = 0
  let from = 0
  for (let opening = find(wanted, html, from); opening; opening = find(wanted, html, from)) {
    const enclosingEnd = endOfEnclosingTag(html, opening.index, from)
    const token = enclosingEnd === undefined ? tokenAt(html, opening) : undefined
    from = enclosingEnd ?? token?.end ?? html.length
    if (!token) continue
    if (token.name === 'template') {
      if (templates++ === 0) templateStart = token.start
    } else if (templates === 0) {
      tokens.push(token)
    } else if (token.name === '/template' && --templates === 0) {
      tokens.push({ ...token, name: 'template', start: templateStart })
    }
  }
  return tokens
}

/** Reads a token's attributes, undoing the printer's escapes. */
export function attributesOf(token: Token): Record<string, string> {
  const attributes: Record<string, string> = {}
  const unescaped = (_: string, named: string, code: string): string =>
    ENTITIES[named] ?? String.fromCharCode(Number(code))
  for (let match = find(ATTRIBUTE_RE, token.attributes, 0); match; match = ATTRIBUTE_RE.exec(token.attributes)) {
    const value = match[2] ?? match[3] ?? match[4] ?? ''
    attributes[(match[1] ?? '').toLowerCase()] = value.includes('&') ? value.replace(ENTITY_RE, unescaped) : value
  }
  return attributes
}
