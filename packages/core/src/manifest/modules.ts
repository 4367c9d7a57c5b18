// The files of the modules that a server rendered. Ids may come from a request, so only known ones are remembered.
import { extensionOf, isByProduct, kindOf } from '../base/file-types.js'
import type { Chunk } from '../formats/model.js'
import { canonical } from './name-index.js'
import type { ResolvedEntry } from './resolve.js'
import type { ResolvedFile, Snapshot } from './snapshot.js'

/** What to add to the scripts and styles of rendered modules. */
export interface Extras {
  /** The WOFF2 fonts that their chunks list. */
  readonly fonts?: boolean | undefined
  readonly images?: boolean | undefined
}

/** One module's files, each turned into a `T` that all modules with that file share. */
export type ModuleFiles<T> = Readonly<Record<FileRole, readonly T[]>>
export type FileRole = 'css' | 'scripts' | 'fonts' | 'images'

/** `kind` names the results among those that a snapshot keeps. */
export interface Conversion<T> {
  readonly kind: string
  convert(snapshot: Snapshot, file: string, role: FileRole): T
}

const WEIGHT_OF_A_FILE = 300
const WEIGHT_OF_A_REFERENCE = 10
const NONE: readonly never[] = Object.freeze([])

function chunksFor({ names, model }: Snapshot, id: string): Chunk[] | undefined {
  const source = canonical(id)
  const exact = names.chunk(id) ?? names.chunk(source)
  return exact ? [exact] : model.lazy?.keysFor?.(source)?.flatMap((key) => model.chunks?.get(key) ?? [])
}

function filesOfModule<T>(
  snapshot: Snapshot,
  id: string,
  { kind, convert }: Conversion<T>,
): ModuleFiles<T> | undefined {
  const known = snapshot.recall<ModuleFiles<T>>(kind, [id])
  if (known) return known
  const chunks = chunksFor(snapshot, id)
  if (!chunks) return undefined

  const each = (role: FileRole, files: readonly string[]): T[] =>
    snapshot.distinct(files.filter((file) => !isByProduct(file))).map((file) => {
      const keys = ['', role, snapshot.locate(file)]
      return (
        snapshot.recall<T>(kind, keys) ?? snapshot.remember(kind, keys, convert(snapshot, file, role), WEIGHT_OF_A_FILE)
      )
    })
  const assets = chunks.flatMap((chunk) => chunk.assets?.() ?? [])
  const files = {
    css: each(
      'css',
      chunks.flatMap(({ css }) => css),
    ),
    scripts: each(
      'scripts',
      chunks.flatMap(({ js, imports = [] }) => [...js, ...imports]),
    ),
    fonts: each(
      'fonts',
      assets.filter((file) => extensionOf(file) === 'woff2'),
    ),
    images: each(
      'images',
      assets.filter((file) => kindOf(file) === 'image'),
    ),
  }
  return snapshot.remember(kind, [id], files, Object.values(files).flat().length * WEIGHT_OF_A_REFERENCE)
}

/** Each page renders another set of modules, so only their own lists are kept, and these are merged afresh. */
export function mergeModules<T>(
  snapshot: Snapshot,
  ids: readonly string[],
  extras: Extras,
  conversion: Conversion<T>,
): { css: T[]; preload: T[] } {
  const modules: ModuleFiles<T>[] = []
  for (const id of ids) {
    const files = filesOfModule(snapshot, id, conversion)
    if (files) modules.push(files)
  }
  const merge = (roles: readonly FileRole[]): T[] => {
    const merged = new Set<T>()
    for (const role of roles) for (const files of modules) for (const file of files[role]) merged.add(file)
    return [...merged]
  }
  const hinted: FileRole[] = ['scripts']
  if (extras.fonts) hinted.push('fonts')
  if (extras.images) hinted.push('images')
  return { css: merge(['css']), preload: merge(hinted) }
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
  const { css, preload } = mergeModules(snapshot, ids, extras, AS_FILES)
  // A memo that started afresh half way has made a second object for a file.
  const distinct = (files: ResolvedFile[]) =>
    Object.freeze([...new Map(files.map((file) => [file.url, file])).values()])
  return Object.freeze({ js: NONE, css: distinct(css), preload: distinct(preload), prefetch: NONE })
}
