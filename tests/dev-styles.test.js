// The links that style the first paint must not change what Vite does afterwards.
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect } from 'vitest'
import { CHROMIUM, FIREFOX } from './support/browser.js'
import { edit, write } from './support/files.js'
import { newProject } from './support/manual.js'
import { listening } from './support/programs.js'
import { textAt } from './support/servers.js'

/** It takes its own updates, as a React or Vue component does. */
const script = (code) => `${code}\nwindow.ran = true\nimport.meta.hot.accept()`

async function open(cwd, browser) {
  const url = await listening('server.js', cwd)
  const opened = await browser.openTab()
  await opened.tab.goto(url)
  await opened.tab.waitForFunction('window.ran')
  await opened.tab.evaluate('window.isSamePage = true')
  return { ...opened, url }
}

const SETUPS = [
  ...['vite5', 'vite6', 'vite7', 'vite'].map((vite) => ({ vite, browser: CHROMIUM })),
  { vite: 'vite', browser: FIREFOX },
]

describe.each(SETUPS)('with $vite in $browser.name', ({ vite, browser }) => {
  browser.test('an edit to a CSS module keeps the page', async () => {
    const files = {
      'src/app.js': script("import names from './a.module.css'\ndocument.querySelector('p').className = names.a"),
      'src/a.module.css': '.a { order: 1 }',
    }
    const cwd = newProject(files, { vite })
    const { tab, styleOf } = await open(cwd, browser)
    for (const order of ['2', '3']) {
      await sleep(200)
      edit(cwd, { 'src/a.module.css': `.a { order: ${order} }` })
      await expect.poll(() => styleOf('p', 'order')).toBe(order)
    }
    expect(await tab.evaluate('window.isSamePage')).toBe(true)
  })

  browser.test('the rules of an import that is removed go', async () => {
    const files = { 'src/app.js': script("import './app.css'"), 'src/app.css': 'p { order: 1 }' }
    const cwd = newProject(files, { vite })
    const { styleOf } = await open(cwd, browser)
    expect(await styleOf('p', 'order')).toBe('1')
    edit(cwd, { 'src/app.js': script('') })
    await expect.poll(() => styleOf('p', 'order'), { timeout: 5000 }).toBe('0')
  })

  browser.test("styles that a package's script imports are linked, and the app's own win", async () => {
    const files = { 'src/app.js': script("import 'widget'\nimport './app.css'"), 'src/app.css': 'p { order: 1 }' }
    const cwd = write(newProject(files, { vite }), {
      'node_modules/widget/package.json': { name: 'widget', type: 'module', main: 'index.js' },
      'node_modules/widget/index.js': "import './widget.css'\nexport default 1",
      'node_modules/widget/widget.css': 'p { order: 2; z-index: 2 }',
    })
    const { tab, styleOf, url } = await open(cwd, browser)
    const styles = async () => [await styleOf('p', 'order'), await styleOf('p', 'zIndex')]
    expect(await styles()).toEqual(['1', '2'])
    expect(await textAt(url)).toMatch(/widget\.css[\s\S]*app\.css/)
    await tab.reload()
    expect(await styles()).toEqual(['1', '2'])
  })
})
