import { BOOLEAN, checkOptions, FUNCTION, invalid, OBJECT, oneOf, POSITIVE, type Rule, STRING } from '../base/checks.js'
import { isRecord, isString, isStrings, record, text } from '../base/data.js'
import { BundleTagsError, quote } from '../base/errors.js'
import { suggest } from '../base/nearest.js'
import { formats } from '../formats/list.js'
import { type DevServerOptions, isViteServer, isWebpackMiddleware } from './dev-server.js'
import type { ManifestOptions } from './types.js'

export const isLocation = (value: unknown): value is string | URL => text(value) !== undefined || value instanceof URL

export const isHttpUrl = (value: unknown): boolean =>
  isLocation(value) && /^https?:\/\//i.test(String(value)) && URL.canParse(String(value))

export function isPath(value: unknown): boolean {
  if (!isLocation(value) || String(value).includes('\0')) return false
  return /^file:\/\/(?:localhost)?\//.test(String(value)) || (isString(value) && !/^[a-z][a-z\d+.-]+:\/\//i.test(value))
}

const isStringMap = (value: unknown): boolean =>
  isRecord(value) && Object.values(value).every((item) => item === undefined || isString(item))

const HTTP_URL: Rule = ['an http(s) URL', isHttpUrl]
const STRING_MAP: Rule = ['an object of strings', isStringMap]
/** Node's timers fire at once above this. */
const LONGEST_TIMEOUT = 2 ** 31 - 1

const DEV_SERVER_RULES: Record<keyof DevServerOptions, Rule> = {
  start: ['"vite" or a function', (value) => value === 'vite' || typeof value === 'function'],
  config: OBJECT,
  reloadOn: ['a list of folders', (value) => isStrings(value) && value.every(isPath)],
  url: HTTP_URL,
  publicUrl: ['a URL or a function', (value) => isLocation(value) || typeof value === 'function'],
  manifest: ['a URL', isLocation],
  hotFile: ['a path', (value) => isString(value) && isPath(value)],
  entries: STRING_MAP,
  react: BOOLEAN,
}

const RULES: Record<keyof ManifestOptions, Rule> = {
  manifest: [
    'a path, a file: or http(s) URL, parsed data or a function',
    (value) => (isLocation(value) ? isPath(value) || isHttpUrl(value) : Object(value) === value),
  ],
  format: [
    "a format's name, or an object with a name and a read function",
    (value) => isString(value) || (isString(record(value).name) && typeof record(value).read === 'function'),
  ],
  publicPath: STRING,
  assetHost: STRING,
  rewriteUrl: FUNCTION,
  outputDir: ['a path', isPath],
  entryName: ['a name', (value) => text(value) !== undefined],
  module: BOOLEAN,
  integrity: oneOf(true, false, 'sha256', 'sha384', 'sha512'),
  attributes: OBJECT,
  onMissing: oneOf('throw', 'warn', 'comment', 'console'),
  mode: oneOf('production', 'development'),
  cache: [
    'true, false or a number of milliseconds',
    (value) => typeof value === 'boolean' || (typeof value === 'number' && value >= 0),
  ],
  devServer: [
    '"vite", an http(s) URL, an object with start, url or hotFile, a Vite server or webpack-dev-middleware',
    (value) =>
      isLocation(value) ? value === 'vite' || isHttpUrl(value) : isRecord(value) || isWebpackMiddleware(value),
  ],
  env: STRING_MAP,
  timeoutMs: [
    `a number from 1 to ${LONGEST_TIMEOUT}`,
    (value) => POSITIVE[1](value) && Number(value) <= LONGEST_TIMEOUT,
  ],
  maxBytes: POSITIVE,
  fetch: FUNCTION,
  logger: [
    'an object with info and warn',
    (value) => typeof Object(value).info === 'function' && typeof Object(value).warn === 'function',
  ],
}

function checkNested({ attributes, devServer, format }: ManifestOptions): void {
  if (attributes) checkOptions('attributes', attributes, { script: OBJECT, stylesheet: OBJECT })
  const names = formats.map(({ name }): string => name)
  if (isString(format) && !names.includes(format)) {
    throw new BundleTagsError(
      'INVALID_OPTION',
      `There is no format ${quote(format)}. ${suggest(format, names, 'formats')}`,
    )
  }
  if (!devServer || isLocation(devServer) || isViteServer(devServer) || isWebpackMiddleware(devServer)) return
  checkOptions('devServer', devServer, DEV_SERVER_RULES)
  const { start, config, reloadOn, url, publicUrl, manifest, hotFile } = devServer
  if (config && start !== 'vite') throw invalid('The option "start" of devServer', '"vite" when config is given', start)
  if (start) {
    const [name, value] = Object.entries({ url, publicUrl, manifest, hotFile }).find(([, given]) => given) ?? []
    if (name) throw invalid(`The option ${quote(name)} of devServer`, 'left out when start is given', value)
  } else if (reloadOn) {
    throw invalid('The option "start" of devServer', 'given with reloadOn, which needs Vite in this process', start)
  } else if (!url && !hotFile && !isHttpUrl(manifest)) {
    throw invalid('The option "url" of devServer', 'given, unless start or hotFile is', url)
  }
}

export function checkManifestOptions(owner: string, options: ManifestOptions, more: Record<string, Rule> = {}): void {
  checkOptions(owner, options, { ...RULES, ...more })
  checkNested(options)
}
