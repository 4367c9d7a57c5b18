import type { Helpers } from './types.js'

/** Every helper that a view can call, with whether it returns HTML that an engine must not escape. */
export const helpers: Readonly<Record<keyof Helpers, boolean>> = Object.freeze({
  javascriptBundleTag: true,
  stylesheetBundleTag: true,
  bundleTags: true,
  modulesBundleTag: true,
  imageBundleTag: true,
  preloadBundleTag: true,
  prefetchBundleTag: true,
  inlineStylesheetTag: true,
  inlineJavascriptTag: true,
  importMapTag: true,
  remotesTag: true,
  requireBundle: true,
  bundleOutlet: true,
  assetContents: false,
  assetUrlFor: false,
  resolveEntry: false,
  resolveModules: false,
  hasEntry: false,
})
