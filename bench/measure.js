import assert from 'node:assert/strict'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const scratch = mkdtempSync(join(tmpdir(), 'bundletags-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true }))

export function writeJson(name, data, indent) {
  writeFileSync(join(scratch, name), JSON.stringify(data, null, indent))
  return join(scratch, name)
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

export function shuffled(items) {
  const waiting = [...items]
  return items.map(() => waiting.splice(Math.floor(Math.random() * waiting.length), 1)[0])
}

/** Runs every contender once a round, in a new order each time, and gives all their samples. */
export async function interleave(rounds, contenders) {
  const names = Object.keys(contenders)
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    // A fixed order would always hand one of them another's garbage to collect.
    for (const name of shuffled(names)) samples[name].push(await contenders[name]())
  }
  return samples
}

/** The median of each round's ratio, so that a slow moment of the machine hits both sides. */
export const ratio = (above, below) => median(above.map((value, round) => value / below[round]))

export function timed(work) {
  const start = performance.now()
  work()
  return performance.now() - start
}

const BATCH_MS = 25

export const filesIn = (html) => [...new Set(html.match(/\/assets\/[\w.-]+/g))].sort()

/** Microseconds per page, over a batch of about `BATCH_MS`. */
export function sampler(page) {
  let bytes = 0
  const run = (count) =>
    timed(() => {
      for (let i = 0; i < count; i++) bytes += Buffer.byteLength(page(i))
    })
  run(5000)
  const count = Math.ceil((BATCH_MS * 5000) / run(5000))
  assert(bytes > 0)
  return () => (run(count) * 1000) / count
}
