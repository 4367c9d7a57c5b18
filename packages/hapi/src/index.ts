import { type AdapterOptions, type Assets, createAdapter, type EarlyHints, type Page } from '@bundletags/core'
import type { Plugin, Request, ResponseObject, RouteOptions } from '@hapi/hapi'
import { serveFiles } from './serve.js'
import { giveViewsHelpers, nonceOf } from './views.js'

declare module '@hapi/hapi' {
  interface Request {
    /** An unbuffered page, for code that writes HTML itself. */
    assets: Page
    earlyHints: EarlyHints
  }
}

/** The plugin's options. The default nonces are blankie's. */
export interface HapiAssetsOptions extends AdapterOptions<Request, Request> {
  readonly assets: Assets
  /** hapi's route options for the files of `serve`, such as `{ auth: false }`. */
  readonly route?: RouteOptions | undefined
}

const responseOf = (request: Request) => request.response as ResponseObject

/**
 * Puts every helper in every view of Vision, adds `request.assets`, and with `serve` serves the built files.
 *
 * @example
 * await server.register({ plugin, options: { assets, serve: true } })
 */
const plugin: Plugin<HapiAssetsOptions> = {
  name: '@bundletags/hapi',
  async register(server, { assets, route, ...options }) {
    const adapter = createAdapter<Request, Request>(assets, options, {
      nonce: nonceOf,
      hostname: (request) => request.info.hostname,
      headersSent: (request) => request.raw.res.headersSent,
      getHeader: (request, name) => responseOf(request).headers[name],
      setHeader: (request, name, value) => responseOf(request).header(name, value),
    })

    // A name that the app uses itself is left to it.
    const taken = server.decorations.request
    if (!taken.includes('assets')) {
      server.decorate('request', 'assets', (request) => adapter.page(request, request), { apply: true })
    }
    if (!taken.includes('earlyHints')) {
      server.decorate('request', 'earlyHints', function (this: Request, ...entries: unknown[]) {
        adapter.earlyHints(this, this, this.raw.res, entries)
      })
    }

    giveViewsHelpers(server, adapter)
    if (adapter.serve) {
      const { createFileServer } = await import('@bundletags/core/serve')
      serveFiles(server, createFileServer(assets, adapter.serve), route)
    }
    // Not `onPostStop`, which would wait for the socket that an open tab holds to a dev server.
    server.ext('onPreStop', () => assets.close())
  },
}

export default plugin
