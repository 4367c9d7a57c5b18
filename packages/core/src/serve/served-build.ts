import { join } from 'node:path'
import { BoundedMap } from '../base/bounded-map.js'
import { unique } from '../base/data.js'
import { hasExtension, isRootRelative, lastSegment } from '../base/urls.js'
import type { ManifestLocation } from '../manifest/manifest-files.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { isHttpUrl, isLocation } from '../options/rules.js'
import type { ServeOptions } from '../options/serve.js'
import { absolutePath, type Settings } from '../options/settings.js'
import type { Store } from '../store/store.js'
import type { Respond } from './answer.js'
import { type FileLocation, TRUSTED_MS } from './file-cache.js'
import type { FileHeaders } from './file-headers.js'
import { KeptBackWarnings } from './kept-back.js'
import { pathsAt } from './mounts.js'
import { FileRules, type Treatment } from './rules.js'

/** With the archive as an absolute path. */
export type BuildOptions = ServeOptions & { readonly archive: string | undefined }

/** A file that a URL may mean, and where to look for it. */
export interface Candidate {
  readonly build: ServedBuild
  readonly rules: FileRules
  readonly path: string
  readonly treatment: Treatment
  readonly locations: readonly FileLocation[]
  /** Known once the file has been found. */
  headers?: FileHeaders
}

const RETRY_MS = 1000
const MOST_REMEMBERED = 10_000
/** Wide enough for any build's hashes. The app's other routes need not wait for the archive's disk. */
const MAY_BE_ARCHIVED_RE = /(?:[\w-]{6}|[\da-f]{4})\.|[\w-]{8}[^/]*\//

function statedLocation({ manifest }: Settings): ManifestLocation | undefined {
  if (!isLocation(manifest)) return undefined
  const source = String(manifest)
  return isHttpUrl(manifest) ? { source } : { source, paths: [absolutePath(manifest)] }
}

/** Follows one manifest's build from snapshot to snapshot. A manifest that cannot be read serves nothing. */
export class ServedBuild {
  readonly #store: Store
  readonly #options: BuildOptions
  readonly #others: () => ManifestLocation[]
  readonly #stated: ManifestLocation | undefined
  /** By URL path. Only those that led to a file, so that a flood of other names costs no memory. */
  readonly #found = new BoundedMap<string, readonly Candidate[]>(MOST_REMEMBERED)
  /** By URL path: hashed files that were on disk a moment ago. */
  readonly #trusted = new Map<string, Respond>()
  #snapshot: Snapshot | undefined
  #rules: FileRules | undefined
  #madeAt = 0
  #hasTried = false
  #hasLooked = false
  #listsBareNames: boolean | undefined
  readonly keptBack: KeptBackWarnings
  cors: string | false = false

  constructor(
    readonly name: string,
    store: Store,
    options: BuildOptions,
    others: () => ManifestLocation[],
  ) {
    this.#store = store
    this.#options = options
    this.#others = others
    this.#stated = statedLocation(store.settings)
    this.keptBack = new KeptBackWarnings(store.settings.log)
  }

  get settings(): Settings {
    return this.#store.settings
  }

  /** A manifest that cannot be read is still kept back, and a failed build's quotes its source code. */
  get manifestLocation(): ManifestLocation | undefined {
    return this.#snapshot?.origin ?? this.#stated
  }

  /** Before the first snapshot, nothing is known either way. */
  get mayListBareNames(): boolean {
    return this.#listsBareNames ?? (!this.#snapshot && !this.#hasLooked)
  }

