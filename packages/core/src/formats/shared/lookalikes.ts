import {
  type Data,
  everyValue,
  isRecord,
  isString,
  isStrings,
  keysOf,
  record,
  someValue,
  strings,
} from '../../base/data.js'
import { quoteAll } from '../../base/errors.js'
import { codeKindOf, isFinal, kindOf } from '../../base/file-types.js'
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
  // A plugin's `seed` can put any of the fields below beside real files.
  const verdict = (words: string): string | undefined => (hasFileKeys(data) ? undefined : words)
  if (typeof data.manifest_version === 'number')
    return verdict(`this is a browser extension's manifest. ${USE_BUNDLERS}`)
  if (
    (Array.isArray(data.icons) && !isCodeList(data.icons)) ||
    isWords(data.start_url) ||
    isWords(data.short_name) ||
    isWords(data.display)
  ) {
    return verdict(`this is a web-app manifest. ${USE_BUNDLERS}`)
  }
  if (typeof data.lockfileVersion === 'number') return verdict(`this is a lockfile. ${USE_BUNDLERS}`)
  if (isRecord(data.compilerOptions) && !isRecord(data.imports))
    return verdict(`this is a tsconfig.json. ${USE_BUNDLERS}`)
  if (isWords(data.name) && isRecord(data.content)) return verdict(`this is DllPlugin's manifest. ${USE_BUNDLERS}`)
  if (isWords(data.name) && PACKAGE_FIELDS.some((field) => field in data)) {
    return verdict(`this is a package.json. ${USE_BUNDLERS}`)
  }
  return undefined
}

/** Says why data that fits no format was not taken for a plain map of files. */
export function describeStranger(value: unknown): string {
  const data = record(value)
  const keys = keysOf(data).filter((key) => strings(data[key]).some(codeKindOf))
  if (keys.length === 0) {
    return "it names no built file in a known format. Use your bundler's manifest, or pass a custom format"
  }
  return `it has a script or stylesheet under ${quoteAll(keys, 3)}, but nothing shows that this is a built file under its own name. Use your bundler's manifest, or set the format option`
}
