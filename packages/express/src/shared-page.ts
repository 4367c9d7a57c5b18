// All that is rendered for one response is one page, so a layout needs no recognising. Sharing costs no view a tag:
// each prints its tags in full, and `finish` drops a repeat only within the HTML that it is given.
import type { Render } from '@bundletags/core'
import type { ExpressAdapter, ResponseState } from './state.js'

export interface SharedPage {
  readonly begun: Render | Promise<Render>
  /** The views that are rendering now. */
  readonly running: Set<unknown>
  viewCount: number
  /** Set once a view with tags has succeeded. Until then a fresh page is as good, and reads the nonce anew. */
  render?: Render
  /** Whether the latest view had an outlet for scripts. */
  hadOutlet?: boolean
  /** The latest HTML that `finish` changed. */
  edited?: { readonly before: string; readonly after: string }
}

/** A page remembers all that it has printed, and a stream of events may never end. */
const MOST_STREAMED_VIEWS = 1000

/** In a stream, an outlet's scripts have gone out, and the next outlet must not run them again. */
function isSpent(page: SharedPage, isStreaming: boolean): boolean {
  if (page.running.size > 0) return false
  return !page.render || (isStreaming && (page.hadOutlet || page.viewCount >= MOST_STREAMED_VIEWS))
}

/** Warns of requirements that no outlet printed. */
export function endPage(page: SharedPage): void {
  if (page.running.size === 0) page.render?.end()
}

/** The page for a response's next view, or one of its own for `app.render`. */
export function pageFor(adapter: ExpressAdapter, state: ResponseState | undefined): SharedPage {
  const known = state?.viewPages?.get(adapter)
  if (known && !isSpent(known, state?.response.headersSent === true)) return known
  if (known) endPage(known)
  const page = { begun: adapter.begin(state?.response.req, state?.response), running: new Set(), viewCount: 0 }
  if (state) state.viewPages = (state.viewPages ?? new Map()).set(adapter, page)
  return page
}
