import { stemOf } from '../base/file-types.js'
import type { Model } from '../formats/model.js'
import { Manifests } from '../manifest/manifests.js'
import { Snapshot } from '../manifest/snapshot.js'
import type { Store } from '../manifest/store.js'
import { settingsOf } from '../options/settings.js'
import type { ManifestOptions } from '../options/types.js'
import { type Assets, assetsOver } from '../reader/assets.js'

const ANY_NAME: Model = {
  prefix: '/assets/',
  verbatim: true,
  improvise: {
    entry: (name) => ({ js: [`./${stemOf(name)}.js`], css: [`./${stemOf(name)}.css`] }),
    asset: (name) => `./${name}`,
  },
}

/** The app under test may name any manifest. */
class FakeManifests extends Manifests {
  override indexOf(): number {
    return 0
  }
}

/**
 * A reader for tests, which needs no build and no files.
 * Any entry `app` is `/assets/app.js` with `/assets/app.css`, and any asset is `/assets/<name>`.
 */
export function fakeAssets(
  options: Pick<ManifestOptions, 'publicPath' | 'assetHost' | 'module' | 'attributes'> = {},
): Assets {
  const stores = [...settingsOf(options)].map(([name, settings]): [string, Store] => {
    const contentsOf = (file: string): string => `/* ${file.slice(2).replaceAll('*/', '')} */`
    const snapshot = new Snapshot(ANY_NAME, { format: 'fake', source: '(fake)', contentsOf }, settings)
    return [
      name,
      { settings, isAsync: false, current: () => snapshot, prepare: () => snapshot, reload: async () => snapshot },
    ]
  })
  return assetsOver(new FakeManifests(new Map(stores)))
}
