// JavaScript, TypeScript and JSX: as files, and as the code inside EJS, Eta and Pug.
import { after, endOfString, matchAt, type Token } from './tokens.js'

const SPACE_RE = /\s*/y
const WORD_OR_SIGN_RE = /[\w$\u00a1-\u1fff]+|[=!]==?|=>|\?\.|\+\+|--|\\?[\s\S]/y
const WORD_RE = /^[\w$\u00a1-\u1fff]/
/** An expression follows these, so a slash starts a pattern. */
const KEYWORD_RE =
  /^(?:return|typeof|instanceof|in|of|case|default|delete|void|throw|new|do|else|yield|await|from|import)$/
const CONDITION_RE = /^(?:if|while|for)$/
/** A value ends with these, so a slash divides. After `<` and `>` it is a part of JSX. */
const VALUE_END_RE = /^(?:[\]}<>`]|\+\+|--)$/
const MEDIA_TYPE_RE = /^(?:image|text|audio|video|font|application)$/
const ESCAPE_RE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(\r?\n)|([\s\S]))/gi
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t' }
const LAST_CODE_POINT = 0x10ffff

function textOf(literal: string): string {
  return literal.slice(1, -1).replace(ESCAPE_RE, (whole, ...groups: (string | undefined)[]) => {
    const [braced, four, two, lineBreak, character = ''] = groups
    const hex = braced ?? four ?? two
    if (hex === undefined) return lineBreak ? '' : (CONTROLS[character] ?? character)
    const code = Number.parseInt(hex, 16)
    return code > LAST_CODE_POINT ? whole : String.fromCodePoint(code)
  })
}

export class ScriptLexer {
  readonly tokens: Token[] = []
  readonly #source: string
  readonly #base: number
  #at = 0
  /** The open brackets. A template's expression is a backtick, and a condition's bracket its keyword. */
  readonly #open: string[] = []
  #wantsValue = true
  /** A search for the end of a pattern or a comment that has failed would fail again before these. */
  #noPatternBefore = 0
  #noCommentBefore = 0

  /** `base` is the offset of `source` in its file. */
  constructor(source: string, base = 0) {
    this.#source = source
    this.#base = base
  }

  readAll(): Token[] {
    while (this.#at < this.#source.length) this.#readNext()
    return this.tokens
  }

  /** Reads until the bracket at `start`, or one `opened` before it, is closed, and gives the place after that. */
  readBracket(start: number, opened?: string): number {
    this.#at = start
    this.#wantsValue = true
    if (opened) this.#open.push(opened)
    do this.#readNext()
    while (this.#open.length > 0 && this.#at < this.#source.length)
    return this.#at
  }

  #readNext(): void {
    this.#at += matchAt(SPACE_RE, this.#source, this.#at)?.length ?? 0
    const first = this.#source[this.#at]
    if (first === undefined) return
    if (first === '/' && (this.#skipComment() || this.#readPattern())) return
    if ((first === '"' || first === "'") && this.#readString()) return
    if (first === '`' || (first === '}' && this.#open.at(-1) === '`')) this.#readTemplateText()
    else this.#readWordOrSign()
  }

  /** JSX text is not lexed as such. Right after a word, these signs are text: `Don't`, `https://`. */
  #touchesAWord(back = 1): boolean {
    const word = this.tokens.at(-back)
    if (!word || !WORD_RE.test(word.text) || KEYWORD_RE.test(word.text)) return false
    return word.offset + word.text.length + back - 1 === this.#base + this.#at
  }

  /** `image/*` or `src/*.js` in JSX text. */
  #isWildcard(): boolean {
    return (
      this.#touchesAWord() && (MEDIA_TYPE_RE.test(this.tokens.at(-1)?.text ?? '') || this.#source[this.#at + 2] === '.')
    )
  }

  #skipComment(): boolean {
    const [source, start] = [this.#source, this.#at]
    if (source[start + 1] === '/' && !(source[start - 1] === ':' && this.#touchesAWord(2))) {
      this.#at = after(source, '\n', start)
    } else if (source[start + 1] === '*' && start >= this.#noCommentBefore && !this.#isWildcard()) {
      const end = source.indexOf('*/', start + 2)
      if (end < 0) this.#noCommentBefore = source.length
      else this.#at = end + 2
    }
    return this.#at > start
  }

  #readPattern(): boolean {
    const source = this.#source
    const isJsx = /[/>*]/.test(source.charAt(this.#at + 1)) || source[this.#at - 1] === '/'
    if (!this.#wantsValue || isJsx || this.#at < this.#noPatternBefore) return false
    let inClass = false
    let at = this.#at + 1
    for (; at < source.length && source[at] !== '\n'; at++) {
      if (source[at] === '\\') at++
      else if (source[at] === '[' || source[at] === ']') inClass = source[at] === '['
      else if (source[at] === '/' && !inClass) return this.#take(at + 1)
    }
    this.#noPatternBefore = at
    return false
  }

  #readString(): boolean {
    const end = this.#touchesAWord() ? undefined : endOfString(this.#source, this.#at, { spansLines: false })
    return end !== undefined && this.#take(end, textOf(this.#source.slice(this.#at, end)))
  }

  /** From a backtick, or from the end of an expression, to the next of either. */
  #readTemplateText(): void {
    const [source, start] = [this.#source, this.#at]
    let end = start + 1
    while (end < source.length && source[end] !== '`' && !source.startsWith('${', end))
      end += source[end] === '\\' ? 2 : 1
    const hasExpression = source[end] === '$'
    if (source[start] === '`' && !hasExpression) {
      this.#take(end + 1, textOf(source.slice(start, end + 1)))
      return
    }
    // A backtick and then braces: an argument like that is computed.
    if (source[start] === '}') this.#open.pop()
    this.#take(start + 1)
    this.#at = end + 1
    if (!hasExpression) return
    this.#take(end + 2)
    this.#open.push('`')
    this.#wantsValue = true
  }

  #readWordOrSign(): void {
    const text = matchAt(WORD_OR_SIGN_RE, this.#source, this.#at) ?? ''
    const before = this.tokens.at(-1)?.text ?? ''
    this.#take(this.#at + text.length)
    if (text === '(' || text === '[' || text === '{') this.#open.push(CONDITION_RE.test(before) ? before : text)
    const closed = text === ')' || text === ']' || text === '}' ? this.#open.pop() : undefined
    // In JSX text a bracket may close nothing, and must not end a template's expression.
    if (closed === '`') this.#open.push(closed)
    if (text === ')') this.#wantsValue = CONDITION_RE.test(closed ?? '')
    else if (WORD_RE.test(text)) this.#wantsValue = KEYWORD_RE.test(text) && before !== '.'
    else this.#wantsValue = !VALUE_END_RE.test(text)
  }

  #take(end: number, value?: string): true {
    const text = this.#source.slice(this.#at, end)
    this.tokens.push({ text, offset: this.#base + this.#at, ...(value !== undefined && { value }) })
    this.#at = end
    this.#wantsValue = false
    return true
  }
}
