// One view, three ways: from a build, from a separate Vite server, and from Vite in this process.
import { once } from 'node:events'
import { join, relative } from 'node:path'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import express from 'express'
import { build, createServer } from 'vite'
import { describe, expect, onTestFinished } from 'vitest'
import { browserTest, openTab } from './support/browser.js'
import { filesOf } from './support/docs.js'
import { projectWith } from './support/files.js'
import { freePort, spyLogger } from './support/servers.js'

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
const RUN = 'window.ran = (window.ran ?? 0) + 1'
const STYLE = 'body { order: 1 }'
const plain = (folder = 'src/') => ({ [`${folder}app.js`]: `import './app.css'\n${RUN}`, [`${folder}app.css`]: STYLE })
const virtual = (id, code) => ({
  name: 'virtual',
  resolveId: (source) => (source === id ? `\0${id}` : undefined),
  load: (source) => (source === `\0${id}` ? code : undefined),
})

/** In each, the view's call must run one script once, and give the body `order: 1`. */
const PROJECTS = {
  'a named input, under a base': { config: () => ({ base: '/static/' }) },
  'one input as a string': { input: () => 'src/app.js' },
  'a list of absolute inputs': { input: (folder) => [join(folder, 'src/app.js')] },
  'a source path as the name': { view: (page) => page.bundleTags('src/app.js') },
  'a root, with an input from the working directory': {
    files: plain('client/'),
    root: 'client',
    input: (folder) => ({ app: relative('.', join(folder, 'client/app.js')) }),
  },
  'an input outside the root': {
    files: { ...plain('shared/'), 'client/empty.js': '' },
    root: 'client',
    input: (folder) => ({ app: join(folder, 'shared/app.js') }),
    config: (folder) => ({ server: { fs: { allow: [folder] } } }),
  },
  'an HTML input': {
    files: { ...plain(), 'index.html': '<script type="module" src="/src/app.js"></script>' },
    input: () => 'index.html',
    view: (page) => page.bundleTags('index.html'),
  },
  'a look-alike of the source path': {
    files: { ...plain(), 'admin/src/app.js': 'window.ran = 100' },
    input: () => ({ admin: 'admin/src/app.js', app: 'src/app.js' }),
    view: (page) => page.bundleTags('src/app.js'),
  },
  'Sass as an entry of its own': {
    files: { 'src/app.js': RUN, 'src/theme.scss': '$n: 1; body { order: $n }' },
    input: () => ({ app: 'src/app.js', theme: 'src/theme.scss' }),
    view: (page) => page.stylesheetBundleTag('theme') + page.javascriptBundleTag('app'),
  },
  'aliases, TypeScript and a cascade over several modules': {
    files: {
      'src/app.ts': `import '@/ui'\nimport '@/last.scss'\nimport text from './no.css?inline'\n${RUN}\nvoid text`,
      'src/ui.ts': "import './first.css'",
      'src/first.css': 'body { order: 2 }',
      'src/last.scss': STYLE,
      'src/no.css': 'body { order: 3 !important }',
    },
    input: () => ({ app: 'src/app.ts' }),
    config: (folder) => ({ resolve: { alias: { '@': join(folder, 'src') } } }),
  },
  'a virtual entry': {
    input: () => ({ app: 'virtual:app' }),
    config: () => ({ plugins: [virtual('virtual:app', "import '/src/app.js'")] }),
  },
  'a virtual stylesheet, below another in the cascade': {
    files: { ...plain(), 'src/app.js': `import 'virtual:reset.css'\nimport './app.css'\n${RUN}` },
    config: () => ({ plugins: [virtual('virtual:reset.css', 'body { order: 2 }')] }),
  },
  "a worker, started the manual's way": {
    files: {
      ...plain(),
      ...filesOf('docs/development.md'),
      'src/work.js': 'postMessage(1)',
      'src/app.js': `import './app.css'\nimport { worker } from './start-worker.js'\nworker.onmessage = () => { ${RUN} }`,
    },
  },
  'images that are imported, and from public/': {
    files: {
      ...plain(),
      'src/app.css': 'body { order: 1; background: url(./img/logo.svg) }',
      'src/img/logo.svg': SVG,
      'public/icons/mark.svg': SVG,
    },
    config: () => ({ base: '/static/' }),
    view: (page) => page.bundleTags('app') + page.imageBundleTag('logo.svg') + page.imageBundleTag('icons/mark.svg'),
  },
}

/** Each gives the reader's options, after the build. */
const WAYS = {
  'a build': async () => ({ mode: 'production' }),
  async 'a separate server'(config) {
    const port = await freePort()
    const origin = `http://127.0.0.1:${port}`
    const vite = await createServer({ ...config, server: { ...config.server, host: '127.0.0.1', port, origin } })
    onTestFinished(() => vite.close())
    await vite.listen()
    return { devServer: origin }
  },
  'this process': async (config, server) => {
    const inProcess = { appType: 'custom', server: { ...config.server, middlewareMode: true, ws: { server } } }
    return { devServer: { start: () => createServer({ ...config, ...inProcess }) } }
  },
}

describe.each(Object.entries(PROJECTS))('%s', (_, project) => {
  const { files = plain(), root = '.', input = () => ({ app: 'src/app.js' }) } = project
  const { view = (page) => page.bundleTags('app') } = project
  const folder = projectWith(files)
  const outDir = join(folder, 'dist')
  const configOf = () => ({
    root: join(folder, root),
    configFile: false,
    logLevel: 'silent',
    cacheDir: join(folder, '.cache'),
    build: { manifest: true, outDir, assetsInlineLimit: 0, rolldownOptions: { input: input(folder) } },
    ...project.config?.(folder),
  })
  let built

  browserTest.each(Object.keys(WAYS))('from %s', async (way) => {
    built ??= build(configOf())
    await built
    const app = express()
    const server = app.listen(0, '127.0.0.1')
    onTestFinished(() => server.close().closeAllConnections())
    await once(server, 'listening')
    const options = await WAYS[way](configOf(), server)
    const logger = spyLogger()
    const assets = createAssets({ manifest: outDir, publicPath: configOf().base, logger, ...options })
    onTestFinished(() => assets.close())
    app.use(assetHelpers(assets, { serve: true }))
    app.get('/deep/route', async (_, response) => {
      await assets.ready()
      response.send(`<!doctype html><link rel="icon" href="data:,">${view(response.assets)}`)
    })

    const { tab, problems, styleOf } = await openTab()
    await tab.goto(`http://127.0.0.1:${server.address().port}/deep/route`)
    await expect.poll(async () => [problems, await tab.evaluate('window.ran')]).toEqual([[], 1])
    expect(await styleOf('body', 'order')).toBe('1')
    expect(await tab.evaluate('[...document.images].every((image) => image.naturalWidth === 9)')).toBe(true)
    expect((await tab.content()).includes('@vite/client')).toBe(way !== 'a build')
    expect(logger.warn).not.toHaveBeenCalled()
  })
})
