import { join, sep } from 'node:path'
import { realPathOf } from '../sources/disk.js'
import type { Vite } from './vite-internals.js'

/** Editors save in several steps, and often several files at once. */
const QUIET_MS = 60

/** Makes a change in these folders reload the browser. */
export function reloadOnChange(vite: Vite, folders: readonly string[]): void {
  if (folders.length === 0) return
  let timer: NodeJS.Timeout | undefined
  const roots = folders.flatMap((folder) => [folder, realPathOf(folder) ?? folder]).map((folder) => join(folder, sep))
  vite.watcher.add([...folders])
  vite.watcher.on('all', (_, path) => {
    if (!roots.some((root) => join(path, sep).startsWith(root))) return
    clearTimeout(timer)
    timer = setTimeout(() => vite.ws.send({ type: 'full-reload', path: '*' }), QUIET_MS).unref()
  })
}
