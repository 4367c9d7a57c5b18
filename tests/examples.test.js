import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { browserTest, openTab } from './support/browser.js'
import { copyOf, ROOT, write } from './support/files.js'
import { start } from './support/servers.js'

const example = (name) => join(ROOT, 'examples', name)

browserTest.each([
  ['express-webpack', 'server.js', 'h1', 'rgb(180, 83, 42)', '#total', '€2.40'],
  ['fastify-vite', 'server.js', 'h1', 'rgb(47, 111, 79)', '.plant p', 'Watered today'],
  ['react-ssr', 'dist/server.js', 'h1', 'rgb(52, 82, 180)', 'output', '1'],
  ['embed', 'server.js', '.rating', 'rgb(107, 63, 160)', '.rating p', 'Thank you for telling us.'],
])('%s runs once, is styled, and answers a click', async (name, script, styled, colour, result, text) => {
  const url = await start(script, example(name), { NODE_ENV: 'production' })
  const { tab, problems, styleOf } = await openTab()
  await tab.goto(url, { waitUntil: 'networkidle' })
  await tab.waitForSelector('body[data-runs]')
  expect(await styleOf(styled, 'color')).toBe(colour)
  expect(await tab.$eval('img', (image) => image.naturalWidth)).toBe(64)
  await tab.click('button')
  await expect.poll(() => tab.textContent(result)).toBe(text)
  expect(await tab.getAttribute('body', 'data-runs')).toBe('1')
  expect(problems).toEqual([])
})

browserTest('the embed script is revalidated by its version', async () => {
  const { tab } = await openTab()
  await tab.goto(await start('server.js', example('embed')))
  const script = await tab.getAttribute('body script', 'src')
  const { headers } = await fetch(script)
  expect(headers.get('cache-control')).toBe('no-cache')
  expect(
    (await fetch(script, { headers: { 'if-none-match': headers.get('etag'), 'cache-control': 'max-age=0' } })).status,
  ).toBe(304)
})

browserTest.each([
  ['express-webpack', '#b4532a'],
  ['fastify-vite', '#2f6f4f'],
])('%s: in development, an edit arrives by hot update', async (name, colour) => {
  const root = copyOf(example(name), example(name))
  const url = await start('dev.js', root)
  const { tab, problems, styleOf } = await openTab()
  const socket = tab.waitForEvent('websocket').then((opened) => opened.waitForEvent('framereceived'))
  await tab.goto(url)
  await socket
  await tab.waitForSelector('body[data-runs]')
  expect(await tab.$eval('img', (image) => image.naturalWidth)).toBe(64)
  expect(problems).toEqual([])

  await tab.evaluate('window.notReloaded = true')
  write(root, { 'src/app.css': readFileSync(join(root, 'src/app.css'), 'utf8').replace(colour, '#010203') })
  await expect.poll(() => styleOf('h1', 'color')).toBe('rgb(1, 2, 3)')
  expect(await tab.evaluate('window.notReloaded')).toBe(true)
})
