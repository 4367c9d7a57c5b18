import type { FileAnswer } from '../base/http.js'

/** The headers that the app has set so far. */
export interface AppHeaders {
  getHeader(name: string): unknown
}

const ORIGIN = 'access-control-allow-origin'
const POLICY = 'cross-origin-resource-policy'
/** With a list of fields after it, `private` is about those fields alone. */
const PRIVATE_RE = /(?:^|,)\s*(?:private|no-store)\s*(?:,|$)/i

const partsOf = (header: unknown): string[] =>
  String(header)
    .trim()
    .split(/\s*,\s*/)

function joinVary(apps: unknown, ours: string): string {
  const known = partsOf(apps).map((name) => name.toLowerCase())
  if (known.includes('*')) return String(apps)
  return [apps, ...partsOf(ours).filter((name) => !known.includes(name.toLowerCase()))].join(', ')
}

/** A browser may still keep the file, but no shared cache may hand it to someone whom the app would refuse. */
function madePrivate(ours: string): string {
  if (PRIVATE_RE.test(ours)) return ours
  return ['private', ...partsOf(ours).filter((part) => !/^(?:public|s-maxage=.*)$/i.test(part))].join(', ')
}

/** Keeps what the app has said already: its `Vary`, its word on CORS, and that the answer is private. */
export function withAppHeaders(answer: FileAnswer, app: AppHeaders): FileAnswer {
  const { headers } = answer
  const { vary, 'cache-control': caching } = headers
  const appsVary = vary && app.getHeader('vary')
  if (vary && appsVary) headers.vary = joinVary(appsVary, vary)
  const appsCaching = app.getHeader('cache-control')
  if (caching && appsCaching && PRIVATE_RE.test(String(appsCaching))) headers['cache-control'] = madePrivate(caching)
  if (headers[ORIGIN] === '*' && app.getHeader(ORIGIN) !== undefined) delete headers[ORIGIN]
  // helmet's default would block stylesheets and images that a page loads from its asset host.
  if (headers[ORIGIN] === '*' && app.getHeader(POLICY) === 'same-origin') headers[POLICY] = 'cross-origin'
  return answer
}
