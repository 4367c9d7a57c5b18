import { addTo, type Data, isRecord, isString, list, nestedIn, record, someNested, strings } from '../base/data.js'
import { quoteAll } from '../base/errors.js'
import { codeKindOf } from '../base/file-types.js'
import { type Chunk, type Format, rowsOf, type Table, tableOf } from './model.js'
import { readChunkMap } from './shared/chunk-map.js'
import { isFileOf } from './shared/evidence.js'
import { importOrder, keyFinder, lazyEntry } from './shared/import-graph.js'
import { viteModules } from './shared/vite-modules.js'
import { isClassicScript, isLegacyTwin, isPolyfills, shortNameOf, sourcesOf } from './shared/vite-names.js'

interface ViteChunk extends Data {
  readonly file: string
}

const LEGACY_WARNING =
  "The build has @vitejs/plugin-legacy's twins for old browsers. They are left out: only the modern files are printed."
const ADVICE =
  "Check the name, or add it to the build's input and build again. Only a dev server takes any source file."
const LEGACY_ONLY =
  "The build has only @vitejs/plugin-legacy's scripts for old browsers, which no plain tag can start. Build without `renderModernChunks: false`."

const isChunk = (value: unknown): value is ViteChunk => isRecord(value) && isString(value.file) && value.file !== ''

interface Graph {
  readonly chunks: Table<ViteChunk>
  importsOf(key: string): string[]
  lazyImportsOf(key: string): string[]
}

function graphOf(data: Data): Graph {
  const chunks = tableOf(data, (chunk) => (isChunk(chunk) ? chunk : undefined))
  const keyOf = keyFinder(data)
  return {
    chunks,
    importsOf: (key) => strings(chunks.get(key)?.imports).map(keyOf),
    lazyImportsOf: (key) => strings(chunks.get(key)?.dynamicImports).map(keyOf),
  }
}

/** In the order of Vite's own HTML: each import's styles first, and the entry's own last. */
function collect(root: string, { chunks, importsOf }: Graph): { css: string[]; imports: string[] } {
  const imports: string[] = []
  const css: string[] = []
  for (const key of importOrder(root, importsOf)) {
    const chunk = chunks.get(key)
    if (!chunk) continue
    for (const file of strings(chunk.css)) css.push(file)
    if (codeKindOf(chunk.file) === 'css') css.push(chunk.file)
    else if (key !== root) imports.push(chunk.file)
  }
  return { css, imports }
}

function extrasOf(root: string, { chunks, importsOf, lazyImportsOf }: Graph): Pick<Chunk, 'assets' | 'later'> {
  const allImportsOf = (key: string): string[] => [...importsOf(key), ...lazyImportsOf(key)]
  return {
    assets: () => importOrder(root, importsOf).flatMap((key) => strings(chunks.get(key)?.assets)),
    later: () =>
      importOrder(root, allImportsOf).flatMap((key) => [
        ...strings(chunks.get(key)?.css),
        ...strings(chunks.get(key)?.file),
      ]),
  }
}

/** With `cssCodeSplit: false` every page needs `style.css`, though nothing refers to it. */
function loneStylesheet(data: Data): string[] {
  const style = data['style.css']
  if (!isChunk(style) || style.isEntry) return []
  return someNested(data, (chunk) => strings(record(chunk).css).length > 0) ? [] : [style.file]
}

/** Plugins add `integrity` for the file, and `cssIntegrity` in the order of `css`. */
function hashesOf({ file, integrity, css, cssIntegrity }: ViteChunk): [string, unknown][] {
  const hashes: [string, unknown][] = [[file, integrity]]
  for (const [index, style] of list(css).entries()) {
    if (isString(style)) hashes.push([style, list(cssIntegrity)[index]])
  }
  return hashes
}

function lostImportWarnings({ chunks, importsOf }: Graph): string[] {
  const lost = new Set([...chunks.keys()].flatMap(importsOf).filter((key) => !chunks.get(key)))
  if (lost.size === 0) return []
  return [`Chunks import others that the manifest lacks (${quoteAll([...lost], 3)}), so a page may miss their styles.`]
}

