import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { test } from 'vitest'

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
