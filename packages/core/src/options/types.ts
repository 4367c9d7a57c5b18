import type { Attributes } from '../base/attributes.js'
import type { Logger } from '../base/log.js'
import type { FormatName } from '../formats/list.js'
import type { CustomFormat } from '../formats/shared/custom.js'
import type { DevServerOptions, ViteServer, WebpackMiddleware } from './dev-server.js'

/** How to read one manifest. */
export interface ManifestOptions {
  /** A file, a build folder, a URL, parsed data, or a function that loads it. Left out, it is searched for. */
  readonly manifest?: string | URL | object | (() => unknown) | undefined
  /** Skips detection. */
  readonly format?: FormatName | CustomFormat | undefined
  /** The URL under which relative files are served. */
  readonly publicPath?: string | undefined
  /** Goes before root-relative URLs. */
  readonly assetHost?: string | undefined
  /** Has the last word on each URL. Its results are remembered until the manifest changes. */
  readonly rewriteUrl?: ((url: string) => string) | undefined
  /** The folder that holds the built files. Default: the manifest's. */
  readonly outputDir?: string | URL | undefined
  /** Names the one entry of a file that has no names. Default: `main`. */
  readonly entryName?: string | undefined
  /** Scripts are ES modules, where the manifest cannot tell. */
  readonly module?: boolean | undefined
  /** `true` (default) prints the manifest's hashes. An algorithm also computes the missing ones. */
  readonly integrity?: boolean | 'sha256' | 'sha384' | 'sha512' | undefined
  /** Defaults for every tag. */
  readonly attributes?:
    | { readonly script?: Attributes | undefined; readonly stylesheet?: Attributes | undefined }
    | undefined
  /** What a helper does with an unknown name. Default: `throw`. */
  readonly onMissing?: 'throw' | 'warn' | 'comment' | 'console' | undefined
  /** Default: `production` when `NODE_ENV` says so. */
  readonly mode?: 'production' | 'development' | undefined
  /** `true` reads once, `false` checks on each page, and a number checks at most once in that many ms. */
  readonly cache?: boolean | number | undefined
  /** Gives the tags in development, while it runs. `'vite'` starts Vite in this process. Production ignores it. */
  readonly devServer?: string | URL | DevServerOptions | ViteServer | WebpackMiddleware | undefined
  /** Values for the variables of an Appshell template. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined
  /** The bound on any wait. Default: 10 seconds. */
  readonly timeoutMs?: number | undefined
  /** The bound on a manifest's size. Default: 128 MiB. */
  readonly maxBytes?: number | undefined
  /** Replaces the global `fetch`, to add headers or trust a private CA. */
  readonly fetch?: typeof fetch | undefined
  /** Default: `console`. */
  readonly logger?: Logger | undefined
}

/** The options of `createAssets`. */
export interface AssetsOptions extends ManifestOptions {
  /** Several manifests by name, each with options over the top-level ones. The first is the default. */
  readonly manifests?: Readonly<Record<string, ManifestOptions>> | undefined
  /** For an app's tests: nothing is read or started, and every name resolves, as with `fakeAssets()`. */
  readonly fake?: boolean | undefined
}
