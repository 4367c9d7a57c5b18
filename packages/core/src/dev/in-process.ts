import { once } from '../base/memo.js'
import type { HandOver } from '../manifest/store.js'
import { type InProcessServer, isViteServer } from '../options/dev-server.js'
import type { Settings } from '../options/settings.js'
import type { DevServer } from './dev-server.js'
import { inProcessVite } from './in-process-vite.js'
import { inProcessWebpack } from './in-process-webpack.js'
import type { Starter } from './starter.js'
import type { Vite } from './vite-internals.js'

interface Surroundings {
  readonly settings: Settings
  /** Where a build would have its manifest. */
  readonly builtPath: string
  readonly reloadOn?: readonly string[] | undefined
}

/** An instance that the app passed, which is the app's to stop. */
export function runningServer(
  server: InProcessServer,
  { settings, builtPath, reloadOn }: Surroundings,
  starter?: Starter,
): DevServer {
  if (!isViteServer(server)) return inProcessWebpack(server, settings.timeoutMs, builtPath)
  return inProcessVite(server as unknown as Vite, { settings, reloadOn, socket: starter?.socket })
}

/** One that is started on its first use. */
export function startedServer(starter: Starter, surroundings: Surroundings): DevServer {
  const running = once(() => runningServer(starter.server as InProcessServer, surroundings, starter))
  const get = async (): Promise<DevServer | string> => {
    const outcome = await starter.get()
    return typeof outcome === 'string' ? outcome : starter.server ? running() : get()
  }
  return {
    async ask(inquiry) {
      const server = await get()
      return typeof server === 'string' ? { state: 'off', finding: server, level: 'warn' } : server.ask(inquiry)
    },
    async inProcess(): Promise<HandOver | undefined> {
      const server = await get()
      return typeof server === 'string' ? undefined : server.inProcess?.()
    },
    publicUrl: () => starter.server && running().publicUrl?.(),
    publicFileAt: (path) => starter.server && running().publicFileAt?.(path),
    close: () => starter.close(),
  }
}
