import type { CleanAttributes } from '../base/attributes.js'
import { quoteAll } from '../base/errors.js'
import type { CodeKind } from '../base/file-types.js'
import type { Log } from '../base/log.js'
import type { Block } from '../html/print.js'
import type { Call } from '../tags/arguments.js'
import { BUNDLE, type Recipe, SCRIPTS, STYLES } from '../tags/recipes.js'

interface Outlet {
  readonly kind: CodeKind | undefined
  readonly attributes: CleanAttributes
}

/** What outlets need of their page. */
export interface Printer {
  block(recipe: Recipe, call: Call): Block
  emit(block: Block): string
  logOf(call: Call): Log
  printedKeys(): ReadonlySet<string>
}

/** An element, since a minifier would strip a comment. It may lose its quotes to one. */
const MARKER_RE = /<link data-bundletags-outlet=["']?(\d+)["']?\s*\/?>/g

/** The bundles that a page's partials require, and the places that print them. */
export class Outlets {
  readonly #page: Printer
  readonly #required: { readonly call: Call; readonly block: Block }[] = []
  readonly #marked: Outlet[] = []
  /** On an unbuffered page: the kinds of outlet that have been printed, and can take nothing more. */
  readonly #passed = new Set<Recipe>()

  constructor(page: Printer) {
    this.#page = page
  }

  require(call: Call, prepend: boolean): void {
    // Resolved now, so that a wrong name is reported from the partial that has it.
    const block = this.#page.block(BUNDLE, call)
    if (call.unique && !prepend && this.#required.some((known) => known.block === block)) return
    if (prepend) this.#required.unshift({ call, block })
    else this.#required.push({ call, block })
    for (const recipe of this.#passed) {
      this.#warnIfUnprinted(
        call,
        this.#page.block(recipe, call),
        'after its outlet. Require it earlier, or use a buffered page',
      )
    }
  }

  mark(outlet: Outlet): string {
    return `<link data-bundletags-outlet="${this.#marked.push(outlet) - 1}">`
  }

  /** The attributes of a requirement go on its scripts; an outlet's go on the kind that it prints. */
  print({ kind, attributes }: Outlet): string {
    const calls = this.#required.map(({ call }) => call)
    const styles = calls.map((call) => [STYLES, { ...call, attributes: kind ? attributes : {} }] as const)
    const scripts = calls.map(
      (call) => [SCRIPTS, { ...call, attributes: { ...attributes, ...call.attributes } }] as const,
    )
    if (kind !== 'js') this.#passed.add(STYLES)
    if (kind !== 'css') this.#passed.add(SCRIPTS)
    return [...(kind === 'js' ? [] : styles), ...(kind === 'css' ? [] : scripts)]
      .map(([recipe, call]) => this.#page.emit(this.#page.block(recipe, call)))
      .filter(Boolean)
      .join('\n')
  }

  fill(html: string): string {
    if (this.#marked.length === 0) return html
    return html.replace(MARKER_RE, (_, index: string) => {
      const outlet = this.#marked[Number(index)]
      return outlet ? this.print(outlet) : ''
    })
  }

  warnOfUnprinted(): void {
    for (const { call, block } of this.#required) {
      this.#warnIfUnprinted(call, block, 'and no outlet printed all of it. Add bundleOutlet() to the layout')
    }
  }

  #warnIfUnprinted(call: Call, block: Block, problem: string): void {
    const printed = this.#page.printedKeys()
    if (block.tags.every(({ keys }) => keys.length === 0 || keys.some((key) => printed.has(key)))) return
    const names = quoteAll(call.names)
    this.#page.logOf(call).warnOnce(`outlet ${names}`, () => `requireBundle asked for ${names} ${problem}.`)
  }
}
