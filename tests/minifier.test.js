// A real minifier runs between the helpers and `finish`, as @fastify/view has it.
import { createAssets } from '@bundletags/core'
import bundletags from '@bundletags/fastify'
import view from '@fastify/view'
import ejs from 'ejs'
import Fastify from 'fastify'
import { minify } from 'html-minifier-terser'
import { expect, test } from 'vitest'
import { folderWith } from './support/files.js'

const EVERYTHING = {
  collapseBooleanAttributes: true,
  collapseWhitespace: true,
  minifyCSS: true,
  minifyJS: true,
  removeAttributeQuotes: true,
  removeComments: true,
  removeEmptyAttributes: true,
  removeTagWhitespace: true,
  sortAttributes: true,
}
const assets = createAssets({
  manifest: folderWith({
    'manifest.json': { 'app.js': 'app.js', 'app.css': 'app.css' },
    'app.js': '(() => { const step = 1; window.runs = (window.runs || 0) + step })();',
    'app.css': 'h1 { color: #ff0000; }',
  }),
})
const OWN = '<script>own()</script><style>p{top:0}</style>'
const countsIn = (html) => [/window\.runs=|app\.js/g, /h1\{|app\.css/g].map((file) => html.match(file)?.length)

const INLINE = "inlineStylesheetTag('app', { media: 'screen and (min-width: 1px)' }) + inlineJavascriptTag('app')"
const LINKED = "stylesheetBundleTag('app', { media: 'screen and (min-width: 1px)' }) + javascriptBundleTag('app')"

test.each([
  ['inlined twice', INLINE, INLINE],
  ['inlined, then linked', INLINE, LINKED],
  ['linked, then inlined', LINKED, INLINE],
  [
    'inlined, then in an outlet',
    "inlineStylesheetTag('app') + inlineJavascriptTag('app')",
    "requireBundle('app') + bundleOutlet()",
  ],
])('a file that is %s is on the page once', async (_, first, second) => {
  const app = Fastify().register(bundletags, { assets })
  app.register(view, { engine: { ejs }, options: { useHtmlMinifier: { minify }, htmlMinifierOptions: EVERYTHING } })
  app.get('/', (_request, reply) => reply.view({ raw: `${OWN}<%- ${first} %>${OWN}<%- ${second} %>` }))
  const { body } = await app.inject('/')
  expect(countsIn(body)).toEqual([1, 1])
  expect(body.split(OWN)).toHaveLength(3)
  expect(body).not.toContain('bundletags')
})

test('on a page of your own, a file that is inlined twice is there once', async () => {
  const page = assets.page({ buffered: true })
  const inline = () => page.inlineStylesheetTag('app') + page.inlineJavascriptTag('app')
  const [body, head] = [inline(), inline()]
  expect(countsIn(page.finish(await minify(head + OWN + body, EVERYTHING)))).toEqual([1, 1])
})
