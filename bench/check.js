// `bundletags check` on a large build, against a script that only reads and hashes the same files.
import { execFileSync } from 'node:child_process'
import { createHash, randomBytes } from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { interleave, median, ratio, scratch, timed, writeJson } from './measure.js'

const COMMAND = join(import.meta.dirname, '../packages/cli/bin.js')
const READ_AND_HASH = `
  const folder = process.argv[1]
  for (const name of fs.readdirSync(folder)) require('node:crypto').createHash('sha384').update(fs.readFileSync(folder + '/' + name)).digest('base64')`

/** Whole processes, on a Handlebars view with a call after every hundred lines of text. */
export async function views() {
  mkdirSync(join(scratch, 'views'))
  const manifest = writeJson('views/views.json', { 'views.js': 'views.json' })
  const checking = (parts) => {
    const view = join(scratch, `${parts}.hbs`)
    writeFileSync(
      view,
      `${'<p>Some long terms and conditions {{year}}</p>\n'.repeat(100)}{{assetUrlFor 'views.js'}}`.repeat(parts),
    )
    return () => timed(() => execFileSync(process.execPath, [COMMAND, 'check', manifest, '--views', view]))
  }
  const { small, large } = await interleave(5, { small: checking(22), large: checking(220) })
  return [
    '`bundletags check --views`, from 100 KB to 1 MB of Handlebars',
    `${ratio(large, small).toFixed(1)} times`,
    `${Math.round(median(small))} ms to ${Math.round(median(large))} ms, each a whole process`,
  ]
}

export async function check() {
  const folder = join(scratch, 'build', 'js')
  mkdirSync(folder, { recursive: true })
  const manifest = {}
  for (let i = 0; i < 10_000; i++) {
    const content = randomBytes(4096)
    writeFileSync(join(folder, `page${i}.0a1b2c3d.js`), content)
    manifest[`page${i}.js`] = {
      src: `/static/js/page${i}.0a1b2c3d.js`,
      integrity: `sha384-${createHash('sha384').update(content).digest('base64')}`,
    }
  }
  const path = writeJson('build/manifest.json', manifest)
  const running =
    (...args) =>
    () =>
      timed(() => execFileSync(process.execPath, args))
  const { ours, bare } = await interleave(9, {
    ours: running(COMMAND, 'check', path),
    bare: running('-e', READ_AND_HASH, folder),
  })
  return [
    [
      '`bundletags check` on 10,000 files of 4 KB, against reading and hashing them',
      `${ratio(ours, bare).toFixed(2)} times`,
      `${Math.round(median(ours))} ms against ${Math.round(median(bare))} ms, each a whole process`,
    ],
    await views(),
  ]
}
