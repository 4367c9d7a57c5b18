import { quoteAll } from './errors.js'
import { lastSegment, stemOf } from './file-types.js'

const LONGEST_COMPARED = 120
/** Of more names than this, only the neighbours on each side in a few orders are compared. */
const MOST_COMPARED = 1000
const NEIGHBOURS = 50

/** Edits between two strings, where swapping two neighbours is one; `Infinity` past `limit`. */
function distance(left: string, right: string, limit: number): number {
  if (Math.abs(left.length - right.length) > limit) return Infinity
  // Names in one manifest share most of their text, and only the rest needs comparing.
  let start = 0
  while (start < left.length && left[start] === right[start]) start++
  let end = 0
  while (start + end < Math.min(left.length, right.length) && left.at(-1 - end) === right.at(-1 - end)) end++
  const [a, b] = [left.slice(start, left.length - end), right.slice(start, right.length - end)]
  let foreign = 0
  for (const character of a) if (!b.includes(character) && ++foreign > limit) return Infinity

  let older: number[] = []
  let above = Array.from({ length: b.length + 1 }, (_, column) => column)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row[j] = Math.min(
        (above[j] ?? Infinity) + 1,
        (row[j - 1] ?? Infinity) + 1,
        (above[j - 1] ?? Infinity) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] ?? Infinity) + 1 : Infinity,
      )
    }
    if (Math.min(...row) > limit) return Infinity
    older = above
    above = row
  }
  return above[b.length] ?? Infinity
}

function nearest(name: string, candidates: Iterable<string>): string[] {
  const sought = name.slice(0, LONGEST_COMPARED).toLowerCase()
  const limit = Math.min(3, Math.ceil(sought.length / 3))
  const soughtStem = stemOf(lastSegment(sought))
  const close: { candidate: string; edits: number }[] = []
  for (const candidate of candidates) {
    const whole = candidate.toLowerCase()
    const edits = Math.min(
      distance(sought, whole, limit),
      distance(soughtStem, stemOf(lastSegment(whole)), limit) + 0.5,
    )
    if (edits <= limit + 0.5) close.push({ candidate, edits })
  }
  close.sort((a, b) => a.edits - b.edits)
  const best = close[0]?.edits ?? 0
  return close.filter(({ edits }) => edits < best + 1).map(({ candidate }) => candidate)
}

/** Names in the order of one spelling, in which those that begin alike stand together. */
class Order {
  readonly #spell: (name: string) => string
  readonly #names: readonly string[]

  constructor(names: readonly string[], spell: (name: string) => string) {
    this.#spell = (name) => spell(name.toLowerCase())
    const spelled = names.map((name) => ({ name, spelling: this.#spell(name) }))
    this.#names = spelled.sort((a, b) => (a.spelling < b.spelling ? -1 : 1)).map(({ name }) => name)
  }

  around(name: string): string[] {
    const sought = this.#spell(name)
    let low = 0
    for (let high = this.#names.length; low < high; ) {
      const middle = (low + high) >> 1
      if (this.#spell(this.#names[middle] ?? '') < sought) low = middle + 1
      else high = middle
    }
    return this.#names.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS)
  }
}

const fromTheFileName = (name: string): string => `${lastSegment(name)} ${name}`
const backwards = (name: string): string => stemOf(name).slice(-LONGEST_COMPARED).split('').reverse().join('')

/** Offers the nearest of the known names, at a cost that does not grow with their number. */
export class Suggester {
  readonly #known: readonly string[]
  readonly #plural: string
  #orders: readonly Order[] | undefined

  constructor(known: readonly string[], plural: string) {
    this.#known = known
    this.#plural = plural
  }

  /** A sentence that offers the nearest names, else lists them. */
  suggest(name: string): string {
    const close = nearest(name, this.#candidates(name.slice(0, LONGEST_COMPARED)))
    if (close.length > 0) return `Did you mean ${quoteAll(close.slice(0, 3))}?`
    return this.#known.length > 0
      ? `Known ${this.#plural}: ${quoteAll(this.#known, 20)}.`
      : `There are no ${this.#plural}.`
  }

  /** A slip leaves the start of a name as it was, or the start of its file name, or its end. */
  #candidates(name: string): Iterable<string> {
    if (this.#known.length <= MOST_COMPARED) return this.#known
    this.#orders ??= [String, fromTheFileName, backwards].map((spell) => new Order(this.#known, spell))
    return new Set(this.#orders.flatMap((order) => order.around(name)))
  }
}

/** For a short list that is asked once. */
export function suggest(name: string, known: readonly string[], plural: string): string {
  return new Suggester(known, plural).suggest(name)
}
