import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { unescape as decodeLeniently } from 'node:querystring'
import { BundleTagsError, messageOf } from '../base/errors.js'
import { encodeUrl, isRootRelative, lastSegment, pathOf, withoutQuery } from '../base/urls.js'
import { isSettled, stampOf } from '../sources/disk.js'
import { OutputFolder } from '../sources/output-folder.js'
import { digestOf } from '../sources/source.js'

/** In segments. Trying every ending of a URL takes quadratic time. */
const LONGEST_ENDING = 32

const decoded = (segment: string): string => (segment.includes('%') ? decodeLeniently(segment) : segment)

function segmentsOf(url: string): string[] {
  return pathOf(url).split('/').filter(Boolean).map(decoded)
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

/** The URLs that end in one file name. Most names have one, and so need no claims. */
interface Namesakes {
  readonly urls: string[]
  claims?: Map<string, Claim>
}

function byName(urls: Iterable<string>): Map<string, Namesakes> {
  const groups = new Map<string, Namesakes>()
  for (const url of urls) {
    const name = decoded(lastSegment(withoutQuery(url)))
    const group = groups.get(name)
    if (group) group.urls.push(url)
    else groups.set(name, { urls: [url] })
  }
  return groups
}

/** What was read from one file, or with no `path`, that it was not there. */
interface Read {
  readonly path?: string
  /** `undefined` while the file is so new that only its content can tell a change. */
  stamp?: string | undefined
  readonly digest?: string
  text?: string
  hash?: string
}

function readStamped(path: string): { bytes: Buffer; stamp: string | undefined; digest: string } {
  const stats = fs.statSync(path)
  const stamp = isSettled(stats) ? stampOf(stats) : undefined
  const bytes = fs.readFileSync(path)
  return { bytes, stamp, digest: digestOf(bytes) }
}

/** The files on disk behind one snapshot's URLs. What is read from them is kept until `forgetChanged`. */
export class BuiltFiles {
  readonly #folder: OutputFolder | undefined
  readonly #prefix: string
  readonly #prefixDepth: number
  readonly #allUrls: () => Iterable<string>
  readonly #reads = new Map<string, Read>()
  #namesakes: Map<string, Namesakes> | undefined

  constructor(outputDir: string | undefined, prefix: string, allUrls: () => Iterable<string>) {
    this.#folder = outputDir === undefined ? undefined : new OutputFolder(outputDir)
    this.#prefix = encodeUrl(prefix)
    this.#prefixDepth = segmentsOf(this.#prefix).length
    this.#allUrls = allUrls
  }

  get folder(): string | undefined {
    return this.#folder?.path
  }

  /** The real path of the folder when the snapshot was made. */
  get release(): string | undefined {
    return this.#folder?.release
  }

  /** The real path of a URL's file. */
  pathOf(url: string): string | undefined {
    return this.#find(url)?.path
  }

  /** Its path within the folder, as the URL spells it. */
  innerPathOf(url: string): string | undefined {
    return this.#find(url)?.segments.join('/')
  }

  /** The real path of the file at exactly this path within the folder. */
  fileAt(path: string): string | undefined {
    return this.#folder?.find(path.split('/'))
  }

  /** For the URLs of all the build's files. */
  pathsOfAll(urls: readonly string[]): (string | undefined)[] {
    this.#namesakes ??= byName(urls)
    return this.#folder?.inBulk(() => urls.map((url) => this.pathOf(url))) ?? []
  }

  text(url: string): string {
    const known = this.#reads.get(url)?.text
    if (known !== undefined) return known
    const found = this.#read(url)
    if (!found) throw new BundleTagsError('ASSET_NOT_FOUND', this.explainAbsence(url))
    found.read.text = new TextDecoder().decode(found.bytes)
    return found.read.text
  }

  hash(url: string, algorithm: string): string | undefined {
    const found = this.#reads.get(url)?.hash ? undefined : this.#read(url)
    if (found) found.read.hash = `${algorithm}-${createHash(algorithm).update(found.bytes).digest('base64')}`
    return this.#reads.get(url)?.hash
  }

  /** Says whether there was any. A file that is gone is not forgotten, since a build may be about to replace it. */
  forgetChanged(): boolean {
    const count = this.#reads.size
    for (const [url, read] of this.#reads) if (this.#hasChanged(url, read)) this.#reads.delete(url)
    return this.#reads.size < count
  }

  explainAbsence(url: string): string {
    const problem =
      this.folder === undefined ? 'cannot be read, as the manifest is not on disk' : `is not in ${this.folder}`
    return `The file for ${url} ${problem}. Set outputDir to the folder that holds the built files.`
  }

  /** The part after the prefix, else the longest ending that is there. */
  #find(url: string): { path: string; segments: readonly string[] } | undefined {
    const segments = segmentsOf(url)
    if (!this.#folder || segments.includes('..')) return undefined
    const skipped = url.startsWith(this.#prefix) ? this.#prefixDepth : -1
    const underPrefix = skipped >= 0 ? this.#folder.find(segments.slice(skipped)) : undefined
    if (underPrefix) return { path: underPrefix, segments: segments.slice(skipped) }
    for (let start = Math.max(0, segments.length - LONGEST_ENDING); start < segments.length; start++) {
      const ending = segments.slice(start)
      const path = start === skipped ? undefined : this.#folder.find(ending)
      if (!path) continue
      const isGuess = start > 0 || !isRootRelative(url)
      return isGuess && this.#belongsToAnother(url, ending) ? undefined : { path, segments: ending }
    }
    return undefined
  }

  #read(url: string): { read: Read; bytes: Buffer } | undefined {
    const path = this.pathOf(url)
    const known = this.#reads.get(url)
    if (path === undefined) return void this.#reads.set(url, known ?? {})
    try {
      const { bytes, stamp, digest } = readStamped(path)
      // An older record stays, so that the next check sees if the file has changed since.
      const read = known?.digest === undefined ? { path, stamp, digest } : known
      this.#reads.set(url, read)
      return { read, bytes }
    } catch (cause) {
      throw new BundleTagsError('ASSET_NOT_FOUND', `The file for ${url} cannot be read: ${messageOf(cause)}`, { cause })
    }
  }

  #hasChanged(url: string, read: Read): boolean {
    if (read.path === undefined) return this.pathOf(url) !== undefined
    try {
      if (stampOf(fs.statSync(read.path)) === read.stamp) return false
      const { stamp, digest } = readStamped(read.path)
      read.stamp = stamp
      return digest !== read.digest
    } catch {
      return false
    }
  }

  /** A lost `admin/index.js` must not be answered with `index.js`, nor a CDN's library with our own. */
  #belongsToAnother(url: string, ending: readonly string[]): boolean {
    this.#namesakes ??= byName(this.#allUrls())
    const namesakes = this.#namesakes.get(ending.at(-1) ?? '')
    if (!namesakes || (namesakes.urls.length === 1 && namesakes.urls[0] === url)) return false
    namesakes.claims ??= claimsOf(namesakes.urls)
    const claim = namesakes.claims.get(ending.join('/'))
    if (!claim) return false
    return claim.fewestSegments < segmentsOf(url).length || (claim.isOnOurHost && !isRootRelative(url))
  }
}
