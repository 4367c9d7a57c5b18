// The manual's lines for libraries that never load a whole page: each loads a new release, once.
import { join } from 'node:path'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import ejs from 'ejs'
import { build } from 'esbuild'
import express from 'express'
import { expect } from 'vitest'
import { browserTest, openTab } from './support/browser.js'
import { filesOf } from './support/docs.js'
import { projectWith, write } from './support/files.js'
import { serve } from './support/servers.js'

const MANUAL = filesOf('docs/deployment.md')

const LIBRARIES = {
  Turbo: {
    script: "import '@hotwired/turbo'",
    view: `${MANUAL['views/turbo.ejs']}<body><a href="/<%= next %>">Next</a><p><%= step %></p>`,
  },
  htmx: {
    script: "import 'htmx.org'",
    view: `${MANUAL['views/htmx.ejs']}<a hx-get="/<%= next %>" hx-target="p">Next</a><p><%= step %></p>`,
    answer: (request, { step }) => request.get('HX-Request') && step,
  },
  Inertia: {
    script: `import { router } from '@inertiajs/core'
      const swapComponent = async ({ page }) => { document.querySelector('p').textContent = page.props.step }
      router.init({ initialPage: JSON.parse(document.body.dataset.page), resolveComponent: () => ({}), swapComponent })
      document.querySelector('a').onclick = () => router.visit('/' + Math.random())`,
    view: '<body data-page="<%= JSON.stringify(page) %>"><a>Next</a><p></p>',
    answer: (request, { page }, response) => request.get('X-Inertia') && response.set('X-Inertia', 'true') && page,
  },
}

browserTest.each(Object.keys(LIBRARIES))('%s', async (name) => {
  const { script, view, answer } = LIBRARIES[name]
  const root = projectWith(MANUAL)
  const release = async (number) => {
    const file = `app.1a2b3c4${number}.js`
    const stdin = { contents: `${script}\nwindow.release = ${number}`, resolveDir: root }
    await build({ stdin, bundle: true, outfile: join(root, 'dist', file), logLevel: 'error' })
    write(root, { 'dist/manifest.json': { 'app.js': file } })
  }
  await release(1)
  const assets = createAssets({ manifest: join(root, 'dist'), mode: 'production', cache: false })
  const { announceRelease } = await import(join(root, 'releases.js'))
  let steps = 0
  const app = express().use(assetHelpers(assets, { serve: true }), announceRelease(assets))
  app.get('/favicon.ico', (_, response) => response.sendStatus(204))
  app.use((request, response) => {
    const [step, { version }] = [String(++steps), response.locals]
    const data = { step, next: steps, version, page: { component: 'Home', props: { step }, url: request.url, version } }
    const html = `<!doctype html>${response.assets.bundleTags('app')}${ejs.render(view, data)}`
    response.set('cache-control', 'no-store').send(answer?.(request, data, response) || html)
  })

  const { tab } = await openTab()
  await tab.goto(await serve(app))
  let loads = 0
  tab.on('load', () => loads++)
  const goOn = async () => {
    const before = steps
    await tab.dispatchEvent('a', 'click')
    await expect.poll(() => tab.textContent('p').then(Number, () => 0)).toBeGreaterThan(before)
  }
  await goOn()
  expect(loads).toBe(0)
  await release(2)
  await goOn()
  await expect.poll(async () => [loads, await tab.evaluate('window.release')]).toEqual([1, 2])
  await goOn()
  expect(loads).toBe(1)
})
