// All that Express renders for one response is one page, and sharing it costs no view a tag.
import { promisify } from 'node:util'
import { createAssets } from '@bundletags/core'
import { assetHelpers } from '@bundletags/express'
import ejs from 'ejs'
import express5 from 'express'
import express4 from 'express4'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { serve, spyLogger, textAt, urlsIn } from './support/servers.js'

const views = folderWith({ 'source.ejs': '' })
const dist = folderWith({
  'manifest.json': { 'app.js': '/app.js', 'app.css': '/app.css', 'card.js': '/card.js', 'shop.js': '/shop.js' },
  'app.css': 'a{top:0}',
  'app.js': 'app()',
})
const call = (code) => `<%- ${code} %>`
const OUTLET = call('bundleOutlet()')
const LAYOUT = OUTLET + call('body')
const FAILING = call('nothing.here')
const requiring = (name) => call(`requireBundle('${name}')`)

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  /** Serves a route that renders views from their source, and answers with what the route returns. */
  async function serveRoute(route, logger = spyLogger()) {
    const app = express()
      .set('views', views)
      .engine('ejs', (_path, data, done) => done(null, ejs.render(data.source, data)))
      .use(assetHelpers(createAssets({ manifest: dist, mode: 'production', logger })))
      .use((_request, response, next) => {
        const render = (source, data) => promisify(response.render).call(response, 'source.ejs', { source, ...data })
        route(render, response).then((html) => response.end(html), next)
      })
    return serve(app)
  }
  const htmlOf = async (route, logger) => textAt(await serveRoute(route, logger))
  const urlsOf = async (route, logger) => urlsIn(await htmlOf(route, logger))

  test('a layout that the route applies prints what each part requires', async () => {
    const logger = spyLogger()
    const route = async (render) => {
      const parts = await Promise.all([render(requiring('card')), render(requiring('shop'))])
      return render(OUTLET + call('main'), { main: parts.join('') })
    }
    expect(await urlsOf(route, logger)).toEqual(['/card.js', '/shop.js'])
    expect(logger.warn).not.toHaveBeenCalled()
  })

  test("a later view's outlet prints what was required, whether or not it shows the earlier view", async () => {
    const route = (render) => render(requiring('card')).then(() => render(OUTLET))
    expect(await urlsOf(route)).toEqual(['/card.js'])
  })

  test("a layout's outlet does not repeat what the body's has printed", async () => {
    const route = async (render) => render(LAYOUT, { body: await render(OUTLET + requiring('card')) })
    expect(await urlsOf(route)).toEqual(['/card.js'])
  })

  test('an error page takes nothing from a first view that failed', async () => {
    const route = (render) => render(requiring('card') + FAILING).catch(() => render(OUTLET + requiring('shop')))
    expect(await urlsOf(route)).toEqual(['/shop.js'])
  })

  test.each(['before', 'beside', 'after'])(
    'a part that fails %s the body does not cost it its bundle',
    async (when) => {
      const route = async (render) => {
        const fail = () => render(FAILING).catch(() => '')
        if (when === 'before') await fail()
        const [, body] = await Promise.all([when === 'beside' && fail(), render(requiring('card'))])
        if (when === 'after') await fail()
        return render(LAYOUT, { body })
      }
      expect(await urlsOf(route)).toEqual(['/card.js'])
    },
  )

  test('a view has every tag that it has alone, whatever was rendered and put aside before it', async () => {
    const piece = fc.constantFrom(
      OUTLET,
      requiring('app'),
      requiring('card'),
      call("bundleTags('app')"),
      call("bundleTags('card', { unique: false })"),
      call("inlineStylesheetTag('app')"),
      call("preloadBundleTag('shop')"),
    )
    const view = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''))
    const earlier = fc.array(fc.tuple(view, fc.constantFrom('', FAILING)), { maxLength: 3 })
    let sources
    const url = await serveRoute(async (render) => {
      let html
      for (const source of sources) html = await render(source).catch(() => '')
      return html
    })
    // An outlet may print the stylesheet as a link before the view inlines it.
    const filesOf = async (...given) => {
      sources = given
      return urlsIn((await textAt(url)).replace('<style>', '<link href="/app.css">'))
    }
    const hasItsTags = async (before, last) => {
      const alone = await filesOf(last)
      expect(await filesOf(...before.map((parts) => parts.join('')), last)).toEqual(expect.arrayContaining(alone))
    }
    await fc.assert(fc.asyncProperty(earlier, view, hasItsTags), { seed: 1, numRuns: 60 })
  })

  test('a page that shows an e-mail as text has it finished', async () => {
    const route = async (render) =>
      render('<%= body %>', { body: await render(`<!doctype html>${OUTLET}${requiring('card')}`) })
    expect(await htmlOf(route)).toContain('/card.js')
  })

  test('a view with no tags does not settle the nonce', async () => {
    const route = async (render, response) => {
      await render(call("assetUrlFor('app.js')"))
      response.locals.cspNonce = 'late'
      return render(call("bundleTags('card')"))
    }
    expect(await htmlOf(route)).toContain('nonce="late"')
  })

  const streaming = (sources) => async (render, response) => {
    for (const source of sources) response.write(await render(source))
  }

  test.each([
    ['each print their own tags', Array(2).fill(call("bundleTags('card')")), ['/card.js', '/card.js']],
    ['leave a bundle to a later outlet', ['<p>', requiring('card'), '<p>', OUTLET], ['/card.js']],
    [
      'do not repeat an earlier outlet',
      [OUTLET + requiring('shop'), requiring('card'), OUTLET],
      ['/shop.js', '/card.js'],
    ],
    [
      'have an outlet for each kind',
      [requiring('app') + call("bundleOutlet('css')"), call("bundleOutlet('js')")],
      ['/app.css', '/app.js'],
    ],
  ])('streamed fragments %s', async (_, sources, expected) => {
    expect(await urlsOf(streaming(sources))).toEqual(expected)
  })

  test('a layout is applied after the headers have gone', async () => {
    const route = async (render, response) => {
      response.flushHeaders()
      return render(LAYOUT, { body: await render(requiring('card')) })
    }
    expect(await urlsOf(route)).toEqual(['/card.js'])
  })

  test('an endless stream starts afresh, and reports what it drops', async () => {
    const logger = spyLogger()
    expect(await urlsOf(streaming([requiring('card'), ...Array(999).fill(''), OUTLET]), logger)).toEqual([])
    expect(logger.warn.mock.calls.join()).toContain('no outlet printed')
  })

  test('an e-mail that is rendered after the answer has its layout, and its report', async () => {
    const logger = spyLogger()
    let mail
    const route = async (render, response) => {
      mail = new Promise((closed) => response.on('close', closed)).then(async () =>
        render(call("bundleOutlet('css')") + call('body'), { body: await render(requiring('app')) }),
      )
    }
    await htmlOf(route, logger)
    expect(urlsIn(await mail)).toEqual(['/app.css'])
    expect(logger.warn.mock.calls.join()).toContain('no outlet printed')
  })
})
