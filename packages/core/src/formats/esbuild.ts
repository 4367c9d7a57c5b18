import { addTo, type Data, isRecord, keysOf, list, record, someValue, strings, text, unique } from '../base/data.js'
import { quote } from '../base/errors.js'
import { codeKindOf, isByProduct, kindOf, stemOf } from '../base/file-types.js'
import { withSlashes } from '../base/urls.js'
import type { Chunk, Format, Table } from './model.js'
import { importOrder, keyFinder, lazyEntry } from './shared/import-graph.js'
import { commonFolder, leadOf } from './shared/output-paths.js'

/** With its leading dot or dash, at the end of a file's stem. */
const HASH_RE = /[-.][A-Z2-7]{8}$/
const BUN_HASH_RE = /[-.][a-z\d]{8}$/
/** Bun's paths start from the output folder, and say so. esbuild's never start like this. */
const BUN_LEAD = './'
const ANGULAR_LEAD = 'angular:'
/** What Angular's `scripts` option builds. Its top-level names must stay globals. */
const ANGULAR_GLOBAL_SCRIPT = 'angular:script/global:'
const ANGULAR_WARNING =
  "Angular ties its global styles, polyfills and scripts to no entry. Name each before `main`, or use the build's index.html as the manifest."

/** The `copy` loader leaves imports of other files in place. */
const isScript = (path: string): boolean => codeKindOf(path) === 'js'

/** Angular also lists the styles that it puts inside components, and the server's bundles. */
const isForBrowsers = (output: Data): boolean => !output['ng-component'] && !output['ng-platform-server']

function importsOf(output: unknown, kind: string): string[] {
  const imports = list(record(output).imports).map(record)
  return strings(imports.filter((item) => item.kind === kind && !item.external).map((item) => item.path))
}

/** The output format is not recorded, but only ES modules import or export. Bun's pages load modules. */
function provesModules(output: unknown): boolean {
  const { imports, exports, entryPoint } = record(output)
  const isStatic = list(imports).some((item) => record(item).kind === 'import-statement')
  const isOfAPage = kindOf(text(entryPoint) ?? '') === 'html'
  return isStatic || isOfAPage || list(exports).length > 0 || importsOf(output, 'dynamic-import').length > 0
}

/** The paths of outputs, by their sources. */
function sortOutputs(outputs: Data, paths: readonly string[], fileOf: (path: string) => string) {
  const keyOf = keyFinder(outputs)
  const namedBy = (references: (output: Data) => string[]): Set<string> =>
    new Set(paths.flatMap((path) => references(record(outputs[path]))).map(keyOf))
  const onDemand = namedBy((output) => importsOf(output, 'dynamic-import'))
  const copied = namedBy((output) => importsOf(output, 'file-loader'))
  const cssBundles = namedBy((output) => strings(output.cssBundle))
  const entries = new Map<string, string>()
  const chunks = new Map<string, string>()
  const assets = new Map<string, string>()
  for (const path of paths) {
    const { entryPoint, inputs } = record(outputs[path])
    const isStatic = !codeKindOf(path) || copied.has(path)
    const sources = Object.keys(record(inputs))
    const source = text(entryPoint) ?? (isStatic && sources.length === 1 ? sources[0] : undefined)
    // Bun gives a script's styles that script's `entryPoint`.
    if (source === undefined || (cssBundles.has(path) && codeKindOf(source) !== 'css')) continue
    if (isStatic || !assets.has(source)) assets.set(source, fileOf(path))
    if (isStatic) continue
    // With splitting, a module that is imported on demand has an `entryPoint` too.
    if (onDemand.has(path)) chunks.set(source, path)
    // Two entries may be built from one source.
    else entries.set(entries.has(source) ? fileOf(path) : source, path)
  }
  return { entries, chunks, assets }
}

function bunNameOf(file: string, source: string): string {
  // A page's script is called `chunk`.
  if (kindOf(source) === 'html') return stemOf(withSlashes(source))
  const stem = stemOf(file)
  // Bun's hashes look like words, such as the end of `app-settings`.
  const ending = BUN_HASH_RE.exec(stem)?.[0] ?? ''
  return stemOf(source).endsWith(ending) ? stem : stem.slice(0, -ending.length)
}

