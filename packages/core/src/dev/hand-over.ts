// A dev server's middleware gets a request and a response of its own. So it can change nothing of the app's,
// and its answer goes out through the framework, as a file's does.
import { randomUUID } from 'node:crypto'
import { IncomingMessage, type OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { Socket } from 'node:net'
import { PassThrough, Readable } from 'node:stream'
import type { FileAnswer, FileRequest } from '../base/http.js'
import type { HandOver } from '../store/store.js'
import { endWith, serverOf } from './app-server.js'

export type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => unknown

const MARK = 'x-bundletags-handed-over'
/** For each request that a middleware has now, by its mark: what makes it the app's again. */
const takeBacks = new Map<unknown, () => void>()

/** Middleware is written for HTTP/1.1, where the host is a header like any other. */
function copyOf({ method, url, headers }: FileRequest, mark: string): IncomingMessage {
  const plain = Object.entries(headers).filter(([name]) => !name.startsWith(':'))
  const request = Object.assign(new IncomingMessage(new Socket()), {
    method,
    url,
    headers: { host: headers[':authority'], ...Object.fromEntries(plain), [MARK]: mark },
    httpVersion: '1.1',
    httpVersionMajor: 1,
    httpVersionMinor: 1,
  })
  request.push(null)
  return request
}

/** A response that is sent nowhere. `onAnswer` gets a whole body as a buffer, and one in parts as a stream. */
function responseTo(request: IncomingMessage, onAnswer: (answer: FileAnswer) => void): ServerResponse {
  const response = new ServerResponse(request)
  let stream: PassThrough | undefined

  const answerWith = (body: FileAnswer['body']): void => {
    const own = Object.entries(response.getHeaders()).filter(([name]) => !/^(?:connection|keep-alive)$/.test(name))
    const headers = Object.fromEntries(own.map(([name, value]) => [name, [value].flat().join(', ')]))
    onAnswer({ status: response.statusCode, headers, body: response.statusCode === 304 ? undefined : body })
  }
  // Also when the answer was not wanted, which is no error for the middleware to log.
  const close = (): void => {
    response.emit('finish')
    request.emit('close')
    response.emit('close')
  }
  const streamed = (): PassThrough => {
    if (stream) return stream
    stream = new PassThrough().on('drain', () => response.emit('drain')).on('close', close)
    answerWith(stream)
    return stream
  }

  // A file that is piped here would stay open after the visitor has left.
  response.on('unpipe', (source: Readable) => source.destroy())
  return Object.assign(response, {
    // Without one, it would seem to wait behind another response.
    socket: request.socket,
    writeHead(status: number, ...rest: unknown[]) {
      const headers = (rest.find((part) => typeof part === 'object') ?? {}) as OutgoingHttpHeaders
      for (const [name, value] of Object.entries(headers)) response.setHeader(name, value ?? '')
      response.statusCode = status
      return response
    },
    flushHeaders: () => void streamed(),
    write: (chunk: string | Uint8Array) => streamed().write(chunk),
    end(chunk?: string | Uint8Array) {
      if (stream) stream.end(chunk)
      else answerWith(Buffer.from(chunk ?? ''))
      if (!stream) close()
      return response
    },
  })
}

/**
 * Hands a middleware the requests that `accepts` picks. One that comes back to this process, as through a proxy rule
 * that is left in Vite's config, is cut off, and the app gets the original.
 */
export function handOverTo(middleware: Middleware, accepts: (request: FileRequest) => boolean): HandOver {
  return async (given) => {
    const takeBack = takeBacks.get(given.headers[MARK])
    takeBack?.()
    if (takeBack) return { status: 508, headers: {} }
    if (!accepts(given)) return undefined
    const mark = randomUUID()
    const answer = await new Promise<FileAnswer | undefined>((resolve) => {
      const request = copyOf(given, mark)
      const passOn = (): void => resolve(undefined)
      takeBacks.set(mark, passOn)
      middleware(request, responseTo(request, resolve), passOn)
    }).finally(() => takeBacks.delete(mark))
    if (!answer?.headers['content-type']?.startsWith('text/event-stream')) return answer
    const server = serverOf(given)
    if (server && given.socket instanceof Readable) endWith(server, given.socket)
    // A framework that compresses, as hapi does unasked, would hold the events back.
    return { ...answer, headers: { 'content-encoding': 'identity', ...answer.headers } }
  }
}
