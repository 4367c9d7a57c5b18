// Projects made of the manual's code, as a new user would type it.
import { execFile } from 'node:child_process'
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { filesOf } from './docs.js'
import { folderWith, ROOT, TESTS } from './files.js'

/**
 * The app of "Getting started" with these files over it. It has the tests' packages, and the root package as
 * `bundletags`. `aliases` installs one package under another's name, or with `null` leaves it out.
 */
export function newProject(files, aliases = {}) {
  const folder = folderWith({ 'package.json': { type: 'module' }, ...filesOf('docs/getting-started.md'), ...files })
  mkdirSync(join(folder, 'node_modules'))
  for (const name of readdirSync(join(TESTS, 'node_modules'))) {
    if (aliases[name] === null || (name.startsWith('.') && name !== '.bin')) continue
    symlinkSync(join(TESTS, 'node_modules', aliases[name] ?? name), join(folder, 'node_modules', name))
  }
  symlinkSync(ROOT, join(folder, 'node_modules/bundletags'))
  return folder
}

/** Vitest's own NODE_ENV would make a bundler build for development. */
export async function node(cwd, ...args) {
  const { NODE_ENV: _, ...env } = process.env
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd, env })
  return stdout + stderr
}

export const viteBuild = (cwd) => node(cwd, 'node_modules/vite/bin/vite.js', 'build')
export const webpackBuild = (cwd) => node(cwd, 'node_modules/webpack-cli/bin/cli.js', '--mode', 'production')

export const PRODUCTION = { NODE_ENV: 'production' }
export const TEAL = 'rgb(0, 128, 128)'
