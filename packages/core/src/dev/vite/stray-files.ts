// Vite answers with any file below its root, where a build has only those that a source imports or a helper names.
import { join } from 'node:path'
import type { ViteDevServer } from 'vite'
import { beforeQuery, withSlashes } from '../../base/urls.js'
import { isFile } from '../../sources/disk.js'

/** Vite's own paths, source maps, pre-bundled packages, and the inline scripts of a template. */
const VITES_OWN_RE = /^(?:@|__)|\.map(?:$|\?)|[?&](?:v=[\da-f]{8}|html-proxy)\b/

const wanted = new WeakMap<ViteDevServer, Set<string>>()

/** The files that are known to be for the browser, by their paths below the base. */
export function wantedFilesOf(vite: ViteDevServer): Set<string> {
  const files = wanted.get(vite) ?? new Set()
  wanted.set(vite, files)
  return files
}

/** Vite's graph lacks what `url()` and `new URL()` refer to, but compiled code has its path. */
function isReferredTo({ moduleGraph, config }: ViteDevServer, file: string): boolean {
  const paths = [file, encodeURI(file)].map((path) => (config.server.origin ?? '') + config.base + path)
  return [...moduleGraph.idToModuleMap.values()].some(({ transformResult }) => {
    const code = transformResult?.code ?? ''
    return /\burl\(/i.test(code) && paths.some((path) => [...'"\'(`'].some((mark) => code.includes(mark + path)))
  })
}

/** For a URL that Vite has answered, decoded and without the base. */
export async function isStray(vite: ViteDevServer, url: string): Promise<boolean> {
  const { moduleGraph, config } = vite
  const file = beforeQuery(url)
  if (VITES_OWN_RE.test(url) || wantedFilesOf(vite).has(file)) return false
  const path = (await moduleGraph.getModuleByUrl(`/${file}`))?.file ?? withSlashes(join(config.root, file))
  if (!isFile(path)) return false
  // A module without an id is merely watched, as Tailwind does with every file.
  const modules = [...(moduleGraph.getModulesByFile(path) ?? [])].filter(({ id }) => id)
  if (modules.some(({ importers }) => importers.size > 0) || isReferredTo(vite, file)) wantedFilesOf(vite).add(file)
  return !wantedFilesOf(vite).has(file)
}
