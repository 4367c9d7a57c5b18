/** Blanks out all of a file but its code. Offsets stay, so line numbers do too. */
type Mask = (source: string) => string

export interface Language {
  readonly mask: Mask
  /** Handlebars calls are `name arg key=value`; all others are `name(arg, ...)`. */
  readonly hasParentheses: boolean
}

const STRING = String.raw`"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'`
/** A slash after one of these starts a pattern, and is no division. */
const PATTERN = String.raw`(?<=[=(,:!&|?]\s{0,3})/(?![/*>])(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/`
/** Right after a word, a quote or a slash is JSX text: `Don't`, `https://`, `image/*`. */
const SCRIPT_TOKEN_RE = new RegExp(
  String.raw`(?<!\w)(?:${STRING})|(?<!\w:)//[^\n]*|(?<!\w)/\*[^]*?\*/|${PATTERN}|[\`{}]`,
  'g',
)
const TEMPLATE_TEXT_RE = /(?:[^`\\$]|\\[\s\S]|\$(?!\{))*/y

const blank = (text: string): string => text.replace(/[^\n]/g, ' ')

/** A string may quote a call. No name of a file does. */
const withoutCalls = (text: string): string => text.replace(/\((?=\\?["'`])/g, ' ')

/** Keeps the parts that `pattern` captures as `code`. What it matches otherwise is a comment. */
function islands(pattern: RegExp, inner: Mask = (code) => code): Mask {
  return (source) => {
    let masked = ''
    for (const { groups, index } of source.matchAll(pattern)) {
      if (groups?.code !== undefined) masked += blank(source.slice(masked.length, index)) + inner(groups.code)
    }
    return masked
  }
}

/** Blanks comments, patterns, and the text around the expressions of a template literal. */
function maskScript(source: string): string {
  let masked = ''
  const open: string[] = []
  const tokens = new RegExp(SCRIPT_TOKEN_RE)
  for (let token = tokens.exec(source); token; token = tokens.exec(source)) {
    const [text] = token
    masked += source.slice(masked.length, token.index)
    if (text.startsWith('/')) masked += blank(text)
    if (/^["']/.test(text)) masked += withoutCalls(text)
    if (text === '{') open.push(text)
    if (text !== '`' && !(text === '}' && open.pop() === '`')) continue

    TEMPLATE_TEXT_RE.lastIndex = tokens.lastIndex
    const words = TEMPLATE_TEXT_RE.exec(source)?.[0] ?? ''
    const after = tokens.lastIndex + words.length
    const hasExpression = source[after] === '$'
    const isPlainString = text === '`' && !hasExpression
    if (hasExpression) open.push('`')
    tokens.lastIndex = after + (hasExpression ? 2 : 1)
    const span = source.slice(token.index, tokens.lastIndex)
    // A sign that it is computed takes the place of the text.
    masked += isPlainString ? withoutCalls(span) : `+${blank(span.slice(1))}`
  }
  return masked + source.slice(masked.length)
}

const PUG_COMMENT_RE = /^([ \t]*)\/\/.*(?:\r?\n(?:\1[ \t].*|[ \t]*(?=\r?$)))*/gm
const maskPug: Mask = (source) => source.replace(PUG_COMMENT_RE, blank)

/** Braces that belong to an object, up to three deep, do not end an expression. */
const EXPRESSION = [1, 2, 3].reduce((inner) => String.raw`(?:${STRING}|\{${inner}\}|[^"'{}])*`, '')
const NUNJUCKS_RE = new RegExp(
  String.raw`\{#[^]*?#\}|\{%-?\s*(raw|verbatim)\s*-?%\}[^]*?\{%-?\s*end\1\s*-?%\}|(?<code>\{\{${EXPRESSION}\}\}|\{%(?:${STRING}|[^"'])*?%\})`,
  'g',
)
const HANDLEBARS_RE =
  /\{\{~?!--[\s\S]*?--~?\}\}|\{\{~?![\s\S]*?\}\}|\\\{\{|\{\{\{\{[\s\S]*?\{\{\{\{\/|(?<code>\{\{[\s\S]*?\}\})/g
const EMBEDDED_RE = /<%%|<%#[\s\S]*?%>|(?<code><%[\s\S]*?%>)/g

const SCRIPT: Language = { mask: maskScript, hasParentheses: true }
const NUNJUCKS: Language = { mask: islands(NUNJUCKS_RE), hasParentheses: true }
const HANDLEBARS: Language = { mask: islands(HANDLEBARS_RE), hasParentheses: false }
const EMBEDDED: Language = { mask: islands(EMBEDDED_RE, maskScript), hasParentheses: true }
const PUG: Language = { mask: maskPug, hasParentheses: true }

const BY_EXTENSION: [RegExp, Language[]][] = [
  [/\.d\.[cm]?ts$/, []],
  [/\.[cm]?[jt]sx?$/, [SCRIPT]],
  [/\.(?:njk|nunjucks|nunj|nj|jinja2?|j2)$/, [NUNJUCKS]],
  [/\.(?:hbs|handlebars)$/, [HANDLEBARS]],
  [/\.(?:ejs|eta)$/, [EMBEDDED]],
  [/\.(?:pug|jade)$/, [PUG]],
  // Any engine may be set up for .html, and no call is valid in two of them.
  [/\.html?$/, [NUNJUCKS, HANDLEBARS, EMBEDDED]],
]

export function languagesOf(path: string): readonly Language[] {
  return BY_EXTENSION.find(([pattern]) => pattern.test(path))?.[1] ?? []
}
