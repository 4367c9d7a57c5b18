import { type Assets, createAssets } from '../api/assets.js'
import type { ManifestOptions } from '../options/types.js'

/**
 * A reader for tests, which needs no build and no files.
 * Any entry `app` is `/assets/app.js` with `/assets/app.css`, and any asset is `/assets/<name>`.
 */
export function fakeAssets(
  options: Pick<ManifestOptions, 'publicPath' | 'assetHost' | 'module' | 'attributes'> = {},
): Assets {
  return createAssets({ ...options, fake: true })
}
