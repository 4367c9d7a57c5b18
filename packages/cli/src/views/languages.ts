import { lexEjs, lexEta } from './embedded.js'
import { lexHandlebars } from './handlebars.js'
import { lexNunjucks } from './nunjucks.js'
import { lexPug } from './pug.js'
import { ScriptLexer } from './script.js'
import type { Token } from './tokens.js'

export interface Language {
  /** The tokens of the code that the engine runs. It reads each character a fixed number of times. */
  readonly lex: (source: string) => Token[]
  /** Handlebars calls are `name arg key=value`; all others are `name(arg, ...)`. */
  readonly hasParentheses: boolean
}

const SCRIPT: Language = { lex: (source) => new ScriptLexer(source).readAll(), hasParentheses: true }
const NUNJUCKS: Language = { lex: lexNunjucks, hasParentheses: true }
const HANDLEBARS: Language = { lex: lexHandlebars, hasParentheses: false }
const EJS: Language = { lex: lexEjs, hasParentheses: true }
const ETA: Language = { lex: lexEta, hasParentheses: true }
const PUG: Language = { lex: lexPug, hasParentheses: true }

const BY_EXTENSION: [RegExp, Language[]][] = [
  [/\.d\.[cm]?ts$/, []],
  [/\.[cm]?[jt]sx?$/, [SCRIPT]],
  [/\.(?:njk|nunjucks|nunj|nj|jinja2?|j2)$/, [NUNJUCKS]],
  [/\.(?:hbs|handlebars)$/, [HANDLEBARS]],
  [/\.ejs$/, [EJS]],
  [/\.eta$/, [ETA]],
  [/\.(?:pug|jade)$/, [PUG]],
  // Any engine may be set up for .html, and no call is valid in two of them.
  [/\.html?$/, [NUNJUCKS, HANDLEBARS, EJS]],
]

export function languagesOf(path: string): readonly Language[] {
  return BY_EXTENSION.find(([pattern]) => pattern.test(path))?.[1] ?? []
}
