import { invalid } from '../base/checks.js'
import { encodeUrl, isFinal, lastSegment, normalisePrefix, repairRoot, withHost, withSlashes } from '../base/urls.js'
import { filesOf, type Model, rowsOf } from '../formats/model.js'
import type { Settings } from '../options/settings.js'

/** How a dev server's files are addressed. */
export interface Serving {
  /** Names the server in messages. */
  readonly label: string
  /** The path under which it serves the build, with a slash at each end. */
  readonly base: string
  /** Turns a root-relative or absolute URL into the one that the browser can reach, from a page at `hostname`. */
  publish(url: string, hostname?: string): string
}

const AUTO = 'auto'

const stated = (prefix: string | undefined): string | undefined => (prefix === AUTO ? undefined : prefix)

/**
 * How webpack's `auto` was pasted before the paths, if it was. The manifest's own names tell a pasted one
 * from the start of `autocomplete.js`, or from a folder that is called `auto`.
 */
function findPastedAuto(model: Model): { glued: boolean; asFolder: boolean } {
  const firstWord = (path: string): string => /^[a-z\d]*/i.exec(path)?.[0] ?? ''
  const entries = [...rowsOf(model.entries)]
  const assets = [...rowsOf(model.assets)]
  const names = [...entries, ...assets].map(([name]) => withSlashes(name))
  const files = [...entries.flatMap(([, entry]) => filesOf(entry)), ...assets.map(([, file]) => file)]
  const ownWords = new Set(names.flatMap((name) => [firstWord(name), firstWord(lastSegment(name))]))
  const isEverywhere = files.every((file) => file.startsWith(AUTO))
  return {
    glued: isEverywhere && !files.every((file) => ownWords.has(firstWord(file))),
    asFolder: isEverywhere || !names.some((name) => name.startsWith(`${AUTO}/`)),
  }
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
  #pastedAuto: ReturnType<typeof findPastedAuto> | undefined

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
    const url = encodeUrl(
      this.#devServer ? this.#devServer.publish(located, pageHost) : withHost(located, pageHost ?? assetHost),
    )
    if (!rewriteUrl) return url
    const rewritten: unknown = rewriteUrl(url)
    if (typeof rewritten !== 'string') throw invalid('The result of rewriteUrl', 'a string', rewritten)
    return encodeUrl(rewritten)
  }

  #withoutAuto(path: string): string {
    if (this.#model.verbatim || !path.startsWith(AUTO)) return path
    this.#pastedAuto ??= findPastedAuto(this.#model)
    const isPasted = path[AUTO.length] === '/' ? this.#pastedAuto.asFolder : this.#pastedAuto.glued
    return isPasted ? path.slice(AUTO.length) : path
  }
}
