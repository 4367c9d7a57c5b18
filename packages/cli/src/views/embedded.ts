// EJS and Eta join the code of all tags into one function, so a comment may run from one tag into another.
import { ScriptLexer } from './script.js'
import { after, endOfString, type Token } from './tokens.js'

type FindEnd = (source: string, start: number) => number

/** EJS cuts at the first closing sign, wherever it stands. */
const endInEjs: FindEnd = (source, start) => source.indexOf('%>', start)

/** Eta passes over strings and comments. */
const endInEta: FindEnd = (source, start) => {
  for (let at = start; at < source.length; at++) {
    if (source.startsWith('%>', at)) return at
    if (source.startsWith('/*', at)) at = after(source, '*/', at + 2) - 1
    else if (source[at] === '\\') at++
    else if ('"\'`'.includes(source.charAt(at))) {
      at = (endOfString(source, at, { spansLines: source[at] === '`' }) ?? at + 1) - 1
    }
  }
  return -1
}

/** The code alone, with spaces for all else, so that offsets stay. */
function codeOf(source: string, findEnd: FindEnd): string {
  let code = ''
  let at = source.indexOf('<%')
  while (at >= 0) {
    const kind = source.charAt(at + 2)
    const end = kind === '%' ? at + 1 : findEnd(source, at + 2)
    if (end < 0) break
    if (kind !== '%' && kind !== '#') {
      const inner = source.slice(at + 2, end).replace(/^[-_=~]+|[-_]$/g, (signs) => ' '.repeat(signs.length))
      // The line break ends a `//` comment, as the engines' own does.
      code += `${' '.repeat(at + 2 - code.length)}${inner}\n;`
    }
    at = source.indexOf('<%', end + 2)
  }
  return code
}

export const lexEjs = (source: string): Token[] => new ScriptLexer(codeOf(source, endInEjs)).readAll()
export const lexEta = (source: string): Token[] => new ScriptLexer(codeOf(source, endInEta)).readAll()
