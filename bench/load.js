// Requests a second, driven from this process against a server in another.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { interleave, median, ratio, shuffled } from './measure.js'

const PROCESSES = Number(process.env.PROCESSES ?? 3)
const ROUNDS = Number(process.env.ROUNDS ?? 31)
const BURST_MS = 50
const CONNECTIONS = 4
const PIPELINED = 4
export const FRAMEWORKS = process.env.FRAMEWORK
  ? [process.env.FRAMEWORK]
  : ['express', 'fastify', 'hono', 'koa', 'hapi']

export async function portOf(server) {
  await once(server, 'listening')
  return server.address().port
}

/**
 * A client that only counts bytes, so that the server is what is measured. Every answer to one URL has the same
 * length, and a burst ends only if the count comes out exactly.
 */
async function clientFor(url, headers) {
  const { hostname, port, pathname } = new URL(url)
  const lines = Object.entries({ host: hostname, ...headers }).map(([name, value]) => `${name}: ${value}\r\n`)
  const request = `GET ${pathname} HTTP/1.1\r\n${lines.join('')}\r\n`
  const open = async (onread) => {
    const socket = connect({ port, host: hostname, noDelay: true, onread })
    await once(socket, 'connect')
    return socket
  }

  const probe = await open()
  probe.write(request)
  const first = (await once(probe, 'data'))[0].toString('latin1')
  probe.destroy()
  assert.match(first, /^HTTP\/1.1 200/)
  const length = first.indexOf('\r\n\r\n') + 4 + Number(/content-length: (\d+)/i.exec(first)[1])
  const buffer = Buffer.alloc(1 << 20)

  const drive = async (batches) => {
    let onBatch
    let bytes = 0
    const callback = (size) => {
      bytes += size
      assert(bytes <= length * PIPELINED, `${url} gave an answer of another length`)
      if (bytes === length * PIPELINED) onBatch()
    }
    const socket = await open({ buffer, callback })
    socket.setTimeout(10_000, () => assert.fail(`${url} does not answer`))
    for (let batch = 0; batch < batches; batch++) {
      bytes = 0
      await new Promise((resolve) => {
        onBatch = resolve
        socket.write(request.repeat(PIPELINED))
      })
    }
    socket.destroy()
  }
  return async function rate(amount) {
    const batches = Math.ceil(amount / CONNECTIONS / PIPELINED)
    const start = performance.now()
    await Promise.all(Array.from({ length: CONNECTIONS }, () => drive(batches)))
    return (batches * CONNECTIONS * PIPELINED * 1000) / (performance.now() - start)
  }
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

/** Checks that the URLs give the same lines, and measures them. */
async function measure(urls, headers) {
  const linesAt = async (url) => (await (await fetch(url, { headers })).text()).split('\n').filter(Boolean).sort()
  const contenders = {}
  for (const [name, url] of shuffled(Object.entries(urls))) {
    assert.deepEqual(await linesAt(url), await linesAt(Object.values(urls)[0]), `${name} serves something else`)
    const rate = await clientFor(url, headers)
    await rate(3000)
    const amount = ((await rate(1000)) * BURST_MS) / 1000
    contenders[name] = () => rate(amount)
  }
  return interleave(ROUNDS, contenders)
}

/**
 * Measures variants at one path, and gives a function that makes one's row. The first is the baseline.
 * It takes several processes, since in any one the compiler treats identical servers differently by a few percent.
 * Each is started when its turn comes: one that has been idle stays much slower, which would flatter every ratio.
 */
export async function compare({ script, framework, path, headers = {} }, names) {
  const runs = []
  while (runs.length < PROCESSES) {
    const work = (urlOf) => measure(Object.fromEntries(names.map((name) => [name, urlOf(name, path)])), headers)
    runs.push(await withServer(script, framework, work))
  }
  const samplesOf = (name) => runs.flatMap((samples) => samples[name])
  const perSecond = (name) => Math.round(median(samplesOf(name))).toLocaleString('en')
  return (label, name, against = names[0]) => [
    label,
    `${(100 * ratio(samplesOf(name), samplesOf(against))).toFixed(1)}%`,
    `${perSecond(name)} against ${perSecond(against)} a second`,
  ]
}
