import { BOOLEAN, checkOptions, FUNCTION, OBJECT, POSITIVE } from '../base/checks.js'
import { isRecord, text } from '../base/data.js'
import { messageOf } from '../base/errors.js'
import type { Store } from '../manifest/store.js'
import { checkServeOptions, type ServeOptions } from '../options/serve.js'
import { absolutePath } from '../options/settings.js'
import { type HintableResponse, mayHint, sendEarlyHints } from '../page/early-hints.js'
import { linkHeaderOf } from '../page/link-header.js'
import { createPage } from '../page/page.js'
import { PageState } from '../page/page-state.js'
import { type Outcome, PageRender, type Render } from '../page/render.js'
import type { Helpers, Nonce, Page, PageOptions } from '../page/types.js'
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
  /** Serves the built files, and hands requests to a dev server in this process. */
  readonly serve?: boolean | ServeOptions | undefined
  /** `{ http1: true }` also sends early hints over HTTP/1.1, for a proxy that is known to pass a 103 on. */
  readonly earlyHints?: { readonly http1?: boolean | undefined } | undefined
}

/** A framework's response, as far as an adapter needs it. */
interface AdapterResponse {
  getHeader(name: string): unknown
  header(name: string, value: string): unknown
}

/** What is the same in every framework's adapter. */
export interface Adapter<Request, Response> {
  /** What to give `createFileServer`, if the adapter is to serve. */
  readonly serve: ServeOptions | undefined
  /** An unbuffered page, for code that writes HTML itself. */
  page(request: Request, response: Response): Page
  /** Waits for the manifests, renders `view` with a fresh page's helpers, and finishes its HTML. */
  render(request: Request, response: Response, view: (helpers: Helpers) => Promise<string>): Promise<string>
  /** The steps of `render`, for an engine with callbacks. It gives a promise only if a manifest must be awaited. */
  begin(request?: Request, response?: Response): Render | Promise<Render>
  /** Sends a 103 for the entries where that is safe. It never throws. */
  earlyHints(request: Request, response: Response, raw: HintableResponse, entries: readonly unknown[]): void
}

const NO_REQUEST = (): PageOptions => ({})

/** It comes from a header, so it is taken only if it is a plain name or address. */
function hostnameOf(request: unknown): string | undefined {
  const { hostname } = Object(request)
  return /^(?:[\w.-]{1,253}|\[[\da-f:.]{2,45}\])$/i.test(text(hostname) ?? '') ? hostname : undefined
}

const asError = (error: unknown): Error => (error instanceof Error ? error : new Error(messageOf(error)))
const isPromise = (value: unknown): boolean => value instanceof Promise

function attempt(store: Store): Outcome | Promise<Outcome> {
  try {
    const result = store.prepare()
    return result instanceof Promise ? result.catch(asError) : result
  } catch (error) {
    return asError(error)
  }
}

/** The file server is loaded a moment later, and cannot see that requests have asset hosts of their own. */
function serveOptionsOf({ archive, cors, ...rest }: ServeOptions, hasHosts: boolean): ServeOptions {
  return { ...rest, archive: archive && absolutePath(archive), cors: cors ?? (hasHosts ? '*' : undefined) }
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
    earlyHints: OBJECT,
    serve: ['true, false or an object of options', (value) => typeof value === 'boolean' || isRecord(value)],
  })
  const { nonce, assetHost, linkHeader, earlyHints = {}, serve } = options
  if (isRecord(serve)) checkServeOptions('serve', serve)
  checkOptions('earlyHints', earlyHints, { http1: BOOLEAN })
  if (isRecord(linkHeader)) checkOptions('linkHeader', linkHeader, { maxBytes: POSITIVE })
  const maxBytes = typeof linkHeader === 'object' ? linkHeader.maxBytes : undefined
  const announced = new WeakMap<Response, string>()

  const open = (request: Request, response: Response, buffered: boolean, pinned?: Outcome[]): PageState => {
    const read = () => ({
      nonce: nonce ? nonce(request, response) : framework.nonce(response),
      assetHost: assetHost?.(request),
    })
    return new PageState(manifests, { buffered, read, pinned, hostname: () => hostnameOf(request) })
  }
  const prepare = (): Outcome[] | Promise<Outcome[]> => {
    const outcomes = manifests.stores.map(attempt)
    return outcomes.some(isPromise) ? Promise.all(outcomes) : (outcomes as Outcome[])
  }
  // A later render, such as an error page, replaces an earlier one's links.
  const announce = (response: Response, page: PageState): void => {
    const links = linkHeaderOf(page, maxBytes)
    if (links === '' || framework.headersSent(response)) return
    const header = [response.getHeader('link') ?? []].flat().join(', ')
    const others = header.split(announced.get(response) ?? links).map((part) => part.replace(/^, |, $/g, ''))
    response.header('link', [...others, links].filter(Boolean).join(', '))
    announced.set(response, links)
  }
  const renderOf = (outcomes: Outcome[], request?: Request, response?: Response): Render => {
    if (!request || !response) {
      const page = new PageState(manifests, { buffered: true, read: NO_REQUEST, pinned: outcomes })
      return new PageRender(page, outcomes, undefined)
    }
    const onFinish = linkHeader ? (page: PageState) => announce(response, page) : undefined
    return new PageRender(open(request, response, true, outcomes), outcomes, onFinish)
  }
  const begin = (request?: Request, response?: Response): Render | Promise<Render> => {
    const prepared = prepare()
    if (prepared instanceof Promise) return prepared.then((outcomes) => renderOf(outcomes, request, response))
    return renderOf(prepared, request, response)
  }

  return {
    serve: serve ? serveOptionsOf(serve === true ? {} : serve, assetHost !== undefined) : undefined,
    begin,
    page: (request, response) => createPage(open(request, response, false)),

    async render(request, response, view) {
      const begun = begin(request, response)
      const render = begun instanceof Promise ? await begun : begun
      try {
        const html = render.finish(await view(render.helpers()))
        render.end()
        return html
      } catch (error) {
        throw render.explain(error)
      }
    },

    earlyHints(request, response, raw, entries) {
      if (!mayHint(raw, earlyHints.http1 === true)) return
      const send = (outcomes: Outcome[]): void => sendEarlyHints(raw, open(request, response, false, outcomes), entries)
      const prepared = prepare()
      if (prepared instanceof Promise) void prepared.then(send)
      else send(prepared)
    },
  }
}
