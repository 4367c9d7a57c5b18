import { addTo, type Data, isRecord, isString, keysOf, record, someValue, strings } from '../base/data.js'
import { codeKindOf } from '../base/file-types.js'
import { type Entry, type Format, type Table, tableOf } from './model.js'
import { importOrder } from './shared/import-graph.js'
import { isLegacyTwin, isPolyfills, shortNameOf } from './shared/vite-names.js'

interface Chunk extends Data {
  readonly file: string
}

const LEGACY_WARNING =
  "The build has @vitejs/plugin-legacy's twins for old browsers. They are left out: only the modern files are printed."

const isChunk = (value: unknown): value is Chunk => isRecord(value) && isString(value.file) && value.file !== ''

/** In the order of Vite's own HTML: each import's styles first, and the entry's own last. */
function readChunk(key: string, root: Chunk | undefined, chunks: Table<Chunk>): Entry | undefined {
  if (!root || !codeKindOf(root.file)) return undefined
  const scripts: string[] = []
  const css: string[] = []
  for (const imported of importOrder(key, (next) => strings(chunks.get(next)?.imports))) {
    const chunk = chunks.get(imported)
    if (!chunk) continue
    for (const file of strings(chunk.css)) css.push(file)
    ;(codeKindOf(chunk.file) === 'css' ? css : scripts).push(chunk.file)
  }
  return { js: codeKindOf(root.file) === 'js' ? scripts.splice(-1) : [], css, imports: scripts }
}

/** With `cssCodeSplit: false` every page needs `style.css`, though nothing refers to it. */
function loneStylesheet(data: Data): string[] {
  const style = data['style.css']
  if (!isChunk(style) || style.isEntry) return []
  return someValue(data, (chunk) => strings(record(chunk).css).length > 0) ? [] : [style.file]
}

/** Vite's build manifest, versions 2 to 8. */
export const vite: Format<'vite'> = {
  name: 'vite',
  fileNames: ['.vite/manifest.json', 'manifest.json'],
  detect: (data) => someValue(data, (value, key) => isChunk(value) && (value.isEntry === true || /[./]/.test(key))),
  read(value) {
    const data = record(value)
    const entryKeys: string[] = []
    const hashed: Chunk[] = []
    for (const key of keysOf(data)) {
      const chunk = data[key]
      if (!isChunk(chunk)) continue
      if (chunk.isEntry) entryKeys.push(key)
      if (chunk.integrity) hashed.push(chunk)
    }

    // What a modern chunk imports is modern, whatever it is called.
    const allChunks = tableOf(data, (chunk) => (isChunk(chunk) ? chunk : undefined))
    const usesLegacyPlugin = entryKeys.some(isPolyfills)
    const chunks = tableOf(data, (chunk) =>
      isChunk(chunk) && !isLegacyTwin(chunk, usesLegacyPlugin) ? chunk : undefined,
    )
    const modernKeys = entryKeys.filter((key) => chunks.get(key))
    const polyfills = strings(modernKeys.filter(isPolyfills).map((key) => chunks.get(key)?.file)).filter(
      (file) => !file.includes('-legacy'),
    )
    const entries = new Set(modernKeys.filter((key) => !isPolyfills(key)))
    const style = loneStylesheet(data)

    const shortNames = new Map<string, string[]>()
    for (const key of entries) addTo(shortNames, shortNameOf(key, record(data[key])), key)

    const readEntry = (key: string): Entry | undefined => {
      const entry = entries.has(key) ? readChunk(key, chunks.get(key), allChunks) : undefined
      return entry?.js.length ? { ...entry, js: [...polyfills, ...entry.js], css: [...entry.css, ...style] } : entry
    }
    return {
      entries: { get: readEntry, keys: () => entries },
      shortNames,
      chunks: { get: (key) => readChunk(key, chunks.get(key), allChunks), keys: chunks.keys },
      assets: { get: (key) => chunks.get(key)?.file, keys: chunks.keys },
      verbatim: true,
      modules: true,
      files: () =>
        keysOf(data).flatMap((key) => {
          const chunk = chunks.get(key)
          return chunk ? [chunk.file, ...strings(chunk.css), ...strings(chunk.assets)] : []
        }),
      integrity: () => hashed.map((chunk) => [chunk.file, chunk.integrity]),
      warnings: () => (modernKeys.length < entryKeys.length ? [LEGACY_WARNING] : []),
    }
  },
}
