// The files of the modules that a server rendered. Ids may come from a request, so only known ones are remembered.
import { BoundedMap } from '../base/bounded-map.js'
import { detached } from '../base/data.js'
import { extensionOf, isByProduct, kindOf } from '../base/file-types.js'
import type { Chunk } from '../formats/model.js'
import { canonical } from './name-index.js'
import { onPageHost, type ResolvedEntry } from './resolve.js'
import type { ResolvedFile, Snapshot } from './snapshot.js'

/** What to add to the scripts and styles of rendered modules. */
export interface Extras {
  /** The WOFF2 fonts that their chunks list. */
  readonly fonts?: boolean | undefined
  readonly images?: boolean | undefined
}

type FileRole = 'css' | 'scripts' | 'fonts' | 'images'

/** A file, turned into a `T`. All modules with that file share it. */
interface Converted<T> {
  readonly value: T
  /** Which merge last took it. That is many times as quick as a set for each merge. */
  takenIn: number
}

type ModuleFiles<T> = Readonly<Record<FileRole, readonly Converted<T>[]>>

/** What one conversion has made so far: files by their role and URL, and modules by their id. */
interface Conversions<T> {
  readonly files: Map<string, Converted<T>>
  readonly modules: Map<string, ModuleFiles<T>>
}

/** `kind` names the results among those that a snapshot keeps. */
export interface Conversion<T> {
  readonly kind: string
  convert(snapshot: Snapshot, file: string, role: FileRole): T
}

/** As the memo counts it. Where each tenant's host is rewritten, it keeps the modules of some dozens. */
const WEIGHT = 100_000
const MOST_REMEMBERED = 10_000
const LONGEST_REMEMBERED = 300
const NONE: readonly never[] = Object.freeze([])

function chunksFor({ names, model }: Snapshot, id: string): Chunk[] | undefined {
  const source = canonical(id)
  const exact = names.chunk(id) ?? names.chunk(source)
  return exact ? [exact] : model.lazy?.keysFor?.(source)?.flatMap((key) => model.chunks?.get(key) ?? [])
}

function filesByRole(chunks: readonly Chunk[]): Record<FileRole, string[]> {
  const assets = chunks.flatMap((chunk) => chunk.assets?.() ?? [])
  return {
    css: chunks.flatMap(({ css }) => css),
    scripts: chunks.flatMap(({ js, imports = [] }) => [...js, ...imports]),
    fonts: assets.filter((file) => extensionOf(file) === 'woff2'),
    images: assets.filter((file) => kindOf(file) === 'image'),
  }
}

function modulesOf<T>(snapshot: Snapshot, ids: readonly string[], { kind, convert }: Conversion<T>): ModuleFiles<T>[] {
  const fresh = (): Conversions<T> => ({ files: new Map(), modules: new BoundedMap(MOST_REMEMBERED) })
  const known = snapshot.remember(kind, NONE, fresh, () => WEIGHT)
  const convertOnce = (file: string, role: FileRole): Converted<T> => {
    const key = `${role} ${snapshot.locate(file)}`
    const converted = known.files.get(key) ?? { value: convert(snapshot, file, role), takenIn: 0 }
    known.files.set(key, converted)
    return converted
  }
  const learn = (id: string): ModuleFiles<T> | undefined => {
    const chunks = chunksFor(snapshot, id)
    if (!chunks) return undefined
    const lists = filesByRole(chunks)
    const each = (role: FileRole) => lists[role].flatMap((file) => (isByProduct(file) ? [] : convertOnce(file, role)))
    const files = { css: each('css'), scripts: each('scripts'), fonts: each('fonts'), images: each('images') }
    // Any number of paths can end in one chunk's name.
    if (id.length <= LONGEST_REMEMBERED) known.modules.set(detached(id), files)
    return files
  }
  return ids.map((id) => known.modules.get(id) ?? learn(id)).filter((files) => files !== undefined)
}

let merges = 0

function take<T>(files: readonly Converted<T>[], into: T[]): void {
  for (const file of files) {
    if (file.takenIn !== merges) into.push(file.value)
    file.takenIn = merges
  }
}

/** Each page renders another set of modules, so only their own lists are kept, and these are merged afresh. */
export function mergeModules<T>(
  snapshot: Snapshot,
  ids: readonly string[],
  extras: Extras,
  conversion: Conversion<T>,
): { css: T[]; preload: T[] } {
  const modules = modulesOf(snapshot, ids, conversion)
  const merged = { css: [] as T[], preload: [] as T[] }
  merges++
  for (const { css, scripts } of modules) {
    take(css, merged.css)
    take(scripts, merged.preload)
  }
  if (extras.fonts) for (const { fonts } of modules) take(fonts, merged.preload)
  if (extras.images) for (const { images } of modules) take(images, merged.preload)
  return merged
}

const AS_FILES: Conversion<ResolvedFile> = {
  kind: 'module files',
  // Styles and images fetch static files with no hash, which a hint must match.
  convert: (snapshot, file, role) =>
    Object.freeze(
      role === 'css' || role === 'scripts' ? snapshot.describeFile(file, role === 'css') : { url: snapshot.url(file) },
    ),
}

export function resolveModules(snapshot: Snapshot, ids: readonly string[], extras: Extras): ResolvedEntry {
  if (snapshot.pageHost) return onPageHost(snapshot, resolveModules(snapshot.hostless, ids, extras))
  const { css, preload } = mergeModules(snapshot, ids, extras, AS_FILES)
  return Object.freeze({ js: NONE, css: Object.freeze(css), preload: Object.freeze(preload), prefetch: NONE })
}
