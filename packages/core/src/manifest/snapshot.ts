import { text, unique } from '../base/data.js'
import { BundleTagsError, quote } from '../base/errors.js'
import { extensionOf, kindOf } from '../base/file-types.js'
import { Memo } from '../base/memo.js'
import { Suggester } from '../base/nearest.js'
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
  statedHashes?: Map<string, string>
  suggesters?: Partial<Record<'entries' | 'assets', Suggester>>
  hasLoggedWarnings?: true
}

function share(model: Model, origin: Origin, settings: Settings): Shared {
  const urls = new UrlResolver(model, settings, origin.devServer)
  const allUrls = (): string[] => builtFilesOf(model).map((file) => urls.locate(file))
  return {
    memo: new Memo(),
    names: new Names(model, origin.source),
    disk: new BuiltFiles(origin.outputDir, urls.prefix, allUrls),
    urls,
  }
}

/** One state of one manifest. It never changes, so whatever is worked out from it can be kept with it. */
export class Snapshot {
  readonly names: Names
  readonly disk: BuiltFiles
  readonly #shared: Shared
  readonly #urls: UrlResolver
  readonly #host: string | undefined

  constructor(
    readonly model: Model,
    readonly origin: Origin,
    readonly settings: Settings,
    view?: { readonly shared: Shared; readonly host: string | undefined },
  ) {
    this.#shared = view?.shared ?? share(model, origin, settings)
    this.#host = view?.host
    this.#urls = this.#shared.urls
    this.names = this.#shared.names
    this.disk = this.#shared.disk
  }

  /** The same snapshot, with the URLs for one page: its asset host, or under a dev server its request's host name. */
  under(host: string | undefined): Snapshot {
    if (host === undefined) return this
    return new Snapshot(this.model, this.origin, this.settings, { shared: this.#shared, host })
  }

  /** Itself, or a successor if a file that it has read, for a hash or for its text, has changed since. */
  renewed(): Snapshot {
    if (!this.disk.forgetChanged()) return this
    const shared = { ...this.#shared, memo: new Memo() }
    return new Snapshot(this.model, this.origin, this.settings, { shared, host: this.#host })
  }

  /** The URL of the output folder, before any host or rewriting. */
  get prefix(): string {
    return this.#urls.prefix
  }

  /** What `remember` was last given for this kind of result and these keys, if it is still kept. */
  recall<T>(kind: string, keys: readonly unknown[]): T | undefined {
    return this.#shared.memo.get<T>(this.#scopeOf(kind), keys)
  }

  /** Keeps a result of about `size` characters. */
  remember<T>(kind: string, keys: readonly string[], value: T, size: number): T {
    return this.#shared.memo.set(this.#scopeOf(kind), keys, value, size)
  }

  entry(name: string): Entry {
    const entry = this.names.entry(name)
    if (entry) return entry
    const advice = [this.#suggest(name, 'entries'), this.model.advice ?? 'Check the name, or build again.']
    throw new BundleTagsError(
      'ENTRY_NOT_FOUND',
      `There is no entry ${quote(name)} in ${this.origin.source}. ${advice.join(' ')}`,
    )
  }

  asset(name: string): string {
    const file = this.names.asset(name)
    if (file !== undefined) return file
    const cure =
      (this.model.devTools && this.model.advice) ??
      'A bundler lists only the files that your code imports or that it copies.'
    const advice = `${this.#suggest(name, 'assets')} ${cure}`
    throw new BundleTagsError('ASSET_NOT_FOUND', `There is no asset ${quote(name)} in ${this.origin.source}. ${advice}`)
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
    const located = this.#urls.locate(file)
    const composed = file.normalize('NFC')
    // Accents that were decomposed on the way would miss the file. Ones that the file has must stay.
    const wasDecomposed = composed !== file && this.disk.folder !== undefined && !this.disk.pathOf(located)
    return wasDecomposed ? this.#urls.locate(composed) : located
  }

  url(file: string): string {
    return this.#urls.publish(this.locate(file), this.#host)
  }

  isModule(file: string): boolean {
    const { modules } = this.model
    if ((kindOf(file) ?? 'js') !== 'js') return false
    const isStated = typeof modules === 'object' ? modules.has(file) : modules === true
    return isStated || this.settings.module === true || extensionOf(file) === 'mjs'
  }

  statedHash(file: string): string | undefined {
    this.#shared.statedHashes ??= this.#readStatedHashes()
    const hashes = this.#shared.statedHashes
    return hashes.size > 0 ? hashes.get(this.#urls.locate(file.normalize('NFC'))) : undefined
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
      const url = this.#urls.locate(file)
      if (!byUrl.has(url)) byUrl.set(url, file)
    }
    return [...byUrl.values()]
  }

  #suggest(name: string, plural: 'entries' | 'assets'): string {
    const { model } = this
    const names = (): string[] =>
      plural === 'entries' ? [...entryNamesOf(model), ...(model.lazy?.names() ?? [])] : assetNamesOf(model)
    this.#shared.suggesters ??= {}
    this.#shared.suggesters[plural] ??= new Suggester(names(), plural)
    return this.#shared.suggesters[plural].suggest(name)
  }

  #scopeOf(kind: string): string {
    return this.#host === undefined ? kind : `${kind} ${this.#host}`
  }

  #readStatedHashes(): Map<string, string> {
    const hashes = new Map<string, string>()
    for (const [hashed, given] of this.model.integrity?.() ?? []) {
      const hash = text(text(given)?.trim())
      if (hash) hashes.set(this.#urls.locate(hashed.normalize('NFC')), hash)
    }
    return hashes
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
