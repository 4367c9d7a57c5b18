import { invalid } from '../base/checks.js'
import { isRootRelative, originOf, pathOf } from '../base/urls.js'
import type { DevServerOptions } from '../options/dev-server.js'
import { isLocation } from '../options/rules.js'

const WILDCARD_RE = /^((?:https?:)?\/\/(?:[^/@]*@)?)(?:0\.0\.0\.0|\[::\]|\[::0\])(?=[:/]|$)/i

/** A server listens on a wildcard address, but a browser cannot connect to one. */
export const withoutWildcard = (url: string): string => url.replace(WILDCARD_RE, '$1localhost')

/** The path of a URL or prefix, with a slash at each end. */
export function basePathOf(prefix = ''): string {
  const path = prefix === 'auto' ? '' : pathOf(prefix).replace(/^\.(?=\/|$)/, '')
  return `/${path}/`.replace(/\/{2,}/g, '/')
}

/** A page that no adapter made has no request, and is taken to be on this machine. */
export function publicUrlFor(publicUrl: DevServerOptions['publicUrl'], hostname = 'localhost'): string | undefined {
  const url: unknown = typeof publicUrl === 'function' ? publicUrl(hostname) : publicUrl
  if (publicUrl !== undefined && !isLocation(url)) throw invalid('The result of publicUrl', 'a URL', url)
  return publicUrl && withoutWildcard(String(url))
}

/** One of the server's own URLs, at `publicUrl` if the browser reaches it at another address. */
export function publish(given: string, server: URL, publicUrl: string | undefined): string {
  const url = withoutWildcard(given)
  const origin = originOf(url)
  const isOnServer = url !== given || origin === server.origin || origin === `//${server.host}`
  if (!isRootRelative(url) && (publicUrl === undefined || !isOnServer)) return url
  const target = publicUrl?.replace(/\/+$/, '') ?? server.origin
  const [path, serverPath] = [url.slice(origin.length), server.pathname.replace(/\/+$/, '')]
  // A path in `publicUrl` takes the place of the server's.
  const replacesPath = pathOf(target).startsWith('/') && path.startsWith(`${serverPath}/`)
  return target + (replacesPath ? path.slice(serverPath.length) : path)
}
