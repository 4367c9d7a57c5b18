// What an app's process loads and keeps.
import { expect, test } from 'vitest'
import { folderWith, TESTS } from './support/files.js'
import { newProject, node } from './support/manual.js'

test('an app that does not serve loads none of the file server', async () => {
  const cwd = newProject({
    'app.js': `import { createRequire } from 'node:module'
      import { createAssets } from '@bundletags/core'
      import { assetHelpers } from '@bundletags/express'
      import '@bundletags/fastify'
      assetHelpers(createAssets({ manifest: {} }), { serve: process.argv[2] === 'serve' })
      process.once('beforeExit', () => console.log(Object.keys(createRequire(import.meta.url).cache).join()))`,
  })
  expect(await node(cwd, 'app.js', 'serve')).toContain('negotiator')
  expect(await node(cwd, 'app.js')).not.toMatch(/negotiator|mime-types|range-parser/)
})

test('Handlebars keeps no context of a batch that never pauses', async () => {
  const script = `
    import { fakeAssets } from '@bundletags/core/testing'
    import { handlebarsHelpers } from '@bundletags/templates'
    import Handlebars from 'handlebars'
    Handlebars.registerHelper(handlebarsHelpers(fakeAssets()))
    const template = Handlebars.compile("{{bundleTags 'app'}}")
    let count = 0
    while (count < 1000) template({ rows: Array(50_000).fill(count++) })
    console.log(count)`
  expect(await node(TESTS, '--max-old-space-size=100', '--input-type=module', '-e', script)).toBe('1000\n')
})

test('slow downloads of a file through Hono share one copy of it', async () => {
  const size = 2_000_000
  const build = folderWith({ 'manifest.json': { 'app.js': '/app.js' }, 'app.js': '', 'film.mp4': 'x'.repeat(size) })
  const script = `
    import { createAssets } from '@bundletags/core'
    import { assetHelpers } from '@bundletags/hono'
    import { Hono } from 'hono'
    const app = new Hono().use(assetHelpers(createAssets({ manifest: process.argv[1] }), { serve: true }))
    const unread = []
    while (unread.length < 30) unread.push(await app.request('/film.mp4'))
    gc()
    const held = process.memoryUsage().arrayBuffers
    console.log(JSON.stringify([held, (await unread[0].text()).length]))`
  const [held, length] = JSON.parse(await node(TESTS, '--expose-gc', '--input-type=module', '-e', script, build))
  expect(length).toBe(size)
  expect(held).toBeLessThan(10 * size)
})
