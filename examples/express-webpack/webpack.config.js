import MiniCssExtractPlugin from 'mini-css-extract-plugin'
import { WebpackAssetsManifest } from 'webpack-assets-manifest'

export default (_, { mode }) => {
  const name = mode === 'production' ? '[name].[contenthash:8]' : '[name]'
  return {
    mode,
    context: import.meta.dirname,
    entry: { app: './src/app.js', menu: './src/menu.js' },
    output: {
      publicPath: mode === 'production' ? '/static/' : 'auto',
      filename: `${name}.js`,
      assetModuleFilename: `${name}[ext]`,
      clean: true,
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
        integrity: mode === 'production',
        integrityHashes: ['sha384'],
      }),
    ],
    // Without this header, browsers block the scripts on a page from another port.
    devServer: { headers: { 'Access-Control-Allow-Origin': '*' }, static: false },
  }
}
