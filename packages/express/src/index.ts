import { type AdapterOptions, type Assets, createAdapter, type EntryName, type Page } from '@bundletags/core'
import type { Request, RequestHandler, Response } from 'express'

declare global {
  namespace Express {
    interface Response {
      /** An unbuffered page, for code that writes HTML itself. */
      assets: Page
      /** Sends a 103 that preloads the entries, where that is safe. */
      earlyHints(...entries: (EntryName | readonly EntryName[])[]): void
      earlyHints(...entries: [...(string | readonly string[])[], { manifest: string }]): void
    }
  }
}

/** The options of `assetHelpers`. The default nonce is `res.locals.cspNonce`. */
export type AssetHelpersOptions = AdapterOptions<Request, Response>

type Rendered = (error: Error | null, html?: string) => void

/** Middleware that puts every helper in every view of `res.render`, with a fresh page per render. */
export function assetHelpers(assets: Assets, options: AssetHelpersOptions = {}): RequestHandler {
  const adapter = createAdapter(assets, options, {
    nonce: (response) => response.locals.cspNonce,
    headersSent: (response) => response.headersSent,
  })

  return function bundletags(request, response, next) {
    const render = response.render

    response.render = (view: string, second?: object, third?: object) => {
      const [locals, callback] = typeof second === 'function' ? [undefined, second] : [second, third]
      // Express replaces `request.next` in each router, so that an error goes to the right handlers.
      const fail = request.next ?? next
      const done = (callback as Rendered | undefined) ?? ((error, html) => (error ? fail(error) : response.send(html)))
      adapter
        .render(
          request,
          response,
          (helpers) =>
            new Promise((resolve, reject) => {
              render.call<Response, [string, object, Rendered], void>(
                response,
                view,
                Object.assign(helpers, locals),
                (error, html = '') => (error ? reject(error) : resolve(html)),
              )
            }),
        )
        .then((html) => done(null, html), done)
        .catch(fail)
    }
    response.assets = adapter.page(request, response)
    response.earlyHints = (...entries: unknown[]) => adapter.earlyHints(request, response, response, entries)
    next()
  }
}
