import { type LoaderOptions, printLoader } from '../embed/loader-script.js'
import { type Description, describe } from '../manifest/describe.js'
import { type Inventory, inventoryOf } from '../manifest/inventory.js'
import type { SsrViteServer, ViteServer } from '../options/dev-server.js'
import { settingsOf } from '../options/settings.js'
import type { AssetsOptions } from '../options/types.js'
import { isEntry, lookUpEntry, lookUpModules, lookUpUrl } from '../page/lookups.js'
import { checkPageOptions, createPage } from '../page/page.js'
import { PageState } from '../page/page-state.js'
import type { EntryName, InManifest, Lookups, Page, PageOptions } from '../page/types.js'
import { FakeManifests } from '../store/fake-manifests.js'
import { Manifests } from '../store/manifests.js'
import { manifestIn, parseLookup } from '../tags/arguments.js'
import { createStore } from './create-store.js'
import { type CspSources, cspSourcesOf } from './csp-sources.js'
import { MANIFESTS, manifestsOf } from './manifests-of.js'

/** Reads your manifests. Its methods work when destructured. */
export interface Assets extends Lookups {
  /** The helpers for one document. */
  page(options?: PageOptions): Page
  /** Resolves once every manifest is usable and as fresh as `cache` asks, and rejects with the reason if not. */
  ready(): Promise<void>
  /** Reads again now. On failure it rejects, and the last good manifest stays in use. */
  reload(): Promise<void>
  describe(options?: InManifest): Description
  /** The origins, besides the app's own, that a Content Security Policy must allow. It never throws or waits. */
  cspSources(): CspSources
  /**
   * The Vite that runs in this process, once it is ready, and otherwise `undefined`, as in production. With several,
   * it is the first, unless `manifest` names another. For all of its type, write `vite<ViteDevServer>()`.
   */
  vite<Server extends ViteServer = SsrViteServer>(options?: InManifest): Promise<Server | undefined>
  /** Stops the dev server that `start` gave, and any archiving. It may be repeated. */
  close(): Promise<void>
}

function assetsOver(manifests: Manifests): Assets {
  const assets: Assets = {
    assetUrlFor: (name: unknown, options?: unknown) => lookUpUrl(manifests, name, options),
    resolveEntry: (...args: unknown[]) => lookUpEntry(manifests, args),
    resolveModules: (ids, options) => lookUpModules(manifests, ids, options),
    hasEntry: (name, options) => isEntry(manifests, name, options),
    page: (options) => createPage(new PageState(manifests, checkPageOptions(options))),
    async ready() {
      await Promise.all(manifests.stores.map(async (store) => store.prepare()))
    },
    async reload() {
      await Promise.all(manifests.stores.map((store) => store.reload()))
    },
    cspSources: () => cspSourcesOf(manifests),
    async vite<Server>(options?: InManifest) {
      const name = manifestIn('vite', options)
      const stores = manifests.stores.filter((_, index) => name === undefined || index === manifests.indexOf(name))
      return (await Promise.all(stores.map(({ dev }) => dev?.vite?.()))).find(Boolean) as Server | undefined
    },
    close: () => manifests.close(),
    describe: (options) => describe(manifests.snapshot(manifestIn('describe', options))),
  }
  return Object.assign(assets, { [MANIFESTS]: manifests })
}

/**
 * Makes a reader for your bundler's manifest. It checks its options, and reads nothing until asked.
 *
 * @example
 * const assets = createAssets({ manifest: 'dist/manifest.json' })
 * assets.page().javascriptBundleTag('app')
 */
export function createAssets(options: AssetsOptions = {}): Assets {
  const byName = settingsOf(options)
  if (options.fake) return assetsOver(new FakeManifests(byName))
  const sharedServers = new Map()
  const stores = [...byName].map(([name, settings]) => [name, createStore(settings, sharedServers)] as const)
  return assetsOver(new Manifests(new Map(stores)))
}

/** The text of a stand-alone script that loads an entry into a page that you do not control. */
export function loaderScript(assets: Assets, entry: EntryName | readonly EntryName[], options?: LoaderOptions): string
export function loaderScript(
  assets: Assets,
  entry: string | readonly string[],
  options: LoaderOptions & { manifest: string },
): string
export function loaderScript(assets: Assets, entry: unknown, options: LoaderOptions = {}): string {
  return printLoader(manifestsOf(assets, 'loaderScript'), parseLookup('loaderScript', [entry]).names, options)
}

/** Lists every name and file of a manifest, for tools such as the `bundletags` command. */
export function inventory(assets: Assets, options?: InManifest): Inventory {
  return inventoryOf(manifestsOf(assets, 'inventory').snapshot(manifestIn('inventory', options)))
}
