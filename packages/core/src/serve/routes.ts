import { join } from 'node:path'
import { unique } from '../base/data.js'
import { hasExtension, isRootRelative } from '../base/urls.js'
import type { ServeOptions } from '../options/serve.js'
import type { Presentation } from './answer.js'
import { isCompressible, mediaTypeOf } from './encodings.js'
import type { Place } from './file-cache.js'
import { decodePath } from './paths.js'
import type { Site, Verdict } from './site.js'

/** Where to look for what a URL asks for, and how to present it. */
export interface Route extends Presentation {
  readonly urlPath: string
  readonly owner: Routes
  readonly verdict: Verdict
  /** Its name is hashed, and the `immutable` option does not deny it. */
  readonly isUnchanging: boolean
  readonly places: readonly Place[]
}

const IMMUTABLE = 'public, max-age=31536000, immutable'
const MOST_REMEMBERED = 10_000
const NONE: readonly Route[] = []

/** Turns the paths of requests into routes, for one site. */
export class Routes {
  readonly site: Site
  readonly cors: string | false
  readonly #options: ServeOptions
  readonly #archive: string | undefined
  /** Only routes that led to a file, so that a flood of other names costs no memory. */
  readonly #found = new Map<string, readonly Route[]>()
  readonly #listsBareNames: boolean

  constructor(site: Site, options: ServeOptions, archive: string | undefined) {
    this.site = site
    this.#options = options
    this.#archive = archive
    const listed = [...site.mounts.listed]
    const sample = listed[0]?.[1]
    this.cors = options.cors ?? (sample !== undefined && !isRootRelative(site.snapshot.url(sample)) && '*')
    this.#listsBareNames = listed.some(([path]) => !hasExtension(path))
  }

  /** Most routes of an app have no extension, and can be passed on without more ado. */
  get servesBareNames(): boolean {
    return this.#listsBareNames || this.#options.unlisted === true
  }

  for(urlPath: string): readonly Route[] {
    const known = this.#found.get(urlPath)
    if (known) return known
    const decoded = decodePath(urlPath)
    if (decoded === undefined) return NONE
    return this.site.mounts.prefixes.flatMap((prefix) => {
      const path = decoded.slice(prefix.length)
      const verdict = decoded.startsWith(prefix) ? this.site.judge(path) : undefined
      return verdict ? [this.#routeOf(urlPath, path, verdict)] : []
    })
  }

  remember(route: Route): void {
    if (this.#found.size >= MOST_REMEMBERED) this.#found.clear()
    // Under one name, a web-app manifest may give way to the bundler's.
    if (route.verdict.isListed || route.verdict.isHashed) this.#found.set(route.urlPath, [route])
  }

  #routeOf(urlPath: string, path: string, verdict: Verdict): Route {
    const { site } = this
    const { isInBuild, mayBeArchived, isListed, isHashed } = verdict
    // After a `current` link is swapped, a snapshot's files are still its own release's. Others are the new one's.
    const own = site.snapshot.disk.release ?? site.folder
    const inBuild = isHashed || isListed ? [own, site.folder] : [site.folder]
    const folders = unique([...(isInBuild ? inBuild : []), ...(mayBeArchived && this.#archive ? [this.#archive] : [])])
    const mediaType = mediaTypeOf(path)
    const hasSiblings = isCompressible(mediaType)
    const forbids = (inner: string): boolean => site.forbids(inner)
    const isImmutable = this.#options.immutable?.(path) ?? isHashed
    return {
      urlPath,
      owner: this,
      verdict,
      isUnchanging: isHashed && isImmutable,
      places: folders.map((folder) => ({ key: join(folder, path), folder, path, hasSiblings, forbids })),
      mediaType,
      isCompressible: hasSiblings,
      cacheControl: isImmutable ? IMMUTABLE : 'no-cache',
    }
  }
}
