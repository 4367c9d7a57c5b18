import { unique } from '../base/data.js'
import { kindOf, lastSegment, withoutQuery } from '../base/file-types.js'
import { formats } from '../formats/list.js'
import { filesOf } from '../formats/model.js'
import { builtFilesOf, entryNamesOf } from '../manifest/catalogue.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { isHttpUrl } from '../options/rules.js'
import { absolutePath, type Settings } from '../options/settings.js'
import type { Appraisal } from '../sources/folder.js'
import { inProcessVite, isViteServer } from '../sources/in-process-vite.js'
import { inProcessWebpack, isWebpackMiddleware } from '../sources/in-process-webpack.js'
import { dataSource, loaderSource } from '../sources/loader.js'
import { localSource } from '../sources/local.js'
import { remoteSource } from '../sources/remote.js'
import { SeparateDevServer } from '../sources/separate-dev-server.js'
import type { Source } from '../sources/source.js'
import { BuiltStore } from './built-store.js'
import { type DevSetup, DevStore } from './dev-store.js'
import { load } from './load.js'
import type { Store } from './store.js'

/** What dev servers serve, for when no built manifest shows its name. */
const SERVED_NAMES = ['manifest.json', 'assets-manifest.json', 'asset-manifest.json']

const isLocation = (value: unknown): value is string | URL => typeof value === 'string' || value instanceof URL

function appraise({ model, names }: Snapshot): Appraisal {
  const fileNameOf = (file: string): string => lastSegment(withoutQuery(file))
  return {
    // Whole entries beat lone chunks, which beat a container's remotes. Names for static files break a tie.
    rank: model.remotes ? 0 : (model.entries && !model.warnings?.().length ? 3 : 1) + (model.assets ? 1 : 0),
    entryFiles: () =>
      entryNamesOf(model)
        .flatMap((name) => filesOf(names.entry(name) ?? { js: [], css: [] }))
        .map(fileNameOf),
    allFiles: () => new Set(builtFilesOf(model).map(fileNameOf)),
  }
}

function sourceOf(settings: Settings): Source {
  const { manifest, format, maxBytes } = settings
  if (typeof manifest === 'function') return loaderSource(() => manifest(), '(loader)', settings)
  if (manifest !== undefined && !isLocation(manifest)) return dataSource(manifest, settings)
  if (manifest !== undefined && isHttpUrl(manifest))
    return remoteSource(new URL(manifest), settings, format?.name === 'html')
  const searched = format?.fileNames.length ? [format] : formats
  return localSource(manifest === undefined ? undefined : absolutePath(manifest), {
    fileNames: unique(searched.flatMap(({ fileNames }) => fileNames)),
    maxBytes,
    appraise: (reading) => appraise(load(reading, settings)),
  })
}

function devServerOf(
  given: NonNullable<Settings['devServer']>,
  settings: Settings,
): Pick<DevSetup, 'server' | 'entries' | 'react'> {
  if (isViteServer(given)) return { server: inProcessVite(given) }
  if (isWebpackMiddleware(given)) return { server: inProcessWebpack(given, settings.timeoutMs) }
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
  return new DevStore({ ...devServerOf(settings.devServer, settings), built, fileNames }, settings)
}
