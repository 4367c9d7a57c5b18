import type { Block, Nonces } from '../html/block.js'
import type { Edit } from '../html/edits.js'
import { mayEndHiding, Scanner } from '../html/scanner.js'
import { History } from './history.js'

/** A block, and the very text that a page printed for it. */
export interface Printed {
  readonly block: Block
  readonly html: string
}

interface Found extends Printed {
  readonly start: number
}

/** Each tag of the document is compared with each block that is still sought, so there must be few. */
const MOST_BLOCKS = 64
/** How far above the end of a document its last scripts are looked for. */
const FOOT_LENGTH = 300

/** The longest that fits, since one block's text may be the beginning of another's. */
function indexOfBlockAt(start: number, html: string, sought: readonly Printed[]): number {
  let best = -1
  let bestLength = 0
  for (const [index, { html: text }] of sought.entries()) {
    const end = start + text.length
    // Nearly all that do not fit differ in their last character already.
    const mayFit = text.length > bestLength && html.charCodeAt(end - 1) === text.charCodeAt(text.length - 1)
    if (!mayFit || html.slice(start, end) !== text) continue
    best = index
    bestLength = text.length
  }
  return best
}

/** Takes the blocks that it finds out of `sought`. */
function findFrom(from: number, html: string, sought: Printed[]): Found[] {
  const found: Found[] = []
  const scanner = new Scanner(html, 'loading')
  scanner.at = from
  while (sought.length > 0) {
    const start = scanner.peek()
    if (start === undefined) break
    const index = indexOfBlockAt(start, html, sought)
    if (index < 0) {
      scanner.next()
      continue
    }
    const [{ block, html: text }] = sought.splice(index, 1) as [Printed]
    found.push({ block, html: text, start })
    scanner.at = start + text.length
  }
  return found
}

/**
 * Most layouts print in the head and at the foot, and the body between them need not be read:
 * a block is not inside a comment, a value or the like when nothing after it could end one.
 */
function findAtTheEnds(html: string, sought: Printed[]): Found[] | undefined {
  const endOfHead = Math.max(0, html.indexOf('</head>'))
  const inHead = findFrom(0, html.slice(0, endOfHead), sought)
  const length = sought.reduce((sum, printed) => sum + printed.html.length, FOOT_LENGTH)
  const atFoot = findFrom(Math.max(endOfHead, html.length - length), html, sought)
  const mayBeHidden = atFoot.some((found, index) =>
    mayEndHiding(html.slice(found.start + found.html.length, atFoot[index + 1]?.start)),
  )
  return sought.length > 0 || mayBeHidden ? undefined : [...inHead, ...atFoot]
}

function findAnywhere(html: string, sought: Printed[]): Found[] | undefined {
  const found = findFrom(0, html, sought)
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
  for (const { block, html: text, start } of found) {
    history = history.after(block)
    if (history.added !== block) edits.push({ start, end: start + text.length, text: history.added.print(nonces) })
  }
  return edits
}
