import { Buffer } from 'node:buffer'
import { dirname, join } from 'node:path'
import { BundleTagsError, messageOf } from '../base/errors.js'
import { itemsIn, statOf, WatchedFiles } from './disk.js'
import { readFile, readFragments } from './file.js'
import { notFoundIn } from './not-found.js'
import type { Reading } from './source.js'

/** What a search needs to know of a manifest, to choose between several. */
export interface Appraisal {
  /** It is read with the build's manifest, and is no rival to that. */
  readonly isPartOfAnother: boolean
  readonly hasWholeEntries: boolean
  /** Higher for a manifest that tells more. */
  readonly rank: () => number
  /** The names of its entries' scripts and styles, and of all its files, without folders. */
  readonly entryFiles: () => readonly string[]
  readonly allFiles: () => ReadonlySet<string>
}

export interface Search {
  readonly fileNames: readonly string[]
  /** With those that are tried only when there is no other manifest and no page. */
  readonly allFileNames: readonly string[]
  readonly maxBytes: number
  /** Throws for a file that is no usable manifest. */
  appraise(reading: Reading): Appraisal
  /** Whether such an error shows a build that is under way or has failed. */
  isUnfinished(error: unknown): boolean
  /** Whether it shows a file that only has a manifest's name. */
  isNoManifest(error: unknown): boolean
}

/** Reads the manifest that a search chose, each time afresh. */
export type Finding = (files: WatchedFiles) => Reading

