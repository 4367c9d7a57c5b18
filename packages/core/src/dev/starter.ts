import { promisify } from 'node:util'
import { withDeadline } from '../base/deadline.js'
import { BundleTagsError, messageOf } from '../base/errors.js'
import {
  type DevServerOptions,
  type InProcessServer,
  isViteServer,
  isWebpackMiddleware,
} from '../options/dev-server.js'
import type { Settings } from '../options/settings.js'
import { NoVite, startVite } from './start-vite.js'
import type { Vite } from './vite-internals.js'
import { SharedSocket } from './vite-socket.js'

export type Start = NonNullable<DevServerOptions['start']>

/** A server, or the reason why there is none and will be none. */
type Outcome = InProcessServer | string

const STARTED_VITE =
  "Started Vite in this process. It serves the project's source to whoever reaches it, through `serve`. In production, set NODE_ENV=production."

async function stop(server: InProcessServer): Promise<void> {
  if (isViteServer(server)) return (server as unknown as Vite).close()
  const { close } = server as { close?: (done: (error?: unknown) => void) => void }
  if (close) await promisify(close).call(server)
}

/** Vite imports its config from a file that it then deletes, for which `node --watch` would restart the app. */
async function unwatched(start: () => unknown): Promise<unknown> {
  const { WATCH_REPORT_DEPENDENCIES: isWatched } = process.env
  if (isWatched === undefined) return start()
  delete process.env.WATCH_REPORT_DEPENDENCIES
  try {
    return await start()
  } finally {
    process.env.WATCH_REPORT_DEPENDENCIES = isWatched
  }
}

/** Runs `start` once, for all the manifests that name it, and stops what it gave. */
export class Starter {
  readonly socket: SharedSocket | undefined
  readonly #start: Start
  readonly #settings: Settings
  #starting: Promise<Outcome> | undefined
  #closing: Promise<void> | undefined
  server: InProcessServer | undefined

  constructor(start: Start, settings: Settings) {
    this.#start = start
    this.#settings = settings
    this.socket = start === 'vite' ? new SharedSocket() : undefined
  }

  async get(): Promise<Outcome> {
    if (this.#closing) return 'The dev server has been closed.'
    if (this.server) return this.server
    this.#starting ??= this.#run()
    const starting = this.#starting
    try {
      return await withDeadline(this.#settings.timeoutMs, () => starting)
    } catch (cause) {
      throw new BundleTagsError('MANIFEST_UNREACHABLE', `The dev server did not start: ${messageOf(cause)}`, { cause })
    }
  }

  /** A page that is still being rendered must not start it again. */
  async close(): Promise<void> {
    this.#closing ??= this.#starting?.then(
      async (outcome) => {
        this.server = undefined
        this.socket?.release()
        if (typeof outcome !== 'string') await stop(outcome)
      },
      () => {},
    )
    await this.#closing
  }

  async #run(): Promise<Outcome> {
    try {
      // After a pause, so that a `start` that throws at once is not remembered as running.
      await undefined
      const server = await unwatched(() =>
        this.#start === 'vite' ? startVite(this.socket as SharedSocket) : this.#start(),
      )
      if (!isViteServer(server) && !isWebpackMiddleware(server)) {
        throw new TypeError('start must return a Vite server or a webpack-dev-middleware instance.')
      }
      if (isViteServer(server)) this.#settings.log.info(STARTED_VITE)
      this.server = server
      return server
    } catch (error) {
      if (error instanceof NoVite) return error.message
      this.#starting = undefined
      throw error
    }
  }
}
