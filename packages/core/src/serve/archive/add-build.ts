import { Archive } from './archive.js'
import { withArriving, withLive } from './records.js'

export interface BuildFile {
  /** Within the output folder, and so within the archive. */
  readonly path: string
  /** Where it really is on disk, or is expected. */
  readonly original: string
  /** Only a file that the manifest lists can be missed. */
  readonly isListed: boolean
}

/** All that the archive knows of a build. */
export interface Build {
  /** The manifest's name. */
  readonly name: string
  /** The same wherever and however that build is archived. */
  readonly id: string
  readonly files: readonly BuildFile[]
}

interface AddOptions {
  readonly keepDays?: number | undefined
  readonly onProgress?: ((done: number, total: number) => void) | undefined
}

/** What one archiving did. */
export interface ArchiveSummary {
  /** The build's hashed files, and how many of them the archive lacked. */
  readonly files: number
  readonly copied: number
  /** Hashed files that the manifest lists, but that are neither on disk nor in the archive. */
  readonly missing: readonly string[]
  /** The files of expired builds that were deleted, and the builds that are kept. */
  readonly pruned: number
  readonly builds: number
}

export const DEFAULT_KEEP_DAYS = 7

/** Copies a build's files to the archive at `to`, makes it the live one of its name, and prunes. */
export async function addBuild(
  build: Build,
  to: string,
  options: AddOptions,
  signal?: AbortSignal,
): Promise<ArchiveSummary> {
  const archive = new Archive(to, signal)
  const { keepDays = DEFAULT_KEEP_DAYS } = options
  const { files } = build
  const listing = { ...build, files: files.map(({ path }) => path) }
  const copied = new Set<string>()
  const copyAll = async (onProgress?: AddOptions['onProgress']): Promise<string[]> => {
    const missing: string[] = []
    for (const [index, { path, original, isListed }] of files.entries()) {
      const outcome = await archive.add(path, original)
      if (outcome === 'copied') copied.add(path)
      if (outcome === 'missing' && isListed) missing.push(path)
      onProgress?.(index + 1, files.length)
    }
    return missing
  }

  // This prunes too, which makes room on a full disk. Open tabs need the files, whatever is wrong with the records,
  // so it is the second update that reports a fault.
  const before = await archive.update((builds) => withArriving(builds, listing, keepDays)).catch(() => undefined)
  await copyAll(options.onProgress)
  const after = await archive.update((builds) => withLive(builds, listing, keepDays))
  // Until the build was live, another process could prune it.
  const missing = await copyAll()
  const pruned = (before?.pruned ?? 0) + after.pruned
  return { files: files.length - missing.length, copied: copied.size, missing, pruned, builds: after.builds }
}
