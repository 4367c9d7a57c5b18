import { invalid } from '../base/checks.js'
import { BundleTagsError, quote } from '../base/errors.js'
import { suggest } from '../base/nearest.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Store } from '../manifest/store.js'
import type { Library } from '../page/page-state.js'
import { Trails } from '../page/trails.js'

/** What is behind an `Assets` object: its stores by name, the default first. */
export class Reader implements Library {
  readonly trails = new Trails()
  readonly stores: readonly Store[]
  readonly #names: readonly string[]

  constructor(stores: ReadonlyMap<string, Store>) {
    this.stores = [...stores.values()]
    this.#names = [...stores.keys()]
  }

  indexOf(manifest: string | undefined): number {
    if (manifest === undefined) return 0
    const index = this.#names.indexOf(manifest)
    if (index >= 0) return index
    throw new BundleTagsError(
      'INVALID_OPTION',
      `There is no manifest named ${quote(manifest)}. ${suggest(manifest, this.#names, 'manifests')}`,
    )
  }

  snapshotAt(index: number): Snapshot {
    return (this.stores[index] as Store).current()
  }

  snapshot(manifest: string | undefined): Snapshot {
    return this.snapshotAt(this.indexOf(manifest))
  }
}

/** A property rather than a WeakMap entry, so that it survives `{ ...assets }`. */
export const READER = Symbol('bundletags reader')

export function readerOf(assets: unknown, caller: string): Reader {
  const reader: unknown = Object(assets)[READER]
  if (reader instanceof Reader) return reader
  throw invalid(`The assets given to ${caller}`, 'the result of createAssets()', assets)
}
