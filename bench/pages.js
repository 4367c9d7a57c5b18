// The cost of one page's tags, beside other readers.
import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { createRequire } from 'node:module'
import { createAssets } from '@bundletags/core'
import { normalizeViteManifest } from 'vue-bundle-renderer'
import { createRendererContext, renderResourceHints, renderScripts, renderStyles } from 'vue-bundle-renderer/runtime'
import { flatManifest, loadableStats, PAIRS, sharedOf, sourceOf, viteManifest } from './graph.js'
import { filesIn, interleave, median, ratio, sampler, writeJson } from './measure.js'

const require = createRequire(import.meta.url)
const { ChunkExtractor } = require('@loadable/server')
const manifestHelpers = require('express-manifest-helpers').default

const ROUNDS = 41

const reader = (chunks) =>
  createAssets({ manifest: writeJson(`vite-${chunks}.json`, viteManifest(chunks)), mode: 'production' })

/** It loads every chunk marked as an entry on every page, so ours are passed as the page's modules instead. */
export function vueContext(manifest) {
  for (const key in manifest) if (manifest[key].isEntry) manifest[key].isEntry = false
  return createRendererContext({ manifest: normalizeViteManifest(manifest) })
}

export function vuePage(context, sources) {
  const page = { modules: new Set(sources) }
  return renderStyles(page, context) + renderResourceHints(page, context) + renderScripts(page, context)
}

function contenders() {
  const small = reader(100)
  const pagesOf = (assets) => (i) => assets.page().bundleTags(PAIRS[i & 15][0], PAIRS[i & 15][1])
  const nonces = Array.from({ length: 1024 }, () => randomBytes(16).toString('base64'))
  const vue = vueContext(viteManifest())
  const sources = PAIRS.map((pair) => pair.map(sourceOf))
  const stats = loadableStats()
  const middleware = manifestHelpers({ manifestPath: writeJson('flat.json', flatManifest()) })
  // It knows no dependencies, so its views name each chunk.
  const chunks = PAIRS.map((pair) => [...new Set([...pair.flatMap(sharedOf), ...pair])])
  const keys = chunks.map((names) => ({
    css: names.map((name) => `${name}.css`),
    js: names.map((name) => `${name}.js`),
  }))

  let requests = 0
  const varied = reader(100)

  return {
    ours: (i) => small.page().bundleTags(PAIRS[i & 15][0], PAIRS[i & 15][1]),
    twoCalls(i) {
      const page = small.page()
      const [a, b] = PAIRS[i & 15]
      return page.stylesheetBundleTag(a, b) + page.javascriptBundleTag(a, b)
    },
    nonce: (i) => small.page({ nonce: nonces[i & 1023] }).bundleTags(PAIRS[i & 15][0], PAIRS[i & 15][1]),
    host: (i) => varied.page({ assetHost: `https://t${requests++}.example.com` }).bundleTags(...PAIRS[i & 15]),
    attribute: (i) => varied.page().bundleTags(...PAIRS[i & 15], { 'data-request': `r${requests++}` }),
    // Made by one function, so that the compiler treats both alike.
    few: pagesOf(reader(100)),
    many: pagesOf(reader(10_000)),
    vue: (i) => vuePage(vue, sources[i & 15]),
    loadable(i) {
      const extractor = new ChunkExtractor({ stats, entrypoints: PAIRS[i & 15] })
      return extractor.getStyleTags() + extractor.getLinkTags() + extractor.getScriptTags()
    },
    helpers(i) {
      const response = { locals: {} }
      middleware({}, response, () => {})
      const { stylesheetTag, javascriptTag } = response.locals
      return (
        keys[i & 15].css.map((key) => stylesheetTag(key)).join('') +
        keys[i & 15].js.map((key) => javascriptTag(key)).join('')
      )
    },
  }
}

export async function pages() {
  const all = contenders()
  for (const [name, page] of Object.entries(all)) {
    for (let i = 0; i < PAIRS.length; i++)
      assert.deepEqual(filesIn(page(i)), filesIn(all.ours(i)), `${name} prints other files`)
  }
  const samples = await interleave(
    ROUNDS,
    Object.fromEntries(Object.entries(all).map(([name, page]) => [name, sampler(page)])),
  )
  const micros = (name) => `${median(samples[name]).toFixed(2)} µs`
  const against = (label, ours, peer) => [
    label,
    `${ratio(samples[peer], samples[ours]).toFixed(1)} times as fast`,
    `${micros(ours)} against ${micros(peer)}`,
  ]
  const cost = (label, ours, other) => [
    label,
    `${ratio(samples[ours], samples[other]).toFixed(2)} times the cost`,
    `${micros(ours)} against ${micros(other)}`,
  ]
  return [
    against('Against vue-bundle-renderer', 'ours', 'vue'),
    against('The same, as a stylesheet call and a script call', 'twoCalls', 'vue'),
    against('The same, one call, with a fresh nonce on our side only', 'nonce', 'vue'),
    cost('The same, with a new asset host for each page on our side only', 'host', 'vue'),
    cost('The same, with a new attribute value for each page on our side only', 'attribute', 'vue'),
    against('Against @loadable/server', 'ours', 'loadable'),
    against('Against express-manifest-helpers', 'ours', 'helpers'),
    cost('10,000 chunks against 100', 'many', 'few'),
  ]
}
