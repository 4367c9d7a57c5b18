import type { Whereabouts } from '../manifest/manifest-files.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Store } from '../manifest/store.js'
import { isHttpUrl, isLocation } from '../options/rules.js'
import type { ServeOptions } from '../options/serve.js'
import { absolutePath, type Settings } from '../options/settings.js'
import { Routes } from './routes.js'
import { Site } from './site.js'

const RETRY_MS = 1000

function statedWhereabouts({ manifest }: Settings): Whereabouts | undefined {
  if (!isLocation(manifest)) return undefined
  const source = String(manifest)
  return isHttpUrl(manifest) ? { source } : { source, paths: [absolutePath(manifest)] }
}

/** Follows one manifest's build from snapshot to snapshot. A manifest that cannot be read serves nothing. */
export class ServedBuild {
  readonly #store: Store
  readonly #options: ServeOptions
  readonly #archive: string | undefined
  readonly #others: () => readonly Whereabouts[]
  readonly #stated: Whereabouts | undefined
  #routes: Routes | undefined
  #madeAt = 0
  #hasTried = false
  #hasLooked = false
  snapshot: Snapshot | undefined

  constructor(store: Store, options: ServeOptions, archive: string | undefined, others: () => readonly Whereabouts[]) {
    this.#store = store
    this.#options = options
    this.#archive = archive
    this.#others = others
    this.#stated = statedWhereabouts(store.settings)
  }

  /** A manifest that cannot be read is still kept back, and a failed build's quotes its source code. */
  get whereabouts(): Whereabouts | undefined {
    return this.snapshot?.origin ?? this.#stated
  }

  /** Checks the manifest as `cache` asks. Only the first read of a URL or a loader is worth a request's wait. */
  refresh(): Promise<void> | undefined {
    const { isAsync, settings } = this.#store
    if (isAsync && settings.outputDir === undefined) return undefined
    try {
      const prepared = isAsync ? this.#store.prepare() : this.#store.current()
      if (!(prepared instanceof Promise)) {
        this.snapshot = prepared
        return undefined
      }
      const take = (snapshot?: Snapshot): void => {
        this.snapshot = snapshot ?? this.snapshot
        this.#hasTried = true
      }
      const taken = prepared.then(take, () => take())
      return this.#hasTried ? undefined : taken
    } catch {
      // A loader shows that it is async only when it is called. Otherwise the last build's files may still be there.
      return !isAsync && this.#store.isAsync ? this.refresh() : undefined
    }
  }

  /** Before the first snapshot, nothing is known either way. */
  get mayServeBareNames(): boolean {
    return this.#routes?.servesBareNames ?? (this.#options.unlisted === true || (!this.snapshot && !this.#hasLooked))
  }

  routes(): Routes | undefined {
    const { snapshot } = this
    this.#hasLooked = true
    const site = this.#routes?.site
    // Some plugins write the manifest before the files.
    const isUsable = site?.mounts.isCertain || performance.now() - this.#madeAt < RETRY_MS
    if (site?.snapshot === snapshot && isUsable) return this.#routes
    const folder = snapshot?.disk.folder
    if (!snapshot || folder === undefined) return undefined
    const next = new Site(snapshot, folder, this.#options, this.#others)
    if (next.isProject) {
      const advice = 'so only what the manifest lists is served from it. Set outputDir to the build folder.'
      snapshot.settings.log.warnOnce(`project ${folder}`, () => `${folder} holds a package.json, ${advice}`)
    }
    this.#routes = new Routes(next, this.#options, this.#archive)
    this.#madeAt = performance.now()
    return this.#routes
  }
}
