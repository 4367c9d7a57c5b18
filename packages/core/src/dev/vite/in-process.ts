import { join } from 'node:path'
import { unescape as decodeLeniently } from 'node:querystring'
import type { ViteDevServer } from 'vite'
import { quote } from '../../base/errors.js'
import type { FileRequest } from '../../base/http.js'
import { once } from '../../base/memo.js'
import { beforeQuery, hasExtension, isRootRelative } from '../../base/urls.js'
import { OWN_SCRIPTS, RECONNECT_CODE } from '../../formats/shared/vite-scripts.js'
import { isFile } from '../../sources/disk.js'
import type { HandOver } from '../../store/store.js'
import type { DevServer, SourceModel } from '../dev-server.js'
import { handOverTo } from '../hand-over.js'
import { basePathOf, withoutWildcard } from '../urls.js'
import { mayReachVite } from './access.js'
import { warnIfBaseDiffers } from './base.js'
import { entriesOf } from './inputs.js'
import { CLIENT, type ViteSetup, viteModel } from './model.js'
import { shareSocket } from './socket.js'
import { isStray, wantedFilesOf } from './stray-files.js'
import { ViteStyles } from './styles.js'
import { watch } from './watcher.js'

const HEADERS = { 'content-type': 'text/javascript', 'cache-control': 'no-cache', 'access-control-allow-origin': '*' }
const REFUSED =
  "A request was kept from Vite, which serves the project's source: it came through a proxy, from a public address, or under a host that Vite does not know. Name the host in Vite's server.allowedHosts, or set NODE_ENV=production."
const STRAY =
  "was answered by Vite with a file of the project that no source imports and no helper named. It may hide a route, and will not be served in production. Put that route first, or move the file to Vite's public folder or out of its root."
const SAME_BASE = 'Two Vites have one base, so the first answers for both. Give each its own base and publicPath.'

/** For each request, by its headers: the Vites that it has been offered to. */
const offers = new WeakMap<object, ViteDevServer[]>()

/** The origin of an instance that listens on a port of its own. */
function originOf({ httpServer, resolvedUrls, config }: ViteDevServer): string | undefined {
  const url = httpServer?.listening ? (resolvedUrls?.local[0] ?? resolvedUrls?.network[0]) : undefined
  const { origin = '' } = config.server
  return url && withoutWildcard(new URL(URL.canParse(origin) ? origin : url).origin)
}

/** Vite in this process. Its config is read on each use, since a restart replaces it. */
export function inProcessVite(vite: ViteDevServer, setup: ViteSetup): DevServer {
  const { settings, reloadOn = [] } = setup
  const { log } = settings
  const styles = new ViteStyles(vite)
  const checkBase = once(() => warnIfBaseDiffers(vite.config, settings))
  const base = (): string => basePathOf(vite.config.base)
  const fileAt = (url: string): string => decodeLeniently(url.slice(base().length))
  const isPublic = (file: string): boolean => vite.config.publicDir !== '' && isFile(join(vite.config.publicDir, file))

  const sourceModel = async (): Promise<SourceModel> => {
    const entries = await entriesOf(vite, settings.entryName)
    // A build that is read by its page has the base in every URL.
    const isReadByPage = !vite.config.build.manifest && entries.some(([, source]) => source.endsWith('.html'))
    if (!isReadByPage) await checkBase()
    const servesOwnScripts = (): boolean => setup.isServed() && !originOf(vite)
    const made = viteModel(setup, { config: vite.config, entries, styles, servesOwnScripts })
    for (const file of made.entryFiles) wantedFilesOf(vite).add(file)
    await styles.learn(made.entryFiles, settings.timeoutMs / 2)
    return made
  }
  const warnIfStray = async (url: string, file: string): Promise<void> => {
    if (isPublic(file) || !(await isStray(vite, fileAt(url)))) return
    // A tab may ask before any page has been rendered.
    await sourceModel()
    if (await isStray(vite, fileAt(url))) log.warnOnce(`stray ${file}`, () => `${quote(base() + file)} ${STRAY}`)
  }

  const mayReach = (request: FileRequest): boolean => {
    const isAllowed = mayReachVite(request, vite.config)
    if (!isAllowed) log.warnOnce('kept from Vite', () => REFUSED)
    return isAllowed
  }
  // Vite would answer `GET /api` with the source of `api.js`, so a path that names no file is the app's alone.
  const isVitesFile = (file: string): boolean => hasExtension(file) || /^(?:@|__)/.test(file) || isPublic(file)
  const isForVite = ({ url = '' }: FileRequest): boolean =>
    url.startsWith('/__') || (url.startsWith(base()) && isVitesFile(fileAt(beforeQuery(url))))
  const toMiddleware = handOverTo(vite.middlewares, (request) => isForVite(request) && mayReach(request))
  const toVite: HandOver = async (request) => {
    shareSocket(vite, request, mayReach)
    const { url = '', headers } = request
    // A ping is offered to every Vite of the process.
    const others = headers.upgrade ? [] : (offers.get(headers) ?? []).filter((other) => other !== vite)
    offers.set(headers, [...others, vite])
    if (others.some(({ config }) => config.base === vite.config.base)) log.warnOnce('same base', () => SAME_BASE)
    const file = url.startsWith(base()) ? fileAt(beforeQuery(url)) : ''
    const ownScript = OWN_SCRIPTS.get(file)
    if (ownScript) return { status: 200, headers: { ...HEADERS }, body: Buffer.from(ownScript) }
    const answer = await toMiddleware(request)
    // Every page has the client, also one with none of our own scripts.
    if (file === CLIENT && answer?.body instanceof Buffer)
      return { ...answer, body: Buffer.concat([answer.body, Buffer.from(RECONNECT_CODE)]) }
    // A warning is not worth a failed request.
    if (answer && answer.status < 400 && file) await warnIfStray(url, file).catch(() => {})
    return answer
  }

  return {
    async ask() {
      watch(vite, reloadOn)
      const origin = originOf(vite) ?? ''
      const publish = (url: string): string => {
        const file = fileAt(beforeQuery(url))
        if (isFile(join(vite.config.root, file))) wantedFilesOf(vite).add(file)
        return isRootRelative(url) ? origin + url : url
      }
      const label = origin ? `at ${origin}` : 'in this process'
      return { state: 'sources', label, base: base(), publish, ...(await sourceModel()) }
    },
    async inProcess() {
      watch(vite, reloadOn)
      return originOf(vite) ? undefined : toVite
    },
    vite: async () => vite,
    publicUrl: () => originOf(vite),
    publicFileAt: (path) => [path.slice(base().length)].find(isPublic),
  }
}
