import { invalid } from '../base/checks.js'
import { isRootRelative } from '../base/urls.js'
import type { Serving } from '../manifest/url-resolver.js'
import { isLocation } from '../options/rules.js'

const WILDCARD_RE = /^((?:https?:)?\/\/(?:[^/@]*@)?)(?:0\.0\.0\.0|\[::\]|\[::0\])(?=[:/]|$)/i

/** A server listens on a wildcard address, but a browser cannot connect to one. */
export function withoutWildcard(url: string): string {
  return url.replace(WILDCARD_RE, '$1localhost')
}

/** Maps the server's own URLs to `publicUrl`, where the browser reaches it at another address. */
function publisherTo(server: URL, publicUrl: string | undefined): (url: string) => string {
  const target = publicUrl === undefined ? undefined : withoutWildcard(publicUrl).replace(/\/+$/, '')
  const hasOwnPath = target !== undefined && (isRootRelative(target) || /^(?:[a-z]+:)?\/\/[^/]+\//i.test(target))
  const serverPath = server.pathname.replace(/\/+$/, '')

  const fromPath = (path: string): string => {
    const rest = hasOwnPath && path.startsWith(`${serverPath}/`) ? path.slice(serverPath.length) : path
    return (target ?? server.origin) + rest
  }
  return (given) => {
    if (given.startsWith('/') && !given.startsWith('//')) return fromPath(given)
    const url = withoutWildcard(given)
    const origin = /^(?:https?:)?\/\/[^/]+/i.exec(url)?.[0] ?? ''
    const isServers = url !== given || origin === server.origin || origin === `//${server.host}`
    return target !== undefined && isServers ? fromPath(url.slice(origin.length)) : url
  }
}

export type PublicUrl = string | ((hostname: string) => string | URL) | undefined

/** A page that no adapter made has no request, and is taken to be on this machine. */
export function publicUrlFor(publicUrl: PublicUrl, hostname = 'localhost'): string | undefined {
  if (typeof publicUrl !== 'function') return publicUrl
  const url: unknown = publicUrl(hostname)
  if (!isLocation(url)) throw invalid('The result of publicUrl', 'a URL', url)
  return String(url)
}

export function publisher(server: URL, publicUrl: PublicUrl): Serving['publish'] {
  return (url, hostname) => publisherTo(server, publicUrlFor(publicUrl, hostname))(url)
}
