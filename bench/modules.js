// The tags of an entry and ten rendered modules, which differ from page to page.
import assert from 'node:assert/strict'
import { createAssets } from '@bundletags/core'
import { normalizeViteManifest } from 'vue-bundle-renderer'
import { createRendererContext } from 'vue-bundle-renderer/runtime'
import { LAZY_COUNT, lazyManifest, lazySourceOf } from './graph.js'
import { filesIn, interleave, median, ratio, sampler, writeJson } from './measure.js'
import { vuePage } from './pages.js'

const SOURCES = Array.from({ length: LAZY_COUNT }, (_, index) => lazySourceOf(index))

function drawModules() {
  const modules = new Set()
  while (modules.size < 10) modules.add(SOURCES[Math.floor(Math.random() * LAZY_COUNT)])
  return modules
}

function heapAfter(pages, page) {
  for (let i = 0; i < pages; i++) page(drawModules())
  globalThis.gc()
  return process.memoryUsage().heapUsed / 1e6
}

export async function modules() {
  const assets = createAssets({ manifest: writeJson('lazy.json', lazyManifest()), mode: 'production' })
  const context = createRendererContext({ manifest: normalizeViteManifest(lazyManifest()) })
  const pages = {
    ours(ids) {
      const page = assets.page()
      return page.bundleTags('entry0') + page.modulesBundleTag(ids)
    },
    vue: (ids) => vuePage(context, ids),
  }
  for (const ids of Array.from({ length: 20 }, drawModules)) {
    assert.deepEqual(filesIn(pages.ours(ids)), filesIn(pages.vue(ids)), 'The two print other files.')
  }
  const [before, after] = [heapAfter(10_000, pages.ours), heapAfter(1_000_000, pages.ours)]
  const samples = await interleave(41, {
    ours: sampler(() => pages.ours(drawModules())),
    vue: sampler(() => pages.vue(drawModules())),
  })
  return [
    [
      'An entry and ten of 200 lazy modules, against vue-bundle-renderer',
      `${ratio(samples.vue, samples.ours).toFixed(1)} times as fast`,
      `${median(samples.ours).toFixed(1)} µs against ${median(samples.vue).toFixed(1)} µs`,
    ],
    [
      'The heap after a million more such sets',
      `${(after / before).toFixed(2)} times`,
      `${after.toFixed(1)} MB against ${before.toFixed(1)} MB`,
    ],
  ]
}
