import type { ServerResponse } from 'node:http'
import { pipeline, Readable } from 'node:stream'
import type { FileAnswer } from './answer.js'

/** Keeps what the app has said already: its `Vary`, and its own word on CORS. */
export function withAppHeaders(answer: FileAnswer, response: { getHeader(name: string): unknown }): FileAnswer {
  const { headers } = answer
  const vary = headers.vary && response.getHeader('vary')
  if (vary) headers.vary = /\*|accept-encoding/i.test(String(vary)) ? String(vary) : `${vary}, ${headers.vary}`
  const cors = 'access-control-allow-origin'
  if (headers[cors] === '*' && response.getHeader(cors) !== undefined) delete headers[cors]
  // helmet's default would block stylesheets and images that a page loads from its asset host.
  const policy = 'cross-origin-resource-policy'
  if (headers[cors] === '*' && response.getHeader(policy) === 'same-origin') headers[policy] = 'cross-origin'
  return answer
}

export function send({ status, headers, body }: FileAnswer, response: ServerResponse): void {
  // A time-out middleware may have answered meanwhile.
  if (response.headersSent) return
  response.writeHead(status, headers)
  // A visitor who leaves is no fault, and a file that fails has cut the answer off.
  if (body instanceof Readable) pipeline(body, response, () => {})
  else if (body && response.req.method !== 'HEAD') response.end(body)
  else response.end()
}

export function toResponse({ status, headers, body }: FileAnswer, method: string): Response {
  if (!body || method === 'HEAD') return new Response(null, { status, headers })
  return new Response(body instanceof Readable ? ReadableStream.from(body) : body, { status, headers })
}
