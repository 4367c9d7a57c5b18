import { createHash } from 'node:crypto'
import { unescape as decodeLeniently } from 'node:querystring'
import { BundleTagsError, messageOf } from '../base/errors.js'
import { withoutQuery } from '../base/file-types.js'
import { encodeUrl, isRootRelative } from '../base/urls.js'
import { OutputFolder } from '../sources/output-folder.js'

/** In segments. Trying every ending of a URL takes quadratic time. */
const LONGEST_ENDING = 32

function segmentsOf(url: string): string[] {
  const path = withoutQuery(url).replace(/^(?:[a-z][a-z\d+.-]*:)?\/\/[^/]*/i, '')
  return path
    .split('/')
    .filter(Boolean)
    .map((segment) => (segment.includes('%') ? decodeLeniently(segment) : segment))
}

/** The strongest claims that the manifest's URLs have to one path ending. */
interface Claim {
  readonly fewestSegments: number
  readonly isOnOurHost: boolean
}

function claimsOf(urls: Iterable<string>): Map<string, Claim> {
  const claims = new Map<string, Claim>()
  for (const url of urls) {
    const segments = segmentsOf(url)
    let ending = ''
    for (const segment of segments.slice(-LONGEST_ENDING).reverse()) {
      ending = ending === '' ? segment : `${segment}/${ending}`
      const { fewestSegments = Infinity, isOnOurHost = false } = claims.get(ending) ?? {}
      claims.set(ending, {
        fewestSegments: Math.min(fewestSegments, segments.length),
        isOnOurHost: isOnOurHost || isRootRelative(url),
      })
    }
  }
  return claims
}

/** The files on disk behind one snapshot's URLs, each read at most once. */
export class BuiltFiles {
  readonly #folder: OutputFolder | undefined
  readonly #prefix: string
  readonly #allUrls: () => Iterable<string>
  readonly #texts = new Map<string, string>()
  readonly #hashes = new Map<string, string>()
  #claims: Map<string, Claim> | undefined

  constructor(outputDir: string | undefined, prefix: string, allUrls: () => Iterable<string>) {
    this.#folder = outputDir === undefined ? undefined : new OutputFolder(outputDir)
    this.#prefix = encodeUrl(prefix)
    this.#allUrls = allUrls
  }

  get folder(): string | undefined {
    return this.#folder?.path
  }

  /** The part after the prefix, else the longest ending that is there. */
  pathOf(url: string): string | undefined {
    const folder = this.#folder
    const segments = segmentsOf(url)
    if (!folder || segments.includes('..')) return undefined
    const skipped = url.startsWith(this.#prefix) ? segmentsOf(this.#prefix).length : -1
    const underPrefix = skipped >= 0 ? folder.find(segments.slice(skipped)) : undefined
    if (underPrefix) return underPrefix
    for (let start = Math.max(0, segments.length - LONGEST_ENDING); start < segments.length; start++) {
      const path = start === skipped ? undefined : folder.find(segments.slice(start))
      if (path)
        return (start > 0 || !isRootRelative(url)) && this.#belongsToAnother(url, segments.slice(start))
          ? undefined
          : path
    }
    return undefined
  }

  pathsOf(urls: readonly string[]): (string | undefined)[] {
    return this.#folder?.inBulk(() => urls.map((url) => this.pathOf(url))) ?? []
  }

  text(url: string): string {
    const known = this.#texts.get(url)
    if (known !== undefined) return known
    const bytes = this.#read(url)
    if (!bytes) throw new BundleTagsError('ASSET_NOT_FOUND', this.explainAbsence(url))
    const text = new TextDecoder().decode(bytes)
    this.#texts.set(url, text)
    return text
  }

  hash(url: string, algorithm: string): string | undefined {
    const bytes = this.#hashes.has(url) ? undefined : this.#read(url)
    if (bytes) this.#hashes.set(url, `${algorithm}-${createHash(algorithm).update(bytes).digest('base64')}`)
    return this.#hashes.get(url)
  }

  explainAbsence(url: string): string {
    const problem =
      this.folder === undefined ? 'cannot be read, as the manifest is not on disk' : `is not in ${this.folder}`
    return `The file for ${url} ${problem}. Set outputDir to the folder that holds the built files.`
  }

  #read(url: string): Buffer | undefined {
    const path = this.pathOf(url)
    try {
      return path === undefined ? undefined : this.#folder?.read(path)
    } catch (cause) {
      throw new BundleTagsError('ASSET_NOT_FOUND', `The file for ${url} cannot be read: ${messageOf(cause)}`, { cause })
    }
  }

  /** A lost `admin/index.js` must not be answered with `index.js`, nor a CDN's library with our own. */
  #belongsToAnother(url: string, ending: readonly string[]): boolean {
    this.#claims ??= claimsOf(this.#allUrls())
    const claim = this.#claims.get(ending.join('/'))
    if (!claim) return false
    return claim.fewestSegments < segmentsOf(url).length || (claim.isOnOurHost && !isRootRelative(url))
  }
}
