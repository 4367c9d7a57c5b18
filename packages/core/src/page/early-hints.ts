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

/** Some HTTP/1.1 clients take a 103 for the final answer. Browsers that are navigating do not. */
function isSafe({ headersSent, req }: HintableResponse): boolean {
  if (headersSent) return false
  return req.httpVersion === '2.0' || (req.httpVersion === '1.1' && req.headers['sec-fetch-mode'] === 'navigate')
}

export function sendEarlyHints(response: HintableResponse, page: PageState, entries: readonly unknown[]): void {
  try {
    if (!isSafe(response)) return
    const call = parseCall('earlyHints', entries)
    const hasImportMap = page.snapshot(call.manifest).model.importMap !== undefined
    const links = linksFor(page.blockFor('bundleTags', call).tags, page, { withIntegrity: false, hasImportMap })
    const link = within(links.filter((item) => !REFUSED_RE.test(item)))
    if (link.length > 0) response.writeEarlyHints({ link })
  } catch {
    // Hints only save time. The render that follows reports the same fault.
  }
}
