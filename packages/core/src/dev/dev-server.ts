import type { Serving } from '../manifest/url-resolver.js'
import type { Reading } from '../sources/source.js'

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
