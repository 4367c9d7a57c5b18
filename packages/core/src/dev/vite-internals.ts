// The parts of Vite's dev server that bundletags uses. They are the same from version 5 to 8.
import type { Middleware } from './hand-over.js'

export interface ViteModule {
  readonly id: string | null
  readonly url: string
  readonly ssrTransformResult?: { readonly deps?: readonly string[] } | null
}

/** The modules that browsers have asked for, by id. */
export interface ClientGraph {
  readonly idToModuleMap: ReadonlyMap<string, { isSelfAccepting?: boolean }>
}

export interface ViteConfig {
  readonly base: string
  readonly root: string
  readonly publicDir?: string
  readonly plugins?: readonly { readonly name?: string }[]
  readonly additionalAllowedHosts?: readonly string[]
  readonly preview?: { readonly host?: unknown }
  readonly server?: {
    readonly allowedHosts?: readonly string[] | true
    readonly host?: unknown
    readonly origin?: string
    readonly hmr?: unknown
    readonly ws?: unknown
  }
}

export interface Vite {
  readonly config: ViteConfig
  readonly middlewares: Middleware
  readonly httpServer?: { readonly listening: boolean } | null
  readonly resolvedUrls?: { readonly local: readonly string[]; readonly network: readonly string[] } | null
  readonly pluginContainer: { resolveId(id: string): Promise<{ readonly id: string } | null> }
  /** From version 6, where `moduleGraph` is only a view of their graphs. */
  readonly environments?: { readonly client: { readonly moduleGraph: ClientGraph } }
  readonly moduleGraph: ClientGraph & {
    readonly urlToModuleMap: { get(url: string): ViteModule | undefined }
    getModuleById(id: string): ViteModule | undefined
    getModuleByUrl(url: string): Promise<ViteModule | undefined>
  }
  readonly watcher: {
    add(paths: string[]): unknown
    on(event: 'all', listener: (event: string, path: string) => void): unknown
  }
  readonly ws: { send(message: object): void }
  transformRequest(url: string): Promise<{ readonly code: string } | null>
  ssrTransform(code: string, map: null, url: string): Promise<{ readonly deps?: readonly string[] } | null>
  close(): Promise<void>
}
