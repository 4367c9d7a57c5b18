import { stemOf } from '../base/file-types.js'
import type { Model } from '../formats/model.js'
import { Snapshot } from '../manifest/snapshot.js'
import type { Settings } from '../options/settings.js'
import { Manifests } from './manifests.js'
import type { Store } from './store.js'

const ANY_NAME: Model = {
  prefix: '/assets/',
  verbatim: true,
  improvise: {
    entry: (name) => ({ js: [`./${stemOf(name)}.js`], css: [`./${stemOf(name)}.css`] }),
    asset: (name) => `./${name}`,
  },
}

const contentsOf = (file: string): string => `/* ${file.slice(2).replaceAll('*/', '')} */`

function fakeStore(given: Settings): Store {
  // There are no files to serve or to hash.
  const settings = { ...given, manifest: undefined, outputDir: undefined, devServer: undefined, integrity: false }
  const snapshot = new Snapshot(ANY_NAME, { format: 'fake', source: '(fake)', contentsOf }, settings)
  return { settings, isAsync: false, current: () => snapshot, prepare: () => snapshot, reload: async () => snapshot }
}

/** For an app's tests: nothing is read or started, and every name resolves, a manifest's too. */
export class FakeManifests extends Manifests {
  constructor(settings: ReadonlyMap<string, Settings>) {
    super(new Map([...settings].map(([name, own]) => [name, fakeStore(own)])))
  }

  override indexOf(manifest: string | undefined): number {
    return manifest !== undefined && this.names.includes(manifest) ? super.indexOf(manifest) : 0
  }
}
