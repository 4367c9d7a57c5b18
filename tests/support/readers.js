import { createAssets } from '@bundletags/core'

/** A reader of two entries that share a chunk, and of an image. */
export const assetsUnder = (publicPath) =>
  createAssets({
    manifest: {
      entrypoints: { app: { js: ['runtime.js', 'app.js'], css: ['app.css'] }, shop: { js: ['runtime.js', 'shop.js'] } },
      'logo.svg': 'logo.svg',
    },
    publicPath,
  })
