import { compress, type Encoding, type OwnEncoding } from './encodings.js'
import type { Memory } from './memory.js'
import { type Body, CHUNK_BYTES, etagOf } from './stored-file.js'

interface Original {
  readonly plain: Body
  /** One without bytes had no room, or is not worth having. */
  readonly compressed: Map<Encoding, Body>
}

/** Less than this fits one packet anyway. */
const SMALLEST_COMPRESSED = 512

/** Compresses one file at a time, which leaves Node's other threads to the app. */
export class Compressor {
  readonly #memory: Memory<unknown>
  #queue: Promise<unknown> = Promise.resolve()

  constructor(memory: Memory<unknown>) {
    this.#memory = memory
  }

  /** It gives the plain file if that is final, and `undefined` if memory is short or the file has changed. */
  compress(file: Original, encoding: OwnEncoding): Body | undefined | Promise<Body | undefined> {
    const ready = this.#ready(file, encoding)
    if (ready) return ready
    const size = file.compressed.get(encoding)?.size ?? 0
    if (size > CHUNK_BYTES && !this.#memory.makeRoom(size, 'compressed')) return undefined
    // An earlier request in the queue may be for the same file.
    const turn = this.#queue
      .then(() => this.#ready(file, encoding) ?? this.#make(file, encoding))
      .catch(() => undefined)
    this.#queue = turn.then(() => {})
    return turn
  }

  #ready({ plain, compressed }: Original, encoding: OwnEncoding): Body | undefined {
    const known = compressed.get(encoding)
    if (known?.bytes) return known
    const { largestBuffer } = this.#memory
    // Text shrinks to about a quarter.
    const staysPlain = plain.size < SMALLEST_COMPRESSED || plain.size > largestBuffer * 4
    return staysPlain || (known && (known.size >= plain.size || known.size > largestBuffer)) ? plain : undefined
  }

  async #make(file: Original, encoding: OwnEncoding): Promise<Body | undefined> {
    const chunks: Buffer[] = []
    let size = 0
    for await (const chunk of compress(file.plain, encoding)) {
      chunks.push(chunk)
      size += chunk.length
      if (size > this.#memory.largestBuffer) break
    }
    const made = Buffer.concat(chunks)
    const etag = await etagOf([made])
    const bytes = size < file.plain.size ? this.#memory.allocate(size, 'compressed')?.fill(made) : undefined
    file.compressed.set(encoding, { etag, size, bytes })
    // With no room to keep it, a small one is still sent: a streamed download would hold as much.
    return this.#ready(file, encoding) ?? (size <= CHUNK_BYTES ? { etag, size, bytes: made } : undefined)
  }
}
