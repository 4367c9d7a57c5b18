import { kindOf } from '../base/file-types.js'
import { lastSegment } from '../base/urls.js'
import { DevStore } from '../dev/dev-store.js'
import { isHttpUrl, isLocation } from '../options/rules.js'
import { absolutePath, type Settings } from '../options/settings.js'
import { dataSource, loaderSource } from '../sources/loader.js'
import { localSource } from '../sources/local.js'
import { remoteSource } from '../sources/remote.js'
import type { Source } from '../sources/source.js'
import { BuiltStore } from '../store/built-store.js'
import { searchFor } from '../store/search.js'
import { currentIfAny, type Store } from '../store/store.js'
import { createDevServer, type SharedServers } from './create-dev-server.js'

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

/** Picks the source for a manifest's settings, and puts its dev server, if it has one, in front. */
export function createStore(settings: Settings, sharedServers: SharedServers): Store {
  const source = sourceOf(settings)
  const built = new BuiltStore(source, settings)
  if (!settings.devServer) return built
  const fileNames = (): readonly string[] => {
    const path = currentIfAny(built)?.origin.source ?? source.label
    return kindOf(path) || /\.ya?ml$/.test(path) ? [lastSegment(path)] : SERVED_NAMES
  }
  return new DevStore(createDevServer(settings.devServer, built, source.label, sharedServers), built, fileNames)
}
