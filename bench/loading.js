// What happens once: importing the package, and reading a manifest.
import { execFileSync } from 'node:child_process'
import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createAssets } from '@bundletags/core'
import { flatManifest, PAIRS, sourceOf, viteManifest } from './graph.js'
import { interleave, median, ratio, scratch, timed, writeJson } from './measure.js'
import { vueContext, vuePage } from './pages.js'

const parse = (path) => JSON.parse(readFileSync(path, 'utf8'))

function firstPage(path) {
  const assets = createAssets({ manifest: path, mode: 'production' })
  Buffer.byteLength(assets.page().bundleTags(PAIRS[0]))
  return assets
}

function afterCollecting(work) {
  return () => {
    gc()
    return timed(work)
  }
}

function keptBy(make) {
  const used = () => {
    gc()
    gc()
    return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers
  }
  const before = used()
  const kept = Array.from({ length: 3 }, make)
  return (used() - before) / kept.length
}

async function compare(path, rounds, more) {
  const time = await interleave(rounds, {
    parse: afterCollecting(() => parse(path)),
    ours: afterCollecting(() => firstPage(path)),
    ...more,
  })
  const memory = await interleave(3, {
    parse: () => keptBy(() => parse(path)),
    ours: () => keptBy(() => firstPage(path)),
  })
  return { time, memory }
}

const ms = (samples) => `${median(samples).toFixed(1)} ms`
const mb = (samples) => `${(median(samples) / 1e6).toFixed(1)} MB`

export async function cold() {
  const path = writeJson('cold.json', viteManifest(12_000), 2)
  const size = `${(statSync(path).size / 1e6).toFixed(1)} MB`
  const { time, memory } = await compare(path, 31, {
    vue: afterCollecting(() => vuePage(vueContext(parse(path)), PAIRS[0].map(sourceOf))),
  })
  return [
    [
      `First page from a cold ${size} manifest, against reading and parsing it`,
      `${ratio(time.ours, time.parse).toFixed(2)} times`,
      `${ms(time.ours)} against ${ms(time.parse)}; vue-bundle-renderer ${ratio(time.vue, time.parse).toFixed(2)} times`,
    ],
    [
      'Memory kept for it, against its parsed JSON',
      `${ratio(memory.ours, memory.parse).toFixed(2)} times`,
      `${mb(memory.ours)} against ${mb(memory.parse)}`,
    ],
  ]
}

function flatOf(count) {
  const images = Array.from({ length: count }, (_, i) => [
    `media/photo${i}.png`,
    `/static/media/photo${i}.0a1b2c3d.png`,
  ])
  return { ...Object.fromEntries(images), ...flatManifest() }
}

export async function growth() {
  const rows = []
  for (const [format, make] of Object.entries({ Vite: viteManifest, flat: flatOf })) {
    const small = await compare(writeJson('small.json', make(10_000)), 15)
    const large = await compare(writeJson('large.json', make(100_000)), 9)
    const grown = (measure, who) => (median(large[measure][who]) / median(small[measure][who])).toFixed(1)
    rows.push([
      `From 10,000 to 100,000 assets, ${format}`,
      `${grown('time', 'ours')} times the time, ${grown('memory', 'ours')} the memory`,
      `\`JSON.parse\`: ${grown('time', 'parse')} and ${grown('memory', 'parse')}`,
    ])
  }
  return [...rows, ...smallHeap()]
}

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i))
const linkOf = (i) => [`e${i}.js`, { file: `e${i}.js`, isEntry: true, imports: i > 0 ? [`e${i - 1}.js`] : [] }]

/** What it is, its file, its usual size, and its text for a size. */
const INPUTS = [
  ['assets in JSON', 'flat.json', 10_000, (count) => JSON.stringify(flatOf(count))],
  [
    'assets in YAML',
    'flat.yml',
    4000,
    (count) => lines(count, (i) => `media/photo${i}.png: /static/media/photo${i}.0a1b2c3d.png\n`).join(''),
  ],
  ['entries in one chain', 'chain.json', 2000, (count) => JSON.stringify(Object.fromEntries(lines(count, linkOf)))],
  [
    'paragraphs in a page',
    'index.html',
    10_000,
    (count) => `${'<p class="a">Some <b>text</b></p>\n'.repeat(count)}<script src="/a.js"></script>`,
  ],
]

const DESCRIBE = `
  import { createAssets } from '@bundletags/core'
  const elapsed = (work, start = performance.now()) => (work(), performance.now() - start)
  const assets = createAssets({ manifest: process.argv[1], mode: 'production' })
  const time = elapsed(assets.describe)
  const peak = process.resourceUsage().maxRSS * 1024
  const misses = Array.from({ length: 21 }, (_, i) => elapsed(() => { try { assets.assetUrlFor('media/photo-' + i + '.png') } catch {} }))
  console.log(JSON.stringify({ time, peak, miss: misses.sort((a, b) => a - b)[10] }))`

/** Each sample is a process of its own, with a 256 MB heap. */
export function smallHeap() {
  return INPUTS.map(([what, name, usual, textOf]) => {
    const [small, large] = [usual, usual * 10].map((count) => {
      writeFileSync(join(scratch, name), textOf(count))
      const args = ['--max-old-space-size=256', '--input-type=module', '-e', DESCRIBE, join(scratch, name)]
      const samples = lines(3, () => JSON.parse(execFileSync(process.execPath, args, { cwd: import.meta.dirname })))
      return (measure) => samples.map((sample) => sample[measure])
    })
    return [
      `\`describe()\`, from ${usual.toLocaleString('en')} to ${(usual * 10).toLocaleString('en')} ${what}`,
      `${ratio(large('time'), small('time')).toFixed(1)} times the time`,
      `${ms(small('time'))} to ${ms(large('time'))}; the process peaks at ${mb(small('peak'))} and ${mb(large('peak'))}; an unknown name then takes ${ms(large('miss'))}`,
    ]
  })
}

export async function imports() {
  const importing =
    (...names) =>
    () => {
      const code = `const start = performance.now(); for (const name of ${JSON.stringify(names)}) await import(name); console.log(performance.now() - start)`
      return Number(execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd: import.meta.dirname }))
    }
  const { ours, ...peers } = await interleave(11, {
    ours: importing('@bundletags/core'),
    'vue-bundle-renderer': importing('vue-bundle-renderer', 'vue-bundle-renderer/runtime'),
    '@loadable/server': importing('@loadable/server'),
    'express-manifest-helpers': importing('express-manifest-helpers'),
  })
  return [
    [
      'Importing core',
      ms(ours),
      Object.entries(peers)
        .map(([name, samples]) => `${name} ${ms(samples)}`)
        .join(', '),
    ],
  ]
}
