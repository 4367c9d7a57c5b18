// Under Vite's dev server a script adds its own styles, after the first paint. Its imports show them sooner.
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { ModuleNode, ViteDevServer } from 'vite'
import { withDeadline } from '../../base/deadline.js'
import { beforeQuery, escapePercent, withSlashes } from '../../base/urls.js'
import type { DevStyle } from '../../formats/model.js'
import { importOrder } from '../../formats/shared/import-graph.js'
import { basePathOf } from '../urls.js'

const CSS_RE = /\.(?:css|less|sass|scss|styl|stylus|pcss|postcss|sss)(?:$|\?)/
/** These give a script some text or a URL, and put no style on the page. */
const AS_VALUE_RE = /[?&](?:inline|raw|url|worker|sharedworker)\b/
/** Vite's own code has no styles. */
const UNREAD_RE = /^\/@(?:vite\/|react-refresh)/
const PREBUNDLED_RE = /\/deps(?:_\w+)?\/[^/]+\.js\?v=/
/** Pre-bundled packages are too large to parse for a page, and regular enough not to need it. */
const PREBUNDLED_IMPORT_RE = /^(?:import|export)\b[^'"`;()=]*["'](\/[^"']+)/gm
/** A flood of names must not be followed for ever. */
const MOST_ASKED = 100

const isStyle = (url: string): boolean => CSS_RE.test(url) && !AS_VALUE_RE.test(url)

const styleAt = (url: string, id: string | null | undefined): DevStyle[] =>
  id ? [{ file: `.${escapePercent(url)}`, id }] : []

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
  /** Scripts that views have named, which need be no input of the build. */
  readonly #asked = new Set<string>()
  /** By URL without the base. A module that does not compile keeps its last imports, and so the page its styles. */
  readonly #imports = new Map<string, readonly string[]>()
  readonly #parsed = new WeakMap<object, readonly string[]>()
  /** Those of the styles that can be linked. */
  readonly #ids = new Map<string, string>()
  readonly compiledCss = new Map<string, string>()

  constructor(readonly vite: ViteDevServer) {}

  /** Vite keeps what it has compiled, so after the first time this costs only what has changed. */
  async learn(files: readonly string[], timeoutMs: number): Promise<void> {
    const seen = new Set<string>()
    const visit = async (url: string): Promise<void> => {
      if (seen.has(url) || UNREAD_RE.test(url) || AS_VALUE_RE.test(url)) return
      seen.add(url)
      await (isStyle(url) ? this.#learnId(url) : this.#learnImports(url)).catch(() => {})
      await Promise.all((this.#imports.get(url) ?? []).map(visit))
    }
    const all = [...files, ...this.#asked].map((file) => (isStyle(file) ? this.#compile(file) : visit(`/${file}`)))
    // A page is better unstyled for a moment than late.
    await withDeadline(timeoutMs, () => Promise.all(all)).catch(() => {})
  }

  stylesOf(script: string): DevStyle[] {
    if (this.#asked.size < MOST_ASKED && isOnDisk(resolve(this.vite.config.root, script))) this.#asked.add(script)
    const urls = importOrder(`/${script}`, (url) => this.#imports.get(url) ?? [])
    return urls.flatMap((url) => styleAt(url, this.#ids.get(url)))
  }

  /** The server has loaded these modules already, so their imports are in Vite's graph. */
  stylesOfRendered(source: string): DevStyle[] {
    const { moduleGraph, config } = this.vite
    const root = moduleGraph.getModuleById(withSlashes(resolve(config.root, source.replace(/^\//, ''))))
    if (!root) return []
    const moduleAt = (url: string): ModuleNode | undefined =>
      url === root.url ? root : moduleGraph.urlToModuleMap.get(unwrapped(url))
    const importsOf = (url: string): string[] =>
      CSS_RE.test(url) ? [] : (moduleAt(url)?.ssrTransformResult?.deps ?? []).map(withoutMarks)
    const urls = importOrder(root.url, importsOf).filter((url) => isStyle(url) && /^\/(?!@id\/)/.test(url))
    return urls.flatMap((url) => styleAt(url, moduleAt(url)?.id))
  }

  async #idOf(url: string): Promise<string | null | undefined> {
    return (await this.vite.moduleGraph.getModuleByUrl(unwrapped(url)))?.id
  }

  async #learnId(url: string): Promise<void> {
    const id = await this.#idOf(url)
    // Vite adds a query to the id of a link's module, by which a plugin may not know its own.
    if (id && (isOnDisk(id) || (await this.#asLinked(url)) !== undefined)) this.#ids.set(url, id)
    else this.#ids.delete(url)
  }

  async #learnImports(url: string): Promise<void> {
    // Asking for a package that is not bundled yet would wait for the optimiser.
    if (PREBUNDLED_RE.test(url) && !isOnDisk((await this.#idOf(url)) ?? '')) return
    const result = await this.vite.transformRequest(unwrapped(url))
    if (!result) return
    const deps = this.#parsed.get(result) ?? (await this.#staticImportsIn(result.code, url))
    this.#parsed.set(result, deps)
    const base = basePathOf(this.vite.config.base)
    const own = deps.filter((dep) => dep.startsWith(base) && !dep.startsWith('//'))
    const urls = own.map((dep) => withoutMarks(dep.slice(base.length - 1)))
    this.#imports.set(url, urls)
  }

  /** Vite's graph mixes static and lazy imports. Its SSR transform tells them apart, and keeps their order. */
  async #staticImportsIn(code: string, url: string): Promise<readonly string[]> {
    if (PREBUNDLED_RE.test(url)) return [...code.matchAll(PREBUNDLED_IMPORT_RE)].map(([, path = '']) => path)
    return (await this.vite.ssrTransform(code, null, 'module.js'))?.deps ?? []
  }

  async #compile(file: string): Promise<void> {
    const css = await this.#asLinked(`/${file}`)
    if (css !== undefined) this.compiledCss.set(file, css)
  }

  async #asLinked(url: string): Promise<string | undefined> {
    const direct = `${unwrapped(url)}${url.includes('?') ? '&' : '?'}direct`
    return (await this.vite.transformRequest(direct).catch(() => null))?.code
  }
}
