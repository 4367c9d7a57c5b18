// After a restart, all that an open tab sends is a ping for Vite's socket. The app's own sockets, guards or routes may
// keep that from `serve`, or leave it unanswered. So on every server of the process it waits until Vite can take it.
import type { IncomingMessage } from 'node:http'
import type { Server } from 'node:net'
import { intercept } from '../app-server.js'

/** One for each Vite, by whatever stands for it. */
const listeners = new Map<object, (ping: IncomingMessage) => Promise<unknown>>()
const seen = new WeakSet<Server | IncomingMessage>()

function onConnection(message: unknown): void {
  const { server } = (message as { socket: { server: Server } }).socket
  if (seen.has(server)) return
  seen.add(server)
  intercept(server, (event, request, ...rest) => {
    if (request?.headers?.['sec-websocket-protocol'] !== 'vite-ping' || seen.has(request)) return false
    seen.add(request)
    // Node has left an upgrade's socket without a listener, and the tab may go meanwhile.
    request.socket.on('error', () => {})
    const starts = Promise.allSettled([...listeners.values()].map((listener) => listener(request)))
    void starts.then(() => server.emit(event, request, ...rest))
    return true
  })
}

export async function onPing(key: object, listener: (ping: IncomingMessage) => Promise<unknown>): Promise<void> {
  const isFirst = listeners.size === 0
  listeners.set(key, listener)
  if (isFirst) (await import('node:diagnostics_channel')).subscribe('net.server.socket', onConnection)
}
