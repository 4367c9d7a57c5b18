import { isRecord } from '../base/data.js'

/** A dev server that runs as a server of its own. */
export interface DevServerOptions {
  /** Where this process reaches it. */
  readonly url?: string | URL | undefined
  /** Where the browser reaches it, if that differs. */
  readonly publicUrl?: string | URL | undefined
  /** The URL of its manifest, which replaces the search. */
  readonly manifest?: string | URL | undefined
  /** A file that holds its URL while it runs. */
  readonly hotFile?: string | undefined
  /** For Vite: short names to source paths. */
  readonly entries?: Readonly<Record<string, string>> | undefined
  /** For Vite: print React's refresh preamble. */
  readonly react?: boolean | undefined
}

/** The part of Vite's `ViteDevServer` that bundletags reads. */
export interface ViteServer {
  readonly config: { readonly base: string; readonly root: string }
  readonly middlewares: unknown
}

export function isViteServer(value: unknown): value is ViteServer {
  return isRecord(value) && isRecord(value.config) && 'middlewares' in value
}

/** The part of a webpack-dev-middleware instance that bundletags reads. */
export interface WebpackMiddleware {
  waitUntilValid(callback: () => void): void
  readonly context: object
}

export function isWebpackMiddleware(value: unknown): value is WebpackMiddleware {
  return (typeof value === 'function' || isRecord(value)) && 'waitUntilValid' in value && 'context' in value
}
