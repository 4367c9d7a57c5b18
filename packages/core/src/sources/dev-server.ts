import type { Reading } from './source.js'

/** How a dev server's files are addressed. */
export interface Serving {
  /** Names the server in messages. */
  readonly label: string
  /** The path under which it serves the build, with a slash at each end. */
  readonly base: string
  /** Turns a root-relative or absolute URL into the one that the browser can reach. */
  publish(url: string): string
}

export interface ViteServing extends Serving {
  readonly state: 'vite'
  /** Short names to source paths, where the server's config is in reach. */
  readonly entries?: Readonly<Record<string, string>> | undefined
  readonly react?: boolean | undefined
}

/** What a dev server said when asked. */
export type DevAnswer =
  | ViteServing
  | (Serving & { readonly state: 'manifest'; readonly stamp: unknown; read(): Reading })
  | (Serving & { readonly state: 'no-manifest'; readonly tried: readonly string[] })
  | (Serving & { readonly state: 'down' })
  | { readonly state: 'failed'; readonly label: string; readonly messages: readonly string[] }
  | { readonly state: 'off'; readonly label: string }

export interface DevServer {
  /** `fileNames` gives the names that the manifest may have. */
  ask(fileNames: () => readonly string[]): Promise<DevAnswer>
}

/** The path of a URL or prefix, with a slash at each end. */
export function basePathOf(prefix: string | undefined): string {
  const path = prefix === 'auto' ? '' : (prefix ?? '').replace(/^(?:[a-z]+:)?\/\/[^/]*|^\.(?=\/|$)/i, '')
  return `/${path}/`.replace(/\/{2,}/g, '/')
}
