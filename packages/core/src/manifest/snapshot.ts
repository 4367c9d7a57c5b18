import { text, unique } from '../base/data.js'
import { BundleTagsError, quote } from '../base/errors.js'
import { extensionOf, kindOf } from '../base/file-types.js'
import { Memo, once } from '../base/memo.js'
import { suggester } from '../base/nearest.js'
import { isRootRelative, prefixOfHost } from '../base/urls.js'
import type { Entry, Model } from '../formats/model.js'
import type { Settings } from '../options/settings.js'
import { BuiltFiles } from './built-files.js'
import { assetNamesOf, builtFilesOf, entryNamesOf } from './listings.js'
import { Names } from './names.js'
import { type Serving, UrlResolver } from './url-resolver.js'

/** One file that a page loads. */
export interface ResolvedFile {
  readonly url: string
  /** Its Subresource Integrity hashes, separated by spaces. */
  readonly integrity?: string
  /** Set for an ES module. */
  readonly module?: true
}

/** Where a model came from. */
export interface Origin {
  readonly format: string
  readonly source: string
  readonly outputDir?: string | undefined
  /** On disk: the manifest, and what is read beside it. */
  readonly paths?: readonly string[] | undefined
  /** Set when the files are in a dev server's memory. */
  readonly devServer?: Serving | undefined
  /** With a dev server: the build on disk, whose files can be read. */
  readonly lastBuild?: (() => Snapshot | undefined) | undefined
  /** Gives a named file's text where no build has it, or none has it fresh. */
  readonly contentsOf?: ((file: string) => string | undefined) | undefined
}

/** What is the same under every host. */
interface Shared {
  readonly memo: Memo
  readonly names: Names
  readonly disk: BuiltFiles
  readonly urls: UrlResolver
  readonly statedHashes: () => Map<string, string>
  readonly suggesters: Record<'entry' | 'asset', () => (name: string) => string>
  hostless?: Snapshot | undefined
  hasLoggedWarnings?: true
}

const CURES = {
  entry: 'Check the name, or build again.',
  asset: 'A bundler lists only the files that your code imports or that it copies.',
}

function statedHashesOf(model: Model, urls: UrlResolver): Map<string, string> {
  const hashes = new Map<string, string>()
  for (const [file, given] of model.integrity?.() ?? []) {
    const hash = text(given)?.trim()
    if (hash) hashes.set(urls.locate(file.normalize('NFC')), hash)
  }
  return hashes
}

function share(model: Model, origin: Origin, settings: Settings): Shared {
  const urls = new UrlResolver(model, settings, origin.devServer)
  const allUrls = (): string[] => builtFilesOf(model).map((file) => urls.locate(file))
  return {
    memo: new Memo(),
    names: new Names(model, origin.source),
    disk: new BuiltFiles(origin.outputDir, urls.prefix, allUrls),
    urls,
    statedHashes: once(() => statedHashesOf(model, urls)),
    suggesters: {
      entry: once(() => suggester([...entryNamesOf(model), ...(model.lazy?.names() ?? [])], 'entries')),
      asset: once(() => suggester(assetNamesOf(model), 'assets')),
    },
  }
}

/** One state of one manifest. It never changes, so whatever is worked out from it can be kept with it. */
export class Snapshot {
  readonly names: Names
  readonly disk: BuiltFiles
  /** A page's own asset host, as it goes before a URL. Empty if `rewriteUrl` or a dev server has the last word. */
  readonly pageHost: string
  readonly #shared: Shared
  readonly #host: string | undefined

  constructor(
    readonly model: Model,
    readonly origin: Origin,
    readonly settings: Settings,
    view?: { readonly shared: Shared; readonly host: string | undefined },
  ) {
    this.#shared = view?.shared ?? share(model, origin, settings)
    this.#host = view?.host
    this.pageHost = view?.host && !origin.devServer && !settings.rewriteUrl ? prefixOfHost(view.host) : ''
    this.names = this.#shared.names
    this.disk = this.#shared.disk
  }

