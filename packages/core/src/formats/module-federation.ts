import { posix } from 'node:path'
import { isRecord, list, record, strings, text } from '../base/data.js'
import type { Entry, Format, Remote } from './model.js'

const CODE_WARNING = "The container's `getPublicPath` is code, and is never run. Set `publicPath`."

function assetsOf(module: unknown, type: 'js' | 'css', timing: 'sync' | 'async'): string[] {
  return strings(record(record(record(module).assets)[type])[timing])
}

function allAssetsOf(module: unknown): string[] {
  const ofType = (type: 'js' | 'css') => [...assetsOf(module, type, 'sync'), ...assetsOf(module, type, 'async')]
  return [...ofType('js'), ...ofType('css')]
}

/** Module Federation 2's `mf-manifest.json`. */
export const moduleFederation: Format<'module-federation'> = {
  name: 'module-federation',
  fileNames: ['mf-manifest.json'],
  detect: (data) => isRecord(record(record(data).metaData).remoteEntry) && Array.isArray(record(data).exposes),
  read(value, { folderUrl }) {
    const data = record(value)
    const metaData = record(data.metaData)
    const remoteEntry = record(metaData.remoteEntry)
    const container = text(data.name) ?? text(metaData.name)
    const fileName = text(remoteEntry.name)
    if (container === undefined || fileName === undefined) return {}

    const url = text(remoteEntry.path) ? posix.join(String(remoteEntry.path), fileName) : fileName
    const entries = new Map<string, Entry>([[container, { js: [url], css: [] }]])
    const remotes = new Map<string, Remote>()
    for (const exposed of list(data.exposes).map(record)) {
      const module = text(exposed.path) ?? `./${text(exposed.name) ?? ''}`
      const key = posix.join(container, module)
      entries.set(key, { js: [url], css: assetsOf(exposed, 'css', 'sync'), preload: assetsOf(exposed, 'js', 'sync') })
      remotes.set(key, { url, scope: text(metaData.globalName) ?? container, module, metadata: {} })
    }
    const stated = metaData.publicPath === 'auto' ? undefined : text(metaData.publicPath)
    return {
      entries,
      remotes,
      // Federation's own runtime also looks beside the manifest when no path is stated.
      prefix: stated ?? folderUrl,
      verbatim: true,
      modules: remoteEntry.type === 'module' || remoteEntry.type === 'esm',
      files: () => [url, ...[...list(data.exposes), ...list(data.shared)].flatMap(allAssetsOf)],
      warnings: () => ('getPublicPath' in metaData ? [CODE_WARNING] : []),
    }
  },
}
