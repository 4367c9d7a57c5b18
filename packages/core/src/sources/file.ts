import { basename, dirname, join } from 'node:path'
import { FRAGMENT_RE } from '../base/file-types.js'
import { itemsIn, type WatchedFiles } from './disk.js'
import { notFoundAt } from './not-found.js'
import type { Content, Reading } from './source.js'

const DEEPEST_FRAGMENT = 5

export function readFile(path: string, files: WatchedFiles): Reading {
  const content = files.read(path)
  if (!content) throw notFoundAt(path)
  const folder = dirname(path)
  return {
    source: path,
    content,
    folder: basename(folder) === '.vite' ? dirname(folder) : folder,
    sibling: (name) => (name === basename(path) ? undefined : files.read(join(folder, name))),
  }
}

/** chunks-webpack-plugin's `<entry>-scripts.html` and `<entry>-styles.html`, if the folder has any. */
export function readFragments(folder: string, files: WatchedFiles): Reading | undefined {
  const fragments = new Map<string, Content>()
  const visit = (subfolder: string, depth: number): void => {
    const path = join(folder, subfolder)
    // A folder's stamp changes when an entry is added.
    files.watch(path)
    for (const item of itemsIn(path)) {
      const name = subfolder + item.name
      const content = FRAGMENT_RE.test(name) ? files.read(join(folder, name)) : undefined
      if (content) fragments.set(name, content)
      const isBuilt = item.isDirectory() && item.name !== 'node_modules' && !item.name.startsWith('.')
      if (isBuilt && depth < DEEPEST_FRAGMENT) visit(`${name}/`, depth + 1)
    }
  }
  visit('', 0)
  return fragments.size > 0 ? { source: folder, content: fragments, folder } : undefined
}
