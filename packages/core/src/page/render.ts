import { Buffer } from 'node:buffer'
import { messageOf } from '../base/errors.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { editAsText, splitOffUnfinished } from './finish/bytes.js'
import { createHelpers, createPage } from './page.js'
import type { PageState } from './page-state.js'
import type { Helpers, Page } from './types.js'

/** One document that an adapter renders, in one pass or in several. */
export interface Render {
  /** Whether it has printed or required a tag so far. If not, a layout around it loses nothing by starting afresh. */
  readonly hasTags: boolean
  /** A new object each time, to which the caller may add the view's data. */
  helpers(): Helpers
  /** The helpers, and a page's other methods. */
  page(): Page
  /** Fills the outlets, drops repeats and sets the `Link` header. A layout's pass may call it again. */
  finish(html: string): string
  /** In place of `finish`, for each part of a stream, however it is cut. An outlet gets what is required by then. */
  finishPart(bytes: Uint8Array): Uint8Array
  /** In place of `end`, for a stream's last part, which may be empty or its only one. */
  finishLastPart(bytes?: Uint8Array): Uint8Array
  /**
   * Spares reading an answer back. If all that was printed can go out as it is, it sets the `Link` header, makes
   * the page unbuffered and gives true. Otherwise it does nothing.
   */
  skipFinish(): boolean
  /** The fault behind an engine's error. Some engines wrap what a helper throws, and lose its code. */
  explain(error: unknown): unknown
  /** Call it after the last `finish`. It warns of requirements that no outlet printed. */
  end(): void
}

/** A manifest's snapshot, or the fault that the first helper to need it throws. A view with no assets still renders. */
export type SnapshotOrFault = Snapshot | Error

export class PageRender implements Render {
  readonly #page: PageState
  readonly #pinned: readonly SnapshotOrFault[]
  #onFinish: ((page: PageState) => void) | undefined
  /** What the last part left over. There is none before the first. */
  #held: Buffer | undefined

  constructor(page: PageState, pinned: readonly SnapshotOrFault[], onFinish?: (page: PageState) => void) {
    this.#page = page
    this.#pinned = pinned
    this.#onFinish = onFinish
  }

  get hasTags(): boolean {
    return this.#page.hasTags
  }

  helpers(): Helpers {
    return createHelpers(this.#page)
  }

  page(): Page {
    return createPage(this.#page)
  }

  finish(html: string): string {
    // An engine may give a buffer or a stream, which is the app's own business.
    if (typeof html !== 'string') return html
    const finished = this.#page.finish(html)
    this.#onFinish?.(this.#page)
    return finished
  }

  finishPart(bytes: Uint8Array): Uint8Array {
    const [ready, held] = splitOffUnfinished(this.#afterHeld(bytes))
    this.#held = held
    const finished = editAsText(ready, (html) => this.#page.finishPart(html))
    this.#onFinish?.(this.#page)
    // The headers go out with the first part.
    this.#onFinish = undefined
    return finished
  }

  finishLastPart(bytes: Uint8Array = new Uint8Array()): Uint8Array {
    const finish = (html: string): string => (this.#held ? this.#page.finishPart(html) : this.finish(html))
    const finished = editAsText(this.#afterHeld(bytes), finish)
    this.end()
    return finished
  }

  skipFinish(): boolean {
    if (this.#page.needsFinish) return false
    this.#page.isBuffered = false
    this.#onFinish?.(this.#page)
    return true
  }

  explain(error: unknown): unknown {
    const isQuoted = (fault: SnapshotOrFault): boolean =>
      fault instanceof Error && messageOf(error).includes(fault.message.split('\n', 1)[0] ?? '')
    return this.#pinned.find(isQuoted) ?? error
  }

  end(): void {
    this.#page.warnOfUnprinted()
  }

  #afterHeld(bytes: Uint8Array): Buffer {
    if (this.#held?.length) return Buffer.concat([this.#held, bytes])
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  }
}
