// Development takes its URLs from Vite's `base`, but a build's manifest does not record it.
import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { ResolvedConfig } from 'vite'
import { quote } from '../../base/errors.js'
import { withHost } from '../../base/urls.js'
import type { Settings } from '../../options/settings.js'
import { unwatched } from '../started-server.js'
import { basePathOf } from '../urls.js'
import { loadVite } from './start.js'

/** A config may give a build another base. `undefined` if that cannot be known. */
async function baseOfBuild({ base, configFile, inlineConfig }: ResolvedConfig): Promise<string | undefined> {
  if (inlineConfig.base !== undefined || !configFile) return inlineConfig.base ?? base
  const source = readFileSync(configFile, 'utf8')
  if (!/\bbase\b/.test(source)) return base
  if (source.includes('NODE_ENV')) return base === '/' ? undefined : base
  const { loadConfigFromFile } = await loadVite(dirname(configFile))
  const env = { command: 'build', mode: 'production' } as const
  return (await unwatched(() => loadConfigFromFile(env, configFile, undefined, 'silent')))?.config.base ?? base
}

export async function warnIfBaseDiffers(config: ResolvedConfig, settings: Settings): Promise<void> {
  const { publicPath, assetHost, rewriteUrl, log } = settings
  const base = rewriteUrl ? undefined : await baseOfBuild(config).catch(() => undefined)
  // A relative base fits any prefix.
  if (!base || base === './') return
  const prefix = basePathOf(publicPath)
  if ([prefix, basePathOf(withHost(prefix, assetHost))].includes(basePathOf(base))) return
  const finding = `Vite builds for the base ${quote(base)}, but in production the tags will point to ${quote(prefix)}.`
  log.warnOnce('base', () => `${finding} Give publicPath and Vite's base the same value.`)
}
