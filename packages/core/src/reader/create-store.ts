import { kindOf, lastSegment } from '../base/file-types.js'
import { type DevSetup, DevStore } from '../dev/dev-store.js'
import { inProcessVite } from '../dev/in-process-vite.js'
import { inProcessWebpack } from '../dev/in-process-webpack.js'
import { SeparateDevServer } from '../dev/separate-server.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Store } from '../manifest/store.js'
import { isViteServer, isWebpackMiddleware } from '../options/dev-server.js'
import { isHttpUrl, isLocation } from '../options/rules.js'
import { absolutePath, type Settings } from '../options/settings.js'
import { dataSource, loaderSource } from '../sources/loader.js'
import { localSource } from '../sources/local.js'
import { remoteSource } from '../sources/remote.js'
import type { Source } from '../sources/source.js'
import { BuiltStore } from './built-store.js'
import { searchFor } from './search.js'

/** What dev servers serve, for when no built manifest shows its name. */
const SERVED_NAMES = ['manifest.json', 'assets-manifest.json', 'asset-manifest.json']

function sourceOf(settings: Settings): Source {
  const { manifest, format } = settings
  if (typeof manifest === 'function') return loaderSource(() => manifest(), '(loader)', settings)
  if (manifest !== undefined && !isLocation(manifest)) return dataSource(manifest, settings)
  if (manifest !== undefined && isHttpUrl(manifest))
    return remoteSource(new URL(manifest), settings, format?.name === 'html')
  return localSource(manifest === undefined ? undefined : absolutePath(manifest), searchFor(settings))
}

function devServerOf(
  given: NonNullable<Settings['devServer']>,
  settings: Settings,
  source: Source,
): Pick<DevSetup, 'server' | 'entries' | 'react'> {
  if (isViteServer(given)) return { server: inProcessVite(given) }
  if (isWebpackMiddleware(given)) return { server: inProcessWebpack(given, settings.timeoutMs, source.label) }
  const { url, publicUrl, manifest, hotFile, entries, react } = isLocation(given) ? { url: given } : given
  const location = {
    url: url?.toString(),
    publicUrl: publicUrl?.toString(),
    manifest: manifest?.toString(),
    hotFile: hotFile && absolutePath(hotFile),
  }
  return { server: new SeparateDevServer(location, settings), entries, react }
}

/** Picks the source for a manifest's settings, and puts its dev server, if it has one, in front. */
export function createStore(settings: Settings): Store {
  const source = sourceOf(settings)
  const built = new BuiltStore(source, settings)
  if (!settings.devServer) return built
  const fileNames = (snapshot: Snapshot | undefined): readonly string[] => {
    const path = snapshot?.origin.source ?? source.label
    return kindOf(path) || /\.ya?ml$/.test(path) ? [lastSegment(path)] : SERVED_NAMES
  }
  return new DevStore({ ...devServerOf(settings.devServer, settings, source), built, fileNames }, settings)
}