  /** The same snapshot, with the URLs for one page: its asset host, or under a dev server its request's host name. */
  under(host: string | undefined): Snapshot {
    if (host === undefined) return this
    return new Snapshot(this.model, this.origin, this.settings, { shared: this.#shared, host })
  }

  /** Without `pageHost`, so that what is worked out from it serves the pages of every host. */
  get hostless(): Snapshot {
    if (!this.pageHost) return this
    this.#shared.hostless ??= this.under('')
    return this.#shared.hostless
  }

  /** Itself, or a successor if a file that it has read, for a hash or for its text, has changed since. */
  renewed(): Snapshot {
    if (!this.disk.forgetChanged()) return this
    const shared = { ...this.#shared, memo: new Memo(), hostless: undefined }
    return new Snapshot(this.model, this.origin, this.settings, { shared, host: this.#host })
  }

  /** The URL of the output folder, before any host or rewriting. */
  get prefix(): string {
    return this.#shared.urls.prefix
  }

  /** What `remember` holds for this kind of result and these keys, if anything. */
  recall<T>(kind: string, keys: readonly unknown[]): T | undefined {
    return this.#shared.memo.get<T>(this.#kindUnderHost(kind), keys)
  }

  /** The result of `make`, kept for the next time. `sizeOf` gives its size, roughly in characters. */
  remember<T>(kind: string, keys: readonly string[], make: () => T, sizeOf?: (value: T) => number): T {
    const known = this.recall<T>(kind, keys)
    if (known !== undefined) return known
    const value = make()
    return this.#shared.memo.set(this.#kindUnderHost(kind), keys, value, sizeOf?.(value) ?? 0)
  }

  /** The error for a name that `names` does not know. */
  notFound(what: 'entry' | 'asset', name: string): BundleTagsError {
    const { advice, devTools } = this.model
    const cure = (what === 'entry' || devTools ? advice : undefined) ?? CURES[what]
    const suggest = this.#shared.suggesters[what]()
    const message = `There is no ${what} ${quote(name)} in ${this.origin.source}. ${suggest(name)} ${cure}`
    return new BundleTagsError(what === 'entry' ? 'ENTRY_NOT_FOUND' : 'ASSET_NOT_FOUND', message)
  }

  entry(name: string): Entry {
    const entry = this.names.entry(name)
    if (!entry) throw this.notFound('entry', name)
    return entry
  }

  /** In development, since few people run `inspect` before their first page. */
  logWarnings(): void {
    const { isProduction, log } = this.settings
    if (isProduction || this.#shared.hasLoggedWarnings) return
    this.#shared.hasLoggedWarnings = true
    for (const warning of this.model.warnings?.() ?? []) {
      // The examples in brackets hold hashes, which change with each build.
      log.warnOnce(`manifest ${warning.replace(/\(".*\)/s, '')}`, () => `${this.origin.source}: ${warning}`)
    }
  }

  /** A file's URL before any host or rewriting. */
  locate(file: string): string {
    const located = this.#shared.urls.locate(file)
    const composed = file.normalize('NFC')
    // Accents that were decomposed on the way would miss the file. Ones that the file has must stay.
    const wasDecomposed = composed !== file && this.disk.folder !== undefined && !this.disk.pathOf(located)
    return wasDecomposed ? this.#shared.urls.locate(composed) : located
  }

  url(file: string): string {
    return this.#shared.urls.publish(this.locate(file), this.#host)
  }

  /** Turns a URL of `hostless` into this snapshot's. */
  withPageHost(url: string): string {
    return this.pageHost && isRootRelative(url) ? this.pageHost + url : url
  }

  isModule(file: string): boolean {
    const { modules } = this.model
    if ((kindOf(file) ?? 'js') !== 'js') return false
    const isStated = typeof modules === 'object' ? modules.has(file) : modules === true
    return isStated || this.settings.module === true || extensionOf(file) === 'mjs'
  }

  statedHash(file: string): string | undefined {
    const hashes = this.#shared.statedHashes()
    return hashes.size > 0 ? hashes.get(this.#shared.urls.locate(file.normalize('NFC'))) : undefined
  }

  /** The one description of a file, from which tags, hints and headers are all made. */
  describeFile(file: string, isStylesheet = false): ResolvedFile {
    const integrity = this.#hash(file)
    return {
      url: this.url(file),
      ...(integrity && { integrity }),
      ...(!isStylesheet && this.isModule(file) && { module: true }),
    }
  }

  /** One of each file, though it be spelled in two ways. */
  distinct(files: Iterable<string>): string[] {
    const byUrl = new Map<string, string>()
    for (const file of unique(files)) {
      const url = this.#shared.urls.locate(file)
      if (!byUrl.has(url)) byUrl.set(url, file)
    }
    return [...byUrl.values()]
  }

  #kindUnderHost(kind: string): string {
    return this.#host === undefined ? kind : `${kind} ${this.#host}`
  }

  #hash(file: string): string | undefined {
    const { integrity, log } = this.settings
    const stated = integrity === false ? undefined : this.statedHash(file)
    // What is on disk is not what a dev server sends.
    if (stated || typeof integrity === 'boolean' || this.origin.devServer) return stated
    const url = this.locate(file)
    const computed = this.disk.hash(url, integrity)
    if (!computed) log.warnOnce(`hash ${url}`, () => `No integrity hash is printed. ${this.disk.explainAbsence(url)}`)
    return computed
  }
}
