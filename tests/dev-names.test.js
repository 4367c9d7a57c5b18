// Under Vite's dev server, a name gives what it will in the build.
import { build } from 'vite'
import { expect, test } from 'vitest'
import { readerOf, viteProject } from './support/vite.js'

test('a script input and a stylesheet input of one name both answer to it, and declarations to none', async () => {
  const files = {
    'js/app.js': "import './own.css'; run()",
    'js/own.css': 'a{top:0}',
    'css/app.css': 'b{top:0}',
    'js/cart.d.ts': '',
  }
  const input = ['css/app.css', 'js/app.js', 'js/cart.d.ts']
  const config = `export default ${JSON.stringify({ logLevel: 'silent', build: { manifest: true, rollupOptions: { input } } })}`
  const root = viteProject({ ...files, 'vite.config.js': config })
  const { assets } = readerOf(root)
  await assets.ready()
  const filesIn = (html) => html.match(/(?<=(?:src|href)="\/)(?:js|css)\/[^"]+/g)

  expect(filesIn(assets.page().bundleTags('app'))).toEqual(['css/app.css', 'js/own.css', 'js/app.js'])
  expect(filesIn(assets.page().stylesheetBundleTag('app'))).toEqual(['css/app.css', 'js/own.css'])
  expect(filesIn(assets.page().javascriptBundleTag('app'))).toEqual(['js/app.js'])
  expect(assets.describe().entries).toEqual(['css/app.css', 'js/app.js'])

  await build({ root })
  const built = readerOf(root, {}, { mode: 'production' }).assets
  expect(built.resolveEntry('app')).toMatchObject({ js: [{ module: true }], css: [{}, {}] })
  expect(built.describe().entries).toEqual(assets.describe().entries)
})

test('an input that is named app.css answers to app as well', async () => {
  const input = { app: 'src/app.js', 'app.css': 'src/theme.css' }
  const root = viteProject({ 'src/theme.css': 'a{top:0}' })
  const config = { build: { rollupOptions: { input } } }
  await build({ root, ...config })
  for (const options of [{ manifest: 'no-build' }, { mode: 'production' }]) {
    const { assets } = readerOf(root, config, options)
    await assets.ready()
    expect([assets.resolveEntry('app').css.length, assets.resolveEntry('app.css').css.length]).toEqual([1, 1])
  }
})
