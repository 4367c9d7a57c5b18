// How the middleware gets on with the rest of an Express app.
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import ejs from 'ejs'
import express5 from 'express'
import layouts from 'express-ejs-layouts'
import express4 from 'express4'
import { describe, expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { serve, textAt, urlsIn } from './support/servers.js'

const views = folderWith({
  'layout.ejs': "<%- bundleTags('app') %><%- bundleOutlet() %><%- body %>",
  'page.ejs': "<%- requireBundle('card') %><%- bundleTags('app') %>",
  'who.ejs': '<%= who %>',
  'locals.ejs': '<%= JSON.stringify(locals).length > 0 %> <%= typeof bundleTags %>',
})
const assetsUnder = (publicPath) =>
  createAssets({ manifest: async () => ({ 'app.js': 'app.js', 'card.js': 'card.js' }), publicPath })

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  const newApp = () => express().engine('ejs', ejs.renderFile).set('view engine', 'ejs').set('views', views)
  const rendering = (view) => (_request, response) => response.render(view)

  test.each(['before', 'after'])('express-ejs-layouts, mounted %s it, renders one page', async (order) => {
    const middleware = [layouts, assetHelpers(assetsUnder('/'))]
    const url = await serve(newApp().use(order === 'before' ? middleware : middleware.reverse(), rendering('page')))
    for (const _ of [1, 2]) expect(urlsIn(await textAt(url))).toEqual(['/app.js', '/card.js'])
  })

  test("a sub-app has its own assets, or its parent's", async () => {
    const admin = newApp()
      .use(assetHelpers(assetsUnder('/admin/')))
      .get('/', rendering('page'))
    const app = newApp()
      .use(assetHelpers(assetsUnder('/main/')))
      .use('/admin', admin)
      .use('/shop', newApp().use(rendering('page')))
    const url = await serve(app.use(rendering('page')))
    const pages = await Promise.all(['/admin', '/admin/nope', '/shop'].map((path) => textAt(url + path)))
    expect(pages.flatMap(urlsIn)).toEqual(['/admin/app.js', '/main/app.js', '/main/app.js'])
  })

  test('locals are taken when render is called', async () => {
    const app = newApp().use(assetHelpers(assetsUnder('/')), async (_request, response) => {
      const renderFor = (who) => {
        response.locals.who = who
        return new Promise((resolve) => response.render('who', (_error, html) => resolve(html)))
      }
      response.json(await Promise.all(['first', 'second'].map(renderFor)))
    })
    expect(await textAt(await serve(app))).toBe('["first","second"]')
  })

  test('only an app with the middleware gets helpers', async () => {
    const withHelpers = await serve(newApp().use(assetHelpers(assetsUnder('/')), rendering('locals')))
    expect(await textAt(withHelpers)).toBe('true function')
    expect(await textAt(await serve(newApp().use(rendering('locals'))))).toBe('true undefined')
  })
})
