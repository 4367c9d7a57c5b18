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
  /** From the server's config, where that is in reach: its folder, and short names with their source paths. */
  readonly root?: string
  readonly entries?: readonly (readonly [name: string, source: string])[] | undefined
  readonly react?: boolean | undefined
}

export interface ServedManifest extends Serving {
  readonly state: 'manifest'
  /** Differs whenever the manifest does. */
  readonly stamp: unknown
  read(): Reading
}

/** What a dev server said when asked. */
export type DevAnswer =
  | ViteServing
  | ServedManifest
  | (Serving & { readonly state: 'no-manifest'; readonly tried: readonly string[] })
  | (Serving & { readonly state: 'down' })
  | { readonly state: 'failed'; readonly label: string; readonly messages: readonly string[] }
  | { readonly state: 'off'; readonly label: string }

export interface Inquiry {
  /** The names that the manifest may have. */
  fileNames(): readonly string[]
  /** False for a file that only has a manifest's name, such as a web-app manifest. */
  isManifest(found: ServedManifest): boolean
}

export interface DevServer {
  ask(inquiry: Inquiry): Promise<DevAnswer>
}

/** The path of a URL or prefix, with a slash at each end. */
export function basePathOf(prefix: string | undefined): string {
  const path = prefix === 'auto' ? '' : (prefix ?? '').replace(/^(?:[a-z]+:)?\/\/[^/]*|^\.(?=\/|$)/i, '')
  return `/${path}/`.replace(/\/{2,}/g, '/')
}
