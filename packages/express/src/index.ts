import { type AdapterOptions, type Assets, createAdapter, type EntryName, type Page } from '@bundletags/core'
import type { Request, RequestHandler, Response } from 'express'
import { attach } from './response.js'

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

/** Middleware that puts every helper in every view of `res.render`, with a fresh page per render. */
export function assetHelpers(assets: Assets, options: AssetHelpersOptions = {}): RequestHandler {
  const adapter = createAdapter(assets, options, {
    nonce: (response) => response.locals.cspNonce,
    headersSent: (response) => response.headersSent,
  })

  return function bundletags(_, response, next) {
    attach(response, adapter)
    next()
  }
}
