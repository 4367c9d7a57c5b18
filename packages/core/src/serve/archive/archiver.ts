import { messageOf } from '../../base/errors.js'
import type { Snapshot } from '../../manifest/snapshot.js'
import { mayBeGrowing, statOf } from '../../sources/disk.js'
import type { Store } from '../../store/store.js'
import { addBuild, type Build, type BuildFile, DEFAULT_KEEP_DAYS } from './add-build.js'

const HOUR_MS = 60 * 60 * 1000
/** Node's timers fire at once above this. */
const LONGEST_TIMEOUT = 2 ** 31 - 1
/** When to look again, for files that came after their manifest or have grown, or that a full disk did not take. */
const LOOKS_MS = [500, 2000, 5000, 15_000, 60_000]

/** Leaves out what has been written since the manifest was seen, and may not be whole yet. */
function finishedFilesOf(build: Build, seenAt: number): { files: BuildFile[]; sizes: Map<string, number> } {
  const files: BuildFile[] = []
  const sizes = new Map<string, number>()
  for (const file of build.files) {
    const stats = statOf(file.original)
    if (stats && mayBeGrowing(stats.mtimeMs, seenAt)) continue
    files.push(file)
    if (stats) sizes.set(file.path, stats.size)
  }
  return { files, sizes }
}

function hasGrown(sizes: ReadonlyMap<string, number>, before: ReadonlyMap<string, number>): boolean {
  return [...sizes].some(([path, size]) => size > (before.get(path) ?? -1))
}

/**
 * Archives each build of one manifest as it is first seen, in the background. It gives the function that stops it.
 * `describe` gives `undefined` while none of the build's files is on disk.
 */
export function archiveEachBuild(
  store: Store,
  to: string,
  keepDays: number | undefined,
  describe: (snapshot: Snapshot) => Promise<Build | undefined>,
): () => Promise<void> {
  // Archiving it again keeps a running build from expiring, after another release has made it retire.
  const intervalMs = Math.min(LONGEST_TIMEOUT, Math.max(HOUR_MS, (keepDays ?? DEFAULT_KEEP_DAYS) * 12 * HOUR_MS))
  const stopping = new AbortController()
  let queue = Promise.resolve()
  let hasWarned = false

  function report(error: unknown): void {
    if (hasWarned || stopping.signal.aborted) return
    store.settings.log.warn(`The build cannot be archived in ${to}: ${messageOf(error)}`)
    hasWarned = true
  }

  /** It gives the function that stops its timers. */
  function follow(snapshot: Snapshot): () => void {
    const seenAt = Date.now()
    let archivedSizes: Map<string, number> | undefined
    let renewal: NodeJS.Timeout | undefined
    let isFollowed = true

    async function archive(): Promise<void> {
      stopping.signal.throwIfAborted()
      const build = await describe(snapshot)
      if (!build) return
      const { files, sizes } = finishedFilesOf(build, seenAt)
      if (archivedSizes && !hasGrown(sizes, archivedSizes)) return
      const { missing } = await addBuild({ ...build, files }, to, { keepDays }, stopping.signal)
      archivedSizes = missing.some((path) => sizes.has(path)) ? undefined : sizes
      hasWarned = false
      clearTimeout(renewal)
      if (isFollowed) renewal = setTimeout(renew, intervalMs).unref()
    }
    function look(): void {
      queue = queue.then(archive).catch(report)
    }
    function renew(): void {
      archivedSizes = undefined
      look()
    }

    look()
    const timers = [...LOOKS_MS.map((ms) => setTimeout(look, ms).unref()), setInterval(look, HOUR_MS).unref()]
    return () => {
      isFollowed = false
      for (const timer of [...timers, renewal]) clearTimeout(timer)
    }
  }

  let unfollow: (() => void) | undefined
  const unwatch = store.watch?.((snapshot) => {
    unfollow?.()
    unfollow = follow(snapshot)
  })
  return () => {
    unwatch?.()
    unfollow?.()
    stopping.abort()
    return queue
  }
}
