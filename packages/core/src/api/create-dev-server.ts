// dev/ knows nothing of dev/vite/. The two are joined here.
import { isAbsolute } from 'node:path'
import { inspect } from 'node:util'
import type { ViteDevServer } from 'vite'
import type { FileRequest } from '../base/http.js'
import type { DevServer } from '../dev/dev-server.js'
import { inProcessWebpack } from '../dev/in-process-webpack.js'
import { SeparateDevServer } from '../dev/separate-server.js'
import { SharedServer, startedServer } from '../dev/started-server.js'
import { basePathOf } from '../dev/urls.js'
import { inProcessVite } from '../dev/vite/in-process.js'
import { type ViteSetup, viteModel } from '../dev/vite/model.js'
import { onPing } from '../dev/vite/pings.js'
import { planVite } from '../dev/vite/start.js'
import {
  type DevServerOptions,
  type InProcessServer,
  isViteServer,
  isWebpackMiddleware,
} from '../options/dev-server.js'
import { isLocation } from '../options/rules.js'
import { absolutePath, type Settings } from '../options/settings.js'
import { currentIfAny, type Store } from '../store/store.js'

/** A reader's manifests that name the same `start` share one server. */
export type SharedServers = Map<unknown, SharedServer>

/** A server's code may be run again in one process, with or without ours, and then makes its reader again. */
const VITES = Symbol.for('bundletags.vites')

function sharedServerAt(key: unknown, servers: SharedServers): SharedServer {
  const server = servers.get(key) ?? new SharedServer()
  servers.set(key, server)
  return server
}

/** Readers that would start Vite from the same `plan` share it. `index` is its place among those of the process. */
function sharedVite(plan: readonly unknown[]): { shared: SharedServer; index: number } {
  const global = globalThis as { [VITES]?: SharedServers }
  global[VITES] ??= new Map()
  const shared = sharedServerAt(inspect(plan, { depth: 8 }), global[VITES])
  return { shared, index: [...global[VITES].values()].indexOf(shared) }
}

/** `location` says where the built manifest is looked for. */
export function createDevServer(
  given: NonNullable<Settings['devServer']>,
  built: Store,
  location: string,
  sharedServers: SharedServers,
): DevServer {
  const { settings } = built
  const isInstance = isViteServer(given) || isWebpackMiddleware(given)
  const spelledOut = given === 'vite' ? { start: 'vite' as const } : isLocation(given) ? { url: given } : given
  const options = (isInstance ? {} : spelledOut) as DevServerOptions
  let isServed = false
  const setup: ViteSetup = {
    ...options,
    settings,
    reloadOn: options.reloadOn?.map(absolutePath),
    builtPath: settings.outputDir ?? (isAbsolute(location) ? location : undefined),
    lastBuild: () => currentIfAny(built),
    isServed: () => isServed,
  }
  const adopt = (instance: InProcessServer): DevServer =>
    isViteServer(instance)
      ? inProcessVite(instance as ViteDevServer, setup)
      : inProcessWebpack(instance, settings, location)
  const expectRequests = (): void => {
    isServed = true
  }

  if (isInstance) return { ...adopt(given), expectRequests }
  const { start, config = {}, hotFile } = options
  if (start === undefined) {
    const separate = { ...options, settings, hotFile: hotFile && absolutePath(hotFile) }
    return new SeparateDevServer({ ...separate, viteModel: () => viteModel(setup) })
  }
  if (start !== 'vite') {
    return { ...startedServer(sharedServerAt(start, sharedServers), { start, settings }, adopt), expectRequests }
  }
  const plan = planVite(config, setup.builtPath, settings.publicPath)
  const { shared, index } = sharedVite([plan.folder, config, basePathOf(settings.publicPath)])
  const server = startedServer(shared, { start: () => plan.start(index), settings }, adopt)
  // A ping is handed over like any request, which starts Vite and shares its socket.
  const handOver = async (ping: FileRequest): Promise<unknown> => (await server.inProcess?.())?.(ping)
  return {
    ...server,
    expectRequests() {
      expectRequests()
      void onPing(shared, handOver)
    },
  }
}
