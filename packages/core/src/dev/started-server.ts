import { promisify } from 'node:util'
import { withDeadline } from '../base/deadline.js'
import { BundleTagsError, messageOf } from '../base/errors.js'
import { type InProcessServer, isViteServer, isWebpackMiddleware } from '../options/dev-server.js'
import type { Settings } from '../options/settings.js'
import type { DevServer } from './dev-server.js'

/** Thrown by a `start` that can never work here, which is no fault: the build serves. */
export class CannotStart extends Error {}

const STARTED_VITE =
  "Started Vite in this process. It serves the project's source to whoever reaches it, through `serve`. In production, set NODE_ENV=production."

async function stop(server: InProcessServer | CannotStart): Promise<void> {
  const { close } = server as { close?: (done?: (error?: unknown) => void) => unknown }
  await (close && (isViteServer(server) ? close : promisify(close)).call(server))
}

/** Vite imports its config from a file that it then deletes, for which `node --watch` would restart the app. */
export async function unwatched<T>(work: () => T): Promise<Awaited<T>> {
  const { WATCH_REPORT_DEPENDENCIES: isWatched } = process.env
  delete process.env.WATCH_REPORT_DEPENDENCIES
  try {
    return await work()
  } finally {
    if (isWatched !== undefined) process.env.WATCH_REPORT_DEPENDENCIES = isWatched
  }
}

/** A manifest's side of a shared server. */
export interface ServerUser {
  readonly settings: Settings
  readonly start: () => unknown
}

/** One server for all who ask. Its latest user may stop it, and any other then starts it again. */
export class SharedServer {
  #starting: Promise<InProcessServer | CannotStart> | undefined
  #latestUser: ServerUser | undefined

  async get(user: ServerUser): Promise<InProcessServer | CannotStart> {
    this.#latestUser = user
    this.#starting ??= this.#run(user)
    const starting = this.#starting
    return withDeadline(user.settings.timeoutMs, () => starting).catch((cause: unknown) => {
      throw new BundleTagsError('MANIFEST_UNREACHABLE', `The dev server did not start: ${messageOf(cause)}`, { cause })
    })
  }

  async release(user: ServerUser): Promise<void> {
    if (user !== this.#latestUser) return
    const starting = this.#starting
    this.#starting = undefined
    await starting?.then(stop, () => {})
  }

  async #run({ start, settings }: ServerUser): Promise<InProcessServer | CannotStart> {
    try {
      const server = await unwatched(start)
      if (isViteServer(server)) settings.log.info(STARTED_VITE)
      if (isViteServer(server) || isWebpackMiddleware(server)) return server
      throw new TypeError('start must return a Vite server or a webpack-dev-middleware instance.')
    } catch (error) {
      if (error instanceof CannotStart) return error
      this.#starting = undefined
      throw error
    }
  }
}

/** A dev server that is started on its first use. `adopt` is given each instance that is started. */
export function startedServer(
  shared: SharedServer,
  user: ServerUser,
  adopt: (instance: InProcessServer) => DevServer,
): DevServer {
  let running: { readonly instance: InProcessServer; readonly server: DevServer } | undefined
  let closing: Promise<void> | undefined

  const get = async (): Promise<DevServer> => {
    const instance = closing ? undefined : await shared.get(user)
    // A page that is still being rendered must not start it again.
    if (!instance || closing) return absent('The dev server has been closed.')
    if (instance instanceof Error) return absent(instance.message)
    if (running?.instance !== instance) running = { instance, server: adopt(instance) }
    return running.server
  }
  return {
    ask: async (search) => (await get()).ask(search),
    inProcess: async () => (await get()).inProcess?.(),
    vite: async () => (await get()).vite?.(),
    publicUrl: () => running?.server.publicUrl?.(),
    publicFileAt: (path) => running?.server.publicFileAt?.(path),
    close() {
      running = undefined
      closing ??= shared.release(user)
      return closing
    },
  }
}

const absent = (finding: string): DevServer => ({ ask: async () => ({ state: 'absent', finding, level: 'warn' }) })
