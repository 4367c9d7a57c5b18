import { parseCall } from '../tags/arguments.js'
import { linksFor, within } from './link-header.js'
import type { PageState } from './page-state.js'

/** Node's HTTP/1.1 and HTTP/2 responses both fit. */
export interface HintableResponse {
  readonly headersSent: boolean
  readonly req: { readonly httpVersion: string; readonly headers: Readonly<Record<string, unknown>> }
  writeEarlyHints(hints: { link: string[] }): unknown
}

/** Node refuses a link with a space, a quote or a semicolon in a value. */
const REFUSED_RE = /="[^"]*[ ;\\][^"]*"(?:;|$)/

/**
 * Over HTTP/1.1, nginx before 1.29 and some clients take a 103 for the final answer.
 * Even where the proxy is known to be good, only a browser that is navigating gets one.
 */
export function mayHint({ headersSent, req }: HintableResponse, overHttp1: boolean): boolean {
  if (headersSent) return false
  if (req.httpVersion === '2.0') return true
  return overHttp1 && req.httpVersion === '1.1' && req.headers['sec-fetch-mode'] === 'navigate'
}

export function sendEarlyHints(response: HintableResponse, page: PageState, entries: readonly unknown[]): void {
  try {
    // The answer may have gone out while the manifest was awaited.
    if (response.headersSent) return
    const call = parseCall('earlyHints', entries)
    const hasImportMap = page.snapshot(call.manifest).model.importMap !== undefined
    const links = linksFor(page.blockFor('bundleTags', call).tags, page, { withIntegrity: false, hasImportMap })
    const link = within(links.filter((item) => !REFUSED_RE.test(item)))
    if (link.length > 0) response.writeEarlyHints({ link })
  } catch {
    // Hints only save time. The render that follows reports the same fault.
  }
}
