import { stat } from 'node:fs/promises'
import { isSettled, stampOf } from '../sources/disk.js'
import { compress, type Encoding, SIBLINGS } from './encodings.js'
import { follow, orAbsent } from './paths.js'
import { type Body, type StoredFile, storeFile } from './stored-file.js'

/** A file to look for in one folder. */
export interface Place {
  /** The two below, joined. */
  readonly key: string
  readonly folder: string
  readonly path: string
  readonly hasSiblings: boolean
  /** Is asked about where the path really leads. */
  forbids(path: string): boolean
}

/** A file with its compressed forms. */
export interface CachedFile {
  readonly key: string
  readonly plain: StoredFile
  readonly siblings: ReadonlyMap<Encoding, StoredFile>
  /** `undefined` while it is being compressed, and where that gained nothing. */
  readonly compressed: Map<Encoding, Body | undefined>
  /** Of every sibling that it could have, used or not. `undefined` while one is too new to tell a change. */
  readonly siblingStamps: string | undefined
  siblingsCheckedAt: number
  weight: number
  checkedAt: number
  wasUsed: boolean
}

const WEIGHT_OF_A_RECORD = 1000
/** With no room for records, every request would read its whole file for the ETag. */
const LEAST_ROOM = 100 * WEIGHT_OF_A_RECORD
const MOST_SIBLINGS = 10_000
const LARGEST_HELD = 8 * 1024 * 1024
/** Less than this fits one packet anyway. */
const SMALLEST_COMPRESSED = 512
/** A hashed file never changes, so it is only checked for still being there. */
const TRUSTED_MS = 1000

const bodiesOf = ({ plain, siblings }: CachedFile): StoredFile[] => [plain, ...siblings.values()]

async function isUnchanged(path: string, file: StoredFile): Promise<boolean> {
  return file.isSettled && stampOf(await stat(path).catch(() => undefined)) === file.stamp
}

async function siblingStampsOf({ key, hasSiblings }: Place): Promise<string | undefined> {
  const endings = hasSiblings ? Object.values(SIBLINGS) : []
  const found = await Promise.all(endings.map((ending) => stat(key + ending).catch(() => undefined)))
  return found.every((stats) => !stats || isSettled(stats)) ? found.map(stampOf).join() : undefined
}

/** Siblings are written after their file, so one may have been missing or half written when that was read. */
async function hasSameSiblings(place: Place, file: CachedFile): Promise<boolean> {
  if (file.siblingStamps === undefined) return false
  const areHeld = [...file.siblings.values()].every(({ bytes }) => bytes)
  if (areHeld && performance.now() - file.siblingsCheckedAt <= TRUSTED_MS) return true
  if ((await siblingStampsOf(place)) !== file.siblingStamps) return false
  file.siblingsCheckedAt = performance.now()
  return true
}

export const etagOfCompressed = ({ plain }: CachedFile, encoding: Encoding): string =>
  `${plain.etag.slice(0, -1)}-${encoding}"`

/** Files that were asked for, within a bound on memory. Names that are not on disk leave nothing behind. */
export class FileCache {
  readonly #memoryBytes: number
  readonly #largestHeld: number
  readonly #files = new Map<string, CachedFile>()
  readonly #reading = new Map<string, Promise<CachedFile | undefined>>()
  /** By a sibling's path: its own stamp, and the ETag of its original. */
  readonly #originals = new Map<string, { stamp: string; etag: string }>()
  #weight = 0
  /** One file at a time, which leaves Node's other threads to the app. */
  #compressing: Promise<unknown> = Promise.resolve()

  constructor(memoryBytes: number) {
    this.#memoryBytes = Math.max(memoryBytes, LEAST_ROOM)
    this.#largestHeld = Math.min(LARGEST_HELD, memoryBytes / 4)
  }

  /** A hashed file that can be sent without a look at the disk. */
  recent(key: string): CachedFile | undefined {
    const file = this.#files.get(key)
    if (!file?.plain.bytes || !file.plain.isSettled || file.siblingStamps === undefined) return undefined
    if (performance.now() - file.checkedAt > TRUSTED_MS) return undefined
    file.wasUsed = true
    return file
  }

