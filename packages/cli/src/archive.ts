import { type ManifestFlags, openManifest, UsageError } from './manifest.js'
import { count, paint, plain, printLines, progressOf, shortPath, warningLine } from './terminal.js'

export interface ArchiveFlags extends ManifestFlags {
  readonly to: string
  readonly keepDays: string
  readonly name: string
}

const NOTHING_TO_KEEP =
  "No file has a hash in its name, so there is nothing to keep for open tabs. Put one in the bundler's file names."

/** Prints a summary, and says whether every hashed file of the manifest is in the archive. */
export async function archive(manifest: string | undefined, flags: ArchiveFlags): Promise<boolean> {
  const keepDays = flags.keepDays.trim() === '' ? Number.NaN : Number(flags.keepDays)
  if (!(keepDays >= 0)) throw new UsageError(`--keep-days must be a number from 0 up, but it is "${flags.keepDays}".`)
  const assets = await openManifest(manifest, flags, flags.name)
  const { archiveBuild } = await import('@bundletags/core/serve')
  const progress = progressOf('Archiving')
  const options = { to: flags.to, keepDays, onProgress: progress.show }
  const { files, copied, missing, pruned, builds } = await archiveBuild(assets, options).finally(progress.clear)
  printLines([
    ...missing.map((path) => `${paint('red', '✗')} ${plain(path)} is in the manifest, but not on disk`),
    ...(files + missing.length === 0 ? [warningLine(NOTHING_TO_KEEP)] : []),
    `Archived ${count(files, 'hashed file')} in ${plain(shortPath(flags.to))}: ${copied} copied, ${files - copied} there already.`,
    `Pruned ${count(pruned, 'file')}. The archive keeps ${count(builds, 'build')}.`,
  ])
  return missing.length === 0
}
