import { andThen } from '../base/and-then.js'
import { BOOLEAN, checkOptions, FUNCTION, OBJECT, POSITIVE } from '../base/checks.js'
import { isRecord, text } from '../base/data.js'
import { messageOf } from '../base/errors.js'
import { checkServeOptions, type ServeOptions } from '../options/serve.js'
import { absolutePath } from '../options/settings.js'
import { type HintableResponse, mayHint, sendEarlyHints } from '../page/early-hints.js'
import { linkHeaderOf } from '../page/link-header.js'
import { createPage } from '../page/page.js'
import { PageState } from '../page/page-state.js'
import { PageRender, type Render, type SnapshotOrFault } from '../page/render.js'
import type { Helpers, Nonce, Page } from '../page/types.js'
import type { Store } from '../store/store.js'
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

/** How to read and write a framework's request and response. */
interface Framework<Request, Response> {
  /** The nonce, where the app gives no `nonce` option. */
  nonce(response: Response): Nonce | null | undefined
  headersSent(response: Response): boolean
  /** Default: `request.hostname`. */
  hostname?(request: Request): string | undefined
  /** Default: `response.getHeader(name)`. */
  getHeader?(response: Response, name: string): unknown
  /** Default: `response.header(name, value)`, or else Node's `setHeader`. */
  setHeader?(response: Response, name: string, value: string): unknown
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

const NO_REQUEST = { buffered: true, read: () => ({}) }

/** It comes from a header, so it is taken only if it is a plain name or address. */
function ifPlain(hostname: string | undefined): string | undefined {
  return /^(?:[\w.-]{1,253}|\[[\da-f:.]{2,45}\])$/i.test(text(hostname) ?? '') ? hostname : undefined
}

function setHeaderOf(response: unknown, name: string, value: string): void {
  const { header, setHeader } = Object(response)
  Reflect.apply(header ?? setHeader, response, [name, value])
}

const asError = (error: unknown): Error => (error instanceof Error ? error : new Error(messageOf(error)))
const isFlagOrRecord = (value: unknown): boolean => typeof value === 'boolean' || isRecord(value)
const isPromise = (value: unknown): boolean => value instanceof Promise

function attempt(store: Store): SnapshotOrFault | Promise<SnapshotOrFault> {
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
export function createAdapter<Request, Response extends object>(
  assets: Assets,
  options: AdapterOptions<Request, Response>,
  framework: Framework<Request, Response>,
): Adapter<Request, Response> {
  const manifests = manifestsOf(assets, 'the adapter')
  checkOptions('the adapter', options, {
    nonce: FUNCTION,
    assetHost: FUNCTION,
    linkHeader: ['true, false or { maxBytes }', isFlagOrRecord],
    earlyHints: OBJECT,
    serve: ['true, false or an object of options', isFlagOrRecord],
  })
  const { nonce, assetHost, linkHeader, earlyHints = {}, serve } = options
  if (isRecord(serve)) checkServeOptions('serve', serve)
  checkOptions('earlyHints', earlyHints, { http1: BOOLEAN })
  if (isRecord(linkHeader)) checkOptions('linkHeader', linkHeader, { maxBytes: POSITIVE })
  const maxBytes = typeof linkHeader === 'object' ? linkHeader.maxBytes : undefined
  const serveOptions = serve ? serveOptionsOf(serve === true ? {} : serve, assetHost !== undefined) : undefined
  // A file server that is loaded only after `close()` must not begin to archive.
  if (serveOptions?.archive) manifests.background.add(() => void Object.assign(serveOptions, { archive: undefined }))
  const {
    hostname = (request) => Object(request).hostname,
    getHeader = (response, name) => Object(response).getHeader(name),
    setHeader = setHeaderOf,
  } = framework
  const announced = new WeakMap<Response, string>()

  const open = (request: Request, response: Response, buffered: boolean, pinned?: SnapshotOrFault[]): PageState => {
    const read = () => ({
      nonce: nonce ? nonce(request, response) : framework.nonce(response),
      assetHost: assetHost?.(request),
    })
    return new PageState(manifests, { buffered, read, pinned, hostname: () => ifPlain(hostname(request)) })
  }
  const prepare = (): SnapshotOrFault[] | Promise<SnapshotOrFault[]> => {
    const pinned = manifests.stores.map(attempt)
    return pinned.some(isPromise) ? Promise.all(pinned) : (pinned as SnapshotOrFault[])
  }
  // A later render, such as an error page, replaces an earlier one's links.
  const announce = (response: Response, page: PageState): void => {
    const links = framework.headersSent(response) ? '' : linkHeaderOf(page, maxBytes)
    if (links === '') return
    const header = [getHeader(response, 'link') ?? []].flat().join(', ')
    const others = header.split(announced.get(response) ?? links).map((part) => part.replace(/^, |, $/g, ''))
    setHeader(response, 'link', [...others, links].filter(Boolean).join(', '))
    announced.set(response, links)
  }
  const renderOf = (pinned: SnapshotOrFault[], request?: Request, response?: Response): Render => {
    if (!request || !response) return new PageRender(new PageState(manifests, { ...NO_REQUEST, pinned }), pinned)
    const onFinish = linkHeader ? (page: PageState) => announce(response, page) : undefined
    return new PageRender(open(request, response, true, pinned), pinned, onFinish)
  }
  const begin = (request?: Request, response?: Response): Render | Promise<Render> =>
    andThen(prepare(), (pinned) => renderOf(pinned, request, response))

  return {
    serve: serveOptions,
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
      void andThen(prepare(), (pinned) => sendEarlyHints(raw, open(request, response, false, pinned), entries))
    },
  }
}
