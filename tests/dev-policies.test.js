// Development under a Content Security Policy, with the apps of the manual.
import { assetHelpers } from '@bundletags/express'
import express from 'express'
import { describe, expect } from 'vitest'
import { CHROMIUM, FIREFOX, openWorkingPage } from './support/browser.js'
import { filesOf } from './support/docs.js'
import { edit } from './support/files.js'
import { newProject, PRODUCTION, viteBuild } from './support/manual.js'
import { listening } from './support/programs.js'
import { serve } from './support/servers.js'
import { readerOf, viteProject } from './support/vite.js'

const STARTER = filesOf('docs/getting-started.md')
const LAZY = {
  'src/app.js': `${STARTER['src/app.js']}\nwindow.loadLazy = () => import('./lazy.js')`,
  'src/lazy.js': "import './lazy.css'",
  'src/lazy.css': 'p { order: 7 }',
}

describe.each([CHROMIUM, FIREFOX])('in $name', (browser) => {
  browser.test("a policy that blocks Vite's own styles leaves the page its links", async () => {
    const root = viteProject({
      'src/app.js': "import './app.css'\nsetTimeout(() => Object.assign(document, { title: 'ran' }))",
      'src/app.css': 'p { order: 4 }',
    })
    const { assets } = readerOf(root)
    await assets.ready()
    const app = express().use(assetHelpers(assets, { serve: true }))
    app.get('/', (_, response) => {
      response.set('content-security-policy', "default-src 'self'")
      response.send(`<!doctype html>${response.assets.bundleTags('app')}<p>`)
    })
    const { tab, styleOf } = await browser.openTab()
    await tab.goto(await serve(app))
    await expect.poll(() => tab.title()).toBe('ran')
    expect(await styleOf('p', 'order')).toBe('4')
  })
})

describe.each([CHROMIUM, FIREFOX])('in $name, under a nonce-only policy', (browser) => {
  async function openWithLazyChunk(url) {
    const opened = await openWorkingPage(url, browser)
    expect(opened.headers['content-security-policy'].match(/(script|style)-src 'nonce-[^ ;]+(;|$)/g)).toHaveLength(2)
    await opened.tab.evaluate('loadLazy().then(() => {})')
    expect(await opened.styleOf('p', 'order')).toBe('7')
    return opened
  }

  browser.test.each(['helmet.js', 'fastify-helmet.js'])(
    '%s goes through development, a CSS edit, a view edit, a build and production',
    async (script) => {
      const cwd = newProject({ ...LAZY, [script]: filesOf('docs/csp.md')[script] })
      const { tab, problems, styleOf, textOf } = await openWithLazyChunk(await listening(script, cwd))
      await tab.evaluate('window.isSamePage = true')
      edit(cwd, { 'src/app.css': 'h1 { color: teal; order: 3 }' })
      await expect.poll(() => styleOf('h1', 'order')).toBe('3')
      expect(await tab.evaluate('window.isSamePage')).toBe(true)
      edit(cwd, { 'views/home.ejs': STARTER['views/home.ejs'].replaceAll('Hello', 'Edited') })
      await tab.reload()
      expect(await textOf('h1')).toBe('Edited')

      await viteBuild(cwd)
      const production = await openWithLazyChunk(await listening(script, cwd, PRODUCTION))
      expect(await production.styleOf('h1', 'order')).toBe('3')
      expect([...problems, ...production.problems]).toEqual([])
    },
  )

  browser.test('a stylesheet that is an entry of its own takes an edit', async () => {
    const cwd = newProject({
      'helmet.js': filesOf('docs/csp.md')['helmet.js'],
      'src/theme.css': 'p { order: 1 }',
      'views/home.ejs': `${STARTER['views/home.ejs']}<%- stylesheetBundleTag('src/theme.css') %>`,
    })
    const { styleOf } = await openWorkingPage(await listening('helmet.js', cwd), browser)
    expect(await styleOf('p', 'order')).toBe('1')
    edit(cwd, { 'src/theme.css': 'p { order: 2 }' })
    await expect.poll(() => styleOf('p', 'order')).toBe('2')
  })
})
