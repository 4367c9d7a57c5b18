import { isFinal, withSlashes } from './file-types.js'

const NO_PATH_RE = /^\/\/[^/?#]*(?:[?#]|$)/
const ONE_SLASH_RE = /^https?:\/(?!\/)/i
const UNSAFE_RE = /[^!#-&(-;=?-[\]-_a-~]+|%(?![\da-f]{2})/gi

/** Percent-encodes what a URL, an attribute or a header cannot hold. Escapes stay, so twice is as once. */
export function encodeUrl(url: string): string {
  return url.replace(UNSAFE_RE, (unsafe) => encodeURIComponent(unsafe.toWellFormed()).replaceAll("'", '%27'))
}

export function isRootRelative(url: string): boolean {
  return url.startsWith('/') && !url.startsWith('//')
}

/** For a request's target, a module's id or a manifest's key, where `#` may be part of a name. */
export function beforeQuery(url: string): string {
  const query = url.indexOf('?')
  return query < 0 ? url : url.slice(0, query)
}

export function hasExtension(path: string): boolean {
  return path.lastIndexOf('.') > path.lastIndexOf('/')
}

/** Joining URLs as paths, as Parcel's reporter does, leaves `https:/host`. */
function repairScheme(url: string): string {
  return url.replace(ONE_SLASH_RE, '$&/')
}

/** `//app.js` is `/` joined to `/app.js`, but a browser would take it for a host. */
export function repairRoot(url: string): string {
  return url.startsWith('///') || NO_PATH_RE.test(url) ? url.replace(/^\/+/, '/') : repairScheme(url)
}

function withoutTrailingSlashes(url: string): string {
  let end = url.length
  while (url[end - 1] === '/') end--
  return url.slice(0, end)
}

/** An absolute or root-relative prefix that ends in exactly one slash. */
export function normalisePrefix(given: string): string {
  const prefix = withSlashes(given).replace(/^(?:\.(?:\/+|$))+|^\/\/(?=\/)\/*/, '')
  return `${withoutTrailingSlashes(isFinal(prefix) ? repairScheme(prefix) : `/${prefix}`)}/`
}

/** A bare host name, as `request.hostname` gives it, keeps the page's protocol. */
export function withHost(url: string, host: string | undefined): string {
  if (!host || !isRootRelative(url)) return url
  return withoutTrailingSlashes(isFinal(host) ? repairScheme(host) : `//${host}`) + url
}
