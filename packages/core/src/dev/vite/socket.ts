// Hot updates use the port that the page came from, and the app's own sockets never see them.
import { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { Server } from 'node:net'
import { posix } from 'node:path'
import type { ResolvedConfig, UserConfig, ViteDevServer } from 'vite'
import { record, text } from '../../base/data.js'
import type { FileRequest } from '../../base/http.js'
import { endWith, intercept, serverOf } from '../app-server.js'

/** Stands in for a server of Vite's own. It keeps those of the app from which it gets upgrades. */
class SharedSocket extends EventEmitter {
  readonly servers = new WeakSet<Server>()
}

/** Leaves alone a socket that is turned off, or has a port or server of its own. */
export function placeSocket({ server = {} }: UserConfig): UserConfig['server'] {
  const { hmr, ws } = server
  if (ws === false || [hmr, ws].some((options) => record(options).port || record(options).server)) return server
  const namesVitesPort = [hmr, ws].some((options) => record(options).clientPort === (server.port ?? 5173))
  // Vite 8.4 moved the option from `hmr` to `ws`. With `hmr: false`, older ones still open a socket of their own.
  const own = { server: new SharedSocket() as never, ...(namesVitesPort && { clientPort: undefined }) }
  return { ...server, hmr: hmr !== false && { ...record(hmr), ...own }, ws: hmr !== false && { ...record(ws), ...own } }
}

const optionOf = ({ server }: ResolvedConfig, name: string): unknown =>
  record(server.ws)[name] ?? record(server.hmr)[name]

/** Another Vite may use the same server, with another base or token. */
function isUpgradeFor(config: ResolvedConfig, { headers, url = '' }: IncomingMessage): boolean {
  if (!headers.upgrade || !/^vite-(?:hmr|ping)$/.test(headers['sec-websocket-protocol'] ?? '')) return false
  const [path, query] = url.split('?')
  const token = new URLSearchParams(query).get('token') ?? config.webSocketToken
  return path === posix.join(config.base, text(optionOf(config, 'path')) ?? '') && token === config.webSocketToken
}

/** Takes Vite's upgrades on the server that a request came to. Where the app has no sockets, they come as requests. */
export function shareSocket(vite: ViteDevServer, from: FileRequest, mayReach: (request: FileRequest) => boolean): void {
  const [shared, server] = [optionOf(vite.config, 'server'), serverOf(from)]
  if (!(shared instanceof SharedSocket) || !server || shared.servers.has(server)) return
  shared.servers.add(server)
  intercept(server, (_event, request, _socket, head = Buffer.alloc(0)) => {
    // A Vite that has been closed no longer listens.
    if (shared.listenerCount('upgrade') === 0 || !isUpgradeFor(vite.config, request)) return false
    // What follows is no longer for the HTTP parser.
    const socket = request.socket.removeAllListeners('data')
    endWith(server, socket)
    if (mayReach(request)) shared.emit('upgrade', request, socket, head)
    else socket.destroy()
    return true
  })
}
