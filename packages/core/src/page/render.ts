import { messageOf } from '../base/errors.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { createHelpers } from './page.js'
import type { PageState } from './page-state.js'
import type { Helpers } from './types.js'

/** One document that an adapter renders, in one pass or in several. */
export interface Render {
  /** Whether it has printed or required a tag so far. If not, a layout around it loses nothing by starting afresh. */
  readonly hasTags: boolean
  /** A new object each time, to which the caller may add the view's data. */
  helpers(): Helpers
  /** Fills the outlets, drops repeats and sets the `Link` header. A layout's pass may call it again. */
  finish(html: string): string
  /** The fault behind an engine's error. Some engines wrap what a helper throws, and lose its code. */
  explain(error: unknown): unknown
  /** Call it after the last `finish`. It warns of requirements that no outlet printed. */
  end(): void
}

/** A manifest's snapshot, or the fault that the first helper to need it throws. A view with no assets still renders. */
export type Outcome = Snapshot | Error

export class PageRender implements Render {
  readonly #page: PageState
  readonly #outcomes: readonly Outcome[]
  readonly #onFinish: ((page: PageState) => void) | undefined

  constructor(page: PageState, outcomes: readonly Outcome[], onFinish: ((page: PageState) => void) | undefined) {
    this.#page = page
    this.#outcomes = outcomes
    this.#onFinish = onFinish
  }

  get hasTags(): boolean {
    return this.#page.hasTags
  }

  helpers(): Helpers {
    return createHelpers(this.#page)
  }

  finish(html: string): string {
    // An engine may give a buffer or a stream, which is the app's own business.
    if (typeof html !== 'string') return html
    const finished = this.#page.finish(html)
    this.#onFinish?.(this.#page)
    return finished
  }

  explain(error: unknown): unknown {
    const isQuoted = (outcome: Outcome): boolean =>
      outcome instanceof Error && messageOf(error).includes(outcome.message.split('\n', 1)[0] ?? '')
    return this.#outcomes.find(isQuoted) ?? error
  }

  end(): void {
    this.#page.warnOfUnprinted()
  }
}
