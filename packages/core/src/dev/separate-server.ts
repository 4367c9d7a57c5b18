import fs from 'node:fs'
import { record, text, unique } from '../base/data.js'
import { hasCode, messageOf } from '../base/errors.js'
import type { Serving } from '../manifest/url-resolver.js'
import { Address } from '../sources/address.js'
import { ifPresent } from '../sources/disk.js'
import { type Answer, get, type HttpSettings } from '../sources/http.js'
import { digestOf } from '../sources/source.js'
import { basePathOf, type DevAnswer, type DevServer, type Inquiry } from './dev-server.js'
import { CAME_BACK, unlessItComesBack } from './own-probes.js'
import { type PublicUrl, publicUrlFor, publisher, withoutWildcard } from './urls.js'

interface Location {
  readonly url?: string | undefined
  readonly publicUrl?: PublicUrl
  readonly manifest?: string | undefined
  readonly hotFile?: string | undefined
}

/** One address at which the server may show what it is. */
interface Probe {
  readonly url: string
  readonly base: string
  readonly forVite: boolean
}

function readHotFile(path: string): string | undefined {
  const bytes = ifPresent(path, () => fs.readFileSync(path))
  // Dropping the zeros and the mark reads UTF-16 too, since a URL is ASCII.
  return /https?:\/\/[!-~]+/.exec(bytes?.toString('latin1').replaceAll('\0', '') ?? '')?.[0]
}

function interpret(probe: Probe, { body, headers }: Answer, serving: Serving): DevAnswer | undefined {
  const type = headers.get('content-type') ?? ''
  // A single-page fallback answers any path with its index page.
  if (!body || (type.includes('html') && !/\.html?$/.test(new URL(probe.url).pathname))) return undefined
  if (probe.forVite) return type.includes('javascript') ? { ...serving, base: probe.base, state: 'vite' } : undefined
  const source = new Address(probe.url).label
  return {
    ...serving,
    base: probe.base,
    state: 'manifest',
    stamp: source + digestOf(body),
    read: () => ({ source, content: body }),
  }
}

/** What a server that is stopped, or is stopping, leaves behind. */
const STOPPED: readonly unknown[] = [
  'ECONNREFUSED',
  'ECONNRESET',
  'EADDRNOTAVAIL',
  'ENETUNREACH',
  'EAFNOSUPPORT',
  'EPIPE',
]

/** Why a server that may well be running cannot be used. */
function faultOf(error: unknown): string | undefined {
  const code = text(record(error).code)
  if (STOPPED.includes(code)) return undefined
  const reason = messageOf(error)
  if (/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(code ?? '')) {
    return `its certificate is not trusted: ${reason}. Put it in NODE_EXTRA_CA_CERTS, or pass a fetch that trusts it`
  }
  return /SSL|UND_ERR_SOCKET|HPE_/.test(code ?? '')
    ? `${reason}. Check whether its URL starts with http or https`
    : reason
}

/** webpack-dev-server, Vite or Rsbuild, running as a server of its own. */
export class SeparateDevServer implements DevServer {
  readonly #location: Location
  readonly #settings: HttpSettings & { readonly publicPath?: string | undefined }
  #worked: { readonly server: string; readonly probe: Probe } | undefined
  #prefersIpv6 = false

  constructor(location: Location, settings: HttpSettings & { readonly publicPath?: string | undefined }) {
    this.#location = location
    this.#settings = settings
  }

  publicUrl(): string | undefined {
    try {
      const url = publicUrlFor(this.#location.publicUrl) ?? this.#url()?.href
      return url && withoutWildcard(url)
    } catch {
      return undefined
    }
  }

  async ask({ fileNames, isManifest }: Inquiry): Promise<DevAnswer> {
    const { hotFile, publicUrl } = this.#location
    const server = this.#url()
    if (!server) return { state: 'off', finding: `The dev server named in ${hotFile} does not answer.`, level: 'info' }

    const root = basePathOf(server.pathname)
    const serving: Serving = {
      label: `at ${server.origin}${root.slice(0, -1)}`,
      base: root + basePathOf(this.#settings.publicPath).slice(1),
      publish: publisher(server, publicUrl),
    }
    const deadline = performance.now() + this.#settings.timeoutMs
    const tried = new Set<string>()
    let wasRefused = false
    for (const probe of this.#probes(server, unique([serving.base, root]), fileNames)) {
      const { label } = new Address(probe.url)
      if (tried.has(label)) continue
      tried.add(label)
      const response = await this.#request(probe, deadline)
      if (response === CAME_BACK) continue
      if ('fault' in response) return { ...serving, state: 'down', fault: response.fault }
      wasRefused ||= response.status === 403
      const found = interpret(probe, response, serving)
      const answer = found?.state === 'manifest' && !isManifest(found) ? undefined : found
      this.#worked = answer && { server: server.href, probe }
      if (answer) return answer
    }
    return { ...serving, state: 'no-manifest', tried: [...tried], wasRefused }
  }

  #url(): URL | undefined {
    const { hotFile, url, manifest } = this.#location
    const given =
      (hotFile && readHotFile(hotFile)) ?? url ?? (manifest && !hotFile ? new URL('/', manifest).href : undefined)
    return given && URL.canParse(given) ? new URL(withoutWildcard(given)) : undefined
  }

  *#probes(server: URL, bases: readonly string[], fileNames: () => readonly string[]): Generator<Probe> {
    if (this.#worked?.server === server.href) yield this.#worked.probe
    const { manifest } = this.#location
    if (manifest !== undefined) {
      const url = new URL(withoutWildcard(manifest), new URL(basePathOf(server.pathname), server))
      const base = basePathOf(this.#settings.publicPath ?? new URL('.', url).pathname)
      yield { url: url.href, base, forVite: false }
      return
    }
    for (const base of bases) {
      yield { url: new URL(`${base}@vite/client`, server).href, base, forVite: true }
      for (const name of fileNames()) yield { url: new URL(base + name, server).href, base, forVite: false }
    }
  }

  /** Browsers try both loopback addresses for `localhost`. Node does only if the hosts file lists both. */
  async #request(probe: Probe, deadline: number): Promise<Answer | typeof CAME_BACK | { fault: string | undefined }> {
    const ipv6 = probe.url.replace(/^http:\/\/localhost(?=[:/])/, 'http://[::1]')
    const accept = probe.forVite ? '*/*' : 'application/json'
    let fault: string | undefined
    for (const url of unique(this.#prefersIpv6 ? [ipv6, probe.url] : [probe.url, ipv6])) {
      const timeoutMs = deadline - performance.now()
      if (timeoutMs < 1) break
      try {
        const answer = await unlessItComesBack(new URL(url), (headers) =>
          get(new Address(url), { ...headers, accept }, { ...this.#settings, timeoutMs }),
        )
        this.#prefersIpv6 = url !== probe.url
        return answer
      } catch (error) {
        if (!hasCode(error, 'MANIFEST_UNREACHABLE')) throw error
        fault ??= faultOf(error.cause)
      }
    }
    return { fault }
  }
}
