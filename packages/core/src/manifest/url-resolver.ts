import { invalid } from '../base/checks.js'
import { isFinal, lastSegment, stemOf, withSlashes } from '../base/file-types.js'
import { filesOf, type Model, rowsOf } from '../formats/model.js'
import type { Settings } from '../options/settings.js'
import type { Serving } from '../sources/dev-server.js'
import { encodeUrl, normalisePrefix, repairRoot, withHost } from './urls.js'

const AUTO = 'auto'

const stated = (prefix: string | undefined): string | undefined => (prefix === AUTO ? undefined : prefix)

/** Some plugins paste `auto` before each path with no slash. A lone `autocomplete.js` is no such case. */
function hasGluedAuto(model: Model): boolean {
  const ownNames: string[] = []
  const files: string[] = []
  const rows = [
    ...[...rowsOf(model.assets)].map(([name, file]) => [name, [file]] as const),
    ...[...rowsOf(model.entries)].map(([name, entry]) => [name, filesOf(entry)] as const),
  ]
  for (const [name, listed] of rows) {
    for (const file of listed) files.push(file)
    ownNames.push(
      ...[name, lastSegment(name)]
        .filter((part) => part.startsWith(AUTO))
        .map((part) => stemOf(part).replace(/\..*/, '')),
    )
  }
  return (
    files.every((file) => file.startsWith(AUTO)) &&
    !files.every((file) => ownNames.some((name) => file.startsWith(name)))
  )
}

/** Turns files as a manifest spells them into URLs. */
export class UrlResolver {
  /** The URL of the output folder. */
  readonly prefix: string
  readonly #model: Model
  readonly #settings: Settings
  readonly #devServer: Serving | undefined
  /** A relative prefix of the manifest's, which its values may hold already. */
  readonly #heldPrefix: string | undefined
  #isAutoGlued: boolean | undefined

  constructor(model: Model, settings: Settings, devServer: Serving | undefined) {
    this.#model = model
    this.#settings = settings
    this.#devServer = devServer
    // A dev server serves files where it serves the manifest, whatever production's prefix is.
    const given = devServer ? undefined : stated(settings.publicPath)
    const recorded = stated(model.prefix) || undefined
    this.prefix = normalisePrefix(given ?? recorded ?? devServer?.base ?? '/')
    const mayBeHeld =
      given === undefined && recorded !== undefined && !model.verbatim && !isFinal(withSlashes(recorded))
    this.#heldPrefix = mayBeHeld ? this.prefix.slice(1) : undefined
  }

  /** The URL before any host or rewriting. It identifies the file. */
  locate(file: string): string {
    const path = withSlashes(file)
    if (isFinal(path)) return encodeUrl(repairRoot(path))
    const relative = this.#withoutAuto(path).replace(/^(?:\.?\/)+/, '')
    const holdsPrefix = this.#heldPrefix !== undefined && relative.startsWith(this.#heldPrefix)
    return encodeUrl((holdsPrefix ? '/' : this.prefix) + relative)
  }

  /** The URL that a page gets, given the page's own host if it has one. */
  publish(located: string, pageHost: string | undefined): string {
    const { assetHost, rewriteUrl } = this.#settings
    const url = encodeUrl(this.#devServer ? this.#devServer.publish(located) : withHost(located, pageHost ?? assetHost))
    if (!rewriteUrl) return url
    const rewritten: unknown = rewriteUrl(url)
    if (typeof rewritten !== 'string') throw invalid('The result of rewriteUrl', 'a string', rewritten)
    return encodeUrl(rewritten)
  }

  #withoutAuto(path: string): string {
    if (this.#model.verbatim || !path.startsWith(AUTO)) return path
    if (path[AUTO.length] === '/') return path.slice(AUTO.length)
    this.#isAutoGlued ??= hasGluedAuto(this.#model)
    return this.#isAutoGlued ? path.slice(AUTO.length) : path
  }
}
