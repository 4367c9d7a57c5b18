import { everyValue, isRecord, isString, isStrings, record, someValue } from '../base/data.js'
import { extensionOf } from '../base/file-types.js'
import { hasFileKeys } from './flat.js'

const USE_BUNDLERS = 'Use the manifest that your bundler writes, such as asset-manifest.json or .vite/manifest.json'
const PACKAGE_FIELDS = ['scripts', 'dependencies', 'devDependencies', 'license', 'private', 'exports', 'type']

function isViteSsrManifest(data: unknown): boolean {
  return (
    everyValue(data, isStrings) &&
    someValue(
      data,
      (files, key) => extensionOf(key) !== '' && (/[/\\]/.test(key) || (isStrings(files) && files.length === 0)),
    )
  )
}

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
  if (Array.isArray(data.icons) || isString(data.start_url) || isString(data.short_name) || isString(data.display)) {
    return verdict(`this is a web-app manifest. ${USE_BUNDLERS}`)
  }
  if (isString(data.name) && isRecord(data.content)) return verdict(`this is DllPlugin's manifest. ${USE_BUNDLERS}`)
  if (isString(data.name) && PACKAGE_FIELDS.some((field) => field in data)) {
    return verdict(`this is a package.json. ${USE_BUNDLERS}`)
  }
  return undefined
}
