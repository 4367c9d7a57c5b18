import { stat } from 'node:fs/promises'
import { BoundedMap } from '../base/bounded-map.js'
import { isSettled, mayBeGrowing, stampOf } from '../sources/disk.js'
import { follow, orAbsent } from '../sources/disk-paths.js'
import { Compressor } from './compressor.js'
import { type Encoding, type OwnEncoding, SIBLINGS, siblingEncodingsOf, standsFor } from './encodings.js'
import { Memory } from './memory.js'
import { type Body, type StoredFile, storeFile } from './stored-file.js'

/** A file to look for in one folder. */
export interface FileLocation {
  /** The two below, joined. */
  readonly key: string
  readonly folder: string
  readonly path: string
  /** Is asked about where the path really leads. */
  forbids(path: string): boolean
}

/** A file with its compressed forms. */
export interface CachedFile {
  readonly key: string
  readonly plain: StoredFile
  readonly siblings: ReadonlyMap<Encoding, StoredFile>
  readonly compressed: Map<Encoding, Body>
  /** Of every sibling that it could have, used or not. `undefined` while one is too new to tell a change. */
  readonly siblingStamps: string | undefined
  /** The last write to it or to a sibling. */
  readonly writtenAt: number
  /** It has been longer. Under a hashed name, that means that it is being written again. */
  readonly hasShrunk: boolean
  mayBeGrowing: boolean
  siblingsCheckedAt: number
}

const MOST_SIZES = 10_000
/** A hashed file never changes, so it is only checked for still being there. */
export const TRUSTED_MS = 1000

/** Whether a file is whole and in memory, so that under a hashed name it needs no look at the disk for a while. */
export function isAtRest({ plain, siblingStamps, mayBeGrowing, hasShrunk }: CachedFile): boolean {
  return plain.bytes !== undefined && plain.isSettled && siblingStamps !== undefined && !mayBeGrowing && !hasShrunk
}

async function isUnchanged(path: string, file: StoredFile): Promise<boolean> {
  return file.isSettled && stampOf(await stat(path).catch(() => undefined)) === file.stamp
}

async function siblingStampsOf(path: string): Promise<string | undefined> {
  const paths = siblingEncodingsOf(path).map((encoding) => path + SIBLINGS[encoding])
  const found = await Promise.all(paths.map((sibling) => stat(sibling).catch(() => undefined)))
  return found.every((stats) => !stats || isSettled(stats)) ? found.map(stampOf).join() : undefined
}

/** Siblings are written after their file, so one may have been missing or half written when that was read. */
async function hasSameSiblings(file: CachedFile): Promise<boolean> {
  if (file.siblingStamps === undefined) return false
  const isTrusted = !file.mayBeGrowing && [...file.siblings.values()].every(({ bytes }) => bytes)
  if (isTrusted && performance.now() - file.siblingsCheckedAt <= TRUSTED_MS) return true
  if ((await siblingStampsOf(file.key)) !== file.siblingStamps) return false
  file.siblingsCheckedAt = performance.now()
  return true
}

/** Files that were asked for, within a bound on memory. Names that are not on disk leave nothing behind. */
export class FileCache {
  readonly #memory: Memory<CachedFile>
  readonly #compressor: Compressor
  readonly #reading = new Map<string, Promise<CachedFile | undefined>>()
  readonly #largestSizes = new BoundedMap<string, number>(MOST_SIZES)
  readonly #startedAt = Date.now()

  constructor(memoryBytes: number) {
    this.#memory = new Memory(memoryBytes)
    this.#compressor = new Compressor(this.#memory)
  }

  /** The file as it is on disk now. */
  async current(location: FileLocation): Promise<CachedFile | undefined> {
    const known = this.#memory.get(location.key)
    const canNowBeHeld = known && !known.plain.bytes && this.#memory.makeRoom(known.plain.size, 'file')
    if (known && !canNowBeHeld) {
      const checks = [isUnchanged(location.key, known.plain), hasSameSiblings(known)]
      if ((await Promise.all(checks)).every(Boolean)) {
        known.mayBeGrowing &&= mayBeGrowing(known.writtenAt, this.#startedAt)
        return known
      }
    }
    const shared = this.#reading.get(location.key)
    if (!shared) return this.#readOnce(location)
    // That read may have begun before the change that this request knows of.
    const file = await shared
    if (file && (await isUnchanged(location.key, file.plain))) return file
    return this.#reading.get(location.key) ?? this.#readOnce(location)
  }

  /** The file in that encoding, or plain if it stays so. `undefined` if that cannot be had for now. */
  compressed(file: CachedFile, encoding: OwnEncoding): Body | undefined | Promise<Body | undefined> {
    const body = this.#compressor.compress(file, encoding)
    if (!(body instanceof Promise)) return body
    return body.finally(() => {
      const cached = this.#memory.get(file.key)
      if (cached) this.#keep(cached)
    })
  }

  #readOnce(location: FileLocation): Promise<CachedFile | undefined> {
    const reading = this.#read(location).finally(() => this.#reading.delete(location.key))
    this.#reading.set(location.key, reading)
    return reading
  }

  async #store({ folder, forbids }: FileLocation, path: string): Promise<StoredFile | undefined> {
    const found = await follow(folder, path)
    if (!found || (found.inner !== path && forbids(found.inner))) return undefined
    return storeFile(found.real, (size) => this.#memory.allocate(size, 'file')).catch(orAbsent)
  }

  async #read(location: FileLocation): Promise<CachedFile | undefined> {
    const { key, path } = location
    const before = this.#memory.get(key)
    const plain = await this.#store(location, path)
    if (!plain) return void this.#memory.delete(key)

    const siblingStamps = await siblingStampsOf(key)
    const siblings = new Map<Encoding, StoredFile>()
    let writtenAt = plain.mtimeMs
    for (const encoding of siblingEncodingsOf(path)) {
      const sibling = await this.#store(location, path + SIBLINGS[encoding]).catch(() => undefined)
      if (!sibling) continue
      writtenAt = Math.max(writtenAt, sibling.mtimeMs)
      if (await standsFor(sibling, encoding, plain)) siblings.set(encoding, sibling)
    }
    const hasShrunk = plain.size < (this.#largestSizes.get(key) ?? 0)
    if (!hasShrunk) this.#largestSizes.set(key, plain.size)
    return this.#keep({
      key,
      plain,
      siblings,
      compressed: before?.plain.etag === plain.etag ? before.compressed : new Map(),
      siblingStamps,
      writtenAt,
      hasShrunk,
      mayBeGrowing: mayBeGrowing(writtenAt, this.#startedAt),
      siblingsCheckedAt: performance.now(),
    })
  }

  #keep(file: CachedFile): CachedFile {
    const bodies = [file.plain, ...file.siblings.values(), ...file.compressed.values()]
    const size = bodies.reduce((sum, { bytes }) => sum + (bytes?.length ?? 0), 0)
    this.#memory.set(file.key, file, size)
    return file
  }
}
