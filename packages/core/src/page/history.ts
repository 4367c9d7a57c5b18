import { Block } from '../html/block.js'
import { admit, type Tag } from '../html/tag.js'

/** In characters, as for a memo. */
const BUDGET = 2_000_000
const WEIGHT_OF_A_STEP = 400
const WEIGHT_OF_A_KEY = 30

/**
 * What a page has printed so far. Pages that make the same calls share their histories,
 * so a page's state is one pointer, and dropping repeats is one look-up.
 */
export class History {
  static readonly empty = new History(undefined, new Block([]))
  static #weight = 0

  /** The last block, less what the page had already. */
  readonly added: Block
  readonly #before: History | undefined
  /** Weak, so that histories go with the snapshot whose blocks they print. */
  #next = new WeakMap<Block, History>()
  /** Handed on to the next history, so that a long page does not collect them for every call. */
  #keys: Set<string> | undefined

  private constructor(before: History | undefined, added: Block) {
    this.#before = before
    this.added = added
  }

  after(block: Block): History {
    return this.#next.get(block) ?? this.#extend(block)
  }

  tags(): Tag[] {
    const blocks: (readonly Tag[])[] = []
    for (let step: History | undefined = this; step; step = step.#before) blocks.push(step.added.tags)
    return blocks.reverse().flat()
  }

  #extend(block: Block): History {
    const keys = this.#keys ?? new Set(this.tags().flatMap((tag) => tag.keys.slice(0, 1)))
    const needed = block.tags.filter((tag) => admit(tag.keys, keys))
    const added = !block.unique || needed.length === block.tags.length ? block : new Block(needed)
    // A call in a loop adds nothing, again and again.
    const staysPut = added !== block && added.tags.length === 0 && this.added.tags.length === 0
    const next = staysPut ? this : new History(this, added)
    const isCollected = this.#keys === undefined
    this.#keys = undefined
    next.#keys = keys
    this.#next.set(block, next)

    const newKeys = isCollected ? keys.size : needed.length
    History.#weight += WEIGHT_OF_A_STEP + newKeys * WEIGHT_OF_A_KEY + (added === block ? 0 : added.weight)
    if (History.#weight > BUDGET) {
      // New pages start afresh, and open ones keep what they have.
      History.empty.#next = new WeakMap()
      History.#weight = 0
    }
    return next
  }
}
