import { messageOf } from '../base/errors.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Store } from '../manifest/store.js'
import type { ServeOptions } from '../options/serve.js'
import { archiveSite, DEFAULT_KEEP_DAYS } from './archive-build.js'
import { Site } from './site.js'

const HOUR_MS = 60 * 60 * 1000
/** Node's timers fire at once above this. */
const LONGEST_TIMEOUT = 2 ** 31 - 1
/** For a manifest that was written before its files, and for a disk that was full. */
const RETRIES_MS = [500, 2000, 10_000, 60_000]

/** Archives each build of one manifest as it is first seen, in the background. It gives the function that stops it. */
export function keepArchiving(store: Store, name: string, to: string, options: ServeOptions): () => void {
  const { keepDays = DEFAULT_KEEP_DAYS } = options
  // Archiving it again keeps a running build from expiring, after another release has made it retire.
  const intervalMs = Math.min(LONGEST_TIMEOUT, Math.max(HOUR_MS, keepDays * 12 * HOUR_MS))
  let queue = Promise.resolve()
  let timer: NodeJS.Timeout | undefined
  let latest: Snapshot | undefined
  let hasWarned = false

  const archive = async (snapshot: Snapshot): Promise<boolean> => {
    const { folder } = snapshot.disk
    try {
      if (folder === undefined) throw new Error('the manifest is not on disk. Set outputDir.')
      const site = new Site(snapshot, folder, options, () => [])
      if (!site.mounts.isCertain) return false
      const { missing } = await archiveSite(site, name, to, options)
      hasWarned = false
      return missing.length === 0
    } catch (error) {
      if (!hasWarned) store.settings.log.warn(`The build cannot be archived in ${to}: ${messageOf(error)}`)
      hasWarned = true
      return false
    }
  }
  const enqueue = (snapshot: Snapshot, failures = 0): void => {
    queue = queue.then(async () => {
      const isDone = await archive(snapshot)
      if (snapshot !== latest) return
      const delay = isDone ? intervalMs : (RETRIES_MS[failures] ?? HOUR_MS)
      timer = setTimeout(enqueue, delay, snapshot, isDone ? 0 : failures + 1).unref()
    })
  }

  const unwatch = store.watch?.((snapshot) => {
    clearTimeout(timer)
    latest = snapshot
    enqueue(snapshot)
  })
  return () => {
    unwatch?.()
    clearTimeout(timer)
    latest = undefined
  }
}
