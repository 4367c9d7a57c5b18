import { after, matchAt, type Token } from './tokens.js'

const COMMENT_RE = /\{\{~?!(?:--)?/y
const COMMENT_END_RE = /--~?\}\}/g
/** All that may come before a helper's name. A partial's name is no helper's, so its `>` stays a token. */
const OPENING_RE = /\{\{(?:\{\{|~?(?:[{&^]|#(?![>*])|\s*else\b)?)/y
const CLOSING_RE = /\}?~?\}\}/y
const RAW_RE = /\{\{\{\{(\/?)/g
const SPACE_RE = /\s*/y
const PATH_RE = /[^\s"'()=|~{}[\]]+|[\s\S]/y
/** Helpers are view data too, and so can be reached by a path. */
const OWNER_RE = /^(?:@root[./]|this[./]|\.\.?\/)+/

/** A backslash escapes only the closing sign. */
function endOfQuoted(source: string, start: number, closer: string): number {
  let end = after(source, closer, start + 1)
  while (end < source.length && source[end - 2] === '\\') end = after(source, closer, end)
  return end
}

/** Adds the tokens of the mustache at `start`, in brackets like a subexpression's, and gives the place after it. */
function readMustache(source: string, start: number, tokens: Token[]): number {
  let at = start + (matchAt(OPENING_RE, source, start)?.length ?? 2)
  tokens.push({ text: '(', offset: start })
  for (;;) {
    at += matchAt(SPACE_RE, source, at)?.length ?? 0
    const closing = at >= source.length ? '' : matchAt(CLOSING_RE, source, at)
    if (closing !== undefined) {
      tokens.push({ text: ')', offset: at })
      return at + closing.length
    }
    const first = source.charAt(at)
    const isString = first === '"' || first === "'"
    const isQuoted = isString || first === '['
    const text = isQuoted
      ? source.slice(at, endOfQuoted(source, at, isString ? first : ']'))
      : (matchAt(PATH_RE, source, at) ?? first)
    if (isString) tokens.push({ text, offset: at, value: text.slice(1, -1).replaceAll(`\\${first}`, first) })
    else tokens.push({ text, offset: at })
    at += text.length
  }
}

function endOfComment(source: string, start: number, opening: string): number {
  if (!opening.endsWith('--')) return after(source, '}}', start)
  COMMENT_END_RE.lastIndex = start
  return COMMENT_END_RE.test(source) ? COMMENT_END_RE.lastIndex : source.length
}

/** Raw blocks nest. */
function endOfRaw(source: string, start: number): number {
  let depth = 1
  RAW_RE.lastIndex = start
  for (let match = RAW_RE.exec(source); match; match = RAW_RE.exec(source)) {
    depth += match[1] ? -1 : 1
    if (depth === 0) return RAW_RE.lastIndex
  }
  return source.length
}

export const helperNameOf = ({ text }: Token): string => text.replace(OWNER_RE, '')

export function lexHandlebars(source: string): Token[] {
  const tokens: Token[] = []
  for (let at = source.indexOf('{{'); at >= 0; at = source.indexOf('{{', at)) {
    const comment = matchAt(COMMENT_RE, source, at)
    // A second backslash escapes the first.
    if (source[at - 1] === '\\' && source[at - 2] !== '\\') at += 2
    else if (comment) at = endOfComment(source, at, comment)
    else if (source.startsWith('{{{{', at)) at = endOfRaw(source, readMustache(source, at, tokens))
    else at = readMustache(source, at, tokens)
  }
  return tokens
}
