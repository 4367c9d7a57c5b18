import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll } from 'vitest'

export const ROOT = join(import.meta.dirname, '../..')
export const TESTS = join(ROOT, 'tests')

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'bundletags-')))
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }))

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content))
  }
  return folder
}

export const folderWith = (files = {}) => write(mkdtempSync(join(scratch, 'case-')), files)

/** For files that a dev server watches. Written in place, one is empty for a moment, and Vite may keep it so. */
export function edit(folder, files) {
  const drafts = folderWith(files)
  for (const name of Object.keys(files)) renameSync(join(drafts, name), join(folder, name))
}

/**
 * A folder in which imports find the packages of `owner`. Each is linked by itself, since bundlers keep their caches in
 * `node_modules`. `aliases` installs one package under another's name, or with `null` leaves it out.
 */
export function projectWith(files, owner = TESTS, aliases = {}) {
  const folder = folderWith({ 'package.json': { type: 'module' }, ...files })
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  for (const name of readdirSync(join(owner, 'node_modules'))) {
    if (aliases[name] === null || name.startsWith('.')) continue
    symlinkSync(join(owner, 'node_modules', aliases[name] ?? name), join(folder, 'node_modules', name))
  }
  return folder
}

/** A copy that a test may edit and build. */
export function copyOf(source, owner) {
  const folder = projectWith({}, owner)
  cpSync(source, folder, {
    recursive: true,
    filter: (path) => !/^[/\\](node_modules|dist|\.turbo)/.test(path.slice(source.length)),
  })
  return folder
}
