// Requests a second, driven from this process against a server in another.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import autocannon from 'autocannon'
import { interleave, median, ratio } from './measure.js'

const ROUNDS = Number(process.env.ROUNDS ?? 121)
const BURST_MS = 120
const FLOORS = { express: 'an empty middleware', fastify: 'the helpers registered and never called' }
const LABELS = { express: 'Express + Nunjucks', fastify: 'Fastify + Handlebars' }

/** Timed from the first answer to the last, which leaves out connecting and autocannon's sampling tick. */
async function rate(url, amount) {
  let first
  let last
  const run = autocannon({ url, amount, connections: 10, pipelining: 4, sampleInt: 10, timeout: 5 })
  run.on('response', () => {
    last = performance.now()
    first ??= last
  })
  const result = await run
  assert.equal(result.non2xx + result.errors, 0)
  return (result['2xx'] * 1000) / (last - first)
}

async function compare(ports, path, variants) {
  const urlOf = (name) => `http://127.0.0.1:${ports[name]}${path}`
  const linesOf = async (name) => (await (await fetch(urlOf(name))).text()).split('\n').filter(Boolean).sort()
  let warm = 0
  for (const name of variants) {
    assert.deepEqual(await linesOf(name), await linesOf('baseline'), `${name} serves another page`)
    warm = await rate(urlOf(name), 6000)
  }
  const amount = Math.round((warm * BURST_MS) / 1000)
  const samples = await interleave(
    ROUNDS,
    Object.fromEntries(variants.map((name) => [name, () => rate(urlOf(name), amount)])),
  )
  const perSecond = (name) => Math.round(median(samples[name])).toLocaleString('en')
  return (label, name) => [
    label,
    `${(100 * ratio(samples[name], samples.baseline)).toFixed(1)}%`,
    `${perSecond(name)} against ${perSecond('baseline')} a second`,
  ]
}

export async function http() {
  const rows = []
  for (const [framework, label] of Object.entries(LABELS)) {
    const server = fork(new URL('./server.js', import.meta.url), [framework], {
      env: { ...process.env, NODE_ENV: 'production' },
    })
    try {
      const [ports] = await once(server, 'message')
      const view = await compare(ports, '/view', ['baseline', 'ours', 'twin', 'floor', 'overlapping', 'outlets'])
      const plain = await compare(ports, '/plain', ['baseline', 'ours', 'twin', 'floor'])
      rows.push(
        view(`${label}: a 20 KB view, against its tags written out`, 'ours'),
        view('The same, with a call per entry, so that `finish` drops repeats', 'overlapping'),
        view('The same, with `requireBundle` and two outlets', 'outlets'),
        view(`Floor: that baseline with ${FLOORS[framework]}`, 'floor'),
        view('Noise: that baseline against itself', 'twin'),
        plain(`${label}: a route that renders nothing, against no adapter`, 'ours'),
        ...(framework === 'express' ? [plain(`Floor: that baseline with ${FLOORS.express}`, 'floor')] : []),
        plain('Noise: that baseline against itself', 'twin'),
      )
    } finally {
      server.disconnect()
    }
  }
  return rows
}
