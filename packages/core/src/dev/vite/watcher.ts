import type { ViteDevServer } from 'vite'
import { isWithin, realPathOf } from '../../sources/disk.js'

/** Editors save in several steps, and often several files at once. */
const QUIET_MS = 60
const LINKED_CSS_MODULE_RE = /\.module\.\w+\?(?:.*&)?direct\b/

/** By watcher, since a restart replaces it, and several readers may share it. */
const reloadingFolders = new WeakMap<ViteDevServer['watcher'], Set<string>>()

/**
 * Vite has a module for each link. That of a CSS module accepts no update and has no importer that could, so an edit
 * would reload the page. But a link can always be swapped, and the class names go by the script's own module.
 */
function letLinksUpdate(vite: ViteDevServer): void {
  // Vite 5 has no environments.
  const { idToModuleMap } = (vite.environments?.client ?? vite).moduleGraph
  for (const [id, module] of idToModuleMap) if (LINKED_CSS_MODULE_RE.test(id)) module.isSelfAccepting = true
}

function listenTo(vite: ViteDevServer): Set<string> {
  const folders = new Set<string>()
  let timer: NodeJS.Timeout | undefined
  vite.watcher.on('all', (_, path) => {
    letLinksUpdate(vite)
    if (![...folders].some((folder) => isWithin(path, folder))) return
    clearTimeout(timer)
    timer = setTimeout(() => vite.ws.send({ type: 'full-reload', path: '*' }), QUIET_MS).unref()
  })
  reloadingFolders.set(vite.watcher, folders)
  return folders
}

/** Makes a change in these folders reload the browser, and a change in a linked stylesheet not. It may be repeated. */
export function watch(vite: ViteDevServer, reloadOn: readonly string[]): void {
  const folders = reloadingFolders.get(vite.watcher) ?? listenTo(vite)
  for (const folder of reloadOn.filter((folder) => !folders.has(folder))) {
    vite.watcher.add(folder)
    folders.add(folder).add(realPathOf(folder) ?? folder)
  }
}
