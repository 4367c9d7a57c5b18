import { BundleTagsError } from '../base/errors.js'
import { notFound, statOf, WatchedFiles } from './disk.js'
import { readFile } from './file.js'
import { type Finding, type Search, searchFolders } from './folder.js'
import type { Source } from './source.js'

const MOST_ATTEMPTS = 3

/** A file, a build folder, or with no `path` the usual build folders. */
export function localSource(path: string | undefined, search: Search): Source {
  const cwd = process.cwd()
  let finding: Finding | undefined
  let watched: WatchedFiles | undefined

  const find = (): Finding => {
    if (path === undefined) return searchFolders(path, cwd, search)
    const stats = statOf(path)
    if (!stats) throw notFound([path])
    return stats.isDirectory() ? searchFolders(path, cwd, search) : (files) => readFile(path, files)
  }

  return {
    label: path ?? `the build folders under ${cwd}`,
    isAsync: false,
    read(force) {
      if (!force && watched?.haveChanged() === false) return undefined
      watched = undefined
      // A search is not repeated on a change: in the middle of a build it could settle on a lesser file.
      if (force || !finding) finding = find()
      for (let attempt = 1; ; attempt++) {
        const files = new WatchedFiles(search.maxBytes)
        const reading = finding(files)
        // Bytes read during a rewrite could mix two builds, and still parse.
        if (!files.haveChanged()) {
          watched = files
          return reading
        }
        if (attempt === MOST_ATTEMPTS) {
          throw new BundleTagsError('MANIFEST_INVALID', `The manifest ${reading.source} is still being written.`)
        }
      }
    },
  }
}