/** The metafile of esbuild, and of Bun and Angular, which write its shape. */
export const esbuild: Format<'esbuild'> = {
  name: 'esbuild',
  fileNames: ['meta.json', 'metafile.json'],
  detect: (data) => someValue(record(data).outputs, (output) => isRecord(output) && typeof output.bytes === 'number'),
  read(data, { outputDir }) {
    const outputs = record(record(data).outputs)
    const outputAt = (path: string): Data => record(outputs[path])
    const paths = keysOf(outputs).filter((path) => !isByProduct(path) && isForBrowsers(outputAt(path)))
    const isBun = paths.every((path) => withSlashes(path).startsWith(BUN_LEAD))
    const lead = isBun ? BUN_LEAD : leadOf(outputDir, paths)
    const fileOf = (path: string): string => withSlashes(path).slice(lead.length)
    const keyOf = keyFinder(outputs)
    const stylesOf = (path: string): string[] => strings(outputAt(path).cssBundle).map(fileOf)
    const scriptsOf = (path: string, kind: string) => importsOf(outputs[path], kind).filter(isScript).map(keyOf)
    const staticImportsOf = (path: string): string[] => scriptsOf(path, 'import-statement')
    const allImportsOf = (path: string): string[] => [...staticImportsOf(path), ...scriptsOf(path, 'dynamic-import')]
    const assetsOf = (path: string): string[] => {
      const { inputs, cssBundle } = outputAt(path)
      // Bun lists no imports of static files, but counts their sources among the script's inputs.
      const sources = isBun ? Object.keys(record(inputs)).filter((source) => !codeKindOf(source)) : []
      const imported = [
        ...importsOf(outputs[path], 'file-loader'),
        ...importsOf(outputAt(keyOf(String(cssBundle))), 'url-token'),
      ]
      return [...imported.map(fileOf), ...strings(sources.map((source) => assets.get(source)))]
    }

    const readEntry = (path: string): Chunk => {
      if (codeKindOf(path) === 'css') return { js: [], css: [fileOf(path)] }
      const collect = () => ({
        css: stylesOf(path),
        imports: importOrder(path, staticImportsOf).slice(0, -1).map(fileOf),
      })
      return lazyEntry([fileOf(path)], collect, {
        assets: () => importOrder(path, staticImportsOf).flatMap(assetsOf),
        later: () => importOrder(path, allImportsOf).flatMap((other) => [...stylesOf(other), fileOf(other)]),
      })
    }
    const tableOver = (sources: Map<string, string>): Table<Chunk> => ({
      get: (source) => (sources.has(source) ? readEntry(sources.get(source) ?? '') : undefined),
      keys: () => sources.keys(),
    })
    const { entries, chunks, assets } = sortOutputs(outputs, paths, fileOf)

    const shortNames = new Map<string, string[]>()
    const folder = commonFolder([...entries.values()].map(withSlashes))
    for (const [source, path] of entries) {
      const files = [fileOf(path), withSlashes(path).slice(folder.length)]
      const names = files.map((file) => (isBun ? bunNameOf(file, source) : stemOf(file).replace(HASH_RE, '')))
      for (const name of unique(names)) addTo(shortNames, name, source)
    }
    const isGlobal = (path: string): boolean =>
      Boolean(text(outputAt(path).entryPoint)?.startsWith(ANGULAR_GLOBAL_SCRIPT))
    const classic = new Set(paths.filter(isGlobal).map(fileOf))
    const unstripped = lead === '' ? commonFolder(paths.map(withSlashes)) : ''
    return {
      entries: tableOver(entries),
      chunks: tableOver(chunks),
      lazy: { names: () => [...chunks.keys()] },
      graph: () =>
        paths.map((path) => ({ js: [fileOf(path)], css: stylesOf(path), imports: staticImportsOf(path).map(fileOf) })),
      shortNames,
      assets,
      verbatim: true,
      modules: someValue(outputs, provesModules) && { has: (file) => !classic.has(file) },
      files: () => paths.map(fileOf),
      warnings: () =>
        strings([
          unstripped && `Every URL holds ${quote(unstripped)}. If that folder is the one served, set outputDir to it.`,
          [...entries.keys()].some((source) => source.startsWith(ANGULAR_LEAD)) && ANGULAR_WARNING,
        ]),
    }
  },
}
