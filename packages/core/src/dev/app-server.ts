import { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { Server } from 'node:net'
import type { Readable } from 'node:stream'
import { record } from '../base/data.js'
import type { FileRequest } from '../base/http.js'

type Arrival = [request: IncomingMessage, responseOrSocket: unknown, head?: Buffer]

const openStreams = new WeakMap<Server, Set<Readable>>()

/** The server of the app that a request came to, if it is Node's or like it. Bun's is no `net.Server`. */
export function serverOf({ socket }: FileRequest): Server | undefined {
  const { server } = record(socket)
  return server instanceof EventEmitter ? (server as Server) : undefined
}

/** Offers `take` each request first. It adds no listener, since Node and Hono count those to decide on an upgrade. */
export function intercept(server: EventEmitter, take: (event: string, ...args: Arrival) => boolean): void {
  const { emit } = server
  server.emit = (event: string, ...args: Arrival): boolean =>
    ((event === 'upgrade' || event === 'request') && take(event, ...args)) || emit.call(server, event, ...args)
}

/** A tab holds its channel for hot updates open. `server.close()` would wait for that, and emits nothing until then. */
export function endWith(server: Server, stream: Readable): void {
  const streams = openStreams.get(server) ?? new Set()
  if (!openStreams.has(server)) {
    openStreams.set(server, streams)
    const { close } = server
    server.close = (...args) => {
      for (const open of streams) open.destroy()
      return close.apply(server, args)
    }
  }
  streams.add(stream.once('close', () => streams.delete(stream)))
}
