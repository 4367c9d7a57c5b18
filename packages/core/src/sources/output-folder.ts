import fs from 'node:fs'
import { join, sep } from 'node:path'
import { isWithin, realPathOf } from './disk.js'

interface Listing {
  readonly realFolder: string
  readonly plainFiles: ReadonlySet<string>
}

const UNSAFE_SEGMENT_RE = /^\.\.$|[\\/\0]/

/** The built files on disk. Nothing outside the folder can be reached, by `..` or by a link. */
export class OutputFolder {
  #listings: Map<string, Listing | undefined> | undefined

  /** Where `path` led when this was made, so that a swapped `current` link does not change what is read. */
  readonly release: string | undefined

  constructor(readonly path: string) {
    this.release = realPathOf(path)
  }

  /** The real path of the file with these path segments, if it is there. */
  find(segments: readonly string[]): string | undefined {
    const name = segments.at(-1)
    if (name === undefined || segments.some((segment) => UNSAFE_SEGMENT_RE.test(segment))) return undefined
    if (this.#listings) {
      const listing = this.#listingOf(segments.slice(0, -1).join(sep), this.#listings)
      if (!listing) return undefined
      if (listing.plainFiles.has(name)) return listing.realFolder + name
    }
    const real = this.#realPath(segments.join(sep))
    return real !== undefined && fs.statSync(real, { throwIfNoEntry: false })?.isFile() ? real : undefined
  }

  /** For finding thousands of files at once: while `work` runs, each folder is listed once instead. */
  inBulk<T>(work: () => T): T {
    this.#listings = new Map()
    try {
      return work()
    } finally {
      this.#listings = undefined
    }
  }

  #listingOf(subfolder: string, listings: Map<string, Listing | undefined>): Listing | undefined {
    if (!listings.has(subfolder)) {
      const real = this.#realPath(subfolder)
      const items =
        real !== undefined && fs.statSync(real).isDirectory()
          ? fs.readdirSync(real, { withFileTypes: true })
          : undefined
      const plainFiles = new Set(items?.filter((item) => item.isFile()).map((item) => item.name))
      listings.set(subfolder, items && { realFolder: join(String(real), sep), plainFiles })
    }
    return listings.get(subfolder)
  }

  #realPath(inner: string): string | undefined {
    const root = this.release !== undefined && fs.existsSync(this.release) ? this.release : realPathOf(this.path)
    const real = root === undefined ? undefined : realPathOf(join(root, inner))
    return real !== undefined && isWithin(real, String(root)) ? real : undefined
  }
}
