import type { IncomingMessage } from 'node:http'
import { join } from 'node:path'
import { withDeadline } from '../base/deadline.js'
import { isRootRelative } from '../base/urls.js'
import type { HandOver } from '../manifest/store.js'
import type { Settings } from '../options/settings.js'
import { isFile } from '../sources/disk.js'
import { basePathOf, type DevServer, type ViteInsight } from './dev-server.js'
import { handOver, namesAFile } from './hand-over.js'
import { withoutWildcard } from './urls.js'
import { mayReachVite } from './vite-access.js'
import { entriesOf } from './vite-inputs.js'
import type { Vite } from './vite-internals.js'
import { letLinksUpdate } from './vite-links.js'
import { reloadOnChange } from './vite-reload.js'
import type { SharedSocket } from './vite-socket.js'
import { ViteStyles } from './vite-styles.js'

interface Setup {
  readonly settings: Settings
  readonly reloadOn: readonly string[] | undefined
  readonly socket: SharedSocket | undefined
}

const REFUSED =
  "A request was kept from Vite, which serves the project's source: it came through a proxy, from a public address, or under a host that Vite does not know. Name the host in Vite's server.allowedHosts, or set NODE_ENV=production."

/** The origin of an instance that listens on a port of its own. */
function originOf({ httpServer, resolvedUrls, config }: Vite): string | undefined {
  const url = httpServer?.listening ? (resolvedUrls?.local[0] ?? resolvedUrls?.network[0]) : undefined
  if (url === undefined) return undefined
  const { origin = '' } = config.server ?? {}
  return withoutWildcard(new URL(URL.canParse(origin) ? origin : url).origin)
}

/** Vite in this process. Its config is read on each use, since a restart replaces it. */
export function inProcessVite(vite: Vite, { settings, reloadOn = [], socket }: Setup): DevServer {
  const styles = new ViteStyles(vite)
  let watcher: Vite['watcher'] | undefined
  // A restart replaces the watcher.
  const watch = (): void => {
    if (watcher === vite.watcher) return
    watcher = vite.watcher
    reloadOnChange(vite, reloadOn)
    letLinksUpdate(vite)
  }

  const insight = async (): Promise<ViteInsight> => ({
    root: vite.config.root,
    publicDir: vite.config.publicDir || undefined,
    entries: await entriesOf(vite, settings.entryName),
    react: vite.config.plugins?.some(({ name }) => name?.startsWith('vite:react')) ?? false,
    // A page is better unstyled for a moment than late.
    learn: (files) => withDeadline(settings.timeoutMs / 2, () => styles.learn(files)).catch(() => {}),
    stylesOf: (script) => styles.stylesOf(script),
    stylesOfRendered: (source) => styles.stylesOfRendered(source),
    compiledCssOf: (file) => styles.compiledCssOf(file),
  })

  const mayReach = (request: IncomingMessage): boolean => {
    const isAllowed = mayReachVite(request, vite.config)
    if (!isAllowed) settings.log.warnOnce('kept from Vite', () => REFUSED)
    return isAllowed
  }
  const toVite: HandOver = async (request, response, url) => {
    socket?.attachTo(request, mayReach)
    const base = basePathOf(vite.config.base)
    const isVites =
      url.startsWith('/__') || (url.startsWith(base) && (namesAFile(url) || /^(?:@|__)/.test(url.slice(base.length))))
    return isVites && mayReach(request) && handOver(vite.middlewares, request, response, url)
  }

  return {
    async ask() {
      watch()
      const origin = originOf(vite) ?? ''
      return {
        state: 'vite',
        label: origin ? `at ${origin}` : 'in this process',
        base: basePathOf(vite.config.base),
        publish: (url) => (isRootRelative(url) ? origin + url : url),
        insight: await insight(),
      }
    },
    async inProcess() {
      watch()
      return originOf(vite) ? undefined : toVite
    },
    publicUrl: () => originOf(vite),
    publicFileAt(path) {
      const { base, publicDir } = vite.config
      const file = path.slice(basePathOf(base).length)
      return publicDir && isFile(join(publicDir, file)) ? file : undefined
    },
  }
}
