import type { Token, TokenHandler, Tokenizer } from 'parse5'
import { loadParser } from './parsers.js'

export interface HtmlElement {
  readonly name: string
  readonly attributes: Readonly<Record<string, string | undefined>>
  /** An inline import map, or the start of any other inline script or style. */
  readonly content: string
}

/** The scripts, styles and links of one HTML file. */
interface HtmlFile {
  /** Set for a fragment: its path within the build folder. */
  readonly path?: string
  readonly elements: readonly HtmlElement[]
}

/** A class, so that no JSON can pass for it. */
export class HtmlFiles {
  constructor(readonly files: readonly HtmlFile[]) {}
}

const WANTED = new Set(['script', 'style', 'link', 'base'])
const FOREIGN = new Set(['svg', 'math'])
/** The elements that hold text, with the tokenizer's mode for it. */
const MODES = new Map<string, 'SCRIPT_DATA' | 'RCDATA' | 'RAWTEXT' | 'PLAINTEXT'>([
  ['script', 'SCRIPT_DATA'],
  ['title', 'RCDATA'],
  ['textarea', 'RCDATA'],
  ['plaintext', 'PLAINTEXT'],
  ...['style', 'noscript', 'noframes', 'noembed', 'iframe', 'xmp'].map((name) => [name, 'RAWTEXT'] as const),
])
const LONGEST_CONTENT = 100_000

/** Works from tokens, since a tree costs memory for all of a page, and quadratic time where it is deep. */
class Collector implements TokenHandler {
  readonly elements: HtmlElement[] = []
  readonly #parse5 = loadParser('parse5')
  readonly tokenizer: Tokenizer = new this.#parse5.Tokenizer({}, this)
  #templates = 0
  #foreign = 0
  /** The script or style whose text is being read. */
  #open: (HtmlElement & { content: string }) | undefined

  onStartTag(token: Token.TagToken): void {
    const { tagName: name, attrs, selfClosing } = token
    if (this.#foreign > 0 && this.#parse5.foreignContent.causesExit(token)) this.#foreign = 0
    if (FOREIGN.has(name) && !selfClosing) this.#foreign++
    this.tokenizer.inForeignNode = this.#foreign > 0
    if (this.#foreign > 0) return

    const mode = MODES.get(name)
    if (mode) this.tokenizer.state = this.#parse5.TokenizerMode[mode]
    if (name === 'template') this.#templates++
    if (this.#templates > 0 || !WANTED.has(name)) return
    const attributes = Object.fromEntries(attrs.map((attribute) => [attribute.name, attribute.value.trim()]))
    const element = { name, attributes, content: '' }
    this.elements.push(element)
    if (mode) this.#open = element
  }

  onEndTag({ tagName: name }: Token.TagToken): void {
    this.#open = undefined
    if (name === 'template' && this.#templates > 0) this.#templates--
    if (FOREIGN.has(name) && this.#foreign > 0) this.#foreign--
    this.tokenizer.inForeignNode = this.#foreign > 0
  }

  onCharacter({ chars }: Token.CharacterToken): void {
    const open = this.#open
    if (open && (open.content.length < LONGEST_CONTENT || isImportMap(open))) open.content += chars
  }

  onWhitespaceCharacter = this.onCharacter
  onNullCharacter(): void {}
  onComment(): void {}
  onDoctype(): void {}
  onEof(): void {}
}

export function isImportMap({ name, attributes }: HtmlElement): boolean {
  return name === 'script' && attributes.type?.toLowerCase() === 'importmap' && attributes.src === undefined
}

/** Comments, `<template>` and `<noscript>` yield nothing, as in a browser that runs scripts. */
export function parseElements(html: string): HtmlElement[] {
  const collector = new Collector()
  collector.tokenizer.write(html, true)
  return collector.elements
}
