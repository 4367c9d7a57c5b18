import MiniCssExtractPlugin from 'mini-css-extract-plugin'
import webpack from 'webpack'
import { WebpackAssetsManifest } from 'webpack-assets-manifest'

export default (_, { mode }) => {
  const isProduction = mode === 'production'
  const name = isProduction ? '[name].[contenthash:8]' : '[name]'
  return {
    mode,
    context: import.meta.dirname,
    // The default in development needs `eval`, which the page's policy forbids.
    devtool: isProduction ? false : 'source-map',
    entry: {
      app: isProduction ? './src/app.js' : ['webpack-hot-middleware/client?reload=true', './src/app.js'],
      menu: './src/menu.js',
    },
    output: {
      publicPath: '/static/',
      filename: `${name}.js`,
      assetModuleFilename: `${name}[ext]`,
      clean: isProduction,
    },
    module: {
      rules: [
        { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] },
        { test: /\.svg$/, type: 'asset/resource' },
      ],
    },
    optimization: { runtimeChunk: 'single', splitChunks: { chunks: 'all', minSize: 0 } },
    plugins: [
      new MiniCssExtractPlugin({ filename: `${name}.css` }),
      // `entrypoints` ties the runtime and the shared chunks to each entry.
      new WebpackAssetsManifest({
        entrypoints: true,
        contextRelativeKeys: true,
        integrity: isProduction,
        integrityHashes: ['sha384'],
      }),
      !isProduction && new webpack.HotModuleReplacementPlugin(),
    ],
  }
}
