import { everyValue, isRecord, isString, isStrings, record, someValue } from '../../base/data.js'
import { codeKindOf, isFinal, kindOf } from '../../base/file-types.js'
import { hasFileKeys } from '../flat.js'
import { isCodeList } from './file-lists.js'

const USE_BUNDLERS = 'Use the manifest that your bundler writes, such as asset-manifest.json or .vite/manifest.json'
const PACKAGE_FIELDS = ['scripts', 'dependencies', 'devDependencies', 'license', 'private', 'exports', 'type']

/** Its keys are source modules, and its lists are empty or hold URLs. */
function isViteSsrManifest(data: unknown): boolean {
  const isModule = (files: unknown, key: string): boolean =>
    kindOf(key) !== undefined && isStrings(files) && (files.length === 0 || (/[/\\]/.test(key) && files.every(isFinal)))
  return everyValue(data, isStrings) && someValue(data, isModule)
}

/** An entry may be called `name` or `display` too. */
const isWords = (value: unknown): boolean => isString(value) && !codeKindOf(value)

/** Says what a file is that people mistake for an asset manifest, and what to use instead. */
export function describeLookalike(value: unknown): string | undefined {
  const data = record(value)
  if (isViteSsrManifest(data)) {
    return "this is Vite's SSR manifest, which has no entries. Set build.manifest and use .vite/manifest.json"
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
  if (isWords(data.name) && isRecord(data.content)) return verdict(`this is DllPlugin's manifest. ${USE_BUNDLERS}`)
  if (isWords(data.name) && PACKAGE_FIELDS.some((field) => field in data)) {
    return verdict(`this is a package.json. ${USE_BUNDLERS}`)
  }
  return undefined
}
