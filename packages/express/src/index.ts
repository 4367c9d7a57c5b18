import { type AdapterOptions, type Assets, createAdapter, type EntryName, type Page } from '@bundletags/core'
import type { Application, Request, RequestHandler, Response } from 'express'
import { extendApp, extendResponse } from './extend.js'
import { enter, register } from './scopes.js'
import { serving } from './serve.js'
import { stateOf, statesByLocals } from './state.js'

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

/** Middleware that puts every helper in every view of `res.render`, and with `serve` serves the built files. */
export function assetHelpers(assets: Assets, options: AssetHelpersOptions = {}): RequestHandler {
  const adapter = createAdapter(assets, options, {
    nonce: (response) => response.locals.cspNonce,
    headersSent: (response) => response.headersSent,
  })

  const serve = adapter.serve && serving(assets, adapter.serve)
  const bundletags: RequestHandler = (request, response, next) => {
    // Express has swapped the response's prototype, after which V8 copies its whole layout for every new property.
    // Deleting one turns it into a plain table, where ours, and those that Node adds later, cost next to nothing.
    const { req } = response
    delete (response as { req?: Request }).req
    response.req = req

    const state = stateOf(response)
    enter(request, state, adapter)
    extendApp(request.app)
    extendResponse(response)
    // A later wrapper may go straight to Express's own `render`.
    if (response.locals) statesByLocals.set(response.locals, state)
    if (serve) serve(request, response, next)
    else next()
  }

  // Express tells only a sub-app where it is mounted, and knows one by these methods. So the app is known
  // before its first request, for `app.render` and for an error page that is reached before the middleware.
  return Object.assign(bundletags, {
    handle: bundletags,
    set() {},
    emit(this: { mountpath?: unknown }, _event: string, app: Application) {
      register(app, adapter, this.mountpath === '/')
      extendApp(app)
    },
  })
}
