import { join, sep } from 'node:path'
import { realPathOf } from '../sources/disk.js'
import type { Vite } from './vite-internals.js'

/** Editors save in several steps, and often several files at once. */
const QUIET_MS = 60

/** Gives a function that makes sure that a change in these folders reloads the browser. A restart replaces the watcher. */
export function reloader(vite: Vite, folders: readonly string[]): () => void {
  let watcher: Vite['watcher'] | undefined
  let timer: NodeJS.Timeout | undefined
  return () => {
    if (folders.length === 0 || watcher === vite.watcher) return
    watcher = vite.watcher
    const roots = folders.flatMap((folder) => [folder, realPathOf(folder) ?? folder]).map((folder) => join(folder, sep))
    watcher.add([...folders])
    watcher.on('all', (_, path) => {
      if (!roots.some((root) => join(path, sep).startsWith(root))) return
      clearTimeout(timer)
      timer = setTimeout(() => vite.ws.send({ type: 'full-reload', path: '*' }), QUIET_MS).unref()
    })
  }
}
