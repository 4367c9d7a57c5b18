import { Block } from './block.js'
import { admit, isRedundant, type Tag } from './tag.js'

/** In characters, as for a memo. */
const BUDGET = 2_000_000
const WEIGHT_OF_A_STEP = 400
const WEIGHT_OF_A_KEY = 30

function partOf(block: Block, isNeeded: (tag: Tag) => boolean): Block {
  const needed = block.tags.filter(isNeeded)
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
  readonly #before: History | undefined
  /** Weak, so that histories go with the snapshot whose blocks they print. Unset where no other page can follow. */
  #next: WeakMap<Block, History> | undefined
  /** Handed on to the next history, so that a long page does not collect them for every call. */
  #keys: Set<string> | undefined
  /** The history of the blocks' drafts, as long as all were filled with one host. */
  #ofDrafts: History | undefined
  #host = ''

  private constructor(before: History | undefined, added: Block, isShared: boolean) {
    this.#before = before
    this.added = added
    this.#next = isShared ? new WeakMap() : undefined
  }

  after(block: Block): History {
    const known = this.#next?.get(block)
    if (known) return known
    const isOnOneHost = this === History.empty || this.#host === (block.filling?.host ?? '')
    if (isOnOneHost && (block.filling || this.#ofDrafts)) return this.#followDraft(block)
    return this.#next && !block.isKept ? this.#leave(block) : this.#extend(block)
  }

  tags(): Tag[] {
    const blocks: (readonly Tag[])[] = []
    for (let step: History | undefined = this; step; step = step.#before) blocks.push(step.added.tags)
    return blocks.reverse().flat()
  }

  /** A filled block repeats just what its draft repeats, which a shared history knows already. */
  #followDraft(block: Block): History {
    const ofDrafts = (this.#ofDrafts ?? this).after(block.draft)
    const added = ofDrafts.added === block.draft ? block : ofDrafts.added.filledWith(block.filling)
    const next = new History(this, added, false)
    next.#ofDrafts = ofDrafts
    next.#host = block.filling?.host ?? ''
    return next
  }

  #collectKeys(): Set<string> {
    const keys = new Set<string>()
    for (let step: History | undefined = this; step; step = step.#before) {
      for (const tag of step.added.tags) if (tag.keys[0] !== undefined) keys.add(tag.keys[0])
    }
    return keys
  }

  /** With a block of its own, a page leaves the shared histories. This one keeps its keys for the next such page. */
  #leave(block: Block): History {
    this.#keys ??= this.#collectKeys()
    const keys = this.#keys
    const added = partOf(block, (tag) => !isRedundant(tag.keys, keys))
    return new History(this, added, false)
  }

  #extend(block: Block): History {
    const keys = this.#keys ?? this.#collectKeys()
    const keysBefore = this.#keys?.size ?? 0
    const added = partOf(block, (tag) => admit(tag.keys, keys))
    // A call in a loop adds nothing, again and again.
    const staysPut = added !== block && added.tags.length === 0 && this.added.tags.length === 0
    const next = staysPut ? this : new History(this, added, this.#next !== undefined)
    this.#keys = undefined
    next.#keys = keys
    if (!this.#next) return next

    this.#next.set(block, next)
    History.#weight +=
      WEIGHT_OF_A_STEP + (keys.size - keysBefore) * WEIGHT_OF_A_KEY + (added === block ? 0 : added.weight)
    if (History.#weight > BUDGET) {
      // New pages start afresh, and open ones keep what they have.
      History.empty.#next = new WeakMap()
      History.#weight = 0
    }
    return next
  }
}
