import { type Block, printAttributes, toBlock, weightOf } from '../html/print.js'
import { admit, type Tag } from '../html/tag.js'

/** What printing a block comes to, after a given trail. */
interface Step {
  /** The block, less what the page had already. */
  readonly fresh: Block
  readonly trail: Trail
}

interface Summary {
  readonly keys: ReadonlySet<string>
  /** Knows a tag by its attributes as we print them, which is quicker than parsing them. */
  readonly keysByAttributes: ReadonlyMap<string, readonly string[]>
}

/** In characters, as for a memo. */
const BUDGET = 1_000_000
const STEP_WEIGHT = 300

/**
 * What a page has printed so far. Pages that make the same calls share their trails,
 * so a page's state is one pointer, and dropping repeats is one look-up.
 */
export class Trail {
  /** Weak, so that steps go with the snapshot whose blocks they print. */
  readonly steps = new WeakMap<Block, Step>()
  #summary: Summary | undefined

  constructor(
    readonly before?: Trail,
    readonly printed: readonly Tag[] = [],
  ) {}

  tags(): Tag[] {
    const blocks: (readonly Tag[])[] = []
    for (let trail: Trail | undefined = this; trail; trail = trail.before) blocks.push(trail.printed)
    return blocks.reverse().flat()
  }

  collectKeys(): Set<string> {
    return new Set(this.tags().flatMap(({ keys }) => keys.slice(0, 1)))
  }

  /** Worked out once, for all the pages that end here. */
  summary(): Summary {
    this.#summary ??= {
      keys: this.collectKeys(),
      keysByAttributes: new Map(
        this.tags()
          .filter(({ content }) => content === undefined)
          .map((tag) => [printAttributes(tag), tag.keys]),
      ),
    }
    return this.#summary
  }
}

/** A reader's trails. When they grow too many it starts afresh, and open pages keep theirs. */
export class Trails {
  start = new Trail()
  #weight = 0

  /** `seen` must hold the keys of `trail`, and is brought up to date. */
  extend(trail: Trail, block: Block, seen: Set<string>): Step {
    const needed = block.tags.filter(({ keys }) => admit(keys, seen))
    const fresh = !block.unique || needed.length === block.tags.length ? block : toBlock(needed)
    const step = { fresh, trail: needed.length === 0 ? trail : new Trail(trail, needed) }
    trail.steps.set(block, step)

    this.#weight += STEP_WEIGHT + seen.size * 30 + (fresh === block ? 0 : weightOf(fresh))
    if (this.#weight > BUDGET) {
      this.start = new Trail()
      this.#weight = 0
    }
    return step
  }
}
