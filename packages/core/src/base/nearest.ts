import { quoteAll } from './errors.js'
import { lastSegment, stemOf } from './file-types.js'

const LONGEST_COMPARED = 120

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

/** A sentence that offers the nearest of the known names, else lists them. */
export function suggest(name: string, known: readonly string[], plural: string): string {
  const close = nearest(name, known)
  if (close.length > 0) return `Did you mean ${quoteAll(close.slice(0, 3))}?`
  return known.length > 0 ? `Known ${plural}: ${quoteAll(known, 20)}.` : `There are no ${plural}.`
}
