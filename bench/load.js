// Requests a second, driven from this process against a server in another.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import autocannon from 'autocannon'
import { interleave, median, ratio } from './measure.js'

const ROUNDS = Number(process.env.ROUNDS ?? 61)
const BURST_MS = 100
export const FRAMEWORKS = process.env.FRAMEWORK ? [process.env.FRAMEWORK] : ['express', 'fastify']

/** Timed from the first answer to the last, which leaves out connecting and autocannon's sampling tick. */
async function rate(url, amount, headers) {
  let first
  let last
  const run = autocannon({ url, amount, headers, connections: 10, pipelining: 4, sampleInt: 10, timeout: 5 })
  run.on('response', () => {
    last = performance.now()
    first ??= last
  })
  const result = await run
  assert.equal(result.non2xx + result.errors, 0)
  return (result['2xx'] * 1000) / (last - first)
}

/** Runs a script that sends its variants' ports, for as long as `work` takes. */
export async function withServer(script, framework, work) {
  const server = fork(new URL(script, import.meta.url), [framework], {
    env: { ...process.env, NODE_ENV: 'production' },
  })
  try {
    const [ports] = await once(server, 'message')
    return await work((name, path) => `http://127.0.0.1:${ports[name]}${path}`)
  } finally {
    server.disconnect()
  }
}

/** Checks that the URLs give the same lines, measures them, and gives a function that makes one's row. */
export async function compare(urls, headers = {}) {
  const linesAt = async (url) => (await (await fetch(url, { headers })).text()).split('\n').filter(Boolean).sort()
  const contenders = {}
  for (const [name, url] of Object.entries(urls)) {
    assert.deepEqual(await linesAt(url), await linesAt(urls.baseline), `${name} serves something else`)
    await rate(url, 3000, headers)
    const amount = Math.round(((await rate(url, 2000, headers)) * BURST_MS) / 1000)
    contenders[name] = () => rate(url, amount, headers)
  }
  const samples = await interleave(ROUNDS, contenders)
  const perSecond = (name) => Math.round(median(samples[name])).toLocaleString('en')
  return (label, name, against = 'baseline') => [
    label,
    `${(100 * ratio(samples[name], samples[against])).toFixed(1)}%`,
    `${perSecond(name)} against ${perSecond(against)} a second`,
  ]
}
