export { type BuildOptions, buildIfStale } from './build-if-stale.js'
export { fakeAssets } from './fake-assets.js'
