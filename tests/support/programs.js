import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { test } from 'vitest'
import { TESTS } from './files.js'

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
