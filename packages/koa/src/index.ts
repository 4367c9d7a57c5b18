import { posix } from 'node:path'
import {
  type AdapterOptions,
  type Assets,
  createAdapter,
  type EarlyHints,
  type Helpers,
  type Page,
} from '@bundletags/core'
import type { FileRequest, FoundFile } from '@bundletags/core/serve'
import type { Context, Middleware } from 'koa'
import { addTo, giveViewsHelpers } from './views.js'

declare module 'koa' {
  interface ExtendableContext {
    /** An unbuffered page, for code that writes HTML itself. */
    assets: Page
    earlyHints: EarlyHints
    // Not on `DefaultState`, or an app that replaces the whole state would have to give every helper.
    get state(): Helpers
    set state(state: unknown)
  }
}

/** The middleware's options. The default nonce is `ctx.state.cspNonce`. */
export type KoaAssetsOptions = AdapterOptions<Context, Context>

function fileRequestOf(ctx: Context): FileRequest {
  const { method, url, originalUrl, mountPath, headers, socket } = ctx
  // koa-mount cuts off the path at which a middleware is mounted. It leaves `mountPath` set when it puts that back.
  const isMounted = mountPath && originalUrl.split('?', 1)[0]?.endsWith(posix.join(mountPath, ctx.path))
  return { method, url: isMounted ? originalUrl : url, headers, socket }
}

async function send(ctx: Context, file: FoundFile): Promise<void> {
  const { status, headers, body } = await file.answer(ctx.res)
  ctx.status = status
  if (body) ctx.body = body
  ctx.set(headers)
}

/**
 * Puts every helper in `ctx.state`, and so in every view, and with `serve` serves the built files.
 *
 * @example
 * app.use(assetHelpers(assets, { serve: true }))
 */
export function assetHelpers(assets: Assets, options: KoaAssetsOptions = {}): Middleware {
  const adapter = createAdapter<Context, Context>(assets, options, {
    nonce: (ctx) => ctx.state.cspNonce,
    headersSent: (ctx) => ctx.headerSent,
    getHeader: (ctx, name) => ctx.res.getHeader(name),
    setHeader: (ctx, name, value) => ctx.set(name, value),
  })
  const { serve } = adapter
  const loading = serve && import('@bundletags/core/serve').then((module) => module.createFileServer(assets, serve))

  /** An error page is usually rendered by earlier middleware. Only through `ctx.render` can it still be finished. */
  async function prepareErrorPage(ctx: Context): Promise<void> {
    if (typeof ctx.render === 'function') giveViewsHelpers(ctx, await adapter.begin(ctx, ctx))
    else addTo(ctx.state, adapter.page(ctx, ctx))
  }

  return async function bundletags(ctx, next) {
    const files = loading && (await loading)
    const file = files && (await files.find(fileRequestOf(ctx)))
    if (file) return send(ctx, file)

    const earlyHints = (...entries: unknown[]) => adapter.earlyHints(ctx, ctx, ctx.res, entries)
    addTo(ctx, { assets: adapter.page(ctx, ctx), earlyHints })
    const render = await adapter.begin(ctx, ctx)
    const finish = giveViewsHelpers(ctx, render)
    try {
      await next()
    } catch (error) {
      if (Object(error).status === 404) files?.notFound(fileRequestOf(ctx))
      await prepareErrorPage(ctx)
      throw render.explain(error)
    }
    if (ctx.status === 404) files?.notFound(fileRequestOf(ctx))
    if (!finish() && ctx.status >= 400) await prepareErrorPage(ctx)
  }
}
