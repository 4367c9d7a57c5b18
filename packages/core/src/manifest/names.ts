import { unique } from '../base/data.js'
import { BundleTagsError, quote, quoteAll } from '../base/errors.js'
import { type CodeKind, codeKindOf, isDeclaration, kindOf, stemOf } from '../base/file-types.js'
import { lastSegment } from '../base/urls.js'
import type { Chunk, Entry, Model } from '../formats/model.js'
import { best, canonical, FIRST_ENDING, type Match, NameIndex, SAME_NAME } from './name-index.js'

interface FileMatch extends Match {
  readonly file: string
}

const TYPE_FOLDER_RE =
  /^(?:(?:assets|static|public|dist|build|src)\/)?(?:js|scripts?|javascripts?|s?css|sass|less|styles?|stylesheets?)\/$/
const NO_ENTRY: Entry = { js: [], css: [] }

/** The stylesheet goes first, since a dev server adds the script's own styles last. */
function withStylesheet(script: Chunk, sheet: Chunk): Chunk {
  const assets = (): string[] => [sheet, script].flatMap((part) => part.assets?.() ?? [])
  return { ...script, css: [...sheet.css, ...script.css], assets }
}

/** Answers names with a model's entries and files. `undefined` means unknown; a tie is an error. */
export class Names {
  readonly #model: Model
  readonly #source: string
  readonly #entries: NameIndex
  readonly #chunks: NameIndex
  readonly #assets: NameIndex
  readonly #sources: NameIndex

  constructor(model: Model, source: string) {
    this.#model = model
    this.#source = source
    this.#entries = new NameIndex(() => [...(model.entries?.keys() ?? []), ...(model.shortNames?.keys() ?? [])])
    this.#chunks = new NameIndex(() => model.chunks?.keys() ?? [])
    this.#assets = new NameIndex(() => model.assets?.keys() ?? [])
    this.#sources = new NameIndex(() => model.keysBySource?.().keys() ?? [])
  }

  /** With a `kind`, only that list of the result is sure to be whole. */
  entry(name: string, kind?: CodeKind): Chunk | undefined {
    const { entries, shortNames, chunks, flat, improvise } = this.#model
    const exact = entries?.get(name)
    if (exact) return exact
    const sameShortName = shortNames?.get(name)
    if (sameShortName) return this.#declared(name, sameShortName, kind)
    if (improvise?.isExact?.(name)) return improvise.entry(name)

    const declared = best(this.#entries.matches(name, kind).filter(({ key }) => this.#keysFor(key).length > 0))
    const rank = declared[0]?.rank ?? Infinity
    const chunkKey = () => this.#chunks.matches(name).find((match) => match.rank === SAME_NAME)?.key ?? name
    const chunk = rank === SAME_NAME ? undefined : (this.chunk(name) ?? chunks?.get(chunkKey()))
    if (chunk) return chunk

    // A flat key knows no shared chunks, so it wins only over an entry that merely ends like the name.
    const fromFlat = flat && rank >= FIRST_ENDING ? this.#flatEntry(name, kind, declared.length > 0) : undefined
    const keys = declared.flatMap(({ key }) => this.#keysFor(key))
    return fromFlat ?? this.#declared(name, keys, kind) ?? improvise?.entry(name)
  }

  /** A chunk by its exact key or source path. */
  chunk(name: string): Chunk | undefined {
    return this.#model.chunks?.get(name) ?? this.#model.chunks?.get(this.#keyOfSource(name))
  }

  asset(name: string): string | undefined {
    const { assets, improvise } = this.#model
    const exact = assets?.get(name) ?? assets?.get(this.#keyOfSource(name))
    if (exact !== undefined) return exact
    if (improvise?.isExact?.(name)) return improvise.asset(name)
    // Dropping extensions must not hand out `app.js` for `app.css`.
    const kind = kindOf(name)
    const fits = ({ file, rank }: FileMatch): boolean => rank === SAME_NAME || !kind || (kindOf(file) ?? kind) === kind
    return (
      this.#oneFile(name, this.#files(name).filter(fits)) ??
      this.#ownFile(name) ??
      this.#oneFile(name, this.#files(name, undefined, this.#sources).filter(fits)) ??
      improvise?.asset(name)
    )
  }

  /** A name that fits two cannot be printed, so it counts as unknown. */
  has(what: 'entry' | 'asset', name: string): boolean {
    try {
      return this[what](name) !== undefined
    } catch {
      return false
    }
  }

  #keyOfSource(name: string): string {
    return this.#model.keysBySource?.().get(name) ?? name
  }

  #keysFor(label: string): readonly string[] {
    return this.#model.entries?.get(label) ? [label] : (this.#model.shortNames?.get(label) ?? [])
  }

  /** `js/app.js` and `css/app.css` are both `app`, which gives the two together unless it has an extension. */
  #declared(name: string, candidates: readonly string[], kind: CodeKind | undefined): Chunk | undefined {
    const all = unique(candidates)
    const entryAt = (key: string): Chunk => this.#model.entries?.get(key) ?? NO_ENTRY
    const isSheet = (key: string): boolean => codeKindOf(key) === 'css' || entryAt(key).js.length === 0
    const namedKind = codeKindOf(name)
    const [script, sheet] = [all.find((key) => !isSheet(key)), all.find(isSheet)]
    if (all.length === 2 && script && sheet && !namedKind) return withStylesheet(entryAt(script), entryAt(sheet))

    // A script entry with styles of its own stays in the running for a stylesheet, or those would be lost unseen.
    const fits = (key: string): boolean =>
      namedKind
        ? codeKindOf(key) === namedKind
        : !kind || (entryAt(key)[kind].length > 0 && (kind === 'css' || !isSheet(key)))
    const fitting = all.length > 1 ? all.filter(fits) : all
    const [key, ...others] = fitting.length > 0 ? fitting : all
    if (others.length > 0) throw this.#ambiguous(name, all)
    return key === undefined ? undefined : this.#model.entries?.get(key)
  }

