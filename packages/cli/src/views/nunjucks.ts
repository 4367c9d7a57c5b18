import { after, endOfString, matchAt, type Token } from './tokens.js'

const OPENING_RE = /\{[{%#]/g
const RAW_RE = /\{%-?\s*(end)?(raw|verbatim)\s*-?%\}/g
const RAW_OPENING_RE = /\{%-?\s*(?:raw|verbatim)\s*-?%\}/y
const SPACE_RE = /\s*/y
const WORD_OR_SIGN_RE = /[\w$]+|[=!<>]==?|[\s\S]/y
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t' }

/** Raw blocks nest. */
function endOfRaw(source: string, start: number): number {
  let name: string | undefined
  let depth = 0
  RAW_RE.lastIndex = start
  for (let match = RAW_RE.exec(source); match; match = RAW_RE.exec(source)) {
    name ??= match[2]
    if (match[2] === name) depth += match[1] ? -1 : 1
    if (depth === 0) return RAW_RE.lastIndex
  }
  return source.length
}

function tokenAt(source: string, offset: number): Token {
  const isString = source[offset] === '"' || source[offset] === "'"
  const isPattern = source.startsWith('r/', offset)
  if (!isString && !isPattern) return { text: matchAt(WORD_OR_SIGN_RE, source, offset) ?? '', offset }
  const text = source.slice(offset, endOfString(source, isString ? offset : offset + 1, { spansLines: true }))
  if (isPattern) return { text, offset }
  const value = text.slice(1, -1).replace(/\\([\s\S])/g, (_, character: string) => CONTROLS[character] ?? character)
  return { text, offset, value }
}

/** Adds the tokens of the tag at `start`, and gives the place after it. */
function readTag(source: string, start: number, tokens: Token[]): number {
  const closer = source[start + 1] === '{' ? '}}' : '%}'
  let braces = 0
  let at = start + 2
  for (;;) {
    at += matchAt(SPACE_RE, source, at)?.length ?? 0
    if (at >= source.length || (source.startsWith(closer, at) && (braces <= 0 || closer === '%}'))) break
    const token = tokenAt(source, at)
    if (token.text === '{' || token.text === '}') braces += token.text === '{' ? 1 : -1
    tokens.push(token)
    at += token.text.length
  }
  tokens.push({ text: ';', offset: at })
  return at + 2
}

export function lexNunjucks(source: string): Token[] {
  const tokens: Token[] = []
  let at = 0
  for (;;) {
    OPENING_RE.lastIndex = at
    const opening = OPENING_RE.exec(source)
    if (!opening) return tokens
    if (opening[0] === '{#') at = after(source, '#}', opening.index + 2)
    else if (matchAt(RAW_OPENING_RE, source, opening.index)) at = endOfRaw(source, opening.index)
    else at = readTag(source, opening.index, tokens)
  }
}
