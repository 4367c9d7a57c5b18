// Vite serves a project's source to whoever reaches it, and a forgotten NODE_ENV means development.
import type { ResolvedConfig } from 'vite'
import { record, strings } from '../../base/data.js'
import type { FileRequest } from '../../base/http.js'

/** Vite 5 and 6 keep the hosts that their config implies in a list of their own. */
type ViteConfig = ResolvedConfig & { readonly additionalAllowedHosts?: readonly string[] }

/** Loopback, private networks, link-local addresses, and the range that mesh VPNs use. */
const NEARBY_RE =
  /^(?:(?:::ffff:)?(?:127|10|192\.168|169\.254|172\.(?:1[6-9]|2\d|3[01])|100\.(?:6[4-9]|[7-9]\d|1[01]\d|12[0-7]))\.|::1$|f[cd][\da-f]{2}:|fe[89ab][\da-f]:)/i
const ALWAYS_ALLOWED_RE = /^(?:(?:.+\.)?localhost|\d{1,3}(?:\.\d{1,3}){3}|\[[\da-f:.]+\])$/
const PROXY_HEADERS = ['forwarded', 'x-forwarded-for', 'x-real-ip']

function hostnameOf({ headers }: FileRequest): string {
  const host = String(headers.host ?? headers[':authority'] ?? '')
  return host.trim().replace(/:\d*$/, '').toLowerCase()
}

/** The hosts that Vite allows by itself, because they appear elsewhere in its config. */
function impliedHosts({ additionalAllowedHosts, server, preview }: ViteConfig): string[] {
  if (additionalAllowedHosts) return [...additionalAllowedHosts]
  const origin = server.origin && URL.canParse(server.origin) ? new URL(server.origin).hostname : undefined
  return strings([server.host, record(server.ws).host ?? record(server.hmr).host, preview.host, origin])
}

/** From version 7, Vite appends the implied hosts to the list that the user wrote. */
function namedHosts(config: ViteConfig): string[] {
  const hosts = strings(config.server.allowedHosts)
  for (const implied of config.additionalAllowedHosts ? [] : impliedHosts(config)) {
    if (hosts.includes(implied)) hosts.splice(hosts.lastIndexOf(implied), 1)
  }
  return hosts
}

const isListed = (hostname: string, hosts: readonly string[]): boolean =>
  hosts.some((host) => (host.startsWith('.') ? `.${hostname}`.endsWith(host) : hostname === host))

export function mayReachVite(request: FileRequest, config: ViteConfig): boolean {
  const hostname = hostnameOf(request)
  if (isListed(hostname, namedHosts(config))) return true
  const isProxied = PROXY_HEADERS.some((name) => request.headers[name] !== undefined)
  if (isProxied || !NEARBY_RE.test(request.socket?.remoteAddress ?? '')) return false
  if (config.server.allowedHosts === true) return true
  return ALWAYS_ALLOWED_RE.test(hostname) || isListed(hostname, impliedHosts(config))
}
