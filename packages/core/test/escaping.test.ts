import { validateHeaderValue } from 'node:http'
import { Script } from 'node:vm'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { expect, test } from 'vitest'
import { helpers, loaderScript } from '../src/index.js'
import { folderWith, reader, write } from './support.js'

const PIECES = [
  '"',
  "'",
  '<',
  '>',
  '&',
  '&amp;',
  '</script>',
  '</style>',
  '<script>',
  '<!--',
  '-->',
  '--!>',
  '<img src=x>',
  ' onload=x ',
  '\r\n',
  '\u2028',
  '$&',
  '`',
  'é',
  'a',
]
const hostile = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''))
const OWN = [
  'src',
  'href',
  'rel',
  'as',
  'type',
  'defer',
  'integrity',
  'crossorigin',
  'nonce',
  'title',
  'srcset',
  'property',
]

function elementsOf(html) {
  const nodes = parseFragment(`${html}<hr>`).childNodes.filter((node) => node.nodeName !== '#text' || node.value.trim())
  expect(nodes.pop().nodeName).toBe('hr')
  return nodes
}

test('whatever the names and values, a helper prints only its own elements', { tags: 'soak' }, () => {
  const outputDir = folderWith()
  fc.assert(
    fc.property(hostile, hostile, hostile, hostile, (name, value, title, nonce) => {
      write(outputDir, { 'a.js': `x=${JSON.stringify(value)}`, 'a.css': `a{content:${JSON.stringify(value)}}` })
      const query = `?${value}`
      const format = {
        name: 'test',
        read: () => ({
          entries: { [name]: { js: [`a.js${query}`], css: [`a.css${query}`] } },
          assets: { [name]: `${value}.png`, 'b.png': `${title}.png` },
          integrity: { [`a.js${query}`]: value },
          module: true,
        }),
      }
      const assets = reader({}, { format, outputDir })
      const remotes = reader({
        remotes: { [name]: { url: value, metadata: { [title]: value } } },
        environment: { [name]: value },
      })
      const page = (from = assets) => from.page({ nonce, assetHost: `https://${title}` })
      const outlet = page()
      const printed = {
        javascriptBundleTag: [page().javascriptBundleTag(name, { title }), 'script'],
        stylesheetBundleTag: [page().stylesheetBundleTag(name, { title }), 'link'],
        bundleTags: [page().bundleTags(name), 'link', 'script'],
        modulesBundleTag: [
          page(reader({ 'b.js': { file: `b.js${query}`, isEntry: true } })).modulesBundleTag([name, 'b.js']),
          'meta',
          'link',
        ],
        imageBundleTag: [page().imageBundleTag(name, { title, srcset: { 'b.png': '2x' } }), 'img'],
        preloadBundleTag: [page().preloadBundleTag(name, { title }), 'link', 'link'],
        prefetchBundleTag: [page().prefetchBundleTag(name, { title }), 'link', 'link'],
        inlineStylesheetTag: [page().inlineStylesheetTag(name, { title }), 'style'],
        inlineJavascriptTag: [page().inlineJavascriptTag(name, { title }), 'script'],
        importMapTag: [page().importMapTag({ title }), 'script'],
        remotesTag: [page(remotes).remotesTag({ title }), 'script'],
        requireBundle: [outlet.requireBundle(name, { title })],
        bundleOutlet: [outlet.bundleOutlet(), 'link', 'script'],
      }
      expect(Object.keys(printed)).toEqual(Object.keys(helpers).filter((helper) => helpers[helper]))
      const missing = (onMissing) => page(reader({ 'x.js': 'x.js' }, { onMissing })).bundleTags(name)
      const others = [
        [missing('comment'), '#comment'],
        [missing('console'), 'script'],
        [page().injectInto('', name), 'link', 'script'],
      ]

      for (const [html, ...expected] of [...Object.values(printed), ...others]) {
        const elements = elementsOf(html)
        expect(elements.map(({ nodeName }) => nodeName)).toEqual(expected)
        for (const { attrs, nodeName, childNodes } of elements.filter((element) => element.attrs)) {
          const attributes = Object.fromEntries(attrs.map((attribute) => [attribute.name, attribute.value]))
          expect(OWN).toEqual(expect.arrayContaining(Object.keys(attributes)))
          expect(attributes.title ?? title).toBe(title)
          expect(attributes.nonce).toBe(nodeName === 'img' ? undefined : nonce)
          const code = childNodes[0]?.value
          if (attributes.type === 'importmap') expect(Object.keys(JSON.parse(code).imports)).toEqual([name])
          else if (code?.startsWith('x=')) expect(new Script(code).runInNewContext()).toBe(value)
        }
      }
      validateHeaderValue('link', outlet.linkHeader())
      expect(new Script(loaderScript(assets, name, { mount: title }))).toBeInstanceOf(Script)
    }),
    { seed: 4, numRuns: 150 },
  )
})