  /** The file as it is on disk now. */
  async current(place: Place): Promise<CachedFile | undefined> {
    const known = this.#files.get(place.key)
    if (known) {
      const checks = [isUnchanged(place.key, known.plain), hasSameSiblings(place, known)]
      if ((await Promise.all(checks)).every(Boolean)) {
        return Object.assign(known, { checkedAt: performance.now(), wasUsed: true })
      }
    }
    const shared = this.#reading.get(place.key)
    if (!shared) return this.#readOnce(place)
    // That read may have begun before the change that this request knows of.
    const file = await shared
    if (file && (await isUnchanged(place.key, file.plain))) return file
    return this.#reading.get(place.key) ?? this.#readOnce(place)
  }

  /** Starts to compress the file, unless that has been done. */
  compressLater(file: CachedFile, encoding: 'br' | 'gzip'): void {
    const { key, compressed, plain } = file
    if (compressed.has(encoding) || !plain.bytes || plain.size < SMALLEST_COMPRESSED) return
    compressed.set(encoding, undefined)
    // Looked up again in its turn, so that a queue holds on to nothing that has been evicted.
    const stillCached = (): CachedFile | undefined => {
      const cached = this.#files.get(key)
      return cached?.compressed === compressed ? cached : undefined
    }
    const work = async (): Promise<void> => {
      const original = stillCached()?.plain.bytes
      const bytes = original && (await compress(original, encoding))
      const cached = stillCached()
      if (!bytes || !cached || bytes.length >= cached.plain.size) return
      compressed.set(encoding, { etag: etagOfCompressed(cached, encoding), size: bytes.length, bytes })
      this.#keep(cached)
    }
    this.#compressing = this.#compressing.then(work).catch(() => {})
  }

  #readOnce(place: Place): Promise<CachedFile | undefined> {
    const reading = this.#read(place).finally(() => this.#reading.delete(place.key))
    this.#reading.set(place.key, reading)
    return reading
  }

  async #store({ folder, forbids }: Place, path: string): Promise<StoredFile | undefined> {
    const found = await follow(folder, path)
    if (!found || (found.inner !== path && forbids(found.inner))) return undefined
    return storeFile(found.real, this.#largestHeld).catch(orAbsent)
  }

  async #read(place: Place): Promise<CachedFile | undefined> {
    const { key, path } = place
    const before = this.#files.get(key)
    const plain = await this.#store(place, path)
    if (!plain) return void this.#drop(key)

    const siblingStamps = await siblingStampsOf(place)
    const siblings = new Map<Encoding, StoredFile>()
    for (const [encoding, ending] of place.hasSiblings ? Object.entries(SIBLINGS) : []) {
      const sibling = await this.#store(place, path + ending).catch(() => undefined)
      if (sibling && this.#standsFor(sibling, plain)) siblings.set(encoding as Encoding, sibling)
    }
    const compressed = before?.plain.etag === plain.etag ? before.compressed : new Map()
    const checkedAt = performance.now()
    const state = { weight: 0, checkedAt, siblingsCheckedAt: checkedAt, wasUsed: false }
    const file = { key, plain, siblings, siblingStamps, compressed, ...state }
    this.#keep(file)
    return file
  }

  /** A file may be rewritten with its old mtime, so a sibling stays tied to the content that it was first seen with. */
  #standsFor(sibling: StoredFile, plain: StoredFile): boolean {
    if (sibling.size === 0 || sibling.mtimeMs < plain.mtimeMs) return false
    const known = this.#originals.get(sibling.path)
    if (known?.stamp === sibling.stamp) return known.etag === plain.etag
    if (this.#originals.size >= MOST_SIBLINGS) this.#originals.clear()
    this.#originals.set(sibling.path, { stamp: sibling.stamp, etag: plain.etag })
    return true
  }

  #drop(key: string): void {
    this.#weight -= this.#files.get(key)?.weight ?? 0
    this.#files.delete(key)
  }

  /** The oldest files go first, but one that was used since it was last passed over gets another round. */
  #keep(file: CachedFile): void {
    this.#drop(file.key)
    const bodies = [...bodiesOf(file), ...file.compressed.values()]
    file.weight = bodies.reduce((sum, body) => sum + (body?.bytes?.length ?? 0), WEIGHT_OF_A_RECORD)
    this.#files.set(file.key, file)
    this.#weight += file.weight
    for (const oldest of this.#files.values()) {
      if (this.#weight <= this.#memoryBytes) break
      if (!oldest.wasUsed) {
        this.#drop(oldest.key)
        continue
      }
      oldest.wasUsed = false
      this.#files.delete(oldest.key)
      this.#files.set(oldest.key, oldest)
    }
  }
}