function isViteChunk(value: unknown, key: string): boolean {
  if (!isChunk(value)) return false
  return value.isEntry === true || (/[./]/.test(key) && isFileOf(key, value.file))
}

/** Vite's build manifest, versions 2 to 8. */
export const vite: Format<'vite'> = {
  name: 'vite',
  fileNames: ['.vite/manifest.json', 'manifest.json'],
  detect: (data) => someNested(data, isViteChunk),
  read(value, context) {
    const data = record(value)
    const entryKeys: string[] = []
    const hashed: ViteChunk[] = []
    const { keys, values } = nestedIn(data)
    for (let index = 0; index < keys.length; index++) {
      const chunk = values[index]
      if (!isChunk(chunk)) continue
      if (chunk.isEntry) entryKeys.push(keys[index] as string)
      if (chunk.integrity || chunk.cssIntegrity) hashed.push(chunk)
    }

    // What a modern chunk imports is modern, whatever it is called, so the graph has every chunk.
    const graph = graphOf(data)
    const usesLegacyPlugin = entryKeys.some(isPolyfills)
    const chunks = tableOf(data, (chunk) =>
      isChunk(chunk) && !isLegacyTwin(chunk, usesLegacyPlugin) ? chunk : undefined,
    )
    const fileAt = (key: string): string | undefined => chunks.get(key)?.file
    const modernKeys = entryKeys.filter(fileAt)
    const polyfills = strings(modernKeys.filter(isPolyfills).map(fileAt)).filter((file) => !file.includes('-legacy'))
    const entries = new Set(modernKeys.filter((key) => !isPolyfills(key)))
    const style = loneStylesheet(data)
    const hasTwins = modernKeys.length < entryKeys.length
    const isLegacyOnly = hasTwins && !strings([...entries].map(fileAt)).some((file) => codeKindOf(file) === 'js')

    const shortNames = new Map<string, string[]>()
    for (const key of entries) addTo(shortNames, shortNameOf(key, record(data[key])), key)
    const classic = new Set([...entries].filter((key) => isClassicScript(key, record(data[key]))).map(fileAt))

    const readChunk = (key: string, isEntry: boolean): Chunk | undefined => {
      const file = fileAt(key)
      const kind = codeKindOf(file ?? '')
      if (file === undefined || !kind) return undefined
      if (kind === 'css') return lazyEntry([], () => collect(key, graph), extrasOf(key, graph))
      if (!isEntry) return lazyEntry([file], () => collect(key, graph), extrasOf(key, graph))
      const withLoneStyle = (): ReturnType<typeof collect> => {
        const { css, imports } = collect(key, graph)
        return { css: [...css, ...style], imports }
      }
      return lazyEntry([...polyfills, file], withLoneStyle, extrasOf(key, graph))
    }
    const files = (): string[] =>
      [...rowsOf(chunks)].flatMap(([, chunk]) => [chunk.file, ...strings(chunk.css), ...strings(chunk.assets)])
    const { warning, ...chunkMap } = readChunkMap(context, files)
    return {
      ...chunkMap,
      ...viteModules(chunks, context),
      entries: { get: (key) => (entries.has(key) ? readChunk(key, true) : undefined), keys: () => entries },
      shortNames,
      chunks: { get: (key) => readChunk(key, false), keys: chunks.keys },
      graph: () =>
        [...rowsOf(chunks)].map(([key, { file, css }]) => ({
          js: [file],
          css: strings(css),
          imports: strings(graph.importsOf(key).map((imported) => graph.chunks.get(imported)?.file)),
        })),
      assets: { get: fileAt, keys: chunks.keys },
      verbatim: true,
      modules: { has: (file) => !classic.has(file) },
      files,
      sources: () => sourcesOf(chunks),
      integrity: () => hashed.flatMap(hashesOf),
      advice: ADVICE,
      ...(isLegacyOnly && { advice: LEGACY_ONLY, unprintable: LEGACY_ONLY }),
      warnings: () => [
        ...strings([hasTwins && (isLegacyOnly ? LEGACY_ONLY : LEGACY_WARNING), warning]),
        ...lostImportWarnings(graph),
      ],
    }
  },
}
