import type { DevTools } from '../formats/model.js'
import type { DevHandle } from '../manifest/store.js'
import type { Serving } from '../manifest/url-resolver.js'
import type { Reading } from '../sources/source.js'

/** What Vite tells only a program in the same process. */
export interface ViteInsight extends Required<Pick<DevTools, 'stylesOf' | 'stylesOfRendered'>> {
  readonly root: string
  readonly publicDir: string | undefined
  /** Short names with their source paths. */
  readonly entries: readonly (readonly [name: string, source: string])[]
  readonly react: boolean
  /** Follows the imports of these files, so that their styles and texts are known at once afterwards. */
  learn(files: Iterable<string>): Promise<void>
  compiledCssOf(file: string): string | undefined
}

export interface ViteServing extends Serving {
  readonly state: 'vite'
  readonly insight?: ViteInsight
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
  | (Serving & { readonly state: 'no-manifest'; readonly tried: readonly string[]; readonly wasRefused: boolean })
  | (Serving & { readonly state: 'down'; readonly fault: string | undefined })
  | { readonly state: 'failed'; readonly label: string; readonly messages: readonly string[] }
  | { readonly state: 'off'; readonly finding: string; readonly level: 'info' | 'warn' }

export interface Inquiry {
  /** The names that the manifest may have. */
  fileNames(): readonly string[]
  /** False for a file that only has a manifest's name, such as a web-app manifest. */
  isManifest(found: ServedManifest): boolean
}

export interface DevServer extends DevHandle {
  ask(inquiry: Inquiry): Promise<DevAnswer>
}

/** The path of a URL or prefix, with a slash at each end. */
export function basePathOf(prefix: string | undefined): string {
  const path = prefix === 'auto' ? '' : (prefix ?? '').replace(/^(?:[a-z]+:)?\/\/[^/]*|^\.(?=\/|$)/i, '')
  return `/${path}/`.replace(/\/{2,}/g, '/')
}
