import { join, relative, sep } from 'node:path'
import { unescape as decodeLeniently } from 'node:querystring'
import { hasCode } from '../base/errors.js'
import { COMPRESSED_RE } from '../base/file-types.js'
import { lastSegment, withoutQuery } from '../base/urls.js'
import { formats } from '../formats/list.js'
import { SSR_MANIFEST } from '../formats/shared/vite-modules.js'
import { isSettled, realPathOf, stampOf, statOf, WatchedFiles } from '../sources/disk.js'
import { readFile } from '../sources/file.js'
import { load } from './load.js'
import type { Origin, Snapshot } from './snapshot.js'

/** Stats are a manifest only for an app that reads them. For another they are a file like any other. */
const USUAL_NAMES = new Set(formats.flatMap(({ fileNames }) => fileNames).filter((name) => name !== 'stats.json'))

/** Where a manifest is: on disk, or else at the URL in `source`. */
export type ManifestLocation = Pick<Origin, 'source' | 'paths'>

/** The build folder may hold the original of a manifest that is read from a URL, at any ending of its path. */
function endingsOf(url: string): string[] {
  const segments = withoutQuery(url).split('/')
  return segments.map((_, start) => decodeLeniently(segments.slice(start).join('/')))
}

/** The manifests in an output folder, and what the reader reads beside them. */
export class ManifestFiles {
  readonly #folder: string
  readonly #manifests: () => readonly ManifestLocation[]
  readonly #own: Snapshot
  readonly #readPaths = new WeakMap<ManifestLocation, ReadonlySet<string>>()
  /** By a file's stamp. Anyone may ask for a large one, and must not have it parsed each time. */
  readonly #areManifests = new Map<string, boolean>()

  constructor(folder: string, own: Snapshot, others: () => readonly ManifestLocation[]) {
    this.#folder = folder
    this.#own = own
    this.#manifests = () => [own.origin, ...others()]
  }

  /** `path` starts from the output folder. Letter case does not count, since on some disks it does not. */
  includes(path: string): boolean {
    const original = path.replace(COMPRESSED_RE, '')
    const sought = original.toLowerCase()
    const name = lastSegment(sought)
    if (name === SSR_MANIFEST || this.#manifests().some((manifest) => this.#pathsOf(manifest).has(sought))) return true
    return USUAL_NAMES.has(name) && this.#isManifest(join(this.#folder, original))
  }

  #pathsOf(manifest: ManifestLocation): ReadonlySet<string> {
    const known = this.#readPaths.get(manifest)
    if (known) return known
    const { paths, source } = manifest
    const inner = paths?.flatMap((path) => this.#spellingsOf(path)) ?? endingsOf(source)
    const found = new Set(inner.map((path) => path.replaceAll(sep, '/').toLowerCase()))
    this.#readPaths.set(manifest, found)
    return found
  }

  /** As it was given, which also fits the next release behind a link, and as it really is. */
  #spellingsOf(path: string): string[] {
    const [folder, real] = [realPathOf(this.#folder), realPathOf(path)]
    return [relative(this.#folder, path), ...(folder && real ? [relative(folder, real)] : [])]
  }

  /** A second plugin's manifest is kept back too, but a web-app manifest of the same name is not. */
  #isManifest(path: string): boolean {
    try {
      const stats = statOf(path)
      if (!stats?.isFile()) return false
      const mayKeep = isSettled(stats)
      const isManifest = this.#areManifests.get(stampOf(stats)) ?? this.#readsAsManifest(path)
      if (mayKeep) this.#areManifests.set(stampOf(stats), isManifest)
      return isManifest
    } catch {
      // It cannot be read now, but might be by the time that it is sent.
      return true
    }
  }

  #readsAsManifest(path: string): boolean {
    const { settings } = this.#own
    try {
      load(readFile(path, new WatchedFiles(settings.maxBytes)), { ...settings, format: undefined })
      return true
    } catch (error) {
      if (hasCode(error, 'MANIFEST_NOT_FOUND', 'MANIFEST_UNREACHABLE')) throw error
      return hasCode(error, 'BUILD_IN_PROGRESS', 'BUILD_FAILED', 'MANIFEST_TOO_LARGE')
    }
  }
}
