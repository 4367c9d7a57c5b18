import { matchAt, OPAQUE, SPACE, type Token, tokenAt } from './tokens.js'

const ANY_TAG_RE = /<[a-z/!?]/gi
/** Only what loads a file or hides one, so that a scan can pass over the rest of a page at native speed. */
const LOADING_TAG_RE = new RegExp(`<(?:!--|(?:link|meta|/?template|${OPAQUE.join('|')})[${SPACE}/>])`, 'gi')
const HIDING_END_RE = new RegExp(`['"]|--!?>|</(?:template|${OPAQUE.join('|')})`, 'i')

/** A value holds no quote of its own kind, so inside one, the last such quote is the one that opened it. */
function mayEndInValue(text: string, quote: string): boolean {
  // `includes` is many times as fast as `lastIndexOf`, and most pages have no single quote.
  return text.includes(quote) && text.slice(0, text.lastIndexOf(quote)).trimEnd().endsWith('=')
}

/** True only if no tag is open at the end of the text, which begins outside one and hides nothing. */
function endsOutsideTags(text: string): boolean {
  if (!text.includes('<')) return true
  const bracket = text.lastIndexOf('>')
  if (text.includes('<', bracket + 1)) return false
  const before = text.slice(0, bracket + 1)
  return !mayEndInValue(before, '"') && !mayEndInValue(before, "'")
}

/** Whether the text could end an attribute value, a comment, or an element that hides its content. */
export function mayEndHiding(text: string): boolean {
  return HIDING_END_RE.test(text)
}

/** Walks a document's tags, except those inside comments, attribute values, opaque elements and templates. */
export class Scanner {
  /** Where the next search starts. A caller may move it past text that it knows. */
  at = 0
  readonly #html: string
  /** Up to here every tag is read. Beyond it, the scanner jumps where it can prove that safe. */
  #carefulUntil: number
  #peeked: number | undefined

  /** With `'loading'`, tags that neither load nor hide anything may be left out. */
  constructor(html: string, wanted: 'all' | 'loading') {
    this.#html = html
    this.#carefulUntil = wanted === 'all' ? html.length : -1
  }

  /** Where the next token starts, for a caller that may know it by its text. */
  peek(): number | undefined {
    this.#peeked = this.#nextStart()
    return this.#peeked
  }

  /** A template comes as one token, with its content. */
  next(): Token | undefined {
    const token = this.#read()
    if (token?.name !== 'template') return token
    for (let depth = 1; depth > 0; ) {
      const inner = this.#read()
      if (!inner) return { ...token, end: this.#html.length }
      if (inner.name === 'template') depth++
      if (inner.name === '/template') depth--
    }
    return { ...token, end: this.at }
  }

  rest(): Token[] {
    const tokens: Token[] = []
    for (let token = this.next(); token; token = this.next()) tokens.push(token)
    return tokens
  }

  #read(): Token | undefined {
    const start = this.#peeked !== undefined && this.#peeked >= this.at ? this.#peeked : this.#nextStart()
    if (start === undefined) return undefined
    const token = tokenAt(this.#html, start)
    this.at = token.end
    return token
  }

  #nextStart(): number | undefined {
    if (this.at > this.#carefulUntil) {
      const start = matchAt(LOADING_TAG_RE, this.#html, this.at)?.index
      if (start === undefined || endsOutsideTags(this.#html.slice(this.at, start))) return start
      this.#carefulUntil = start
    }
    return matchAt(ANY_TAG_RE, this.#html, this.at)?.index
  }
}
