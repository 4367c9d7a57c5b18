// The app of "Getting started" in development, with each Vite and each browser.
import { once } from 'node:events'
import { assetHelpers } from '@bundletags/express'
import express from 'express'
import helmet from 'helmet'
import { describe, expect, onTestFinished } from 'vitest'
import { WebSocketServer } from 'ws'
import { browserTest, CHROMIUM, FIREFOX, openTab, openWorkingPage } from './support/browser.js'
import { filesOf } from './support/docs.js'
import { edit } from './support/files.js'
import { newProject } from './support/manual.js'
import { binaryOf, listening } from './support/programs.js'
import { freePort } from './support/servers.js'
import { readerOf, viteProject } from './support/vite.js'

/** A classic script waits for the stylesheets above it, and runs before any module. */
const PROBE = `<script>
  window.firstPaint = getComputedStyle(document.querySelector('p')).order
  window.sockets = []
  window.WebSocket = class extends WebSocket {
    constructor(url, protocol) {
      super(url, protocol)
      this.addEventListener('open', () => sockets.push(new URL(url).host))
    }
  }
</script>`
const VIEW = filesOf('docs/getting-started.md')['views/home.ejs'] + PROBE

describe.each([
  ...['vite5', 'vite6', 'vite7', 'vite'].map((vite) => ({ vite, browser: CHROMIUM })),
  ...['vite5', 'vite'].map((vite) => ({ vite, browser: FIREFOX })),
])('with $vite in $browser.name', ({ vite, browser }) => {
  browser.test('one port gives a styled first paint, hot updates, and a reload for a view', async () => {
    const cwd = newProject({ 'src/app.css': 'h1 { color: teal } p { order: 5 }', 'views/home.ejs': VIEW }, { vite })
    const url = await listening('server.js', cwd)
    const { tab, styleOf, textOf, problems } = await openWorkingPage(url, browser)
    expect(await tab.evaluate('firstPaint')).toBe('5')
    await expect.poll(() => tab.evaluate('sockets')).toEqual([new URL(url).host])
    expect(await tab.$('link[rel=stylesheet]')).toBeNull()

    await tab.evaluate('window.isSamePage = true')
    edit(cwd, { 'src/app.css': 'h1 { color: teal }' })
    await expect.poll(() => styleOf('p', 'order')).toBe('0')
    expect(await tab.evaluate('window.isSamePage')).toBe(true)

    edit(cwd, { 'views/home.ejs': VIEW.replaceAll('Hello', 'Edited') })
    await expect.poll(() => textOf('h1')).toBe('Edited')
    expect(problems).toEqual([])
  })
})

browserTest("on Bun, the socket is on the app's port too", async () => {
  const url = await listening('server.js', newProject({ 'views/home.ejs': VIEW }), {}, binaryOf('bun'))
  const { tab } = await openWorkingPage(url)
  await expect.poll(() => tab.evaluate('sockets')).toEqual([new URL(url).host])
})

browserTest.each([
  ['a socket of its own', []],
  ["that and helmet(), which blocks Vite's worker", [helmet()]],
])('an open tab reloads after a restart of an app that has %s', async (_, guards) => {
  const root = viteProject()
  const port = await freePort()
  async function run(title) {
    const { assets } = readerOf(root)
    const app = express().use(...guards, assetHelpers(assets, { serve: true }))
    app.get('/', (_, response) =>
      assets.ready().then(() => response.send(`<h1>${title}</h1>${response.assets.bundleTags('app')}`)),
    )
    const server = app.listen(port, '127.0.0.1')
    onTestFinished(() => server.close().closeAllConnections())
    new WebSocketServer({ server, path: '/chat' })
    await once(server, 'listening')
    return async () => {
      server.close().closeAllConnections()
      await once(server, 'close')
      await assets.close()
    }
  }
  const stop = await run('First')
  const { tab, textOf } = await openTab()
  const connected = tab.waitForEvent('console', (message) => message.text().startsWith('[vite] connected'))
  await tab.goto(`http://127.0.0.1:${port}/`)
  await connected
  await stop()
  await run('Second')
  await expect.poll(() => textOf('h1'), { timeout: 60_000 }).toBe('Second')
})
