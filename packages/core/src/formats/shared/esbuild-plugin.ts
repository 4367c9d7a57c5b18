// esbuild-plugin-manifest writes a flat map, with esbuild's own paths as its values.
import { relative } from 'node:path'
import { isFinal, lastSegment, normalisePrefix, withSlashes } from '../../base/urls.js'
import { type Context, type Model, rowsOf, type Table } from '../model.js'
import { leadOf } from './output-paths.js'

/** Only splitting makes these, and it makes only ES modules. */
const SHARED_CHUNK_RE = /^chunk-[A-Z2-7]{8}\.m?js$/
const ROOT_RE = /^(?:(?:[a-z]+:)?\/\/[^/]*)?\/$/i
/** Any number of endings may follow the hash, as in `.min.js.map` and `.js.LEGAL.txt`. */
const HASHED_RE = /[-.][A-Z2-7]{8}(?:\.[^/]*)?$/

const isHashed = (file: string): boolean => HASHED_RE.test(file)

/** What to strip from each value. Under a root, they are served as they stand. */
function leadToStrip(files: readonly string[], { outputDir, publicPath = '/' }: Context): string {
  const prefix = normalisePrefix(publicPath)
  if (outputDir === undefined || publicPath === 'auto' || ROOT_RE.test(prefix)) return ''
  const lead = leadOf(outputDir, files)
  if (lead === '' || files.some(isHashed)) return lead
  // With `hash: false` it could be any tool's map, kept in a folder below the one that is served.
  const isFromHere = lead === `${withSlashes(relative(process.cwd(), outputDir))}/`
  return isFromHere || prefix.endsWith(`/${lastSegment(lead.slice(0, -1))}/`) ? lead : ''
}

/** What differs from any other flat map, if this one is the plugin's. */
export function asEsbuildWroteIt(assets: Table<string>, context: Context): Pick<Model, 'assets' | 'modules'> {
  const files: string[] = []
  for (const [key, file] of rowsOf(assets)) {
    if (isFinal(withSlashes(file)) || (file !== key && !isHashed(file))) return {}
    files.push(file)
  }
  const lead = leadToStrip(files, context)
  return {
    assets: { get: (key) => assets.get(key)?.slice(lead.length), keys: () => assets.keys() },
    modules: files.some((file) => SHARED_CHUNK_RE.test(lastSegment(file))),
  }
}
