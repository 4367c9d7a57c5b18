import { encodeUrl } from '../base/urls.js'

const STRING = String.raw`"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'`
/** Comments and strings are matched too, so that a `url(` inside one is passed over. */
const TOKEN_RE = new RegExp(
  String.raw`/\*[^]*?(?:\*/|$)|\burl\(\s*(${STRING}|(?:[^\s"'()\\]|\\[^])*)\s*\)|(@import\s*)?(${STRING})|\\[^]|image-set\(|[()]`,
  'gi',
)
const ESCAPE_RE = /\\(?:([\da-f]{1,6})\s?|(.))/gis
const STANDS_ALONE_RE = /^(?:[a-z][a-z\d+.-]*:|#|\/\/|$)/i
const SOURCE_MAP_RE = /^\/\*[#@] sourceMappingURL=/
const STAND_IN = 'https://page.invalid'

function referenceIn(token: string): string {
  const decode = (_: string, hex?: string, character = ''): string =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : character
  return (/^["']/.test(token) ? token.slice(1, -1) : token).replace(ESCAPE_RE, decode)
}

/** The reference as a browser would resolve it from the stylesheet's own URL, quoted; or as it was. */
function rebase(token: string, stylesheetUrl: string): string {
  const reference = referenceIn(token)
  if (STANDS_ALONE_RE.test(reference) || !URL.canParse(stylesheetUrl, STAND_IN)) return token
  const base = new URL(stylesheetUrl, STAND_IN)
  if (!URL.canParse(reference, base.href)) return token
  const { href } = new URL(reference, base)
  const url =
    base.origin === STAND_IN
      ? href.slice(STAND_IN.length)
      : href.replace(stylesheetUrl.startsWith('//') ? /^https:/ : /^/, '')
  return url === reference ? token : `"${encodeUrl(url)}"`
}

/** Inlined, a stylesheet's references would start from the page. This makes them stand alone. */
export function rebaseCss(css: string, stylesheetUrl: string): string {
  const open: string[] = []
  return css.replace(TOKEN_RE, (token: string, url?: string, atImport?: string, string?: string) => {
    if (url !== undefined) return `url(${rebase(url, stylesheetUrl)})`
    if (string !== undefined) {
      const isReference = atImport !== undefined || open.at(-1) === 'image-set('
      return isReference ? (atImport ?? '') + rebase(string, stylesheetUrl) : token
    }
    if (token === ')') open.pop()
    else if (token.endsWith('(') && !token.startsWith('\\')) open.push(token.toLowerCase())
    return SOURCE_MAP_RE.test(token) ? '' : token
  })
}
