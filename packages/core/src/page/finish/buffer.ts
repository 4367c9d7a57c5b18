import type { Block, Nonces } from '../../html/block.js'
import { applyEdits, type Edit } from '../../html/edits.js'
import { History } from '../../html/history.js'
import { isInline, type Tag } from '../../html/tag.js'
import { Marks } from './marks.js'
import { dropRepeats, type Printed, takeBlockAt } from './repeats.js'
import { dropRewrittenRepeats, type Marked } from './rewritten-repeats.js'

/**
 * What a buffered page has printed. Each block goes out whole, since only `finish` knows which comes first
 * in the document.
 */
export class PageBuffer {
  history = History.empty
  readonly #nonces: Nonces | undefined
  readonly #marksAllInline: boolean
  #printed: Printed[] = []
  #hasRepeats = false
  #marks: Marks<Marked> | undefined
  /** What the parts of a stream have held so far. */
  #sent = History.empty

  /** `marksAllInline` is for a page whose HTML may be minified before `finish` sees it. */
  constructor(nonces: Nonces | undefined, marksAllInline: boolean) {
    this.#nonces = nonces
    this.#marksAllInline = marksAllInline
  }

  get needsTidying(): boolean {
    return this.#hasRepeats || this.#marks !== undefined
  }

  /** `lead` goes on a line of its own before the block. */
  print(block: Block, lead?: Block): string {
    if (block.draft.tags.length === 0) return ''
    return lead ? this.#print(lead, '\n') + this.#print(block, '') : this.#print(block, '')
  }

  /** A buffer that goes on from here, and leaves this one as it is. */
  fork(): PageBuffer {
    const fork = new PageBuffer(this.#nonces, this.#marksAllInline)
    fork.history = this.history
    fork.#printed = [...this.#printed]
    fork.#hasRepeats = this.#hasRepeats
    fork.#marks = this.#marks
    return fork
  }

  /** Keeps each file at its first place in the document, and takes the marks off. */
  tidy(html: string, blocksAreWhole: boolean): string {
    const [nonces, marks] = [this.#nonces, this.#marks]
    let result = html
    if (this.#hasRepeats) {
      const edits =
        dropRepeats(html, this.#printed, nonces) ??
        dropRewrittenRepeats(html, this.#printed, { nonces, marks, blocksAreWhole })
      result = applyEdits(html, edits)
    }
    return marks ? applyEdits(result, marks.findIn(result)) : result
  }

  /** Prints the blocks in a stream's next part again, as an unbuffered page would in that order. */
  tidyPart(html: string): string {
    const edits: Edit[] = []
    for (let start = html.indexOf('<'); start >= 0 && this.#printed.length > 0; ) {
      const found = takeBlockAt(start, html, this.#printed)
      if (found) {
        this.#sent = this.#sent.after(found.block)
        edits.push({ start, end: found.end, text: this.#sent.added.print(this.#nonces) })
      }
      start = html.indexOf('<', found?.end ?? start + 1)
    }
    return applyEdits(html, edits)
  }

  #print(block: Block, ending: string): string {
    const before = this.history
    this.history = before.after(block)
    const isRepeat = this.history.added !== block
    this.#hasRepeats ||= isRepeat || !block.unique
    const html = block.print(this.#nonces, this.#markerFor(block, isRepeat ? before : undefined)) + ending
    this.#printed.push({ block, html })
    return html
  }

  /**
   * Most tags are known by their text, and stay unmarked so that a fragment can be cached as it is.
   * That fails for a tag that may repeat, which looks like its twin, and for inline code, which minifiers rewrite.
   */
  #markerFor(block: Block, repeated: History | undefined): ((tag: Tag) => string) | undefined {
    if (block.unique && !block.hasInline) return undefined
    const { tags, unique } = block
    let inline = this.#marksAllInline || repeated ? tags.filter(isInline) : []
    if (inline.length > 0 && !this.#marksAllInline) {
      const inlinedBefore = new Set(repeated?.tags().flatMap((tag) => (isInline(tag) ? tag.keys : [])))
      inline = inline.filter(({ keys }) => keys.some((key) => inlinedBefore.has(key)))
    }
    if (unique && inline.length === 0) return undefined
    this.#marks ??= new Marks()
    const marks = this.#marks
    return (tag) => ((unique ? inline.includes(tag) : tag.keys.length > 0) ? marks.add({ tag, unique }) : '')
  }
}
