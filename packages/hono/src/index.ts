import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import {
  type AdapterOptions,
  type Assets,
  createAdapter,
  type EarlyHints,
  type Helpers,
  helpers,
  type Page,
} from '@bundletags/core'
import type { FileRequest, FoundFile } from '@bundletags/core/serve'
import type { Context, MiddlewareHandler } from 'hono'
import { raw } from 'hono/html'
import { finishResponse, replaceResponse } from './finish.js'

declare module 'hono' {
  interface ContextVariableMap {
    /** The request's page. Its tags need no `raw()` in `html` or JSX. */
    assets: Page
    earlyHints: EarlyHints
  }
}

/** The middleware's options. The default nonce is that of `secureHeaders`. */
export type HonoAssetsOptions = AdapterOptions<Context, Context>

type Print = (...args: unknown[]) => string

const LARGEST_COPIED = 64 * 1024
/** A request's URL has been parsed already, and to parse it again would slow every route. */
const PATH_AND_QUERY_RE = /\/\/[^/]*([^?#]*)([^#]*)/
const TAG_HELPERS = (Object.keys(helpers) as (keyof Helpers)[]).filter((name) => helpers[name])

/** What @hono/node-server binds. Other runtimes have neither. */
const nodeOf = (c: Context): { incoming?: IncomingMessage; outgoing?: ServerResponse } => c.env ?? {}

function asRaw(print: Print): Print {
  return (...args) => raw(print(...args))
}

/** A variable that the app uses itself is left to it. */
function setPage(c: Context, page: Page): void {
  const present: unknown = c.get('assets')
  if (present !== undefined && !Object(present).bundleOutlet) return
  const methods = page as unknown as Record<keyof Helpers, Print>
  for (const name of TAG_HELPERS) methods[name] = asRaw(methods[name])
  c.set('assets', page)
}

function setHeader(c: Context, name: string, value: string): void {
  try {
    c.res.headers.set(name, value)
  } catch {
    // The headers of a response from `fetch` cannot be changed.
    replaceResponse(c, new Response(c.res.body, c.res))
    c.res.headers.set(name, value)
  }
}

function fileRequestOf(c: Context): FileRequest {
  const { method, path } = c.req
  const [, pathname = '', search = ''] = PATH_AND_QUERY_RE.exec(c.req.url) ?? []
  // The app's `getPath` may have rewritten it. Hono's own only decodes it, and the guide's puts the host before it.
  const isRewritten = !path.endsWith(pathname) && !pathname.includes('%')
  const url = (isRewritten ? path : pathname) + search
  const { incoming } = nodeOf(c)
  return { method, url, headers: incoming?.headers ?? c.req.header(), socket: incoming?.socket }
}

/** A Response copies a buffer, so each slow download of a large one would hold a whole file of its own. */
function contentOf(body: Buffer | Readable): Buffer | ReadableStream {
  if (!(body instanceof Uint8Array)) return ReadableStream.from(body)
  return body.length > LARGEST_COPIED ? ReadableStream.from([body]) : body
}

async function send(c: Context, file: FoundFile): Promise<void> {
  // An empty answer shows the headers that the app has set.
  const appHeaders = c.newResponse('', 200).headers
  // A cache would take the type of that answer from a 304 for the file's.
  appHeaders.delete('content-type')
  const { status, headers, body } = await file.answer({ getHeader: (name) => appHeaders.get(name) ?? undefined })
  for (const [name, value] of Object.entries(headers)) appHeaders.set(name, value)
  replaceResponse(c, new Response(body && contentOf(body), { status, headers: appHeaders }))
}

/**
 * Gives each request a page, as `c.var.assets`, and with `serve` serves the built files.
 *
 * @example
 * app.use(assetHelpers(assets, { serve: true }))
 * app.get('/', (c) => c.html(html`<head>${c.var.assets.bundleTags('app')}</head>`))
 */
export function assetHelpers(assets: Assets, options: HonoAssetsOptions = {}): MiddlewareHandler {
  const adapter = createAdapter<Context, Context>(assets, options, {
    nonce: (c) => c.get('secureHeadersNonce'),
    hostname: (c) => new URL(c.req.url).hostname,
    headersSent: (c) => nodeOf(c).outgoing?.headersSent === true,
    getHeader: (c, name) => c.res.headers.get(name),
    setHeader,
  })
  const { serve } = adapter
  const loading = serve && import('@bundletags/core/serve').then((module) => module.createFileServer(assets, serve))

  return async function bundletags(c, next) {
    const files = loading && (await loading)
    const file = files && (await files.find(fileRequestOf(c)))
    if (file) return send(c, file)

    const render = await adapter.begin(c, c)
    setPage(c, render.page())
    c.set('earlyHints', (...entries: unknown[]) => {
      const { outgoing } = nodeOf(c)
      if (outgoing) adapter.earlyHints(c, c, outgoing, entries)
    })
    await next()

    const { status } = c.res
    if (status === 404) files?.notFound(fileRequestOf(c))
    // On Node, a look at the headers makes them, which would slow every route that prints nothing.
    if (status < 400 && !render.hasTags && render.skipFinish()) return
    // `stream()` sets no type, and `streamText()` that of plain text.
    const type = c.res.headers.get('content-type') ?? 'text/plain'
    if (type.includes('html') || (status === 200 && type.startsWith('text/plain'))) await finishResponse(c, render)
    // Earlier middleware may yet make a page of this answer, and nothing would finish that.
    else setPage(c, adapter.page(c, c))
  }
}
