import fs from 'node:fs'
import { record, text, unique } from '../base/data.js'
import { hasCode, messageOf } from '../base/errors.js'
import type { Serving } from '../manifest/url-resolver.js'
import type { DevServerOptions } from '../options/dev-server.js'
import type { Settings } from '../options/settings.js'
import { Address } from '../sources/address.js'
import { ifPresent } from '../sources/disk.js'
import { type Answer, get } from '../sources/http.js'
import { digestOf } from '../sources/source.js'
import type { Absence, DevAnswer, DevServer, ManifestSearch, SourceModel } from './dev-server.js'
import { CAME_BACK, unlessItComesBack } from './own-probes.js'
import { basePathOf, publicUrlFor, publish, withoutWildcard } from './urls.js'

interface SeparateSetup extends DevServerOptions {
  readonly settings: Settings
  /** Stands in for the manifest, should the server turn out to be Vite. */
  viteModel(): SourceModel
}

/** One address at which the server may show what it is. */
interface Probe {
  readonly url: string
  readonly base: string
  readonly forVite: boolean
}

/** What a server that is stopped, or is stopping, leaves behind. */
const STOPPED_RE = /^E(?:CONNREFUSED|CONNRESET|ADDRNOTAVAIL|NETUNREACH|AFNOSUPPORT|PIPE)$/

function readHotFile(path: string): string | undefined {
  const bytes = ifPresent(path, () => fs.readFileSync(path))
  // Dropping the zeros and the mark reads UTF-16 too, since a URL is ASCII.
  return /https?:\/\/[!-~]+/.exec(bytes?.toString('latin1').replaceAll('\0', '') ?? '')?.[0]
}

/** A single-page fallback answers any path with its index page. */
function isWhatWasAsked({ url, forVite }: Probe, { headers }: Answer): boolean {
  const type = headers.get('content-type') ?? ''
  return forVite ? type.includes('javascript') : !type.includes('html') || /\.html?$/.test(new URL(url).pathname)
}

/** One that is merely stopped is no cause for a warning. */
function absence(serving: Serving, fault: string | undefined): Absence {
  const finding = `The dev server ${serving.label} ${fault ?? 'does not answer'}.`
  return { state: 'absent', finding, level: fault ? 'warn' : 'info', serving }
}

/** Why a server that may well be running cannot be used. */
function faultOf(error: unknown): string | undefined {
  const code = text(record(error).code) ?? ''
  if (STOPPED_RE.test(code)) return undefined
  const reason = messageOf(error)
  if (/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(code)) {
    return `its certificate is not trusted: ${reason}. Put it in NODE_EXTRA_CA_CERTS, or pass a fetch that trusts it`
  }
  return /SSL|UND_ERR_SOCKET|HPE_/.test(code) ? `${reason}. Check whether its URL starts with http or https` : reason
}

/** webpack-dev-server, Vite or Rsbuild, running as a server of its own. */
export class SeparateDevServer implements DevServer {
  #worked: { readonly server: string; readonly probe: Probe } | undefined
  #prefersIpv6 = false

  constructor(readonly setup: SeparateSetup) {}

  publicUrl(): string | undefined {
    try {
      return publicUrlFor(this.setup.publicUrl) ?? this.#url()?.href
    } catch {
      return undefined
    }
  }

  async ask({ fileNames, isManifest }: ManifestSearch): Promise<DevAnswer> {
    const { hotFile, publicUrl, settings, viteModel } = this.setup
    const server = this.#url()
    const finding = `The dev server named in ${hotFile} does not answer.`
    if (!server) return { state: 'absent', finding, level: 'info' }

    const root = basePathOf(server.pathname)
    const serving: Serving = {
      label: `at ${server.origin}${root.slice(0, -1)}`,
      base: root + basePathOf(settings.publicPath).slice(1),
      publish: (url, hostname) => publish(url, server, publicUrlFor(publicUrl, hostname)),
    }
    const deadline = performance.now() + settings.timeoutMs
    const tried = new Set<string>()
    let cure = 'Set publicPath or devServer.manifest'
    for (const probe of this.#probes(server, unique([serving.base, root]), fileNames)) {
      const { label } = new Address(probe.url)
      if (tried.has(label)) continue
      tried.add(label)
      const response = await this.#request(probe, deadline)
      if (response === CAME_BACK) continue
      if ('fault' in response) return absence(serving, response.fault && `cannot be reached: ${response.fault}`)
      if (response.status === 403) cure = 'It refused a request: add this host to its allowedHosts'
      const { body } = response
      if (!body || !isWhatWasAsked(probe, response)) continue
      const at = { ...serving, base: probe.base }
      const found: DevAnswer = probe.forVite
        ? { ...at, ...viteModel(), state: 'sources' }
        : { ...at, state: 'manifest', stamp: label + digestOf(body), read: () => ({ source: label, content: body }) }
      if (found.state === 'manifest' && !isManifest(found)) continue
      this.#worked = { server: server.href, probe }
      return found
    }
    this.#worked = undefined
    return absence(serving, `has no manifest. Tried: ${[...tried].join(', ')}. ${cure}`)
  }

  #url(): URL | undefined {
    const { hotFile, url, manifest } = this.setup
    const named = (hotFile && readHotFile(hotFile)) ?? url
    const given = String(named ?? (manifest && !hotFile ? new URL('/', manifest) : ''))
    return URL.canParse(given) ? new URL(withoutWildcard(given)) : undefined
  }

  *#probes(server: URL, bases: readonly string[], fileNames: () => readonly string[]): Generator<Probe> {
    if (this.#worked?.server === server.href) yield this.#worked.probe
    const { manifest, settings } = this.setup
    if (manifest !== undefined) {
      const url = new URL(withoutWildcard(String(manifest)), new URL(basePathOf(server.pathname), server))
      const base = basePathOf(settings.publicPath ?? new URL('.', url).pathname)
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
          get(new Address(url), { ...headers, accept }, { ...this.setup.settings, timeoutMs }),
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
