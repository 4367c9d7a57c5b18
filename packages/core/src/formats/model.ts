import { type Data, keysOf, record } from '../base/data.js'

/** A `Map` fits, and so does a view that converts only the keys that are asked for. */
export interface Table<T> {
  get(key: string): T | undefined
  /** May hold keys that `get` has no answer for. */
  keys(): Iterable<string>
}

/** Files as the manifest spells them, in load order. A list that is costly to collect may be a getter. */
export interface Entry {
  readonly js: readonly string[]
  readonly css: readonly string[]
  /** Modules that the scripts import statically: a page cannot run without them. */
  readonly imports?: readonly string[]
  /** Files that the bundler's runtime fetches later. */
  readonly preload?: readonly string[]
  readonly prefetch?: readonly string[]
}

/** An entry or a lazy chunk, with what only some formats know of it. */
export interface Chunk extends Entry {
  /** The fonts, images and other static files that it lists. */
  readonly assets?: () => readonly string[]
  /** The scripts and styles of all that it may import later, at any depth. */
  readonly later?: () => readonly string[]
}

/** The chunks that are loaded on demand. */
export interface LazyChunks {
  /** Their keys in `chunks`, for people to see. */
  names(): readonly string[]
  /** The keys for a source that is no key itself, such as a module inside a chunk. `undefined` if it is unknown. */
  keysFor?(source: string): readonly string[] | undefined
}

/** What Vite's dev server needs on a page, beside the page's own files. */
export interface DevTools {
  readonly client: string
  /** React's refresh runtime, which must be set up before any component runs. */
  readonly reactRuntime?: string | undefined
  /** Whether our own scripts can be loaded as files, below the dev server's base. */
  readonly servesOwnScripts?: (() => boolean) | undefined
  /** With Vite in this process: the stylesheets that a script imports statically, in cascade order. */
  stylesOf?(script: string): readonly DevStyle[]
  /** The same for a module that the server has rendered. */
  stylesOfRendered?(source: string): readonly DevStyle[]
}

export interface DevStyle {
  readonly file: string
  /** Vite's client marks the style that it adds with this. */
  readonly id: string
}

/** A module that another application exposes through Module Federation. */
export interface Remote {
  readonly url: string
  readonly scope: string
  readonly module: string
  readonly metadata: Readonly<Record<string, unknown>>
}

export interface ImportMap {
  readonly imports: Data
  readonly scopes: Data
  /** The build's scripts cannot load without it. Its keys that are URLs are files, like its values. */
  readonly isRequired?: true
}

/** What every format is turned into. A "file" is a path or URL as the manifest spells it. */
export interface Model {
  readonly entries?: Table<Chunk> | undefined
  /** Further names for entries, each with the keys that it fits. */
  readonly shortNames?: ReadonlyMap<string, readonly string[]>
  /** Loadable like entries, but by their exact key only. */
  readonly chunks?: Table<Chunk> | undefined
  readonly lazy?: LazyChunks
  /** The keys of records by their source paths, where the two differ. */
  readonly keysBySource?: () => ReadonlyMap<string, string>
  /** Where an entry's lists are collected from a graph: each chunk, with only its own styles and direct imports. */
  readonly graph?: () => Iterable<Entry>
  readonly assets?: Table<string>
  /** Assets double as entries: `app` is the script `app.js` with the stylesheet `app.css`. */
  readonly flat?: boolean
  /** The scripts that must run before a script of a flat map. */
  readonly prerequisites?: (file: string) => readonly string[]
  /** Answers for names that no table holds, where files are made on request. */
  readonly improvise?: {
    entry(name: string): Entry | undefined
    asset(name: string): string | undefined
    /** Whether a name is the very path of such a file, which no look-alike in a table may hide. */
    isExact?(name: string): boolean
  }
  /** Every built file, where that is not just those of the entries and assets. */
  readonly files?: () => Iterable<string>
  /** The URL of the output folder. */
  readonly prefix?: string | undefined
  /** Files are plain paths in the output folder, so none holds the prefix or webpack's `auto`. */
  readonly verbatim?: boolean
  /** The files that the bundler says have a hash in their names. */
  readonly immutable?: () => Iterable<string>
  /** What each file was built from, where the keys of `assets` do not tell. Empty if only output names are known. */
  readonly sources?: () => Iterable<readonly [file: string, source: string]>
  readonly integrity?: () => Iterable<readonly [file: string, hash: unknown]>
  readonly modules?: boolean | { has(file: string): boolean }
  /** The media query of a stylesheet. */
  readonly media?: ReadonlyMap<string, string>
  readonly importMap?: ImportMap
  readonly remotes?: ReadonlyMap<string, Remote>
  readonly environment?: Data
  readonly devTools?: DevTools
  /** Ends the message about an unknown entry. */
  readonly advice?: string
  /** Why no tags can be printed for this build. It is refused in these words if it names no other file. */
  readonly unprintable?: string
  /** Each says why tags may be incomplete or wrong, and what to do. */
  readonly warnings?: () => readonly string[]
}

export interface Unfinished {
  readonly status: 'building' | 'failed'
  readonly messages?: readonly string[]
}

export interface Context {
  readonly source: string
  readonly entryName: string | undefined
  readonly env: Readonly<Record<string, string | undefined>> | undefined
  readonly outputDir: string | undefined
  readonly publicPath: string | undefined
  /** The URL of the folder that a remote manifest was fetched from. */
  readonly folderUrl: string | undefined
  /** The data of another file of the build, by its path from the manifest's folder, if it is there. */
  sibling(name: string): unknown
  /** The same, read now but parsed only when it is needed. */
  siblingForLater(name: string): (() => unknown) | undefined
}

export interface Format<Name extends string = string> {
  readonly name: Name
  /** The producer's default file names, for searching a folder. */
  readonly fileNames: readonly string[]
  /** Its file is written beside another manifest or a page, which a search prefers. */
  readonly isSearchedLast?: true
  detect(data: unknown): boolean
  /** Must cope with any data, since the `format` option skips `detect`. */
  read(data: unknown, context: Context): Model | Unfinished
}

/** A table over an object's own keys. Nothing is converted up front, which keeps a first page cheap. */
export function tableOf<T>(value: unknown, convert: (item: unknown, key: string) => T | undefined): Table<T> {
  const data = record(value)
  return {
    get: (key) => (Object.hasOwn(data, key) ? convert(data[key], key) : undefined),
    keys: () => keysOf(data),
  }
}

export function* rowsOf<T>(table: Table<T> | undefined): Generator<[key: string, value: T]> {
  for (const key of table?.keys() ?? []) {
    const value = table?.get(key)
    if (value !== undefined) yield [key, value]
  }
}

export function filesOf({ js, css, imports = [], preload = [], prefetch = [] }: Entry): string[] {
  return [...js, ...css, ...imports, ...preload, ...prefetch]
}
