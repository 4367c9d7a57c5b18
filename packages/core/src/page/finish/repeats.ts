import type { Block, Nonces } from '../../html/block.js'
import type { Edit } from '../../html/edits.js'
import { History } from '../../html/history.js'
import { mayEndHiding, Scanner } from '../../html/scanner.js'

/** A block, and the very text that a page printed for it. */
export interface Printed {
  readonly block: Block
  readonly html: string
}

interface Found {
  readonly block: Block
  readonly start: number
  readonly end: number
}

/** Each tag of the document is compared with each block that is still sought, so there must be few. */
const MOST_BLOCKS = 64
/** How far above the end of a document its last scripts are looked for. */
const FOOT_LENGTH = 300

/** Takes the block that stands at `start` out of `sought`: the longest, since one's text may begin another's. */
export function takeBlockAt(start: number, html: string, sought: Printed[]): Found | undefined {
  let best: Printed | undefined
  for (const printed of sought) {
    const { length } = printed.html
    // Nearly all that do not fit differ in their last character already.
    const mayFit =
      length > (best?.html.length ?? 0) && html.charCodeAt(start + length - 1) === printed.html.charCodeAt(length - 1)
    if (mayFit && html.slice(start, start + length) === printed.html) best = printed
  }
  if (!best) return undefined
  sought.splice(sought.indexOf(best), 1)
  return { block: best.block, start, end: start + best.html.length }
}

/** Reads the text as a browser would, and takes the blocks that it finds out of `sought`. */
function scanFor(html: string, sought: Printed[]): Found[] {
  const found: Found[] = []
  const scanner = new Scanner(html, 'loading')
  while (sought.length > 0) {
    const start = scanner.peek()
    if (start === undefined) break
    const block = takeBlockAt(start, html, sought)
    if (block) {
      found.push(block)
      scanner.at = block.end
    } else {
      scanner.next()
    }
  }
  return found
}

/**
 * Most layouts print in the head and at the foot, and the body between them need not be read:
 * a block is not inside a comment, a value or the like when nothing after it could end one.
 */
function findAtTheEnds(html: string, sought: Printed[]): Found[] | undefined {
  const endOfHead = Math.max(0, html.indexOf('</head>'))
  const found = scanFor(html.slice(0, endOfHead), sought)
  const length = sought.reduce((sum, printed) => sum + printed.html.length, FOOT_LENGTH)
  let last: Found | undefined
  for (let at = Math.max(endOfHead, html.length - length); sought.length > 0; ) {
    const start = html.indexOf('<', at)
    if (start < 0) return undefined
    const block = takeBlockAt(start, html, sought)
    at = block?.end ?? start + 1
    if (!block) continue
    if (last && mayEndHiding(html.slice(last.end, start))) return undefined
    found.push(block)
    last = block
  }
  return last && mayEndHiding(html.slice(last.end)) ? undefined : found
}

function findAnywhere(html: string, sought: Printed[]): Found[] | undefined {
  const found = scanFor(html, sought)
  return sought.length > 0 ? undefined : found
}

/**
 * The edits that keep each file at its first place in the document, or `undefined` unless every block
 * stands there as it was printed. The blocks are printed again, as an unbuffered page would in that order.
 */
export function dropRepeats(html: string, printed: readonly Printed[], nonces: Nonces | undefined): Edit[] | undefined {
  if (printed.length > MOST_BLOCKS) return undefined
  const found = findAtTheEnds(html, [...printed]) ?? findAnywhere(html, [...printed])
  if (!found) return undefined

  const edits: Edit[] = []
  let history = History.empty
  for (const { block, start, end } of found) {
    history = history.after(block)
    if (history.added !== block) edits.push({ start, end, text: history.added.print(nonces) })
  }
  return edits
}
