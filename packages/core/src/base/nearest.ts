import { quoteAll } from './errors.js'
import { stemOf } from './file-types.js'
import { lastSegment } from './urls.js'

const LONGEST_COMPARED = 120
/** Of more names than this, only some that start or end like the unknown one are compared. */
const MOST_COMPARED = 1000
const MOST_ALIKE = 100

/** Edits between two strings, where swapping two neighbours is one; `Infinity` past `limit`. */
function distance(left: string, right: string, limit: number): number {
  if (Math.abs(left.length - right.length) > limit) return Infinity
  // Names in one manifest share most of their text, and only the rest needs comparing.
  let start = 0
  while (start < left.length && left[start] === right[start]) start++
  let end = 0
  while (start + end < Math.min(left.length, right.length) && left.at(-1 - end) === right.at(-1 - end)) end++
  const [a, b] = [left.slice(start, left.length - end), right.slice(start, right.length - end)]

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
  const sought = name.toLowerCase()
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

/** The first lines that hold the longest piece that any does. Each piece is the one before and a character more. */
function linesWithLongest(pieces: readonly string[], lines: string): string[] {
  let found = { piece: '', at: -1 }
  for (const piece of pieces) {
    const at = lines.indexOf(piece, found.at - 1)
    if (at < 0) break
    found = { piece, at }
  }
  const holders: string[] = []
  for (let { at } = found; at >= 0 && holders.length < MOST_ALIKE; at = lines.indexOf(found.piece, at + 1)) {
    holders.push(lines.slice(lines.lastIndexOf('\n', at - 1) + 1, lines.indexOf('\n', at)))
  }
  return holders
}

const startsOf = (text: string): string[] => Array.from(text, (_, index) => text.slice(0, index + 1))
const endsOf = (text: string): string[] => Array.from(text, (_, index) => text.slice(-1 - index))

/** Gives, for an unknown name, a sentence that offers the nearest of the known ones, or else lists them. */
export function suggester(known: readonly string[], plural: string): (name: string) => string {
  const lines = known.length > MOST_COMPARED ? `${known.join('\n')}\n` : undefined
  return (given) => {
    const name = given.slice(0, LONGEST_COMPARED)
    // A slip leaves the start of a name as it was, or the start of its file name, or its end.
    const pieces = [startsOf(name), startsOf(lastSegment(name)), endsOf(stemOf(name))]
    const close = nearest(name, lines ? new Set(pieces.flatMap((some) => linesWithLongest(some, lines))) : known)
    if (close.length > 0) return `Did you mean ${quoteAll(close.slice(0, 3))}?`
    return known.length > 0 ? `Known ${plural}: ${quoteAll(known, 20)}.` : `There are no ${plural}.`
  }
}

export function suggest(name: string, known: readonly string[], plural: string): string {
  return suggester(known, plural)(name)
}
