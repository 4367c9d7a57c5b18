import { unique } from '../base/data.js'
import { originOf, withHost } from '../base/urls.js'
import { everyFileOf } from '../manifest/listings.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Settings } from '../options/settings.js'
import type { Manifests } from '../store/manifests.js'
import type { Store } from '../store/store.js'

/** Sources for a Content Security Policy, each once. A host that keeps the page's protocol has no scheme. */
export interface CspSources {
  /** For scripts, styles, images and fonts. */
  readonly files: string[]
  /** For a separate dev server's socket. */
  readonly connect: string[]
}

/** It goes in a header, so a host may hold only what a host can. */
const SOURCE_RE = /^(?:(https?):)?\/\/(?:[^/?#@]*@)?([\w.%-]+|\[[\da-f:.]+\])(:\d+)?(?=[/?#]|$)/i

function sourceOf(url: string | undefined): string[] {
  const [, scheme, host, port = ''] = SOURCE_RE.exec(url ?? '') ?? []
  const parsable = `${scheme ?? 'https'}://${host}${port}`
  if (host === undefined || !URL.canParse(parsable)) return []
  const { origin, hostname } = new URL(parsable)
  if (!/^[\w.:[\]-]+$/.test(hostname)) return []
  return [scheme ? origin : hostname + port]
}

function originsIn(snapshot: Snapshot): string[] {
  const hosts = () => unique(everyFileOf(snapshot.model).map((file) => originOf(snapshot.url(file))))
  return snapshot.remember('origins', [], () => hosts().flatMap(sourceOf))
}

function originsFromOptions({ publicPath, assetHost }: Settings): string[] {
  return [...sourceOf(publicPath), ...sourceOf(withHost('/', assetHost))]
}

function originsOf(store: Store): string[] | undefined {
  try {
    return originsIn(store.current())
  } catch {
    return undefined
  }
}

/** A socket keeps the page's security where its server's URL has no scheme. */
const socketsOf = (origin: string): string[] =>
  /^https?:\/\//.test(origin) ? [origin.replace('http', 'ws')] : [`ws://${origin}`, `wss://${origin}`]

export function cspSourcesOf({ stores }: Manifests): CspSources {
  const devServers = unique(stores.flatMap(({ dev }) => sourceOf(dev?.publicUrl?.())))
  // A page under a dev server may fall back on the build at any moment.
  const files = stores.flatMap((store) => [
    ...(originsOf(store.built ?? store) ?? originsFromOptions(store.settings)),
    ...((store.built && originsOf(store)) ?? []),
  ])
  return { files: unique([...files, ...devServers]), connect: devServers.flatMap(socketsOf) }
}
