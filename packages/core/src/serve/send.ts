import type { ServerResponse } from 'node:http'
import { pipeline, Readable } from 'node:stream'
import type { FileAnswer } from '../base/http.js'
import { CHUNK_BYTES } from './stored-file.js'

export function send({ status, headers, body }: FileAnswer, response: ServerResponse): void {
  // A time-out middleware may have answered meanwhile.
  if (response.headersSent) return
  // Headers given to `writeHead` would overrule those that the app sets in a wrapper of it.
  for (const name in headers) response.setHeader(name, headers[name] as string)
  // A cache would take a type that the app has set for the file's.
  if (status === 304) response.removeHeader('content-type')
  response.writeHead(status)
  // A visitor who leaves is no fault, and a file that fails has cut the answer off.
  if (body instanceof Readable) pipeline(body, response, () => {})
  else if (body && response.req.method !== 'HEAD') response.end(body)
  else response.end()
}

export function toResponse({ status, headers, body }: FileAnswer, method: string): Response {
  if (!body || method === 'HEAD') return new Response(null, { status, headers })
  if (body instanceof Readable) return new Response(ReadableStream.from(body), { status, headers })
  // A Response copies a buffer, so each slow download would hold a whole file of its own.
  return new Response(body.length > CHUNK_BYTES ? ReadableStream.from([body]) : body, { status, headers })
}
