import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { browserTest, openTab } from './support/browser.js'
import { copyOf, edit, ROOT } from './support/files.js'
import { start } from './support/programs.js'
import { freePort, textAt, urlsIn } from './support/servers.js'

const example = (name) => join(ROOT, 'examples', name)
const TSX_SERVER = ['--import', 'tsx', 'server.tsx']

browserTest.each([
  ['express-webpack', 'server.js', 'h1', 'rgb(180, 83, 42)', '#total', '€2.40'],
  ['fastify-vite', 'server.js', 'h1', 'rgb(47, 111, 79)', '.plant p', 'Watered today'],
  ['hono-vite', TSX_SERVER, 'h1', 'rgb(176, 58, 46)', '.tea p', 'Steeping for 2 minutes'],
  ['react-ssr', 'dist/server.js', 'h1', 'rgb(52, 82, 180)', 'output', '1'],
  ['vue-ssr', 'server.js', 'h1', 'rgb(15, 107, 120)', 'output', '1'],
  ['embed', 'server.js', '.rating', 'rgb(107, 63, 160)', '.rating p', 'Thank you for telling us.'],
])('%s runs once, is styled, and answers a click', async (name, script, styled, colour, result, text) => {
  const url = await start(script, example(name), { NODE_ENV: 'production' })
  const { tab, problems, styleOf } = await openTab()
  const scripts = []
  tab.on(
    'response',
    (response) =>
      /-[\w-]{8}\.js$|\.\w{8}\.js$/.test(response.url()) && scripts.push(response.headers()['cache-control']),
  )
  const page = await tab.goto(url, { waitUntil: 'networkidle' })
  expect(page.headers()['content-security-policy']).toContain('script-src')
  expect(new Set(scripts)).toEqual(new Set(['public, max-age=31536000, immutable']))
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
  await tab.goto(await start('server.js', example('embed'), { NODE_ENV: 'production' }))
  const script = await tab.getAttribute('body script', 'src')
  const { headers } = await fetch(script)
  expect(headers.get('cache-control')).toBe('no-cache')
  expect(
    (await fetch(script, { headers: { 'if-none-match': headers.get('etag'), 'cache-control': 'max-age=0' } })).status,
  ).toBe(304)
})

browserTest.each([
  ['express-webpack', 'src/app.css', '#b4532a', 'h1', '[HMR] connected'],
  ['fastify-vite', 'src/app.css', '#2f6f4f', 'h1', '[vite] connected'],
  ['hono-vite', 'src/app.css', '#b03a2e', 'h1', '[vite] connected'],
  ['vue-ssr', 'src/pages/Home.vue', '#8a4b08', 'h2', '[vite] connected'],
  ['embed', 'src/widget.css', '#6b3fa0', '.rating', '[vite] connected'],
])('%s: in development, an edit arrives by hot update', async (name, file, colour, styled, greeting) => {
  const root = copyOf(example(name), example(name))
  const url = await start(name === 'hono-vite' ? TSX_SERVER : 'server.js', root)
  const { tab, problems, styleOf } = await openTab()
  const connected = tab.waitForEvent('console', (message) => message.text().startsWith(greeting))
  await tab.goto(url)
  await connected
  await tab.waitForSelector('body[data-runs]')
  await expect.poll(() => tab.$eval('img', (image) => image.naturalWidth)).toBe(64)

  await tab.evaluate('window.notReloaded = true')
  edit(root, { [file]: readFileSync(join(root, file), 'utf8').replace(colour, '#010203') })
  await expect.poll(() => styleOf(styled, 'color')).toBe('rgb(1, 2, 3)')
  expect([await tab.evaluate('window.notReloaded'), problems]).toEqual([true, []])
})

browserTest('react-ssr: its lazy chunk is hinted, and in development an edit is built', async () => {
  const root = copyOf(example('react-ssr'), example('react-ssr'))
  const url = await start(['build.js', '--watch'], root, { PORT: await freePort() })
  const html = await textAt(url)
  expect(html).toMatch(/rel="modulepreload" href="\/static\/laps-/)
  edit(root, { 'src/app.css': 'h1 { color: #010203 }' })
  const styles = async () =>
    textAt(
      new URL(
        urlsIn(await textAt(url)).find((file) => file.endsWith('.css')),
        url,
      ),
    )
  await expect.poll(() => styles().catch(String)).toContain('#010203')
})

const ROUTES = { '/': ['Home'], '/trails': ['trails', 'Card'], '/weather': ['Weather', 'Card'] }

browserTest("vue-ssr: each route's HTML names every file that hydration requests, once, and no other's", async () => {
  const url = await start('server.js', example('vue-ssr'), { NODE_ENV: 'production' })
  const everyChunk = Object.values(ROUTES).flat()
  for (const [route, chunks] of Object.entries(ROUTES)) {
    const { tab, problems } = await openTab()
    const requested = []
    tab.on('request', (request) => requested.push(new URL(request.url()).pathname))
    const page = await tab.goto(new URL(route, url).href, { waitUntil: 'networkidle' })
    await tab.waitForSelector('body[data-runs]')
    const isCode = (path) => /\.(?:js|css)$/.test(path)
    const named = urlsIn(await page.text()).filter(isCode)
    expect(named.toSorted()).toEqual(requested.filter(isCode).sort())
    expect(new Set(named).size).toBe(named.length)
    expect(new Set(everyChunk.filter((name) => named.some((path) => path.includes(`/${name}-`))))).toEqual(
      new Set(chunks),
    )
    expect(problems).toEqual([])
  }
})

browserTest("vue-ssr: in development, a lazy route's first paint is styled", async () => {
  const url = await start('server.js', copyOf(example('vue-ssr'), example('vue-ssr')))
  const { tab, styleOf } = await openTab({ javaScriptEnabled: false })
  await tab.goto(new URL('/trails', url).href)
  expect([await styleOf('h1', 'color'), await styleOf('h2', 'color'), await styleOf('.card', 'borderRadius')]).toEqual([
    'rgb(15, 107, 120)',
    'rgb(47, 111, 47)',
    '10px',
  ])
})
