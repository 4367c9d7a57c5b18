import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { onTestFinished, test, vi } from 'vitest'
import { TESTS } from './files.js'
import { freePort, textAt } from './servers.js'

/** The first of these programs that is installed. Debian keeps nginx off an ordinary user's PATH. */
export function findProgram(names) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

/** Tests that are skipped without the program, except under CI, where they fail. */
export function testsNeeding(program, name) {
  if (!program) process.stderr.write(`${name} was not found, so its tests were skipped.\n`)
  return test.skipIf(!program && process.env.CI !== 'true')
}

const BINARY_SCOPES = { bun: '@oven', deno: '@deno', workerd: '@cloudflare' }

/** A runtime from npm. Install scripts are off, so it is taken from the package for this platform. */
export function binaryOf(name) {
  const scope = join(realpathSync(join(TESTS, 'node_modules', name)), '..', BINARY_SCOPES[name])
  const packages = readdirSync(scope).filter((folder) => !folder.includes('musl'))
  return packages.flatMap((folder) => [join(scope, folder, 'bin', name), join(scope, folder, name)]).find(existsSync)
}

/** Runs a script until the test ends, and gives the URL that it prints after "Open". */
export function start(args, cwd, env, program = process.execPath) {
  // In a group of its own, so that what it starts ends with it.
  const child = spawn(program, [args].flat(), {
    cwd,
    detached: true,
    env: { ...process.env, NODE_ENV: '', NODE_PATH: '', PORT: '0', ...env },
  })
  const ended = once(child, 'exit')
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
    await ended
  })
  let output = ''
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
        const url = /Open (http\S+)\s/.exec(output)?.[1]
        if (url) resolve(url)
      })
    }
    child.on('exit', () => reject(new Error(`${args} ended:\n${output}`)))
  })
}

/** Runs a script that listens on PORT until the test ends, and gives its URL once it answers. */
export async function listening(args, cwd, env, program) {
  const PORT = env?.PORT ?? (await freePort())
  const url = `http://localhost:${PORT}`
  const answers = vi.waitFor(() => textAt(url), { timeout: 30_000, interval: 100 })
  await Promise.race([answers, start(args, cwd, { PORT, ...env }, program)])
  return url
}
