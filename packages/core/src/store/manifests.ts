import { BundleTagsError, quote } from '../base/errors.js'
import { suggest } from '../base/nearest.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Store } from './store.js'

/** What is behind an `Assets` object: its stores by name, the default first. */
export class Manifests {
  readonly stores: readonly Store[]
  readonly names: readonly string[]
  /** What `close()` has to stop, besides dev servers. Each may be called again. */
  readonly background = new Set<() => Promise<void> | void>()

  constructor(stores: ReadonlyMap<string, Store>) {
    this.stores = [...stores.values()]
    this.names = [...stores.keys()]
  }

  indexOf(manifest: string | undefined): number {
    if (manifest === undefined) return 0
    const index = this.names.indexOf(manifest)
    if (index >= 0) return index
    throw new BundleTagsError(
      'INVALID_OPTION',
      `There is no manifest named ${quote(manifest)}. ${suggest(manifest, this.names, 'manifests')}`,
    )
  }

  snapshotAt(index: number): Snapshot {
    return (this.stores[index] as Store).current()
  }

  snapshot(manifest: string | undefined): Snapshot {
    return this.snapshotAt(this.indexOf(manifest))
  }

  async close(): Promise<void> {
    const stopping = [...this.background].map((stop) => stop())
    await Promise.all([...stopping, ...this.stores.map(({ dev }) => dev?.close?.())])
  }
}
