import { ScriptLexer } from './script.js'
import { after, matchAt, type Token } from './tokens.js'

const INDENT_RE = /[ \t]*/y
const BLANK_RE = /\r?(?:\n|$)/y
/** Comments and filters, whose blocks are never run. */
const UNRUN_RE = /\/\/|:\w/y
const CODE_RE = /!?=|-|(?:else\s+)?(?:if|unless|while|case|each|for|mixin)\b(?![-:])/y
const BUFFERED_RE = /!?=/y
const WHEN_RE = /when\s+(?:"[^"\n]*"|'[^'\n]*'|[^:\n])*/y
const NAME_RE = /\+[ \t]*[\w-]*|[.#]?[\w-]+(?::[\w-]+)*|&attributes|\//y
const EXPANSION_RE = /:[ \t]+/y
const TEXT_BLOCK_RE = /\.[ \t]*\r?(?:\n|$)/y

class PugLexer {
  readonly #source: string
  /** Reads attributes, which may span lines, and holds all tokens. */
  readonly #script: ScriptLexer

  constructor(source: string) {
    this.#source = source
    this.#script = new ScriptLexer(source)
  }

  readAll(): Token[] {
    let at = this.#source.startsWith('\uFEFF') ? 1 : 0
    while (at < this.#source.length) {
      const indent = this.#lengthAt(INDENT_RE, at)
      at = this.#readLine(at + indent, indent)
    }
    return this.#script.tokens
  }

  /** Gives the start of the next line that is no part of this one's block. */
  #readLine(start: number, indent: number): number {
    const source = this.#source
    let at = start
    for (;;) {
      if (this.#lengthAt(UNRUN_RE, at) > 0) return this.#endOfBlock(at, indent)
      const sign = this.#lengthAt(CODE_RE, at)
      if (sign > 0) {
        const isBlock =
          source[at] === '-' && matchAt(BLANK_RE, source, at + 1 + this.#lengthAt(INDENT_RE, at + 1)) !== undefined
        return this.#readCode(at + sign, isBlock ? this.#endOfBlock(at, indent) : after(source, '\n', at))
      }
      const when = this.#lengthAt(WHEN_RE, at)
      at = when > 0 ? this.#readCode(at, at + when) : this.#readTag(at)
      const expansion = this.#lengthAt(EXPANSION_RE, at)
      if (expansion === 0) break
      at += expansion
    }
    const end = after(source, '\n', at)
    const sign = this.#lengthAt(BUFFERED_RE, at)
    if (sign > 0) return this.#readCode(at + sign, end)
    return this.#readText(at, this.#lengthAt(TEXT_BLOCK_RE, at) > 0 ? this.#endOfBlock(at, indent) : end)
  }

  /** A tag or a mixin's call, with its classes and attributes. */
  #readTag(start: number): number {
    let at = start
    for (;;) {
      const name = this.#lengthAt(NAME_RE, at)
      if (name > 0) at += name
      else if (this.#source[at] === '(') at = this.#readBracket(at)
      else if (this.#source.startsWith('#{', at)) at = this.#readBracket(at + 1)
      else return at
    }
  }

  #readText(start: number, end: number): number {
    const source = this.#source
    let at = start
    while (at < end) {
      const pair = source.slice(at, at + 2)
      if (pair === '\\#' || pair === '\\!') at += 2
      else if (pair === '#{' || pair === '!{') at = this.#readBracket(at + 1)
      else if (pair === '#[') at = this.#readInlineTag(at + 2)
      else at++
    }
    return at
  }

  #readInlineTag(start: number): number {
    const at = this.#readTag(start)
    const sign = this.#lengthAt(BUFFERED_RE, at)
    return sign > 0 ? this.#readBracket(at + sign, '[') : at
  }

  #readBracket(start: number, opened?: string): number {
    this.#script.tokens.push({ text: ';', offset: start })
    return this.#script.readBracket(start, opened)
  }

  #readCode(start: number, end: number): number {
    const { tokens } = this.#script
    tokens.push({ text: ';', offset: start })
    for (const token of new ScriptLexer(this.#source.slice(start, end), start).readAll()) tokens.push(token)
    return end
  }

  /** Past the line that holds `from`, and the blank or further indented lines below it. */
  #endOfBlock(from: number, indent: number): number {
    let at = after(this.#source, '\n', from)
    while (at < this.#source.length) {
      const own = this.#lengthAt(INDENT_RE, at)
      if (own <= indent && matchAt(BLANK_RE, this.#source, at + own) === undefined) break
      at = after(this.#source, '\n', at)
    }
    return at
  }

  #lengthAt(pattern: RegExp, at: number): number {
    return matchAt(pattern, this.#source, at)?.length ?? 0
  }
}

export const lexPug = (source: string): Token[] => new PugLexer(source).readAll()
