import { join, relative, sep } from 'node:path'
import { COMPRESSED_RE, lastSegment } from '../base/file-types.js'
import { formats } from '../formats/list.js'
import { SSR_MANIFEST } from '../formats/shared/vite-modules.js'
import { realPathOf, WatchedFiles } from '../sources/disk.js'
import { readFile } from '../sources/file.js'
import { load } from './load.js'
import type { Snapshot } from './snapshot.js'

/** Stats are a manifest only for an app that reads them. For another they are a file like any other. */
const USUAL_NAMES = new Set(formats.flatMap(({ fileNames }) => fileNames).filter((name) => name !== 'stats.json'))

/** The manifests in an output folder, and what the reader reads beside them. */
export class ManifestFiles {
  readonly #folder: string
  readonly #snapshots: () => readonly Snapshot[]
  readonly #own: Snapshot
  readonly #readPaths = new WeakMap<Snapshot, ReadonlySet<string>>()

  constructor(folder: string, own: Snapshot, others: () => readonly Snapshot[]) {
    this.#folder = folder
    this.#own = own
    this.#snapshots = () => [own, ...others()]
  }

  /** `path` starts from the output folder. Letter case does not count, since on some disks it does not. */
  includes(path: string): boolean {
    const original = path.replace(COMPRESSED_RE, '')
    const sought = original.toLowerCase()
    const name = lastSegment(sought)
    if (name === SSR_MANIFEST || this.#snapshots().some((snapshot) => this.#pathsOf(snapshot).has(sought))) return true
    return USUAL_NAMES.has(name) && this.#readsAsManifest(original)
  }

  #pathsOf(snapshot: Snapshot): ReadonlySet<string> {
    const known = this.#readPaths.get(snapshot)
    if (known) return known
    const { paths, source } = snapshot.origin
    // The build folder may hold the original of a manifest that is read from a URL.
    const inner = paths?.flatMap((path) => this.#spellingsOf(path)) ?? [lastSegment(source)]
    const found = new Set(inner.map((path) => path.replaceAll(sep, '/').toLowerCase()))
    this.#readPaths.set(snapshot, found)
    return found
  }

  /** As it was given, which also fits the next release behind a link, and as it really is. */
  #spellingsOf(path: string): string[] {
    const [folder, real] = [realPathOf(this.#folder), realPathOf(path)]
    return [relative(this.#folder, path), ...(folder && real ? [relative(folder, real)] : [])]
  }

  /** A second plugin's manifest is kept back too, but a web-app manifest of the same name is not. */
  #readsAsManifest(path: string): boolean {
    const { settings } = this.#own
    try {
      load(readFile(join(this.#folder, path), new WatchedFiles(settings.maxBytes)), { ...settings, format: undefined })
      return true
    } catch {
      return false
    }
  }
}
