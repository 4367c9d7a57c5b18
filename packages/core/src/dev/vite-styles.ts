// Under Vite's dev server a script adds its own styles, after the first paint. Its imports show them sooner.

import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { withSlashes } from '../base/file-types.js'
import { beforeQuery } from '../base/urls.js'
import type { DevStyle } from '../formats/model.js'
import { importOrder } from '../formats/shared/import-graph.js'
import { basePathOf } from './dev-server.js'
import type { Vite, ViteModule } from './vite-internals.js'

const CSS_RE = /\.(?:css|less|sass|scss|styl|stylus|pcss|postcss|sss)(?:$|\?)/
/** These give a script some text or a URL, and put no style on the page. */
const AS_VALUE_RE = /[?&](?:inline|raw|url|worker|sharedworker)\b/
/** Vite's own code has no styles. */
const UNREAD_RE = /^\/@(?:vite\/|react-refresh)/
const PREBUNDLED_RE = /\/deps(?:_\w+)?\/[^/]+\.js\?v=/
/** Pre-bundled packages are too large to parse for a page, and regular enough not to need it. */
const PREBUNDLED_IMPORT_RE = /^(?:import|export)\b[^'"`;()=]*["'](\/[^"']+)/gm
/** A client that looks for links which stand for its styles. Those of Vite 5 and 6 do not. */
const ADOPTS_LINKS_RE = /link\[rel=\\?"stylesheet\\?"\]\[data-vite-dev-id/

const isStyle = (url: string): boolean => CSS_RE.test(url) && !AS_VALUE_RE.test(url)

const isOnDisk = (id: string): boolean => existsSync(beforeQuery(id))

/** A URL in a module's code, less what Vite adds for the browser's sake. */
function withoutMarks(url: string): string {
  const [path = '', query = ''] = url.split(/\?(.*)/s)
  const kept = query.split('&').filter((part) => part !== '' && !/^(?:t=\d+|import)$/.test(part))
  return kept.length > 0 ? `${path}?${kept.join('&')}` : path
}

/** Vite's own name for the module at a URL. */
const unwrapped = (url: string): string => (url.startsWith('/@id/') ? url.slice(5).replace('__x00__', '\0') : url)

/** Knows which stylesheets the client's and the server's modules import statically. */
export class ViteStyles {
  readonly #vite: Vite
  /** By URL without the base. A module that does not compile keeps its last imports, and so the page its styles. */
  readonly #imports = new Map<string, readonly string[]>()
  readonly #parsed = new WeakMap<object, readonly string[]>()
  readonly #ids = new Map<string, string>()
  readonly #unlinkable = new Set<string>()
  readonly #compiled = new Map<string, string>()
  /**
   * Vite puts the styles that it adds below every link. So links may stay only if it adds none: its client must take
   * links over, and every style of every entry must be known, and have a link that can be taken over.
   */
  #linksMayStay = false

  constructor(vite: Vite) {
    this.#vite = vite
  }

  /** Vite keeps what it has compiled, so after the first time this costs only what has changed. */
  async learn(files: Iterable<string>): Promise<void> {
    const seen = new Set<string>()
    const visit = async (url: string): Promise<void> => {
      if (seen.has(url) || UNREAD_RE.test(url) || AS_VALUE_RE.test(url)) return
      seen.add(url)
      await (isStyle(url) ? this.#learnId(url) : this.#learnImports(url)).catch(() => {})
      await Promise.all((this.#imports.get(url) ?? []).map(visit))
    }
    await Promise.all([...files].map((file) => (isStyle(file) ? this.#compile(file) : visit(`/${file}`))))
    const isCovered = (url: string): boolean =>
      isStyle(url)
        ? !this.#unlinkable.has(url) && !url.includes('?')
        : !PREBUNDLED_RE.test(url) || this.#imports.has(url)
    this.#linksMayStay = [...seen].every(isCovered) && (await this.#clientAdoptsLinks())
  }

  compiledCssOf(file: string): string | undefined {
    return this.#compiled.get(file)
  }

  stylesOf(script: string): DevStyle[] {
    const urls = importOrder(`/${script}`, (url) => this.#imports.get(url) ?? []).filter(isStyle)
    return urls.map((url) => ({
      file: `.${url}`,
      id: this.#ids.get(url) ?? url,
      isLinkable: !this.#unlinkable.has(url),
      mayStay: this.#linksMayStay,
    }))
  }

  /** The server has loaded these modules already, so their imports are in Vite's graph. */
  stylesOfRendered(source: string): DevStyle[] {
    const { moduleGraph, config } = this.#vite
    const root = moduleGraph.getModuleById(withSlashes(resolve(config.root, source.replace(/^\//, ''))))
    if (!root) return []
    const moduleAt = (url: string): ViteModule | undefined =>
      url === root.url ? root : moduleGraph.urlToModuleMap.get(unwrapped(url))
    const importsOf = (url: string): string[] =>
      CSS_RE.test(url) ? [] : (moduleAt(url)?.ssrTransformResult?.deps ?? []).map(withoutMarks)
    const urls = importOrder(root.url, importsOf).filter((url) => isStyle(url) && url.startsWith('/'))
    return urls.map((url) => ({
      file: `.${url}`,
      id: moduleAt(url)?.id ?? url,
      isLinkable: !url.startsWith('/@id/'),
      mayStay: this.#linksMayStay,
    }))
  }

  async #clientAdoptsLinks(): Promise<boolean> {
    const client = await this.#vite.transformRequest('/@vite/client').catch(() => null)
    return ADOPTS_LINKS_RE.test(client?.code ?? '')
  }

  async #idOf(url: string): Promise<string | null | undefined> {
    return (await this.#vite.moduleGraph.getModuleByUrl(unwrapped(url)))?.id
  }

  async #learnId(url: string): Promise<void> {
    const id = await this.#idOf(url)
    if (!id) return
    this.#ids.set(url, id)
    // Vite adds a query to the id of a link's module, by which a plugin may not know its own.
    if (isOnDisk(id) || (await this.#asLinked(url)) !== undefined) this.#unlinkable.delete(url)
    else this.#unlinkable.add(url)
  }

  async #learnImports(url: string): Promise<void> {
    // Asking for a package that is not bundled yet would wait for the optimiser.
    if (PREBUNDLED_RE.test(url) && !isOnDisk((await this.#idOf(url)) ?? '')) return
    const result = await this.#vite.transformRequest(unwrapped(url))
    if (!result) return
    const deps = this.#parsed.get(result) ?? (await this.#staticImportsIn(result.code, url))
    this.#parsed.set(result, deps)
    const base = basePathOf(this.#vite.config.base)
    const own = deps.filter((dep) => dep.startsWith(base) && !dep.startsWith('//'))
    this.#imports.set(
      url,
      own.map((dep) => withoutMarks(dep.slice(base.length - 1))),
    )
  }

  /** Vite's graph mixes static and lazy imports. Its SSR transform tells them apart, and keeps their order. */
  async #staticImportsIn(code: string, url: string): Promise<readonly string[]> {
    if (PREBUNDLED_RE.test(url)) return [...code.matchAll(PREBUNDLED_IMPORT_RE)].map(([, path = '']) => path)
    return (await this.#vite.ssrTransform(code, null, 'module.js'))?.deps ?? []
  }

  async #compile(file: string): Promise<void> {
    const css = await this.#asLinked(`/${file}`)
    if (css !== undefined) this.#compiled.set(file, css)
  }

  async #asLinked(url: string): Promise<string | undefined> {
    const direct = `${unwrapped(url)}${url.includes('?') ? '&' : '?'}direct`
    return (await this.#vite.transformRequest(direct).catch(() => null))?.code
  }
}
