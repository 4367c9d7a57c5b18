// Readers that start Vite in the tests' own process.
import { join } from 'node:path'
import { createAssets } from '@bundletags/core'
import { onTestFinished } from 'vitest'
import { projectWith, TESTS } from './files.js'
import { spyLogger } from './servers.js'

/** The text of a config whose one entry is `src/app.js`. `more` is further properties, as code. */
export const configWith = (more = '') =>
  `({ logLevel: 'silent', build: { manifest: true, rollupOptions: { input: { app: 'src/app.js' } } }, ${more} })`

export function viteProject(files = {}, aliases = {}) {
  const usual = { 'vite.config.js': `export default ${configWith()}`, 'src/app.js': 'console.log("source")' }
  return projectWith({ ...usual, ...files }, TESTS, aliases)
}

export function readerOf(root, config = {}, options = {}) {
  const logger = spyLogger()
  const devServer = { start: 'vite', config: { root, ...config } }
  const assets = createAssets({ manifest: join(root, 'dist'), devServer, logger, timeoutMs: 60_000, ...options })
  onTestFinished(() => assets.close())
  return { assets, warnings: () => logger.warn.mock.calls.flat() }
}
