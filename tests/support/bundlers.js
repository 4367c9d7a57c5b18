// One small site, and each bundler's configuration for it.
import { join } from 'node:path'
import { promisify } from 'node:util'
import MiniCssExtractPlugin from 'mini-css-extract-plugin'
import { build } from 'vite'
import webpack from 'webpack'
import { copyOf, TESTS } from './files.js'

export const ENTRIES = { app: './src/app.js', shop: './src/shop.js' }

export const newSite = () => copyOf(join(TESTS, 'fixtures/site'))

export function webpackConfig(root, plugins, { mode = 'production', ...output } = {}) {
  return {
    mode,
    context: root,
    entry: ENTRIES,
    devtool: 'source-map',
    output: {
      path: join(root, 'dist'),
      publicPath: '/static/',
      filename: 'js/[name].[contenthash:8].js',
      assetModuleFilename: 'media/[name].[hash:8][ext]',
      ...output,
    },
    module: {
      rules: [
        { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] },
        { test: /\.svg$/, type: 'asset/resource' },
      ],
    },
    optimization: { minimize: false, runtimeChunk: 'single', splitChunks: { chunks: 'all', minSize: 0 } },
    plugins: [new MiniCssExtractPlugin({ filename: 'css/[name].[contenthash:8].css' }), ...plugins],
    infrastructureLogging: { level: 'none' },
    stats: 'none',
  }
}

export async function runWebpack(config) {
  const stats = await promisify(webpack)(config)
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
  return stats
}

export function viteConfig(root, { input = ENTRIES, ...more } = {}) {
  return {
    root,
    base: '/static/',
    configFile: false,
    logLevel: 'silent',
    cacheDir: join(root, '.cache'),
    build: {
      manifest: true,
      assetsInlineLimit: 0,
      rolldownOptions: { input, preserveEntrySignatures: 'allow-extension' },
    },
    ...more,
  }
}

export const runVite = (root, options) => build(viteConfig(root, options))

export function rsbuildConfig(root, more) {
  const output = { manifest: true, assetPrefix: '/static/', dataUriLimit: 0 }
  return {
    cwd: root,
    config: {
      source: { entry: ENTRIES },
      output,
      logLevel: 'silent',
      splitChunks: { chunks: 'all', minSize: 0 },
      ...more,
    },
  }
}