  /** Checks the manifest as `cache` asks. Only the first read of a URL or a loader is worth a request's wait. */
  refresh(): Promise<void> | undefined {
    const { isAsync, settings } = this.#store
    if (isAsync && settings.outputDir === undefined) return undefined
    try {
      const prepared = isAsync ? this.#store.prepare() : this.#store.current()
      if (!(prepared instanceof Promise)) {
        this.#snapshot = prepared
        return undefined
      }
      const take = (snapshot?: Snapshot): void => {
        this.#snapshot = snapshot ?? this.#snapshot
        this.#hasTried = true
      }
      const taken = prepared.then(take, () => take())
      return this.#hasTried ? undefined : taken
    } catch {
      // A loader shows that it is async only when it is called. Otherwise the last build's files may still be there.
      return !isAsync && this.#store.isAsync ? this.refresh() : undefined
    }
  }

  /** The rules for the latest snapshot, if its files are on disk. */
  rules(): FileRules | undefined {
    const snapshot = this.#snapshot
    this.#hasLooked = true
    // Some plugins write the manifest before the files.
    const isUsable = this.#rules?.mounts.isCertain || performance.now() - this.#madeAt < RETRY_MS
    if (this.#rules?.snapshot === snapshot && isUsable) return this.#rules
    const folder = snapshot?.disk.folder
    if (!snapshot || folder === undefined) return undefined
    const rules = new FileRules(snapshot, folder, this.#options, this.#others)
    if (rules.isProject) {
      const advice = 'so only what the manifest lists is served from it. Set outputDir to the build folder.'
      snapshot.settings.log.warnOnce(`project ${folder}`, () => `${folder} holds a package.json, ${advice}`)
    }
    const [sample] = rules.mounts.listed.values()
    this.cors = this.#options.cors ?? (sample !== undefined && !isRootRelative(snapshot.url(sample)) && '*')
    this.#listsBareNames = [...rules.mounts.listed.keys()].some((path) => !hasExtension(path))
    this.#found.clear()
    this.#trusted.clear()
    this.#madeAt = performance.now()
    this.#rules = rules
    return rules
  }

  candidatesFor(urlPath: string): readonly Candidate[] {
    const rules = this.rules()
    if (!rules) return []
    return this.#found.get(urlPath) ?? pathsAt(urlPath, rules.mounts).flatMap((path) => this.#candidateAt(path, rules))
  }

  remember(urlPath: string, candidate: Candidate): void {
    // It may have been found while the next build came.
    if (candidate.rules === this.#rules) this.#found.set(urlPath, [candidate])
  }

  trustedAt(urlPath: string): Respond | undefined {
    return this.#rules?.snapshot === this.#snapshot ? this.#trusted.get(urlPath) : undefined
  }

  /** One timer ends the trust in all files, so that no request has to read the clock. */
  trust(urlPath: string, candidate: Candidate, respond: Respond): void {
    if (candidate.rules !== this.#rules) return
    if (this.#trusted.size === 0) setTimeout(() => this.#trusted.clear(), TRUSTED_MS).unref?.()
    this.#trusted.set(urlPath, respond)
  }

  #candidateAt(path: string, rules: FileRules): Candidate[] {
    const { archive } = this.#options
    const treatment = rules.treat(path)
    const { isServed, isListed, isArchived } = treatment
    // Only a build's own code knows such a name, so there is no need to wait for the app's 404.
    if (treatment.cure === 'unlisted' && rules.names.hasRandomHash(lastSegment(path)))
      this.keptBack.inBuild(path, rules)

    // After a `current` link is swapped, a snapshot's files are still its own release's. Others are the new one's.
    const release = isListed || isArchived ? rules.snapshot.disk.release : undefined
    const folders = isServed ? unique([release ?? rules.folder, rules.folder]) : []
    if (archive && (isArchived || (MAY_BE_ARCHIVED_RE.test(path) && !rules.refusalOf(path, true))))
      folders.push(archive)
    if (folders.length === 0) return []
    const forbids = (inner: string): boolean => rules.refusalOf(inner) !== undefined
    const locations = folders.map((folder) => ({ key: join(folder, path), folder, path, forbids }))
    return [{ build: this, rules, path, treatment, locations }]
  }
}
