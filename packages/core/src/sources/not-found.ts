// Why there is no manifest, as far as the disk can tell.
import { existsSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { BundleTagsError } from '../base/errors.js'
import { itemsIn } from './disk.js'

const BUILD = "Run your bundler's build, or set the manifest option."

export function manifestNotFound(message: string): BundleTagsError {
  const inTests = "\nIn tests, createAssets({ fake: process.env.NODE_ENV === 'test' }) needs no build."
  return new BundleTagsError('MANIFEST_NOT_FOUND', process.env.NODE_ENV === 'test' ? message + inTests : message)
}

const hasFiles = (folder: string): boolean => itemsIn(folder).length > 0

function projectOf(folder: string): string | undefined {
  if (existsSync(join(folder, 'package.json'))) return folder
  return dirname(folder) === folder ? undefined : projectOf(dirname(folder))
}

/** `paths` are absent. They may be in the project of the script that runs, or in the one around the working directory. */
function wrongDirectory(paths: readonly string[], cwd: string): string | undefined {
  const inner = paths.map((path) => relative(cwd, path)).filter((path) => !path.startsWith('..'))
  const found = [projectOf(process.argv[1] ?? cwd), projectOf(cwd)]
    .flatMap((project) => (project && project !== cwd ? inner.map((path) => join(project, path)) : []))
    // A test runner's own package has a `dist` too.
    .find((path) => !path.includes('node_modules') && existsSync(path))
  const cure = 'Start the app from that project, or give the manifest option as an absolute path.'
  return found && `The working directory is probably wrong: it is ${cwd}, and the build is at ${found}. ${cure}`
}

/** For a file or a folder that was named. */
export function notFoundAt(path: string, cwd = process.cwd()): BundleTagsError {
  const folder = basename(dirname(path)) === '.vite' ? dirname(dirname(path)) : dirname(path)
  const cure =
    "Run your bundler's build with its manifest turned on, or give the manifest option that folder to search."
  const cause =
    !existsSync(join(folder, 'package.json')) && hasFiles(folder)
      ? `The folder ${folder} is there, but not ${path}. ${cure}`
      : `There is no build yet: nothing is at ${path}. ${BUILD}`
  return manifestNotFound(wrongDirectory([path], cwd) ?? cause)
}

/** For a search. `buildFolders` are where a bundler would write, and `notes` say what was passed over. */
export function notFoundIn(buildFolders: readonly string[], cwd: string, notes: readonly string[]): BundleTagsError {
  const folder = buildFolders.find(hasFiles)
  const cause = folder
    ? `The folder ${folder} has no manifest in it. Turn on your bundler's manifest and build again: with ` +
      `build.manifest, Vite writes ${join(folder, '.vite/manifest.json')}, and webpack needs a manifest plugin. ` +
      'If it has another name or place, set the manifest option.'
    : (wrongDirectory(buildFolders, cwd) ?? `There is no build yet: ${buildFolders[0]} is missing or empty. ${BUILD}`)
  return manifestNotFound([cause, ...notes].join('\n'))
}
