// Vite has no manifest in development. This model answers names as the build's would, with the sources' own URLs.
import { posix } from 'node:path'
import { addTo, strings } from '../base/data.js'
import { codeKindOf, isFinal, kindOf, withSlashes } from '../base/file-types.js'
import { type Entry, type Model, rowsOf } from '../formats/model.js'
import { canonical } from '../manifest/name-index.js'
import { parseElements } from '../syntax/html.js'
import type { ViteInsight } from './dev-server.js'
import type { ViteProject } from './vite-project.js'

export interface ViteSetup {
  readonly project: ViteProject
  readonly insight: ViteInsight | undefined
  readonly shortNames: ReadonlyMap<string, readonly string[]>
  readonly built: Model | undefined
  readonly react: boolean
  /** Hears of each script whose styles are asked for. */
  onAsked(file: string): void
}

const CLIENT = '@vite/client'
const ADVICE =
  "Vite's dev server knows only the paths of sources below its root, such as src/app.js. Use one, or name the file in devServer.entries, by its absolute path if it lies outside."

/** Those of the last build, under those of Vite's config, under those of the `entries` option. */
export function shortNamesOf(
  built: Model | undefined,
  insight: ViteInsight | undefined,
  option: Readonly<Record<string, string>>,
): Map<string, readonly string[]> {
  const fromConfig = new Map<string, string[]>()
  for (const [name, source] of insight?.entries ?? []) addTo(fromConfig, name, source)
  const given = Object.entries(option).filter(([, source]) => source !== undefined)
  const fromOption = given.map(([name, source]): [string, string[]] => [
    name,
    [withSlashes(source).replace(/^\.\//, '')],
  ])
  return new Map([...(built?.shortNames ?? []), ...fromConfig, ...fromOption])
}

/** An HTML entry stands for the module scripts and stylesheets that a build would bundle from it. */
function pageEntry(page: string, project: ViteProject): Entry | undefined {
  const elements = parseElements(project.textOf(page) ?? '').map(({ attributes }) => attributes)
  const filesOf = (urls: (string | undefined)[]): string[] =>
    strings(urls)
      .filter((url) => !isFinal(url) || /^\/(?!\/)/.test(url))
      .map((url) => (url.startsWith('/') ? url.slice(1) : posix.join(posix.dirname(page), url)))
      .filter((file) => project.hasSource(file))
  const js = filesOf(elements.filter(({ type }) => type === 'module').map(({ src }) => src))
  const css = filesOf(elements.filter(({ rel }) => rel === 'stylesheet').map(({ href }) => href))
  return js.length + css.length > 0 ? { js: [CLIENT, ...js], css } : undefined
}

function entryFor(file: string | undefined, project: ViteProject): Entry | undefined {
  if (file === undefined) return undefined
  if (kindOf(file) === 'html') return pageEntry(file, project)
  const kind = codeKindOf(file) ?? (file.startsWith('@id/') ? 'js' : undefined)
  return kind && (kind === 'js' ? { js: [CLIENT, file], css: [] } : { js: [CLIENT], css: [file] })
}

/** Chunks that have no source are keyed by an underscore and their output's name. */
function builtSourcesOf(built: Model | undefined): string[] {
  const keys = [...rowsOf(built?.assets)]
    .filter(([key, file]) => !`_${file}`.endsWith(key.slice(1)) || !key.startsWith('_'))
    .map(([key]) => key)
  const byKey = new Map([...(built?.keysBySource?.() ?? [])].map(([source, key]) => [key, source]))
  return [...keys.filter((key) => !byKey.has(key)), ...byKey.values()]
}

export function viteModel({ project, insight, shortNames, built, react, onAsked }: ViteSetup): Model {
  const entryKeys = new Set([...shortNames.values()].flat())
  const keys = [...builtSourcesOf(built), ...entryKeys]
  const assets = new Map(keys.flatMap((key) => strings(project.fileOfKey(key)).map((file) => [key, file] as const)))
  const isEnding = (name: string): boolean => keys.some((key) => `/${key}`.endsWith(`/${name}`))

  /** Only Vite in this process can say that there is no such source. */
  const fileFor = (given: string, search: boolean): string | undefined => {
    const name = canonical(given)
    if (name.startsWith('@fs/')) return undefined
    if (project.hasSource(name) || project.hasPublicFile(name)) return name
    const found = search ? project.sourceEndingIn(name) : undefined
    if (found !== undefined) return found
    const file = isEnding(name) && !assets.has(name) ? undefined : project.fileOfKey(name)
    return !insight || file?.startsWith('@') ? file : undefined
  }
  const stylesOf = (script: string) => {
    onAsked(script)
    return insight?.stylesOf(script) ?? []
  }

  return {
    entries: {
      get: (key) => (entryKeys.has(key) ? entryFor(assets.get(key), project) : undefined),
      keys: () => entryKeys,
    },
    shortNames,
    assets,
    improvise: {
      entry: (name) => entryFor(fileFor(name, false), project),
      asset(name) {
        const file = kindOf(name) || project.hasPublicFile(canonical(name)) ? fileFor(name, true) : undefined
        return file && `./${file}`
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
      reactRuntime: react ? '@react-refresh' : undefined,
      ...(insight && { stylesOf, stylesOfRendered: insight.stylesOfRendered }),
    },
  }
}
