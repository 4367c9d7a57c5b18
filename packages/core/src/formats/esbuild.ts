import { posix, relative, sep } from 'node:path'
import { addTo, type Data, isRecord, keysOf, list, record, someValue, strings, text, unique } from '../base/data.js'
import { quote } from '../base/errors.js'
import { codeKindOf, isByProduct, stemOf, withSlashes } from '../base/file-types.js'
import type { Entry, Format, Table } from './model.js'
import { importOrder } from './shared/import-graph.js'

const HASH_RE = /[-.][A-Z2-7]{8}$/

/** Paths start from the build's working directory. If that was not ours, the folder's name still shows. */
function leadOf(outputDir: string | undefined, paths: readonly string[]): string {
  if (outputDir === undefined) return ''
  const segments = outputDir.split(sep)
  const leads = [relative(process.cwd(), outputDir), ...segments.map((_, index) => segments.slice(index).join('/'))]
  const fits = (lead: string): boolean => paths.every((path) => withSlashes(path).startsWith(lead))
  return leads.map((lead) => `${withSlashes(lead)}/`).find(fits) ?? ''
}

/** The `copy` loader leaves imports of other files in place. */
const isScript = (path: string): boolean => codeKindOf(path) === 'js'

function commonFolder(paths: readonly string[]): string {
  let folder = `${posix.dirname(paths[0] ?? '')}/`
  while (folder !== '' && !paths.every((path) => path.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '')
  return folder
}

function importsOf(output: unknown, kind: string): string[] {
  const imports = list(record(output).imports).map(record)
  return strings(imports.filter((item) => item.kind === kind && !item.external).map((item) => item.path))
}

/** The output format is not recorded, but only ES modules import or export. */
function provesModules(output: unknown): boolean {
  const { imports, exports } = record(output)
  const isStatic = list(imports).some((item) => record(item).kind === 'import-statement')
  return isStatic || list(exports).length > 0 || importsOf(output, 'dynamic-import').length > 0
}

/** An esbuild metafile. */
export const esbuild: Format<'esbuild'> = {
  name: 'esbuild',
  fileNames: ['meta.json', 'metafile.json'],
  detect: (data) => someValue(record(data).outputs, (output) => isRecord(output) && typeof output.bytes === 'number'),
  read(data, { outputDir }) {
    const outputs = record(record(data).outputs)
    const paths = keysOf(outputs).filter((path) => !isByProduct(path))
    const outputAt = (path: string): Data => record(outputs[path])
    const lead = leadOf(outputDir, paths)
    const fileOf = (path: string): string => withSlashes(path).slice(lead.length)

    const readEntry = (path: string): Entry => {
      if (codeKindOf(path) === 'css') return { js: [], css: [fileOf(path)] }
      const order = importOrder(path, (key) => importsOf(outputs[key], 'import-statement').filter(isScript))
      const css = strings(outputAt(path).cssBundle)
      return { js: [fileOf(path)], css: css.map(fileOf), imports: order.slice(0, -1).map(fileOf) }
    }
    const tableOver = (sources: Map<string, string>): Table<Entry> => ({
      get: (source) => (sources.has(source) ? readEntry(sources.get(source) ?? '') : undefined),
      keys: () => sources.keys(),
    })

    const onDemand = new Set(paths.flatMap((path) => importsOf(outputs[path], 'dynamic-import')))
    const copied = new Set(paths.flatMap((path) => importsOf(outputs[path], 'file-loader')))
    const entries = new Map<string, string>()
    const chunks = new Map<string, string>()
    const assets = new Map<string, string>()
    for (const path of paths) {
      const { entryPoint, inputs } = outputAt(path)
      const isStatic = !codeKindOf(path) || copied.has(path)
      const sources = Object.keys(record(inputs))
      const source = text(entryPoint) ?? (isStatic && sources.length === 1 ? sources[0] : undefined)
      if (source === undefined) continue
      if (isStatic || !assets.has(source)) assets.set(source, fileOf(path))
      if (isStatic) continue
      // With splitting, a module that is imported on demand has an `entryPoint` too.
      if (onDemand.has(path)) chunks.set(source, path)
      // Two entries may be built from one source.
      else entries.set(entries.has(source) ? fileOf(path) : source, path)
    }

    const shortNames = new Map<string, string[]>()
    const folder = commonFolder([...entries.values()].map(withSlashes))
    for (const [source, path] of entries) {
      const names = unique([fileOf(path), withSlashes(path).slice(folder.length)])
      for (const name of names) addTo(shortNames, stemOf(name).replace(HASH_RE, ''), source)
    }
    const unstripped = lead === '' ? commonFolder(paths.map(withSlashes)) : ''
    return {
      entries: tableOver(entries),
      chunks: tableOver(chunks),
      shortNames,
      assets,
      verbatim: true,
      modules: someValue(outputs, provesModules),
      files: () => paths.map(fileOf),
      warnings: () =>
        unstripped
          ? [`Every URL holds ${quote(unstripped)}. If that folder is the one served, set outputDir to it.`]
          : [],
    }
  },
}
