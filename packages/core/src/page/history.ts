import { Block } from '../html/block.js'
import { admit, type Tag } from '../html/tag.js'

/** In characters, as for a memo. */
const BUDGET = 2_000_000
const WEIGHT_OF_A_STEP = 400
const WEIGHT_OF_A_KEY = 30

/** The part of a block that a page with these keys lacks. It adds the block's keys to them. */
function lacking(block: Block, keys: Set<string>): Block {
  const needed = block.tags.filter((tag) => admit(tag.keys, keys))
  return !block.unique || needed.length === block.tags.length ? block : new Block(needed, { isKept: block.isKept })
}

/**
 * What a page has printed so far. Pages that make the same calls share their histories,
 * so a page's state is one pointer, and dropping repeats is one look-up.
 */
export class History {
  static readonly empty = new History(undefined, new Block([]), true)
  static #weight = 0

  /** The last block, less what the page had already. */
  readonly added: Block
  /** Whether other pages can reach it. */
  readonly #isShared: boolean
  readonly #before: History | undefined
  /** Weak, so that histories go with the snapshot whose blocks they print. */
  #next = new WeakMap<Block, History>()
  /** Handed on to the next history, so that a long page does not collect them for every call. */
  #keys: Set<string> | undefined

  private constructor(before: History | undefined, added: Block, isShared: boolean) {
    this.#isShared = isShared
    this.#before = before
    this.added = added
  }

  after(block: Block): History {
    return block.isKept ? (this.#next.get(block) ?? this.#extend(block)) : this.#extendOnce(block)
  }

  tags(): Tag[] {
    const blocks: (readonly Tag[])[] = []
    for (let step: History | undefined = this; step; step = step.#before) blocks.push(step.added.tags)
    return blocks.reverse().flat()
  }

  #collectKeys(): Set<string> {
    return this.#keys ?? new Set(this.tags().flatMap((tag) => tag.keys.slice(0, 1)))
  }

  /** No other page will print this block, so nothing is shared, and this history keeps its own keys. */
  #extendOnce(block: Block): History {
    this.#keys = this.#collectKeys()
    const keys = new Set(this.#keys)
    const next = new History(this, lacking(block, keys), false)
    next.#keys = keys
    return next
  }

  #extend(block: Block): History {
    const keys = this.#collectKeys()
    const added = lacking(block, keys)
    // A call in a loop adds nothing, again and again.
    const staysPut = added !== block && added.tags.length === 0 && this.added.tags.length === 0
    const next = staysPut ? this : new History(this, added, this.#isShared)
    const isCollected = this.#keys === undefined
    this.#keys = undefined
    next.#keys = keys
    this.#next.set(block, next)

    if (!this.#isShared) return next
    const newKeys = isCollected ? keys.size : added.tags.length
    History.#weight += WEIGHT_OF_A_STEP + newKeys * WEIGHT_OF_A_KEY + (added === block ? 0 : added.weight)
    if (History.#weight > BUDGET) {
      // New pages start afresh, and open ones keep what they have.
      History.empty.#next = new WeakMap()
      History.#weight = 0
    }
    return next
  }
}
