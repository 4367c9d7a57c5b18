import { randomUUID } from 'node:crypto'

const LEAD = 'data-bundletags'
const NUMBER_RE = /(\d+)(?:="")?/y

/**
 * Attributes that nobody outside a page can guess, by which `finish` knows what that page printed.
 * They have no value, so a minifier finds nothing to rewrite.
 */
export class Marks<T> {
  /** It starts with a character that is rare in HTML, which makes a search for it many times as fast. */
  readonly #secret = `_${randomUUID().slice(-17)}-`
  readonly #values: T[] = []

  /** The attribute that stands for `value`, with a leading space. */
  add(value: T): string {
    return ` ${LEAD}${this.#secret}${this.#values.push(value) - 1}`
  }

  valueFor(attributeName: string): T | undefined {
    const prefix = LEAD + this.#secret
    return attributeName.startsWith(prefix) ? this.#values[Number(attributeName.slice(prefix.length))] : undefined
  }

  /** Every mark in the text, in order. */
  findIn(html: string): { start: number; end: number; value: T }[] {
    const found = []
    for (let at = html.indexOf(this.#secret); at >= 0; at = html.indexOf(this.#secret, at + 1)) {
      NUMBER_RE.lastIndex = at + this.#secret.length
      const value = this.#values[Number(NUMBER_RE.exec(html)?.[1])]
      const name = at - LEAD.length
      const start = html[name - 1] === ' ' ? name - 1 : name
      if (value !== undefined) found.push({ start, end: NUMBER_RE.lastIndex, value })
    }
    return found
  }
}
