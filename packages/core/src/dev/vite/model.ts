// Vite has no manifest in development. This model answers names as the build's would, with the sources' own URLs.
import { posix } from 'node:path'
import { unescape as decodeLeniently } from 'node:querystring'
import type { ResolvedConfig } from 'vite'
import { addTo, strings } from '../../base/data.js'
import { quote } from '../../base/errors.js'
import { codeKindOf, extensionOf, kindOf } from '../../base/file-types.js'
import { escapePercent, isFinal, isRootRelative, withSlashes } from '../../base/urls.js'
import { type DevStyle, type Entry, type Model, rowsOf } from '../../formats/model.js'
import { REACT_RUNTIME } from '../../formats/shared/vite-scripts.js'
import { canonical } from '../../manifest/name-index.js'
import type { Snapshot } from '../../manifest/snapshot.js'
import type { DevServerOptions } from '../../options/dev-server.js'
import type { Settings } from '../../options/settings.js'
import { parseElements } from '../../syntax/html.js'
import type { SourceModel } from '../dev-server.js'
import { guessRoot, ViteProject } from './project.js'
import type { ViteStyles } from './styles.js'

export interface ViteSetup extends Pick<DevServerOptions, 'entries' | 'react' | 'reloadOn'> {
  readonly settings: Settings
  /** The folder or the manifest of a build on disk, whether or not there is one yet. */
  readonly builtPath: string | undefined
  lastBuild(): Snapshot | undefined
  /** Whether a file server hands it requests. */
  isServed(): boolean
}

/** What Vite tells only a program in the same process. */
interface RunningVite {
  readonly config: ResolvedConfig
  /** Short names with their source paths. */
  readonly entries: readonly (readonly [name: string, source: string])[]
  readonly styles: ViteStyles
  servesOwnScripts(): boolean
}

export const CLIENT = '@vite/client'
const ADVICE =
  "Vite's dev server knows only the paths of sources below its root, such as src/app.js. Use one, or name the file in devServer.entries, by its absolute path if it lies outside. If Vite's config is in another folder, set devServer: { start: 'vite', config: { root } }."