  #flatEntry(name: string, kind: CodeKind | undefined, onlyWholeNames: boolean): Entry | undefined {
    const matchesOf = (type: CodeKind): FileMatch[] =>
      this.#files(name, type).filter(
        ({ key, file, rank }) =>
          codeKindOf(file) === type && !isDeclaration(key) && !(onlyWholeNames && rank >= FIRST_ENDING),
      )
    const found = { js: matchesOf('js'), css: matchesOf('css') }
    if (found.js.length + found.css.length === 0) return undefined

    const pick = (type: CodeKind, other: CodeKind): string[] => {
      if (kind === other) return []
      // Beside `app.js`, `css/app.css` is its stylesheet, but `admin/app.css` is another entry's.
      const isNamedOutright = found[other].some(({ rank }) => rank < FIRST_ENDING)
      const isOwn = ({ key, rank }: Match): boolean =>
        !isNamedOutright ||
        rank < FIRST_ENDING ||
        TYPE_FOLDER_RE.test(stemOf(canonical(key)).slice(0, -stemOf(canonical(name)).length))
      const file = this.#oneFile(name, found[type].filter(isOwn))
      return file === undefined ? [] : [file]
    }
    const js = pick('js', 'css').flatMap((file) => [...(this.#model.prerequisites?.(file) ?? []), file])
    return { js, css: pick('css', 'js') }
  }

  /** Formats with no table of files still know that `app.js` is the entry's file called `app`. */
  #ownFile(name: string): string | undefined {
    const kind = codeKindOf(name)
    if (!kind || this.#model.improvise) return undefined
    const stem = stemOf(lastSegment(name))
    return (this.entry(name, kind) ?? NO_ENTRY)[kind].findLast((file) => {
      const own = lastSegment(file)
      return own.startsWith(stem) && /[-._]/.test(own.charAt(stem.length))
    })
  }

  #files(name: string, kind?: CodeKind, index = this.#assets): FileMatch[] {
    return index.matches(name, kind).flatMap((match) => {
      const file = this.#model.assets?.get(index === this.#assets ? match.key : this.#keyOfSource(match.key))
      return file === undefined ? [] : [{ ...match, file }]
    })
  }

  #oneFile(name: string, matches: readonly FileMatch[]): string | undefined {
    const ties = best(matches)
    const keys = ties.map(({ key }) => key)
    if (ties.some(({ file }) => file !== ties[0]?.file)) throw this.#ambiguous(name, keys)
    return ties[0]?.file
  }

  #ambiguous(name: string, keys: readonly string[]): BundleTagsError {
    const message = `${quote(name)} fits more than one name in ${this.#source}: ${quoteAll(keys)}. Use the whole name.`
    return new BundleTagsError('NAME_AMBIGUOUS', message)
  }
}
