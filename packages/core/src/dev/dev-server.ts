import type { Model } from '../formats/model.js'
import type { Origin } from '../manifest/snapshot.js'
import type { Serving } from '../manifest/url-resolver.js'
import type { Reading } from '../sources/source.js'
import type { DevHandle } from '../store/store.js'

/** What stands in for the manifest of a server that has none, since it serves sources. */
export interface SourceModel extends Pick<Origin, 'format' | 'contentsOf'> {
  readonly model: Model
}

export interface ServedManifest extends Serving {
  readonly state: 'manifest'
  /** Differs whenever the manifest does. */
  readonly stamp: unknown
  read(): Reading
}

export interface Absence {
  readonly state: 'absent'
  /** Why the server gives no tags. */
  readonly finding: string
  readonly level: 'info' | 'warn'
  /** Where its files would be, if it has an address. */
  readonly serving?: Serving
}

/** What a dev server said when asked. */
export type DevAnswer = ServedManifest | (Serving & SourceModel & { readonly state: 'sources' }) | Absence

export interface ManifestSearch {
  /** The names that the manifest may have. */
  fileNames(): readonly string[]
  /** False for a file that only has a manifest's name, such as a web-app manifest. */
  isManifest(found: ServedManifest): boolean
}

export interface DevServer extends DevHandle {
  ask(search: ManifestSearch): Promise<DevAnswer>
}
