import fs from 'node:fs'
import { join } from 'node:path'
import { BundleTagsError, hasCode, messageOf } from '../base/errors.js'
import { ifPresent, notFound, statOf, WatchedFiles } from './disk.js'
import { readFile, readFragments } from './file.js'
import type { Reading } from './source.js'

/** What a search needs to know of a manifest, to choose between several. */
export interface Appraisal {
  /** Higher for a manifest that tells more. */
  readonly rank: () => number
  /** The names of its entries' scripts and styles, and of all its files, without folders. */
  readonly entryFiles: () => readonly string[]
  readonly allFiles: () => ReadonlySet<string>
}

export interface Search {
  readonly fileNames: readonly string[]
  readonly maxBytes: number
  /** Throws for a file that is no usable manifest. */
  appraise(reading: Reading): Appraisal
  /** Whether such an error shows a build that is under way or has failed. */
  isUnfinished(error: unknown): boolean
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

function pathsIn(folder: string, fileNames: readonly string[]): string[] {
  return fileNames.flatMap((name) => {
    const [start = '', end] = name.split('*')
    if (end === undefined) return [join(folder, name)]
    const present = ifPresent(folder, () => fs.readdirSync(folder)) ?? []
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

function choose(paths: readonly string[], search: Search, skipped: string[]): string | undefined {
  const usable: { path: string; appraisal: Appraisal }[] = []
  const broken: string[] = []
  for (const path of paths.filter((candidate) => statOf(candidate)?.isFile())) {
    try {
      usable.push({ path, appraisal: search.appraise(readFile(path, new WatchedFiles(search.maxBytes))) })
    } catch (error) {
      // Once whole it may be the best one, so another must not be settled on meanwhile.
      if (search.isUnfinished(error)) return path
      if (hasCode(error, 'MANIFEST_UNRECOGNIZED')) skipped.push(messageOf(error))
      else broken.push(path)
    }
  }
  const [best, ...others] = usable.sort((a, b) => b.appraisal.rank() - a.appraisal.rank())
  // Reading a broken one reports what is wrong with it.
  if (!best) return broken[0]
  if (others.every((other) => isSameBuild(best.appraisal, other.appraisal))) return best.path
  throw new BundleTagsError(
    'NAME_AMBIGUOUS',
    `There are manifests of different builds: ${usable.map(({ path }) => path).join(' and ')}. Name one in the manifest option.`,
  )
}

function holdsEntries(reading: Reading | undefined, search: Search): reading is Reading {
  try {
    return reading !== undefined && search.appraise(reading).entryFiles().length > 0
  } catch {
    return false
  }
}

/** Searches one folder, or with none given the usual ones under `cwd`. HTML is a last resort. */
export function searchFolders(given: string | undefined, cwd: string, search: Search): Finding {
  const outputs = given ? [given] : OUTPUT_FOLDERS.map((folder) => join(cwd, folder))
  const folders = given ? outputs : [...outputs, ...SERVED_FOLDERS.map((folder) => join(cwd, folder)), cwd]
  const candidates = folders
    .filter((folder) => statOf(folder)?.isDirectory())
    .flatMap((folder) => pathsIn(folder, search.fileNames))
  const skipped: string[] = []
  const path = choose(candidates, search, skipped)
  if (path !== undefined) return (files) => readFile(path, files)

  for (const folder of outputs) {
    const page = join(folder, 'index.html')
    const readers = [
      (files: WatchedFiles) => readFragments(folder, files),
      (files: WatchedFiles) => statOf(page) && readFile(page, files),
    ]
    const readHtml = readers.find((read) => holdsEntries(read(new WatchedFiles(search.maxBytes)), search))
    if (!readHtml) continue
    return (files) => {
      // A real manifest may have appeared since.
      const better = choose(pathsIn(folder, search.fileNames), search, [])
      return better ? readFile(better, files) : (readHtml(files) ?? readFile(page, files))
    }
  }
  const tried = given ? candidates : [...folders, `each for ${search.fileNames.join(', ')}`]
  throw notFound([...tried, ...skipped.map((reason) => `(${reason})`)])
}
