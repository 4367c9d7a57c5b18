import { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'

const PROTOCOLS: readonly unknown[] = ['vite-hmr', 'vite-ping']

/** Stands in for a server of Vite's own, so that hot updates use the port that the page came from. */
export class SharedSocket extends EventEmitter {
  readonly #releases = new Map<EventEmitter, () => void>()

  /** Takes Vite's upgrades on the server that a request came to. The app's own sockets never see them. */
  attachTo(request: IncomingMessage, mayReach: (request: IncomingMessage) => boolean): void {
    const { server } = request.socket as { server?: EventEmitter }
    if (!(server instanceof EventEmitter) || this.#releases.has(server)) return
    const { emit } = server
    let isAttached = true
    server.emit = (event: string | symbol, ...args: unknown[]): boolean => {
      const [upgrade, socket] = args as [IncomingMessage, Duplex]
      if (!isAttached || event !== 'upgrade' || !PROTOCOLS.includes(upgrade.headers['sec-websocket-protocol'])) {
        return emit.call(server, event, ...args)
      }
      if (!mayReach(upgrade) || !this.emit('upgrade', ...args)) socket.destroy()
      return true
    }
    // Node announces upgrades only to a server with a listener, and then leaves them all to its listeners.
    const refuseIfAlone = (_: IncomingMessage, socket: Duplex): void => {
      if (server.listenerCount('upgrade') === 1) socket.destroy()
    }
    server.on('upgrade', refuseIfAlone)
    this.#releases.set(server, () => {
      isAttached = false
      server.off('upgrade', refuseIfAlone)
    })
  }

  release(): void {
    for (const release of this.#releases.values()) release()
    this.#releases.clear()
  }
}
