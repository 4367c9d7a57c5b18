import { isDeepStrictEqual } from 'node:util'
import type { CleanAttributes } from '../../base/attributes.js'
import { quoteAll } from '../../base/errors.js'
import type { CodeKind } from '../../base/file-types.js'
import type { Block } from '../../html/block.js'
import type { Edit } from '../../html/edits.js'
import type { History } from '../../html/history.js'
import { matchAt } from '../../html/tokens.js'
import type { Snapshot } from '../../manifest/snapshot.js'
import { type Call, NO_ATTRIBUTES } from '../../tags/arguments.js'
import { blockFor } from '../../tags/blocks.js'
import { splitAttributes } from '../../tags/bundle-tags.js'
import { Marks } from './marks.js'

export interface Outlet {
  readonly kind: CodeKind | undefined
  readonly attributes: CleanAttributes
}

interface Requirement {
  readonly snapshot: Snapshot
  readonly call: Call
  /** All of its tags, each once. */
  readonly block: Block
}

const OPENING = '<link'
const CLOSING_RE = /\s*\/?>/y

const BOTH: readonly CodeKind[] = ['css', 'js']
const HELPERS = { css: 'stylesheetBundleTag', js: 'javascriptBundleTag' } as const

/** A requirement's attributes go as those of `bundleTags` do, and so do those of an outlet for both kinds. */
function callFor(call: Call, { kind, attributes }: Outlet, part: CodeKind): Call {
  if (call.attributes === NO_ATTRIBUTES && attributes === NO_ATTRIBUTES) return call
  const share = (all: CleanAttributes): CleanAttributes => splitAttributes(all)[part === 'js' ? 'scripts' : 'styles']
  return { ...call, attributes: { ...(kind ? attributes : share(attributes)), ...share(call.attributes) } }
}

const isSame = (a: Block, b: Block): boolean => a.draft === b.draft && isDeepStrictEqual(a.filling, b.filling)

function warnIfUnprinted({ snapshot, call }: Requirement, block: Block, history: History, problem: string): void {
  if (history.after(block).added.tags.every(({ keys }) => keys.length === 0)) return
  const names = quoteAll(call.names)
  snapshot.settings.log.warnOnce(`outlet ${names}`, () => `requireBundle asked for ${names} ${problem}.`)
}

/** The bundles that a page's partials require, and the places that print them. */
export class Outlets {
  readonly #required: Requirement[] = []
  #marks: Marks<Outlet> | undefined
  /** On an unbuffered page: the kinds of outlet that have been printed, and can take nothing more. */
  #passed: readonly CodeKind[] = []

  require(snapshot: Snapshot, call: Call, prepend: boolean, history: History): void {
    const once = call.unique ? call : { ...call, unique: true }
    // Resolved now, so that a wrong name is reported from the partial that has it.
    const block = blockFor(snapshot, 'bundleTags', once)
    if (call.unique && !prepend && this.#required.some((known) => isSame(known.block, block))) return
    const requirement = { snapshot, call, block }
    if (prepend) this.#required.unshift(requirement)
    else this.#required.push(requirement)
    for (const kind of this.#passed) {
      const late = blockFor(snapshot, HELPERS[kind], once)
      warnIfUnprinted(requirement, late, history, 'after its outlet. Require it earlier, or use a buffered page')
    }
  }

  blocksOf(outlet: Outlet): Block[] {
    const blocks: Block[] = []
    for (const part of outlet.kind ? [outlet.kind] : BOTH) {
      for (const { snapshot, call } of this.#required)
        blocks.push(blockFor(snapshot, HELPERS[part], callFor(call, outlet, part)))
    }
    return blocks
  }

  /** For an unbuffered page, which prints an outlet at once. */
  pass(outlet: Outlet): Block[] {
    this.#passed = BOTH.filter((kind) => this.#passed.includes(kind) || (outlet.kind ?? kind) === kind)
    return this.blocksOf(outlet)
  }

  /** What stands for an outlet until `finish`. It is an element, since a minifier would strip a comment. */
  placeholder(outlet: Outlet): string {
    this.#marks ??= new Marks()
    return `${OPENING}${this.#marks.add(outlet)}>`
  }

  /** The edits that put `print(outlet)` in the place of each placeholder. */
  fill(html: string, print: (outlet: Outlet) => string): Edit[] {
    const edits: Edit[] = []
    for (const { start, end, value } of this.#marks?.findIn(html) ?? []) {
      // One that the engine escaped is text, and stays so.
      const closing = html.endsWith(OPENING, start) && matchAt(CLOSING_RE, html, end)
      if (closing) edits.push({ start: start - OPENING.length, end: end + closing[0].length, text: print(value) })
    }
    return edits
  }

  warnOfUnprinted(history: History): void {
    for (const requirement of this.#required) {
      const problem = 'and no outlet printed all of it. Add bundleOutlet() to the layout'
      warnIfUnprinted(requirement, requirement.block, history, problem)
    }
  }
}
