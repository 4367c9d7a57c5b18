import type { Vite } from './vite-internals.js'

const isLinkedCssModule = (id: string): boolean => /[?&]direct\b/.test(id) && /\.module\.\w+(?:$|[?&])/.test(id)

/**
 * Vite has a module for each link. That of a CSS module accepts no update and has no importer that could, so an edit
 * would reload the page. But a link can always be swapped, and the class names go by the script's own module.
 * Vite is told so before each update.
 */
export function letLinksUpdate(vite: Vite): void {
  vite.watcher.on('all', () => {
    const { idToModuleMap } = (vite.environments?.client ?? vite).moduleGraph
    for (const [id, module] of idToModuleMap) if (isLinkedCssModule(id)) module.isSelfAccepting = true
  })
}