const OUTPUT_FOLDERS = ['dist', 'build', 'dist/client', 'build/client', 'dist/public', 'dist/static', 'out']
const SERVED_FOLDERS = [
  'public',
  'public/build',
  'public/dist',
  'public/packs',
  'public/assets',
  'static',
  'static/dist',
  'static/build',
]
/** Often a part of the build in `dist`, so never a rival to what is found there. */
const LAST_FOLDERS = ['dist/assets']
const CODE_FILE_RE = /\.(?:m?js|css)["?]/

function pathsIn(folder: string, fileNames: readonly string[]): string[] {
  return fileNames.flatMap((name) => {
    const [start = '', end] = name.split('*')
    if (end === undefined) return [join(folder, name)]
    const present = itemsIn(folder).map((item) => item.name)
    return present.filter((file) => file.startsWith(start) && file.endsWith(end)).map((file) => join(folder, file))
  })
}

function isSameBuild(a: Appraisal, b: Appraisal): boolean {
  const isWithin = (inner: Appraisal, outer: Appraisal): boolean => {
    const files = outer.allFiles()
    return inner.entryFiles().every((file) => files.has(file))
  }
  return isWithin(a, b) || isWithin(b, a)
}

/** A plain map beside such a file lacks the shared chunks that only that file ties to entries. */
function refuseLesser(path: string, maxBytes: number, skipped: ReadonlyMap<string, string>): void {
  const fuller = join(dirname(path), 'entrypoints.json')
  const content = skipped.has(fuller) ? new WatchedFiles(maxBytes).read(fuller) : undefined
  // Dropping the zeros reads UTF-16 too.
  if (!content || !CODE_FILE_RE.test(Buffer.from(content).toString('latin1').replaceAll('\0', ''))) return
  throw new BundleTagsError(
    'MANIFEST_UNRECOGNIZED',
    `${fuller} lists the build's entries in an unknown format, and ${path} lacks their shared chunks. Pass a custom format for the first, or name the second in the manifest option.`,
  )
}

/** Notes in `skipped` why each file that is no manifest was passed over. */
function choose(paths: readonly string[], search: Search, skipped: Map<string, string>): string | undefined {
  const usable: { path: string; appraisal: Appraisal }[] = []
  const broken: string[] = []
  for (const path of paths.filter((candidate) => statOf(candidate)?.isFile())) {
    try {
      const appraisal = search.appraise(readFile(path, new WatchedFiles(search.maxBytes)))
      if (appraisal.isPartOfAnother) skipped.set(path, `${path} is a build's own import map, which names no entries.`)
      else usable.push({ path, appraisal })
    } catch (error) {
      // Once whole it may be the best one, so another must not be settled on meanwhile.
      if (search.isUnfinished(error)) return path
      if (search.isNoManifest(error)) skipped.set(path, messageOf(error))
      else broken.push(path)
    }
  }
  const [best, ...others] = usable.sort((a, b) => b.appraisal.rank() - a.appraisal.rank())
  // Reading a broken one reports what is wrong with it.
  if (!best) return broken[0]
  if (!best.appraisal.hasWholeEntries) refuseLesser(best.path, search.maxBytes, skipped)
  if (others.every((other) => isSameBuild(best.appraisal, other.appraisal))) return best.path
  throw new BundleTagsError(
    'NAME_AMBIGUOUS',
    `There are manifests of different builds: ${usable.map(({ path }) => path).join(' and ')}. Delete the older build, or name one in the manifest option.`,
  )
}

function holdsEntries(reading: Reading | undefined, search: Search): reading is Reading {
  try {
    return reading !== undefined && search.appraise(reading).entryFiles().length > 0
  } catch {
    return false
  }
}

function findHtml(folder: string, search: Search): Finding | undefined {
  const page = join(folder, 'index.html')
  const readers = [
    (files: WatchedFiles) => readFragments(folder, files),
    (files: WatchedFiles) => statOf(page) && readFile(page, files),
  ]
  const readHtml = readers.find((read) => holdsEntries(read(new WatchedFiles(search.maxBytes)), search))
  if (!readHtml) return undefined
  return (files) => {
    // A real manifest may have appeared since.
    const better = choose(pathsIn(folder, search.fileNames), search, new Map())
    return better ? readFile(better, files) : (readHtml(files) ?? readFile(page, files))
  }
}

/** Some manifests have a hash in their own name, so a clean build leaves the next one under another. */
function findingAt(path: string, search: Search): Finding {
  const folder = dirname(path)
  const pattern = search.allFileNames.find((name) => name.includes('*') && pathsIn(folder, [name]).includes(path))
  if (pattern === undefined) return (files) => readFile(path, files)
  return (files) => readFile(statOf(path) ? path : (pathsIn(folder, [pattern])[0] ?? path), files)
}

/** Searches one folder, or with none given the usual ones under `cwd`: for manifests, then HTML, then the rest. */
export function searchFolders(given: string | undefined, cwd: string, search: Search): Finding {
  const under = (folders: readonly string[]): string[] => (given ? [given] : folders.map((folder) => join(cwd, folder)))
  const candidatesIn = (folders: readonly string[], fileNames: readonly string[]): string[] =>
    folders.filter((folder) => statOf(folder)?.isDirectory()).flatMap((folder) => pathsIn(folder, fileNames))
  const skipped = new Map<string, string>()

  const usual = [...OUTPUT_FOLDERS, ...SERVED_FOLDERS, '.']
  const path = choose(candidatesIn(under(usual), search.fileNames), search, skipped)
  if (path !== undefined) return findingAt(path, search)

  for (const folder of under(OUTPUT_FOLDERS)) {
    const finding = findHtml(folder, search)
    if (finding) return finding
  }

  const candidates = candidatesIn(under([...usual, ...LAST_FOLDERS]), search.allFileNames)
  const unread = candidates.filter((candidate) => !skipped.has(candidate))
  const last = choose(unread, search, skipped)
  if (last !== undefined) return findingAt(last, search)

  // These are there before any build.
  const buildFolders = usual.filter((folder) => !['public', 'static', '.'].includes(folder))
  const others = given ? [] : [`Searched in ${cwd}: ${[...usual, ...LAST_FOLDERS].join(', ')}`]
  throw notFoundIn(under(buildFolders), cwd, [...skipped.values(), ...others])
}
