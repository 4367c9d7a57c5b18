export { type Adapter, type AdapterOptions, createAdapter } from './api/adapter.js'
export { type Assets, createAssets, inventory, loaderScript } from './api/assets.js'
export type { CspSources } from './api/csp-sources.js'
export type { Attributes } from './base/attributes.js'
export { BundleTagsError, type ErrorCode } from './base/errors.js'
export type { Logger } from './base/log.js'
export type { LoaderOptions } from './embed/loader-script.js'
export type { FormatName } from './formats/list.js'
export type { Remote } from './formats/model.js'
export type { CustomFormat, CustomManifest } from './formats/shared/custom.js'
export type { Description } from './manifest/describe.js'
export type { Inventory, InventoryFile } from './manifest/inventory.js'
export type { ResolvedEntry } from './manifest/resolve.js'
export type { ResolvedFile } from './manifest/snapshot.js'
export type { DevServerOptions, SsrViteServer, ViteServer } from './options/dev-server.js'
export type { ServeOptions } from './options/serve.js'
export type { AssetsOptions, ManifestOptions } from './options/types.js'
export { helpers } from './page/helpers.js'
export type { Render } from './page/render.js'
export type {
  AssetName,
  EarlyHints,
  EntryName,
  Helpers,
  ImageOptions,
  InjectOptions,
  InManifest,
  ModulesOptions,
  Nonce,
  Page,
  PageOptions,
  TagOptions,
  TakesName,
  TakesNames,
} from './page/types.js'
