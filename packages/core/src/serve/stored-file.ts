import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { open, stat } from 'node:fs/promises'
import { Readable } from 'node:stream'
import { isSettled, stampOf } from '../sources/disk.js'

/** One form in which a file can be sent. */
export interface Body {
  /** Made from the content, so that it is the same on every machine. */
  readonly etag: string
  readonly size: number
  /** Left out for a file that is streamed. */
  readonly bytes?: Buffer | undefined
}

/** A file as it was when it was read. */
export interface StoredFile extends Body {
  readonly path: string
  readonly stamp: string
  readonly mtimeMs: number
  readonly ctimeMs: number
  /** False if it was so new that it may have been written again under the same stamp. */
  readonly isSettled: boolean
}

const MOST_ATTEMPTS = 3
export const CHUNK_BYTES = 64 * 1024

export async function etagOf(chunks: Iterable<Buffer> | AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha256')
  for await (const chunk of chunks) hash.update(chunk)
  return `"${hash.digest('base64url').slice(0, 27)}"`
}

async function* readInto(bytes: Buffer | undefined, path: string): AsyncGenerator<Buffer> {
  let at = 0
  for await (const chunk of createReadStream(path)) {
    if (bytes) at += chunk.copy(bytes, at)
    yield chunk
  }
}

/** `undefined` for a folder, a pipe and the like. It is held in memory if `allocate` gives a buffer for it. */
export async function storeFile(
  path: string,
  allocate: (size: number) => Buffer | undefined,
): Promise<StoredFile | undefined> {
  for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
    const stats = await stat(path)
    if (!stats.isFile()) return undefined
    const { size, mtimeMs, ctimeMs } = stats
    const file = { path, size, mtimeMs, ctimeMs, stamp: stampOf(stats), isSettled: isSettled(stats) }
    const bytes = allocate(size)
    const etag = await etagOf(readInto(bytes, path))
    if (stampOf(await stat(path)) === file.stamp) return { ...file, bytes, etag }
  }
  throw new Error('it is still being written')
}

/** It fails, and so cuts the answer off, rather than send bytes that its ETag does not stand for. */
async function* chunksOf({ path, stamp }: StoredFile, start: number, end: number): AsyncGenerator<Buffer> {
  const handle = await open(path)
  try {
    const opened = await handle.stat()
    for (let at = start; at <= end; ) {
      const wanted = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end + 1 - at))
      const { bytesRead } = await handle.read(wanted, 0, wanted.length, at)
      at += bytesRead
      // Deleting or replacing an open file changes its ctime, but not what is read from it.
      const isIntact = bytesRead > 0 && (at <= end || (await handle.stat()).mtimeMs === opened.mtimeMs)
      if (!isIntact || stampOf(opened) !== stamp) throw new Error(`${path} changed while it was sent.`)
      // A client may hang up at the last byte. If the end came any later, the answer would count as aborted.
      if (at > end) await handle.close()
      yield wanted.subarray(0, bytesRead)
    }
  } finally {
    await handle.close()
  }
}

/** The bytes from `start` to `end`, both included. A stream opens its file only when it is read. */
export function contentOf(body: Body, start = 0, end = body.size - 1): Buffer | Readable {
  if (!body.bytes) return Readable.from(chunksOf(body as StoredFile, start, end), { objectMode: false })
  return end - start + 1 === body.size ? body.bytes : body.bytes.subarray(start, end + 1)
}
