import { checkOptions, FUNCTION, POSITIVE } from '../base/checks.js'
import { isRecord } from '../base/data.js'
import { messageOf } from '../base/errors.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Store } from '../manifest/store.js'
import { type HintableResponse, sendEarlyHints } from '../page/early-hints.js'
import { linkHeaderOf } from '../page/link-header.js'
import { createHelpers, createPage } from '../page/page.js'
import { PageState } from '../page/page-state.js'
import type { Helpers, Nonce, Page } from '../page/types.js'
import type { Assets } from './assets.js'
import { manifestsOf } from './manifests-of.js'

/** The options that every framework's adapter takes. */
export interface AdapterOptions<Request, Response> {
  /** The request's CSP nonce, read when a tag is first printed. */
  readonly nonce?: ((request: Request, response: Response) => Nonce | null | undefined) | undefined
  /** The request's own asset host. */
  readonly assetHost?: ((request: Request) => string | undefined) | undefined
  /** Adds a `Link` header that preloads what a view printed. */
  readonly linkHeader?: boolean | { readonly maxBytes?: number | undefined } | undefined
}

/** A framework's response, as far as an adapter needs it. */
interface AdapterResponse {
  getHeader(name: string): unknown
  header(name: string, value: string): unknown
}

/** What is the same in every framework's adapter. */
export interface Adapter<Request, Response> {
  /** An unbuffered page, for code that writes HTML itself. */
  page(request: Request, response: Response): Page
  /** Waits for the manifests, renders `view` with a fresh page's helpers, and finishes its HTML. */
  render(request: Request, response: Response, view: (helpers: Helpers) => Promise<string>): Promise<string>
  /** Sends a 103 for the entries where that is safe. It never throws. */
  earlyHints(request: Request, response: Response, raw: HintableResponse, entries: readonly unknown[]): void
}

type Outcome = Snapshot | Error

function attempt(store: Store): Outcome | Promise<Outcome> {
  const asError = (error: unknown): Error => (error instanceof Error ? error : new Error(messageOf(error)))
  try {
    const result = store.prepare()
    return result instanceof Promise ? result.catch(asError) : result
  } catch (error) {
    return asError(error)
  }
}

/** Does the work of a framework's adapter, which then only has to attach it to requests. */
export function createAdapter<Request, Response extends AdapterResponse>(
  assets: Assets,
  options: AdapterOptions<Request, Response>,
  framework: { nonce(response: Response): Nonce | null | undefined; headersSent(response: Response): boolean },
): Adapter<Request, Response> {
  const manifests = manifestsOf(assets, 'the adapter')
  checkOptions('the adapter', options, {
    nonce: FUNCTION,
    assetHost: FUNCTION,
    linkHeader: ['true, false or { maxBytes }', (value) => typeof value === 'boolean' || isRecord(value)],
  })
  const { nonce, assetHost, linkHeader } = options
  if (isRecord(linkHeader)) checkOptions('linkHeader', linkHeader, { maxBytes: POSITIVE })
  const maxBytes = typeof linkHeader === 'object' ? linkHeader.maxBytes : undefined
  const announced = new WeakMap<Response, string>()

  const open = (request: Request, response: Response, buffered: boolean, pinned?: Outcome[]): PageState => {
    const read = () => ({
      nonce: nonce ? nonce(request, response) : framework.nonce(response),
      assetHost: assetHost?.(request),
    })
    return new PageState(manifests, { buffered, read, pinned })
  }
  const prepare = (): Outcome[] | Promise<Outcome[]> => {
    const outcomes = manifests.stores.map(attempt)
    return outcomes.some((outcome) => outcome instanceof Promise) ? Promise.all(outcomes) : (outcomes as Outcome[])
  }
  // A later render, such as an error page, replaces an earlier one's links.
  const announce = (response: Response, links: string): void => {
    if (links === '' || framework.headersSent(response)) return
    const header = [response.getHeader('link') ?? []].flat().join(', ')
    const others = header.split(announced.get(response) ?? links).map((part) => part.replace(/^, |, $/g, ''))
    response.header('link', [...others, links].filter(Boolean).join(', '))
    announced.set(response, links)
  }

  return {
    page: (request, response) => createPage(open(request, response, false)),

    async render(request, response, view) {
      const prepared = prepare()
      // A manifest's fault is thrown by the first helper that needs it, so a view with no assets still renders.
      const outcomes = prepared instanceof Promise ? await prepared : prepared
      const state = open(request, response, true, outcomes)
      try {
        const html = state.finish(await view(createHelpers(state)))
        state.warnOfUnprinted()
        if (linkHeader) announce(response, linkHeaderOf(state, maxBytes))
        return html
      } catch (error) {
        // Some engines wrap what a helper throws, and lose its code.
        const isQuoted = (outcome: Outcome): boolean =>
          outcome instanceof Error && messageOf(error).includes(outcome.message.split('\n', 1)[0] ?? '')
        throw outcomes.find(isQuoted) ?? error
      }
    },

    earlyHints(request, response, raw, entries) {
      const send = (outcomes: Outcome[]): void => sendEarlyHints(raw, open(request, response, false, outcomes), entries)
      const prepared = prepare()
      if (prepared instanceof Promise) void prepared.then(send)
      else send(prepared)
    },
  }
}
