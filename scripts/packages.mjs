import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** The folders of the scoped packages, and then of the root one. Core is first, since the others need it. */
export const FOLDERS = [...new Set(['core', ...readdirSync('packages')])]
  .map((name) => join('packages', name))
  .concat('.')

export const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

export function writeManifest(folder, manifest) {
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
}

/** Tells whether it succeeded. On Windows, npm is a script that only a shell runs. */
export function npm(args, options) {
  return spawnSync('npm', args, { stdio: 'inherit', shell: process.platform === 'win32', ...options }).status === 0
}
