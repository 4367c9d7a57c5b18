import { type Data, strings, text } from '../../base/data.js'
import { codeKindOf, stemOf } from '../../base/file-types.js'
import { lastSegment, withoutQuery, withSlashes } from '../../base/urls.js'
import { rowsOf, type Table } from '../model.js'

const HASH_RE = /[-.][\w-]{8}$/
const LEGACY_RE = /-legacy(?=[-.]|$)/g
const CLASSIC_RE = /(?:^|[-./_])(?:iife|umd)[-./]/

const legacyMarks = (name: string): number => lastSegment(name).match(LEGACY_RE)?.length ?? 0

/** Vite 4, and Vite 5 for styles, record no name. The output file is named after the input, though. */
export function shortNameOf(key: string, chunk: Data): string {
  // Stylesheets with equal contents share one record's `name`, and only `names` has each one's own.
  const own = strings(chunk.names).find((name) => stemOf(lastSegment(name)) === stemOf(lastSegment(key)))
  const name = own ?? text(chunk.name)
  if (name !== undefined) return name.replace(/\.css$/, '')
  const output = stemOf(withSlashes(withoutQuery(String(chunk.file)))).replace(/^assets\//, '')
  const source = stemOf(lastSegment(key))
  if (lastSegment(output) === source) return output
  return HASH_RE.test(output) ? output.replace(HASH_RE, '') : source
}

/** The key can gain a lead such as `../`. */
export function isPolyfills(key: string): boolean {
  return /vite[/\\]legacy-polyfills(?:-legacy)?$/.test(key)
}

/** Judged by the file, since a twin's key may lack the mark and a user's own entry may have it. */
export function isLegacyTwin(chunk: Data, usesLegacyPlugin: boolean): boolean {
  const file = String(chunk.file)
  if (!file.includes('-legacy') || codeKindOf(file) !== 'js') return false
  const name = text(chunk.name)
  return name === undefined ? usesLegacyPlugin && legacyMarks(file) > 0 : legacyMarks(file) > legacyMarks(name)
}

/**
 * IIFE and UMD output shows only in its name, as in `widget.iife.js`. It is one file with no imports.
 * A module built from `chart.umd.js` has the mark too, but from its source.
 */
export function isClassicScript(key: string, chunk: Data): boolean {
  const file = withSlashes(withoutQuery(String(chunk.file)))
  if (!CLASSIC_RE.test(file) || file.endsWith('.mjs') || !chunk.isEntry) return false
  if (strings(chunk.imports).length + strings(chunk.dynamicImports).length > 0) return false
  const source = withSlashes(key).split('/').slice(-3)
  const inherited = [...source.slice(0, -1), stemOf(source.at(-1) ?? '')].filter((part) => CLASSIC_RE.test(`${part}.`))
  return CLASSIC_RE.test(inherited.reduce((rest, part) => rest.replace(part, ''), file))
}

/** A worker, or a chunk with no source, is keyed by an underscore and its output's name. So are all of Nuxt's styles. */
export function* sourcesOf(chunks: Table<Data>): Generator<[file: string, source: string]> {
  for (const [key, chunk] of rowsOf(chunks)) {
    const file = String(chunk.file)
    const isOutputName = (name: string): boolean =>
      (name.startsWith('_') && name.endsWith(lastSegment(file))) || (name === file && !chunk.src)
    const sources = strings([key, chunk.src, chunk.name, ...strings(chunk.names)]).filter((name) => !isOutputName(name))
    for (const source of sources) {
      yield [file, source]
      // A chunk's stylesheet is named after it.
      const stem = stemOf(lastSegment(source))
      const isNamesake = (style: string): boolean =>
        lastSegment(style).startsWith(stem) || style.endsWith(`-${stem}.css`)
      for (const style of strings(chunk.css).filter(isNamesake)) yield [style, source]
    }
  }
}
