import { BundleTagsError } from '../base/errors.js'
import { statOf, WatchedFiles } from './disk.js'
import { readFile } from './file.js'
import { type Finding, type Search, searchFolders } from './folder.js'
import { notFoundAt } from './not-found.js'
import { type Content, ENCORE_SIBLING, type Reading, type Source } from './source.js'

const MOST_ATTEMPTS = 3

/** A file, a build folder, or with no `path` the usual build folders. */
export function localSource(path: string | undefined, search: Search): Source {
  const cwd = process.cwd()
  let finding: Finding | undefined
  let watched: WatchedFiles | undefined

  const find = (): Finding => {
    if (path === undefined) return searchFolders(path, cwd, search)
    const stats = statOf(path)
    if (!stats) throw notFoundAt(path, cwd)
    return stats.isDirectory() ? searchFolders(path, cwd, search) : (files) => readFile(path, files)
  }
  // Encore's second file names the static files. A build removes it for a moment, which must not cost those names.
  let lastAssetNames: Content | undefined
  const siblingOf = (reading: Reading, name: string): Content | undefined => {
    const content = reading.sibling?.(name)
    if (name !== ENCORE_SIBLING) return content
    lastAssetNames = content ?? lastAssetNames
    return lastAssetNames
  }

  return {
    label: path ?? `the build folders under ${cwd}`,
    isAsync: false,
    isOnDisk: true,
    read(force) {
      if (!force && watched?.haveChanged() === false) return undefined
      watched = undefined
      if (force) lastAssetNames = undefined
      // A search is not repeated on a change: in the middle of a build it could settle on a lesser file.
      if (force || !finding) finding = find()
      for (let attempt = 1; ; attempt++) {
        const files = new WatchedFiles(search.maxBytes)
        const reading = finding(files)
        // Bytes read during a rewrite could mix two builds, and still parse.
        if (!files.haveChanged()) {
          watched = files
          return { ...reading, sibling: (name) => siblingOf(reading, name), paths: () => files.paths() }
        }
        if (attempt === MOST_ATTEMPTS) {
          throw new BundleTagsError('MANIFEST_INVALID', `The manifest ${reading.source} is still being written.`)
        }
      }
    },
  }
}
