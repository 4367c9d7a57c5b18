import { appshell } from './appshell.js'
import { assetsWebpackPlugin } from './assets-webpack-plugin.js'
import { chunksWebpackPlugin } from './chunks-webpack-plugin.js'
import { createReactApp } from './create-react-app.js'
import { encore } from './encore.js'
import { entryLists } from './entry-lists.js'
import { esbuild } from './esbuild.js'
import { flat } from './flat.js'
import { html } from './html.js'
import { htmlFiles } from './html-files.js'
import { importMap } from './import-map.js'
import { manifestRevision } from './manifest-revision.js'
import { mix } from './mix.js'
import { moduleFederation } from './module-federation.js'
import { pathChunksAssets } from './path-chunks-assets.js'
import { rsbuild } from './rsbuild.js'
import { vite } from './vite.js'
import { vueSsr } from './vue-ssr.js'
import { webpackAssetsManifest } from './webpack-assets-manifest.js'
import { webpackBundleTracker } from './webpack-bundle-tracker.js'
import { webpackStats } from './webpack-stats.js'
import { webpackYamPlugin } from './webpack-yam-plugin.js'

/** In order of detection: formats with telling fields first, then those whose keys are the user's names. */
export const formats = [
  html,
  webpackBundleTracker,
  webpackYamPlugin,
  webpackStats,
  moduleFederation,
  appshell,
  rsbuild,
  vueSsr,
  esbuild,
  chunksWebpackPlugin,
  createReactApp,
  encore,
  manifestRevision,
  pathChunksAssets,
  importMap,
  htmlFiles,
  vite,
  webpackAssetsManifest,
  assetsWebpackPlugin,
  mix,
  entryLists,
  flat,
] as const

/** The name of a built-in format. */
export type FormatName = (typeof formats)[number]['name']
