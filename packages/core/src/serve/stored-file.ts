import { createHash } from 'node:crypto'
import { createReadStream, type Stats } from 'node:fs'
import { open, readFile, stat } from 'node:fs/promises'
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
  /** False if it was so new that it may have been written again under the same stamp. */
  readonly isSettled: boolean
}

const MOST_ATTEMPTS = 3
const CHUNK_BYTES = 64 * 1024

async function readOnce(path: string, stats: Stats, largestHeld: number): Promise<StoredFile> {
  const wasSettled = isSettled(stats)
  const hash = createHash('sha256')
  const bytes = stats.size <= largestHeld ? await readFile(path) : undefined
  for await (const chunk of bytes ? [bytes] : createReadStream(path)) hash.update(chunk)
  const etag = `"${hash.digest('base64url').slice(0, 27)}"`
  const size = bytes?.length ?? stats.size
  return { path, stamp: stampOf(stats), mtimeMs: stats.mtimeMs, isSettled: wasSettled, etag, size, bytes }
}

/** `undefined` for a folder, a pipe and the like. */
export async function storeFile(path: string, largestHeld: number): Promise<StoredFile | undefined> {
  for (let attempt = 1; ; attempt++) {
    const stats = await stat(path)
    if (!stats.isFile()) return undefined
    const file = await readOnce(path, stats, largestHeld)
    if (stampOf(await stat(path)) === file.stamp) return file
    if (attempt === MOST_ATTEMPTS) throw new Error('it is still being written')
  }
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
