import { Buffer } from 'node:buffer'
import { setImmediate } from 'node:timers/promises'
import type { Render } from '@bundletags/core'
import type { Context } from 'hono'

type Reader = ReadableStreamDefaultReader<Uint8Array>

/** A stream that never pauses is still not held back whole. */
const MOST_CHUNKS = 1000

/** Hono would otherwise copy the old response's headers over those of the new one. */
export function replaceResponse(c: Context, response: Response): void {
  c.res = undefined
  c.res = response
}

/**
 * A Response does not say whether its body is a stream, so this reads as much as is there at once. It gives the
 * finished HTML if that was all, and otherwise a stream that finishes each part.
 */
async function finishBody(reader: Reader, render: Render): Promise<Uint8Array | ReadableStream<Uint8Array>> {
  const pause = setImmediate(undefined)
  const chunks: Uint8Array[] = []
  let reading: ReturnType<Reader['read']> | undefined
  while (chunks.length < MOST_CHUNKS) {
    reading = reader.read()
    const chunk = await Promise.race([reading, pause])
    if (!chunk) break
    if (chunk.done) return render.finishLastPart(Buffer.concat(chunks))
    chunks.push(chunk.value)
    reading = undefined
  }

  return new ReadableStream({
    start: (output) => output.enqueue(render.finishPart(Buffer.concat(chunks.splice(0)))),
    async pull(output) {
      const { done, value } = await (reading ?? reader.read())
      reading = undefined
      output.enqueue(done ? render.finishLastPart() : render.finishPart(value))
      if (done) output.close()
    },
    cancel: (reason) => reader.cancel(reason),
  })
}

/** Fills the outlets of an HTML answer, and drops its repeats. Most answers have neither, and are not even read. */
export async function finishResponse(c: Context, render: Render): Promise<void> {
  if (render.skipFinish()) return
  const { body, status, headers } = c.res
  if (!body) return
  // Hono's `compress` may have come between.
  const encoding = headers.get('content-encoding')
  const isCompressed = encoding === 'gzip' || encoding === 'deflate'
  const plain = isCompressed ? body.pipeThrough(new DecompressionStream(encoding)) : body
  const html = await finishBody(plain.getReader(), render)
  const content = isCompressed ? new Response(html).body?.pipeThrough(new CompressionStream(encoding)) : html
  const response = new Response(content, { status, headers: new Headers(c.res.headers) })
  response.headers.delete('content-length')
  replaceResponse(c, response)
}
