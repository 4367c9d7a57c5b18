const FINAL_RE = /^(?:\/|[a-z][a-z\d+.-]*:\/\/|https?:\/|data:)/i
const ORIGIN_RE = /^(?:[a-z][a-z\d+.-]*:)?\/\/[^/]*/i
const QUERY_RE = /[?#]/
const NO_PATH_RE = /^\/\/[^/?#]*(?:[?#]|$)/
const ONE_SLASH_RE = /^https?:\/(?!\/)/i
const UNSAFE_RE = /[^!#-&(-;=?-[\]-_a-~]+|%(?![\da-f]{2})/gi

/** Percent-encodes what a URL, an attribute or a header cannot hold. Escapes stay, so twice is as once. */
export function encodeUrl(url: string): string {
  return url.replace(UNSAFE_RE, (unsafe) => encodeURIComponent(unsafe.toWellFormed()).replaceAll("'", '%27'))
}

/** For a path on disk, in which `%20` is no escape. A query after it stays as it is. */
export function escapePercent(file: string): string {
  return file.replace(/^[^?#]*/, (path) => path.replaceAll('%', '%25'))
}

/** Absolute, protocol-relative or root-relative: no prefix goes before it. */
export function isFinal(url: string): boolean {
  return FINAL_RE.test(url)
}

/** In an import map, a specifier that is resolved as a URL. Any other is a bare name. */
export function isUrlLike(specifier: string): boolean {
  return isFinal(specifier) || specifier.startsWith('./') || specifier.startsWith('../')
}

/** Backslashes count as slashes, except in a query. */
export function withSlashes(url: string): string {
  return url.includes('\\') ? url.replace(/^[^?#]*/, (path) => path.replaceAll('\\', '/')) : url
}

/** A manifest's key, the same whichever system wrote it. */
export function plainKey(key: string): string {
  return key.replaceAll('\\', '/').normalize('NFC')
}

export function isRootRelative(url: string): boolean {
  return url.startsWith('/') && !url.startsWith('//')
}

/** For a URL, whose fragment goes too. */
export function withoutQuery(url: string): string {
  const end = url.search(QUERY_RE)
  return end < 0 ? url : url.slice(0, end)
}

/** For a request's target, a module's id or a manifest's key, where `#` may be part of a name. */
export function beforeQuery(url: string): string {
  const query = url.indexOf('?')
  return query < 0 ? url : url.slice(0, query)
}

/** `https://host` or `//host`, as the URL spells it. Empty if it has none. */
export function originOf(url: string): string {
  return ORIGIN_RE.exec(url)?.[0] ?? ''
}

/** Without origin, query or fragment. */
export function pathOf(url: string): string {
  const path = withoutQuery(url)
  return path.includes('//') ? path.replace(ORIGIN_RE, '') : path
}

export function lastSegment(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
}

/** Every request is asked this, and `lastIndexOf` takes several times as long. */
export function hasExtension(path: string): boolean {
  let at = path.length - 1
  while (at >= 0 && path[at] !== '.' && path[at] !== '/') at--
  return path[at] === '.'
}

/** Joining URLs as paths, as Parcel's reporter does, leaves `https:/host`. */
function repairScheme(url: string): string {
  return url.replace(ONE_SLASH_RE, '$&/')
}

/** `//app.js` is `/` joined to `/app.js`, but a browser would take it for a host. */
export function repairRoot(url: string): string {
  if (isRootRelative(url)) return url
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
export function prefixOfHost(host: string): string {
  return encodeUrl(withoutTrailingSlashes(isFinal(host) ? repairScheme(host) : `//${host}`))
}

export function withHost(url: string, host: string | undefined): string {
  return host && isRootRelative(url) ? prefixOfHost(host) + url : url
}
