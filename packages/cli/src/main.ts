#!/usr/bin/env node
import { createRequire } from 'node:module'
import { BundleTagsError } from '@bundletags/core'
import { Command, CommanderError } from 'commander'
import { type ArchiveFlags, archive } from './archive.js'
import { check } from './check.js'
import { inspect } from './inspect.js'
import { type ManifestFlags, openManifest, UsageError } from './manifest.js'
import { inspectFiles, type ServeFlags } from './served-files.js'
import { paint } from './terminal.js'
import { writeTypes } from './types.js'

const EXIT_FINDINGS = 1
const EXIT_USAGE = 2
const UNLISTED = ['--unlisted [globs...]', "the app's `unlisted` option: its globs, or none for true"] as const

const { version } = createRequire(import.meta.url)('../package.json') as { version: string }

const program = new Command('bundletags')
  .description('Inspect and check an asset manifest, write types for its names, and archive its build.')
  .version(version)
  .exitOverride()

function manifestCommand(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('[manifest]', 'a file, a build folder or a URL (default: search the usual build folders)')
    .option('--public-path <url>', 'the URL under which the built files are served')
    .option('--output-dir <folder>', "the folder that holds the built files (default: the manifest's)")
    .option('--format <name>', 'skip detection, and read the manifest as this format')
}

manifestCommand('inspect', "show the format, the warnings, and each entry's files with their sizes")
  .option('--files', 'instead, show what `serve` does with each file of the output folder')
  .option(...UNLISTED)
  .option('--json', 'print JSON')
  .action(async (manifest: string | undefined, flags: ManifestFlags & ServeFlags & { files?: boolean }) => {
    await (flags.files ? inspectFiles : inspect)(await openManifest(manifest, flags), flags)
  })

manifestCommand('check', 'check that every file exists and matches its hash')
  .option(
    '--views <folder>',
    'also check the names in these templates and sources (repeatable)',
    (folder, before: string[] = []) => [...before, folder],
  )
  .option(...UNLISTED)
  .option('--json', 'print JSON')
  .action(async (manifest: string | undefined, flags: ManifestFlags & ServeFlags & { views?: string[] }) => {
    if (!(await check(await openManifest(manifest, flags), flags))) process.exitCode = EXIT_FINDINGS
  })

manifestCommand('types', 'write a declaration file that makes a wrong name a compile error')
  .option('--out <file>', 'where to write it', 'bundletags.d.ts')
  .action(async (manifest: string | undefined, flags: ManifestFlags & { out: string }) => {
    writeTypes(await openManifest(manifest, flags), flags.out)
  })

manifestCommand('archive', "copy the build's hashed files to an archive, and prune that")
  .requiredOption('--to <folder>', "the archive's folder")
  .option('--keep-days <days>', 'how long a build stays after it has retired', '7')
  .option('--name <name>', "the manifest's name in the app's `manifests`", 'default')
  .action(async (manifest: string | undefined, flags: ArchiveFlags) => {
    if (!(await archive(manifest, flags))) process.exitCode = EXIT_FINDINGS
  })

// A reader such as `head` may stop listening.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

try {
  await program.parseAsync()
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE
  } else {
    const isExpected = error instanceof BundleTagsError || error instanceof UsageError
    const message = isExpected ? error.message : String(error)
    process.stderr.write(`${paint('red', 'error:', process.stderr)} ${message}\n`)
    process.exitCode = EXIT_USAGE
  }
}
