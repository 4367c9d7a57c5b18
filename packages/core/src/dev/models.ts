import { posix } from 'node:path'
import { addTo } from '../base/data.js'
import { codeKindOf, kindOf, withSlashes } from '../base/file-types.js'
import { type Entry, type Model, rowsOf } from '../formats/model.js'
import { canonical } from '../manifest/name-index.js'
import type { ViteServing } from './dev-server.js'

const CLIENT = '@vite/client'
const ADVICE =
  "Vite's dev server knows only the paths of scripts and styles, such as src/app.js. Use one, or give it a short name in devServer.entries."

/** Vite has no manifest in development: it serves each source file under its path. */
export function viteModel({ entries = [], react, root }: ViteServing, built: Model | undefined): Model {
  const fileOf = (source: string): string =>
    root !== undefined && source.startsWith('../') ? posix.join('@fs', withSlashes(root), source) : source
  const entryFor = (source: string): Entry | undefined => {
    const kind = codeKindOf(source)
    // The client is what applies a changed stylesheet.
    return kind && (kind === 'js' ? { js: [CLIENT, fileOf(source)], css: [] } : { js: [CLIENT], css: [fileOf(source)] })
  }
  const given = new Map<string, string[]>()
  for (const [name, source] of entries) addTo(given, name, canonical(source))
  const shortNames = new Map([...(built?.shortNames ?? []), ...given])
  const known = new Set([...shortNames.values()].flat())
  // Keys of chunks that have no source file start with an underscore.
  const assets = [...rowsOf(built?.assets)].map(([key]) => key).filter((key) => !key.startsWith('_'))
  return {
    entries: { get: (source) => (known.has(source) ? entryFor(source) : undefined), keys: () => known },
    shortNames,
    assets: new Map([...assets, ...known].map((source) => [source, fileOf(source)])),
    improvise: {
      entry: (name) => entryFor(canonical(name)),
      asset: (name) => (kindOf(name) ? `./${fileOf(name)}` : undefined),
    },
    verbatim: true,
    modules: true,
    advice: ADVICE,
    ...(react && { reactRefresh: { client: CLIENT, runtime: '@react-refresh' } }),
  }
}

/** With no manifest at all, a dev server's default file names are the best guess. */
export const GUESSED_MODEL: Model = {
  verbatim: true,
  improvise: {
    entry: (name) =>
      codeKindOf(name) === 'css'
        ? { js: [], css: [`./${name}`] }
        : { js: [/\.m?js$/.test(name) ? `./${name}` : `./${name}.js`], css: [] },
    asset: (name) => `./${name}`,
  },
}
