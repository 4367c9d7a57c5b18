import { type Data, everyValue, isRecord, isString, isStrings, record, someValue, strings } from '../../base/data.js'
import { quoteAll } from '../../base/errors.js'
import { codeKindOf, kindOf } from '../../base/file-types.js'
import { isFinal } from '../../base/urls.js'
import { hasFileKeys } from '../flat.js'
import { hasHash } from './evidence.js'
import { isCodeList } from './file-lists.js'

const USE_BUNDLERS = 'Use the manifest that your bundler writes, such as asset-manifest.json or .vite/manifest.json'
const PACKAGE_FIELDS = ['scripts', 'dependencies', 'devDependencies', 'license', 'private', 'exports', 'type']

/** Its keys are source modules, and its lists are empty or hold URLs. */
function isViteSsrManifest(data: unknown): boolean {
  const isModule = (files: unknown, key: string): boolean =>
    kindOf(key) !== undefined && isStrings(files) && (files.length === 0 || (/[/\\]/.test(key) && files.every(isFinal)))
  return everyValue(data, isStrings) && someValue(data, isModule)
}

/** Routes to the server's files, as Next.js writes them. With `basePath: '/'`, entries have such keys too. */
function isServerRoutes(data: Data): boolean {
  const isRoute = (file: unknown, key: string): boolean =>
    key.startsWith('/') && !kindOf(key) && isString(file) && file.includes('/') && !isFinal(file) && !hasHash(file)
  return everyValue(data, isRoute)
}

/** An entry may be called `name` or `display` too. */
const isWords = (value: unknown): boolean => isString(value) && !codeKindOf(value)

const isWebApp = ({ icons, start_url, short_name, display }: Data): boolean =>
  (Array.isArray(icons) && !isCodeList(icons)) || [start_url, short_name, display].some(isWords)

/** What telling fields make a file. A plugin's `seed` can put any of them beside real files, though. */
const BY_FIELDS: Record<string, (data: Data) => boolean> = {
  "a browser extension's manifest": (data) => typeof data.manifest_version === 'number',
  'a web-app manifest': isWebApp,
  'a lockfile': (data) => typeof data.lockfileVersion === 'number',
  'a tsconfig.json': (data) => isRecord(data.compilerOptions) && !isRecord(data.imports),
  "DllPlugin's manifest": (data) => isWords(data.name) && isRecord(data.content),
  'a package.json': (data) => isWords(data.name) && PACKAGE_FIELDS.some((field) => field in data),
}

/** Says what a file is that people mistake for an asset manifest, and what to use instead. */
export function describeLookalike(value: unknown): string | undefined {
  const data = record(value)
  if (isViteSsrManifest(data)) {
    return "this is Vite's SSR manifest, which has no entries. Set build.manifest and use .vite/manifest.json"
  }
  if (isString(data.mappings) && Array.isArray(data.sources)) return `this is a source map. ${USE_BUNDLERS}`
  if (isServerRoutes(data) || someValue(data.routes, (route) => isString(record(route).module))) {
    return `this is a framework's route manifest. ${USE_BUNDLERS}`
  }
  const [what] = Object.entries(BY_FIELDS).find(([, fits]) => fits(data)) ?? []
  return what && !hasFileKeys(data) ? `this is ${what}. ${USE_BUNDLERS}` : undefined
}

/** Says why data that fits no format was not taken for a plain map of files. */
export function describeStranger(value: unknown): string {
  const data = record(value)
  const keys = Object.keys(data).filter((key) => strings(data[key]).some(codeKindOf))
  if (keys.length === 0) {
    return "it names no built file in a known format. Use your bundler's manifest, or pass a custom format"
  }
  return `it has a script or stylesheet under ${quoteAll(keys, 3)}, but nothing shows that this is a built file under its own name. Use your bundler's manifest, or set the format option`
}
