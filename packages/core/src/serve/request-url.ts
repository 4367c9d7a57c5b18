import type { FileRequest } from '../base/http.js'
import { beforeQuery } from '../base/urls.js'

/** A letter, a digit, `-`, `.`, `_` or `/`, none of which needs to be encoded. */
const NEEDLESS_ESCAPE_RE = /%(?:2[def]|3\d|[46][1-9a-f]|[57][\da]|5f)/i
/** Routers take part of any odder host for the path, as `;x` of `http://a;x/admin/`, and so would skip a guard. */
const PLAIN_ORIGIN_RE = /^https?:\/\/(?:[\w.-]+|\[[\da-f:.]+\])(?::\d+)?(?=\/)/i

/** A server must accept a whole URL as a request's target too. */
export function withoutOrigin(target = ''): string {
  return target.startsWith('/') || !URL.canParse(target) ? target : target.replace(PLAIN_ORIGIN_RE, '')
}

/** Express and Connect cut off the path at which a middleware is mounted. */
export function unmountedUrlOf(request: FileRequest & { baseUrl?: string; originalUrl?: string }): string {
  const { baseUrl, originalUrl } = request
  const url = withoutOrigin(request.url)
  if (baseUrl === undefined) return originalUrl === undefined ? url : withoutOrigin(originalUrl)
  // Where a mount takes the whole path, as NestJS's `*` does, Express leaves a slash that was not asked for.
  const hasAddedSlash = baseUrl !== '' && beforeQuery(url) === '/' && !beforeQuery(originalUrl ?? url).endsWith('/')
  return baseUrl + (hasAddedSlash ? url.slice(1) : url)
}

/** A router does not take `/%61dmin/` for `/admin/`, so a file that is asked for like this could pass a guard. */
export function isOddlySpelled(path: string): boolean {
  return path.includes('%') && NEEDLESS_ESCAPE_RE.test(path)
}
