import { isRecord } from '../base/data.js'

/** A dev server to start in this process, or one that runs as a server of its own. */
export interface DevServerOptions {
  /** Starts it on first use. `'vite'` loads the project's own Vite and config. */
  readonly start?: 'vite' | (() => InProcessServer | PromiseLike<InProcessServer>) | undefined
  /** With `start: 'vite'`: Vite's inline config, such as `root`, `configFile` or `base`. */
  readonly config?: object | undefined
  /** With Vite in this process: folders in which a change reloads the browser, such as `['views']`. */
  readonly reloadOn?: readonly string[] | undefined
  /** Where this process reaches it. */
  readonly url?: string | URL | undefined
  /** Where the browser reaches it, if that differs. A function is given the host name of the page's request. */
  readonly publicUrl?: string | URL | ((hostname: string) => string | URL) | undefined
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

/** The part of Vite's `ViteDevServer` that server-side rendering needs. */
export interface SsrViteServer extends ViteServer {
  ssrLoadModule<Exports = Record<string, unknown>>(url: string, options?: { fixStacktrace?: boolean }): Promise<Exports>
  transformIndexHtml(url: string, html: string, originalUrl?: string): Promise<string>
  ssrFixStacktrace(error: Error): void
}

export function isViteServer(value: unknown): value is ViteServer {
  return isRecord(value) && isRecord(value.config) && 'middlewares' in value
}

/** The part of a webpack-dev-middleware instance that bundletags reads. */
export interface WebpackMiddleware {
  waitUntilValid(callback: () => void): void
  readonly context: object
}

export type InProcessServer = ViteServer | WebpackMiddleware

export function isWebpackMiddleware(value: unknown): value is WebpackMiddleware {
  return (typeof value === 'function' || isRecord(value)) && 'waitUntilValid' in value && 'context' in value
}