/** Those of the last build, under those of Vite's config, under those of the `entries` option. */
function shortNamesOf(built: Model | undefined, running: RunningVite | undefined, option: ViteSetup['entries']) {
  const names = new Map<string, string[]>()
  for (const [name, source] of running?.entries ?? []) addTo(names, name, source)
  for (const [name, source] of Object.entries(option ?? {})) {
    if (source !== undefined) names.set(name, [withSlashes(source).replace(/^\.\//, '')])
  }
  return new Map([...(built?.shortNames ?? []), ...names])
}

/** An HTML entry stands for the module scripts and stylesheets that a build would bundle from it. */
function pageEntry(page: string, project: ViteProject): Entry | undefined {
  const elements = parseElements(project.textOf(page) ?? '').map(({ attributes }) => attributes)
  const filesOf = (urls: (string | undefined)[]): string[] =>
    strings(urls)
      .filter((url) => !isFinal(url) || isRootRelative(url))
      .map((url) => (url.startsWith('/') ? url.slice(1) : posix.join(posix.dirname(page), url)))
      .filter((file) => project.hasSource(file))
      .map(escapePercent)
  const js = filesOf(elements.filter(({ type }) => type === 'module').map(({ src }) => src))
  const css = filesOf(elements.filter(({ rel }) => rel === 'stylesheet').map(({ href }) => href))
  return js.length + css.length > 0 ? { js: [CLIENT, ...js], css } : undefined
}

function entryFor(file: string | undefined, project: ViteProject): Entry | undefined {
  if (file === undefined) return undefined
  if (kindOf(file) === 'html') return pageEntry(file, project)
  const kind = codeKindOf(file) ?? (file.startsWith('@id/') ? 'js' : undefined)
  const files = [escapePercent(file)]
  return kind && (kind === 'js' ? { js: [CLIENT, ...files], css: [] } : { js: [CLIENT], css: files })
}

/** Chunks that have no source are keyed by an underscore and their output's name. */
function builtSourcesOf(built: Model | undefined): string[] {
  const keys = [...rowsOf(built?.assets)]
    .filter(([key, file]) => !`_${file}`.endsWith(key.slice(1)) || !key.startsWith('_'))
    .map(([key]) => key)
  const byKey = new Map([...(built?.keysBySource?.() ?? [])].map(([source, key]) => [key, source]))
  return [...keys.filter((key) => !byKey.has(key)), ...byKey.values()]
}

/** A model for one page, since the sources and their imports may have changed. */
export function viteModel(setup: ViteSetup, running?: RunningVite): SourceModel & { entryFiles: string[] } {
  const lastBuild = setup.lastBuild()
  const built = lastBuild?.origin.format === 'vite' ? lastBuild.model : undefined
  const shortNames = shortNamesOf(built, running, setup.entries)
  const entryKeys = new Set([...shortNames.values()].flat())
  const outputDir = lastBuild?.disk.folder ?? setup.builtPath
  const place = running ? { root: running.config.root, isSure: true } : guessRoot(outputDir, [...entryKeys])
  const project = new ViteProject(place, outputDir, running?.config.publicDir)
  const keys = [...builtSourcesOf(built), ...entryKeys]
  const rows = keys.flatMap((key) => strings(project.fileOfKey(key)).map((file) => [key, escapePercent(file)] as const))
  const assets = new Map(rows)
  const isEnding = (name: string): boolean => keys.some((key) => `/${key}`.endsWith(`/${name}`))

  /** Only Vite in this process can say that there is no such source. */
  const fileFor = (given: string, search: boolean): string | undefined => {
    const name = canonical(given)
    if (name.startsWith('@fs/')) return undefined
    if (project.hasSource(name) || project.hasPublicFile(name)) return name
    const found = search ? project.sourceEndingIn(name) : undefined
    if (found !== undefined) return found
    const file = isEnding(name) && !assets.has(name) ? undefined : project.fileOfKey(name)
    return !running || file?.startsWith('@') ? file : undefined
  }
  const stylesOf = (script: string): DevStyle[] => {
    const file = decodeLeniently(script)
    if (!file.startsWith('@') && !project.hasSource(file) && !project.hasPublicFile(file)) {
      const cure = "If that is not your project's root, set devServer: { start: 'vite', config: { root } }."
      setup.settings.log.warnOnce(`no source ${file}`, () => `Vite has no ${quote(file)} in ${place.root}. ${cure}`)
    }
    return running?.styles.stylesOf(file) ?? []
  }
  // A script or a Sass file is not what a build makes of it.
  const contentsOf = (given: string): string | undefined => {
    const file = decodeLeniently(given.replace(/^\.\//, ''))
    const isAsBuilt = !codeKindOf(file) || extensionOf(file) === 'css' || project.hasPublicFile(file)
    return running?.styles.compiledCss.get(file) ?? (isAsBuilt ? project.textOf(file) : undefined)
  }
  const hasReact = setup.react ?? running?.config.plugins.some(({ name }) => name?.startsWith('vite:react'))

  const model: Model = {
    entries: {
      get: (key) => (entryKeys.has(key) ? entryFor(project.fileOfKey(key), project) : undefined),
      keys: () => entryKeys,
    },
    shortNames,
    assets,
    improvise: {
      entry: (name) => entryFor(fileFor(name, false), project),
      asset(name) {
        const file = kindOf(name) || project.hasPublicFile(canonical(name)) ? fileFor(name, true) : undefined
        return file && `./${escapePercent(file)}`
      },
      isExact(given) {
        const name = canonical(given)
        // Where the sources are out of sight, a path with a folder that ends no known one is taken at its word.
        const isLikely = !project.isKnown && name.includes('/') && !isEnding(name)
        return kindOf(name) !== undefined && (project.hasSource(name) || isLikely)
      },
    },
    verbatim: true,
    modules: true,
    advice: ADVICE,
    devTools: {
      client: CLIENT,
      reactRuntime: hasReact ? REACT_RUNTIME : undefined,
      servesOwnScripts: running?.servesOwnScripts,
      ...(running && { stylesOf, stylesOfRendered: (source) => running.styles.stylesOfRendered(source) }),
    },
  }
  const entries = running ? [...rowsOf(model.entries)] : []
  const entryFiles = entries.flatMap(([, { js, css }]) => [...js, ...css]).map(decodeLeniently)
  return { model, format: 'vite', contentsOf, entryFiles }
}
