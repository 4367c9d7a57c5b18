// Follows CSS's own tokens by hand: a pattern that alternates between text and escapes overflows on a long data: URL.
import { encodeUrl } from '../base/urls.js'
import { applyEdits, type Edit } from './edits.js'
import { matchAt } from './tokens.js'

const TOKEN_START_RE = /\/\*|["'(){};@#\\\w\u0080-\uffff-]/g
const NAME_RUN_RE = /[\w\u0080-\uffff-]*/y
const STRING_RUNS: Record<string, RegExp> = { '"': /[^"\\\n\r\f]*/y, "'": /[^'\\\n\r\f]*/y }
const BARE_URL_RUN_RE = /[^)\\]*/y
const SPACE_RE = /[ \t\n\r\f]*/y
const ESCAPE = String.raw`\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|\r\n|[\n\r\f]|([^])|$)`
const ESCAPE_RE = new RegExp(ESCAPE, 'iy')
const ESCAPES_RE = new RegExp(ESCAPE, 'gi')
const STANDS_ALONE_RE = /^\s*(?:[a-z][a-z\d+.-]*:|#|\/\/|$)/i
const SOURCE_MAP_RE = /^\/\*[#@] sourceMappingURL=/
const STAND_IN = 'https://page.invalid'
/** A string directly inside one of these is a URL. */
const URL_FUNCTIONS = ['url', 'src', 'image', 'image-set', '-webkit-image-set']
/** Their URLs are names, which nothing fetches. */
const NAMING_RULES = ['@namespace', '@document', '@-moz-document']

/** The end of a run of the characters that `run` matches, and of escapes. */
function endOfRun(css: string, from: number, run: RegExp): number {
  let at = from
  for (;;) {
    at += matchAt(run, css, at)?.[0].length ?? 0
    if (css[at] !== '\\') return at
    at += matchAt(ESCAPE_RE, css, at)?.[0].length ?? 1
  }
}

function afterSpace(css: string, from: number): number {
  return from + (matchAt(SPACE_RE, css, from)?.[0].length ?? 0)
}

/** What stands between `url(` and its bracket, unless it is a string with modifiers. */
function loneUrlAt(css: string, from: number): { reference: string; end: number } | undefined {
  const start = afterSpace(css, from)
  const stringRun = STRING_RUNS[css.charAt(start)]
  if (!stringRun) {
    const closing = endOfRun(css, start, BARE_URL_RUN_RE)
    return { reference: css.slice(start, closing), end: closing + 1 }
  }
  const quote = endOfRun(css, start + 1, stringRun)
  const closing = afterSpace(css, quote + 1)
  const isLone = css[quote] === css[start] && css[closing] === ')'
  return isLone ? { reference: css.slice(start + 1, quote), end: closing + 1 } : undefined
}

function unescaped(text: string): string {
  return text.replace(ESCAPES_RE, (_, hex?: string, character = '') =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : character,
  )
}

/** The reference as a browser would resolve it from the stylesheet's own URL, if that differs. */
function rebased(reference: string, stylesheetUrl: string): string | undefined {
  if (STANDS_ALONE_RE.test(reference) || !URL.canParse(stylesheetUrl, STAND_IN)) return undefined
  const base = new URL(stylesheetUrl, STAND_IN)
  if (!URL.canParse(reference, base.href)) return undefined
  const { href } = new URL(reference, base)
  const withHost = stylesheetUrl.startsWith('//') ? href.replace(/^https:/, '') : href
  const url = href.startsWith(`${STAND_IN}/`) ? href.slice(STAND_IN.length) : withHost
  return url === reference ? undefined : encodeUrl(url)
}

/** Inlined, a stylesheet's references would start from the page. This makes them stand alone. */
export function rebaseCss(css: string, stylesheetUrl: string): string {
  const edits: Edit[] = []
  /** For each open bracket, whether a string in it is a URL. */
  const brackets: boolean[] = []
  let atRule: string | undefined

  const urlFor = (reference: string): string | undefined =>
    NAMING_RULES.includes(atRule ?? '') ? undefined : rebased(unescaped(reference), stylesheetUrl)

  // Each of these reads one token, and gives its end.
  const readComment = (start: number): number => {
    const closing = css.indexOf('*/', start + 2)
    const end = closing < 0 ? css.length : closing + 2
    if (SOURCE_MAP_RE.test(css.slice(start, end))) edits.push({ start, end })
    return end
  }
  const readString = (start: number, quote: string): number => {
    const end = endOfRun(css, start + 1, STRING_RUNS[quote] as RegExp)
    if (css[end] !== quote) return end
    const url = (brackets.at(-1) ?? atRule === '@import') && urlFor(css.slice(start + 1, end))
    if (url) edits.push({ start, end: end + 1, text: `"${url}"` })
    return end + 1
  }
  const readName = (start: number): number => {
    const end = endOfRun(css, css[start] === '\\' ? start : start + 1, NAME_RUN_RE)
    if (css[start] !== '@' && css[end] !== '(') return end
    const name = unescaped(css.slice(start, end)).toLowerCase()
    if (css[start] === '@') {
      atRule = name
      return end
    }
    const argument = name === 'url' ? loneUrlAt(css, end + 1) : undefined
    if (!argument) {
      brackets.push(URL_FUNCTIONS.includes(name) || (name === 'var' && brackets.at(-1) === true))
      return end + 1
    }
    const url = urlFor(argument.reference)
    if (url) edits.push({ start, end: argument.end, text: `url("${url}")` })
    return argument.end
  }

  let at = 0
  for (let match = matchAt(TOKEN_START_RE, css, 0); match; match = matchAt(TOKEN_START_RE, css, at)) {
    const [first] = match
    at = match.index + 1
    if (first === '/*') at = readComment(match.index)
    else if (first in STRING_RUNS) at = readString(match.index, first)
    else if (first === '(') brackets.push(false)
    else if (first === ')') brackets.pop()
    else if ('{};'.includes(first)) atRule = undefined
    else at = readName(match.index)
  }
  return applyEdits(css, edits)
}
