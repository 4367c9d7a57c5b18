import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type CleanAttributes, cleanAttributes } from '../base/attributes.js'
import { BOOLEAN } from '../base/checks.js'
import { everyValue, isRecord } from '../base/data.js'
import { Feed } from '../base/feed.js'
import { Log } from '../base/log.js'
import { formats } from '../formats/list.js'
import type { Format } from '../formats/model.js'
import { adoptFormat } from '../formats/shared/custom.js'
import { checkManifestOptions } from './rules.js'
import type { AssetsOptions, ManifestOptions } from './types.js'

type Given<Name extends keyof ManifestOptions> = NonNullable<ManifestOptions[Name]>

/** One manifest's options, checked and with their defaults. */
export interface Settings
  extends Pick<
    ManifestOptions,
    'manifest' | 'publicPath' | 'assetHost' | 'rewriteUrl' | 'entryName' | 'module' | 'devServer' | 'env'
  > {
  readonly format: Format | undefined
  readonly outputDir: string | undefined
  readonly integrity: Given<'integrity'>
  readonly attributes: { readonly script: CleanAttributes; readonly stylesheet: CleanAttributes }
  readonly onMissing: Given<'onMissing'>
  readonly isProduction: boolean
  readonly cache: Given<'cache'>
  /** Production with `cache` left out: a build into the live folder is noticed in the background. */
  readonly looksForBuilds: boolean
  readonly timeoutMs: number
  readonly maxBytes: number
  readonly fetch: typeof fetch | undefined
  readonly log: Log
  /** The files of the output folder whose URLs helpers have given, though the manifest does not vouch for them. */
  readonly linkedFiles: Feed<string>
}

/** Resolved now, so that a later change of directory moves nothing. */
export function absolutePath(location: string | URL): string {
  return resolve(String(location).startsWith('file:') ? fileURLToPath(location) : String(location))
}

function settle(options: ManifestOptions): Settings {
  const { format, outputDir, attributes } = options
  const isProduction = (options.mode ?? process.env.NODE_ENV) === 'production'
  return {
    ...options,
    format: typeof format === 'object' ? adoptFormat(format) : formats.find(({ name }) => name === format),
    outputDir: outputDir && absolutePath(outputDir),
    integrity: options.integrity ?? true,
    attributes: {
      script: cleanAttributes(attributes?.script ?? {}),
      stylesheet: cleanAttributes(attributes?.stylesheet ?? {}),
    },
    onMissing: options.onMissing ?? 'throw',
    isProduction,
    cache: options.cache ?? isProduction,
    looksForBuilds: isProduction && options.cache === undefined,
    devServer: isProduction ? undefined : options.devServer,
    timeoutMs: options.timeoutMs ?? 10_000,
    maxBytes: options.maxBytes ?? 128 * 1024 * 1024,
    fetch: options.fetch,
    linkedFiles: new Feed(),
    log: new Log(options.logger ?? console),
  }
}

/** Settings by manifest name, the default first. */
export function settingsOf(options: AssetsOptions): Map<string, Settings> {
  checkManifestOptions('createAssets', options, {
    manifests: ['an object of one or more objects of options', (value) => everyValue(value, isRecord)],
    fake: BOOLEAN,
  })
  const { manifests = { default: {} }, ...shared } = options
  return new Map(
    Object.entries(manifests).map(([name, own]) => {
      checkManifestOptions(`manifests.${name}`, own)
      const given = Object.entries(own).filter(([, value]) => value !== undefined)
      return [name, settle({ ...shared, ...Object.fromEntries(given) })]
    }),
  )
}
