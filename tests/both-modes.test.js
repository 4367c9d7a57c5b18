// One project as people write them, in development and after its build: React, helmet() as it comes, and a mount.
import { describe, expect } from 'vitest'
import { CHROMIUM, FIREFOX } from './support/browser.js'
import { newProject, PRODUCTION, viteBuild } from './support/manual.js'
import { listening } from './support/programs.js'
import { textAt } from './support/servers.js'

const square = (size, colour) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"><rect width="99" height="99" fill="${colour}"/></svg>`

const FILES = {
  'vite.config.js': `import react from '@vitejs/plugin-react'
    export default {
      base: './',
      plugins: [react()],
      build: { manifest: true, assetsInlineLimit: 0, rolldownOptions: { input: { app: 'src/app.jsx' } } },
    }`,
  'server.js': `import { createAssets } from 'bundletags'
    import { assetHelpers } from 'bundletags/express'
    import express from 'express'
    import helmet from 'helmet'
    const warnings = []
    const logger = { info() {}, warn: (line) => warnings.push(line) }
    const assets = createAssets({ manifest: 'dist', publicPath: '/shop/', devServer: 'vite', logger, timeoutMs: 60000 })
    const shop = express().use(assetHelpers(assets, { serve: true }))
    shop.get('/items/:id', (request, response) => response.render('item.ejs'))
    const app = express().use(helmet()).use('/shop', shop)
    app.get('/warnings', (request, response) => response.json(warnings)).listen(process.env.PORT, 'localhost')`,
  'views/item.ejs': `<!doctype html><link rel="icon" href="data:,"><%- bundleTags('app') %>
    <%- imageBundleTag('logo.svg') %><%- imageBundleTag('50%25 off.svg') %><%- imageBundleTag('a%20b.svg') %>
    <%- imageBundleTag('100%.svg') %><main></main>`,
  'src/app.jsx': `import { lazy } from 'react'
    import { createRoot } from 'react-dom/client'
    import './app.css'
    import logo from './logo.svg'
    import names from './title.module.css'
    const Reviews = lazy(() => import('./reviews.jsx'))
    createRoot(document.querySelector('main')).render(
      <><h1 className={names.title}>Kettle</h1><img src={logo} /><Reviews /></>,
    )`,
  'src/reviews.jsx': "import './reviews.css'\nexport default function Reviews() { return <p>It boils.</p> }",
  'src/app.css': 'body { background: url(./paper.svg) } h1, p { color: teal }',
  'src/title.module.css': '.title { letter-spacing: 9px }',
  'src/reviews.css': 'p { color: maroon }',
  'src/logo.svg': square(20, 'navy'),
  'src/paper.svg': square(9, 'wheat'),
  'public/50%25 off.svg': square(30, 'red'),
  'public/a%20b.svg': square(40, 'green'),
  'public/a b.svg': square(1, 'black'),
  'public/100%.svg': square(50, 'blue'),
}

describe.each([CHROMIUM, FIREFOX])('in $name', (browser) => {
  async function visit(url) {
    const { tab, problems, styleOf } = await browser.openTab()
    await tab.goto(`${url}/shop/items/7`)
    await expect.poll(() => styleOf('p', 'color'), { timeout: 60_000 }).toBe('rgb(128, 0, 0)')
    const images = () =>
      tab.evaluate(() => {
        const paths = performance.getEntriesByType('resource').map(({ name }) => new URL(name))
        const names = paths.filter(({ search }) => !search).map(({ pathname }) => pathname.split('/').at(-1))
        return [...new Set(names.filter((name) => name.endsWith('.svg')))].map((name) => name.replace(/-.{8}\./, '.'))
      })
    await expect.poll(images).toHaveLength(5)
    const widths = await tab.$$eval('img', (all) =>
      Promise.all(all.map((image) => image.decode().then(() => image.naturalWidth))),
    )
    const look = Buffer.from(await tab.screenshot()).toString('base64')
    return { images: (await images()).sort(), widths, look, problems, warnings: await textAt(`${url}/warnings`) }
  }

  browser.test('it loads the same files and looks the same', async () => {
    const cwd = newProject(FILES)
    const development = await visit(await listening('server.js', cwd))
    expect(development).toMatchObject({ widths: [20, 30, 40, 50, 20], problems: [], warnings: '[]' })
    await viteBuild(cwd)
    expect(await visit(await listening('server.js', cwd, PRODUCTION))).toEqual(development)
  })
})
