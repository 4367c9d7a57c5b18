const BYTES_OF_A_RECORD = 1000
/** With no room for records, every request would read its whole file for the ETag. */
const LEAST_ROOM = 100 * BYTES_OF_A_RECORD
const LARGEST_BUFFER = 8 * 1024 * 1024
/** How far each use may fill the memory. A file can be streamed instead, so the last quarter is left to compression. */
const SHARES = { file: 0.75, compressed: 1 }

type Use = keyof typeof SHARES

/**
 * A cache that keeps within a number of bytes. Dropping a buffer does not free it while a download has it, and no
 * caller says when that ends. So a buffer counts from when it is made until the garbage collector has taken it.
 */
export class Memory<Value> {
  readonly largestBuffer: number
  readonly #bound: number
  readonly #records = new Map<string, { value: Value; bytes: number; wasUsed: boolean }>()
  #cachedBytes = 0
  #bufferBytes = 0
  readonly #collected = new FinalizationRegistry<number>((size) => {
    this.#bufferBytes -= size
  })

  constructor(bound: number) {
    this.#bound = Math.max(bound, LEAST_ROOM)
    this.largestBuffer = Math.min(LARGEST_BUFFER, bound / 4)
  }

  get(key: string): Value | undefined {
    const record = this.#records.get(key)
    if (record) record.wasUsed = true
    return record?.value
  }

  /** `bytes` is the size of the value's buffers. */
  set(key: string, value: Value, bytes: number): void {
    this.delete(key)
    this.#evictFor(bytes + BYTES_OF_A_RECORD)
    this.#records.set(key, { value, bytes: bytes + BYTES_OF_A_RECORD, wasUsed: false })
    this.#cachedBytes += bytes + BYTES_OF_A_RECORD
  }

  delete(key: string): void {
    this.#cachedBytes -= this.#records.get(key)?.bytes ?? 0
    this.#records.delete(key)
  }

  /** Says whether a buffer fits now. If it does not, what has been evicted for it may be free at a later try. */
  makeRoom(size: number, use: Use): boolean {
    if (size > this.largestBuffer) return false
    const fits = this.#bufferBytes + this.#records.size * BYTES_OF_A_RECORD + size <= this.#bound * SHARES[use]
    // Collections are rare, so each should make room for many files.
    if (!fits) this.#evictFor(this.#bound / 4)
    return fits
  }

  allocate(size: number, use: Use): Buffer | undefined {
    if (!this.makeRoom(size, use)) return undefined
    // This is never a part of Node's pool. What is watched is the memory itself, which a range's slice holds too.
    const bytes = Buffer.alloc(size)
    this.#collected.register(bytes.buffer, size)
    this.#bufferBytes += size
    return bytes
  }

  /** The oldest go first, but one that was used since it was last passed over gets another round. */
  #evictFor(size: number): void {
    for (const [key, record] of this.#records) {
      if (this.#cachedBytes + size <= this.#bound * SHARES.file) break
      if (record.wasUsed) {
        record.wasUsed = false
        this.#records.delete(key)
        this.#records.set(key, record)
      } else {
        this.delete(key)
      }
    }
  }
}
