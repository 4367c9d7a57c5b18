// Projects made of the manual's code, as a new user would type it.
import { execFile } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { filesOf } from './docs.js'
import { projectWith, ROOT, TESTS } from './files.js'

/** The app of "Getting started" with these files over it. It has the tests' packages, and the root one as `bundletags`. */
export function newProject(files, aliases) {
  const folder = projectWith({ ...filesOf('docs/getting-started.md'), ...files }, TESTS, aliases)
  symlinkSync(ROOT, join(folder, 'node_modules/bundletags'))
  // For `npx vite`. pnpm's own commands work only from where it wrote them.
  mkdirSync(join(folder, 'node_modules/.bin'))
  symlinkSync('../vite/bin/vite.js', join(folder, 'node_modules/.bin/vite'))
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
