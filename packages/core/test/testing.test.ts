import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, rmSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test, vi } from 'vitest'
import { buildIfStale } from '../src/testing/index.js'
import { BUILT, folderWith, write } from './support.js'

function project() {
  const cwd = folderWith({
    'src/app.js': 'one',
    'package-lock.json': '1',
    'step.cjs': `const fs = require('fs')
      fs.appendFileSync('log', process.argv[2] + ' ')
      if (fs.existsSync('hang')) setTimeout(() => {}, 2000)
      else if (fs.readFileSync('src/app.js', 'utf8') === 'bad') { console.error('Unexpected token'); process.exit(3) }
      else if (process.argv[2] === 'build') setTimeout(() => fs.writeFileSync('manifest.json', '{}'), 50)`,
  })
  const options = { cwd, command: 'node step.cjs build', inputs: ['src/**'], manifest: 'manifest.json' }
  const worker = [
    '--input-type=module',
    '-e',
    `import { buildIfStale } from '${BUILT}testing/index.js'; await buildIfStale(${JSON.stringify(options)})`,
  ]
  return { cwd, options, worker, log: () => readFileSync(join(cwd, 'log'), 'utf8').trim() }
}

test('buildIfStale builds when contents change or the manifest is gone', async () => {
  const { cwd, options } = project()
  const after = async (change) => {
    change()
    return buildIfStale(options)
  }
  expect(await buildIfStale(options)).toBe(true)
  expect(await after(() => utimesSync(join(cwd, 'src/app.js'), 1, 1))).toBe(false)
  expect(await after(() => write(cwd, { 'src/app.js': 'two' }))).toBe(true)
  expect(await after(() => write(cwd, { 'src/new.js': '' }))).toBe(true)
  expect(await after(() => rmSync(join(cwd, 'manifest.json')))).toBe(true)
})

test('it installs first when the lockfile changed', async () => {
  const { cwd, options, log } = project()
  for (const change of [{}, {}, { 'src/app.js': 'two' }, { 'package-lock.json': '2' }]) {
    write(cwd, change)
    await buildIfStale({ ...options, install: 'node step.cjs install' })
  }
  expect(log()).toBe('install build build install build')
})

test("it fails with the command's output, and records only a success", async () => {
  const { cwd, options } = project()
  await buildIfStale(options)
  write(cwd, { 'src/app.js': 'bad' })
  for (const _ of [1, 2]) await expect(buildIfStale(options)).rejects.toThrow(/exit 3[\s\S]*Unexpected token/)
  write(cwd, { 'src/app.js': 'one' })
  expect(await buildIfStale(options)).toBe(true)
})

test('parallel workers share one build', async () => {
  const { worker, options, log } = project()
  await Promise.all([
    ...[1, 2, 3].map(() => promisify(execFile)(process.execPath, worker)),
    buildIfStale(options),
    buildIfStale(options),
  ])
  expect(log()).toBe('build')
})

test('a killed worker does not block the next', async () => {
  const { cwd, worker, options } = project()
  write(cwd, { hang: '' })
  const child = spawn(process.execPath, worker)
  await vi.waitFor(() => expect(existsSync(join(cwd, 'log'))).toBe(true), 20_000)
  child.kill('SIGKILL')
  await once(child, 'exit')
  rmSync(join(cwd, 'hang'))
  expect(await buildIfStale(options)).toBe(true)
})
