import { isAbsolute } from 'node:path'
import { kindOf, lastSegment } from '../base/file-types.js'
import { type DevSetup, DevStore } from '../dev/dev-store.js'
import { runningServer, startedServer } from '../dev/in-process.js'
import { SeparateDevServer } from '../dev/separate-server.js'
import { type Start, Starter } from '../dev/starter.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Store } from '../manifest/store.js'
import { type DevServerOptions, isViteServer, isWebpackMiddleware } from '../options/dev-server.js'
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

/** Manifests that name the same `start` share one server. */
type Starters = Map<Start, Starter>

function devServerOf(
  given: NonNullable<Settings['devServer']>,
  settings: Settings,
  source: Source,
  starters: Starters,
): Pick<DevSetup, 'server' | 'entries' | 'react'> {
  const surroundings = { settings, builtPath: source.label }
  if (isViteServer(given) || isWebpackMiddleware(given)) return { server: runningServer(given, surroundings) }
  const options: DevServerOptions = given === 'vite' ? { start: given } : isLocation(given) ? { url: given } : given
  const { start, reloadOn, url, publicUrl, manifest, hotFile, entries, react } = options
  if (start) {
    const starter = starters.get(start) ?? new Starter(start, settings)
    starters.set(start, starter)
    return {
      server: startedServer(starter, { ...surroundings, reloadOn: reloadOn?.map(absolutePath) }),
      entries,
      react,
    }
  }
  const location = {
    url: url?.toString(),
    publicUrl: typeof publicUrl === 'function' ? publicUrl : publicUrl?.toString(),
    manifest: manifest?.toString(),
    hotFile: hotFile && absolutePath(hotFile),
  }
  return { server: new SeparateDevServer(location, settings), entries, react }
}

/** Picks the source for a manifest's settings, and puts its dev server, if it has one, in front. */
export function createStore(settings: Settings, starters: Starters): Store {
  const source = sourceOf(settings)
  const built = new BuiltStore(source, settings)
  if (!settings.devServer) return built
  const fileNames = (snapshot: Snapshot | undefined): readonly string[] => {
    const path = snapshot?.origin.source ?? source.label
    return kindOf(path) || /\.ya?ml$/.test(path) ? [lastSegment(path)] : SERVED_NAMES
  }
  const builtPath = settings.outputDir ?? (isAbsolute(source.label) ? source.label : undefined)
  return new DevStore(
    { ...devServerOf(settings.devServer, settings, source, starters), built, builtPath, fileNames },
    settings,
  )
}
