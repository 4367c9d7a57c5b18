import { messageOf } from '../base/errors.js'
import { hasExtension } from '../base/urls.js'
import type { ManifestLocation } from '../manifest/manifest-files.js'
import type { ServeOptions } from '../options/serve.js'
import { WELL_KNOWN } from '../sources/disk-paths.js'
import type { Manifests } from '../store/manifests.js'
import { type Respond, refusal, respondWith, withCors } from './answer.js'
import { isRecorded } from './archive/archive.js'
import { type CachedFile, FileCache, type FileLocation, isAtRest } from './file-cache.js'
import { headersFor } from './file-headers.js'
import { decodePath, type Mounts, pathsAt } from './mounts.js'
import { rulesForCopies, type Treatment } from './rules.js'
import { type BuildOptions, type Candidate, ServedBuild } from './served-build.js'

type Found = Respond | undefined

const DEFAULT_MEMORY_BYTES = 64 * 1024 * 1024
/** A glob that spells out its extensions, as `*.json` and `*.{js,css}` do. */
const TYPED_GLOB_RE = /\.[\w{,}]+$/

const mayListBareNames = (build: ServedBuild): boolean => build.mayListBareNames

/** The files of all a reader's builds. It gives a promise only where it has to look at the disk. */
export class Files {
  readonly builds: readonly ServedBuild[]
  readonly #manifests: Manifests
  readonly #options: BuildOptions
  readonly #cache: FileCache
  readonly #servesBareNames: boolean
  readonly #treatCopy: (path: string) => Treatment

  constructor(manifests: Manifests, options: ServeOptions, archive: string | undefined) {
    const { unlisted = false, memoryBytes = DEFAULT_MEMORY_BYTES } = options
    const all = (): ManifestLocation[] => this.builds.flatMap(({ manifestLocation }) => manifestLocation ?? [])
    this.#manifests = manifests
    this.#options = { ...options, archive }
    this.builds = manifests.stores.map(
      (store, index) => new ServedBuild(String(manifests.names[index]), store.built ?? store, this.#options, all),
    )
    this.#cache = new FileCache(memoryBytes)
    this.#servesBareNames =
      typeof unlisted === 'boolean' ? unlisted : unlisted.some((glob) => !TYPED_GLOB_RE.test(glob))
    this.#treatCopy = rulesForCopies(options)
    for (const build of this.builds) build.settings.linkedFiles.watch((path) => this.#warnOf(build, () => [path]))
  }

  /** Most routes of an app have no extension, and can be passed on without more ado. */
  mayHave(path: string): boolean {
    return (
      hasExtension(path) || this.#servesBareNames || path.includes(WELL_KNOWN) || this.builds.some(mayListBareNames)
    )
  }

  /** `builds` are those that may answer. */
  find(path: string, builds = this.builds): Found | Promise<Found> {
    if (!this.mayHave(path)) return undefined
    let waits: Promise<void>[] | undefined
    for (const build of this.builds) {
      const wait = build.refresh()
      if (wait) waits = [...(waits ?? []), wait]
    }
    // A route of the app must not wait for a manifest's host.
    if (waits && hasExtension(path)) return Promise.all(waits).then(() => this.#findNow(path, builds))
    return this.#findNow(path, builds)
  }

  /** Hears that the app has answered 404. */
  notFound(urlPath: string): void {
    for (const build of this.builds) this.#warnOf(build, (mounts) => pathsAt(urlPath, mounts))
  }

  /** Hears that a dev server in this process has answered. */
  foundInDevelopment(urlPath: string): void {
    for (const [index, { dev }] of this.#manifests.stores.entries()) {
      const path = dev?.publicFileAt?.(decodePath(urlPath) ?? '')
      if (path !== undefined) this.builds[index]?.keptBack.inPublicFolder(path, this.#treatCopy(path))
    }
  }

  #warnOf(build: ServedBuild, pathsIn: (mounts: Mounts) => readonly string[]): void {
    try {
      void build.refresh()
      const rules = build.rules()
      if (rules) for (const path of pathsIn(rules.mounts)) build.keptBack.inBuild(path, rules)
    } catch {
      // A warning must fail no request and no page.
    }
  }

  #findNow(urlPath: string, builds: readonly ServedBuild[]): Found | Promise<Found> {
    for (const build of builds) {
      const respond = build.trustedAt(urlPath)
      if (respond) return respond
    }
    const candidates = builds.flatMap((build) => build.candidatesFor(urlPath))
    return candidates.length === 0 ? undefined : this.#search(urlPath, candidates)
  }

  async #search(urlPath: string, candidates: readonly Candidate[]): Promise<Found> {
    // A file that one manifest lists comes before its namesake in another's folder.
    const rankOf = ({ treatment }: Candidate): number => (treatment.isListed ? 0 : 1)
    for (const candidate of candidates.toSorted((a, b) => rankOf(a) - rankOf(b))) {
      const { build, path, treatment, locations } = candidate
      for (const location of locations) {
        const file = await this.#read(location, candidate)
        if (!file) continue
        candidate.headers ??= headersFor(path, treatment.isHashed === true, this.#options)
        // Under one name, a web-app manifest may give way to the bundler's.
        const isSettled = treatment.isListed || treatment.isArchived || location.folder === this.#options.archive
        const respond = respondWith(file, candidate.headers, build.cors, this.#cache)
        if (isSettled) build.remember(urlPath, candidate)
        if (isSettled && candidate.headers.isUnchanging && isAtRest(file)) build.trust(urlPath, candidate, respond)
        return respond
      }
    }
    const claimed = candidates.find(({ treatment }) => treatment.isClaimed)
    return claimed && (() => withCors(refusal(404, 'Not Found'), claimed.build.cors))
  }

  async #read(location: FileLocation, { build, treatment, headers }: Candidate): Promise<CachedFile | undefined> {
    const { folder, path } = location
    try {
      const file = await this.#cache.current(location)
      // An earlier build may have had other hashes or folders, and an earlier release other rules.
      const needsRecord = file && folder === this.#options.archive && !treatment.isArchived && !headers
      return needsRecord && !(await isRecorded(folder, build.name, path)) ? undefined : file
    } catch (error) {
      build.settings.log.warnOnce(`serve ${folder}`, () => `A file in ${folder} cannot be served: ${messageOf(error)}`)
      return undefined
    }
  }
}
