import { randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, statSync, utimes, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { record } from '../base/data.js'

const POLL_MS = 50
const HEARTBEAT_MS = 1000
const LONGEST_SILENCE_MS = 6000
const TAKEN: readonly unknown[] = ['ENOTEMPTY', 'EEXIST', 'EPERM']

/** Says whether the holder, whose file is at this path, will never release the lock. */
type IsAbandoned = (holderPath: string) => boolean

/** For a lock that only one machine's processes share. */
export const hasEnded: IsAbandoned = (holderPath) => {
  try {
    return !process.kill(Number.parseInt(basename(holderPath), 10), 0)
  } catch (error) {
    return record(error).code !== 'EPERM'
  }
}

/** For a folder that containers or machines share, where neither process ids nor clocks can be compared. */
export function fallsSilent(): IsAbandoned {
  let last = { sign: '', seenAt: 0 }
  return (holderPath) => {
    const sign = `${holderPath} ${statSync(holderPath, { throwIfNoEntry: false })?.mtimeMs}`
    if (sign !== last.sign) last = { sign, seenAt: performance.now() }
    return performance.now() - last.seenAt > LONGEST_SILENCE_MS
  }
}

/** Removing the holder's own file, and then only an empty folder, cannot undo a newer holder's lock. */
function release(lock: string, holder: string): void {
  rmSync(join(lock, holder), { force: true })
  try {
    rmdirSync(lock)
  } catch {
    // The next worker has it already.
  }
}

function holderOf(lock: string): string | undefined {
  try {
    return readdirSync(lock)[0]
  } catch {
    return undefined
  }
}

async function take(lock: string, claim: string, isAbandoned: IsAbandoned, signal?: AbortSignal): Promise<void> {
  for (;;) {
    signal?.throwIfAborted()
    try {
      return renameSync(claim, lock)
    } catch (error) {
      if (!TAKEN.includes(record(error).code)) throw error
      const holder = holderOf(lock)
      if (holder !== undefined && isAbandoned(join(lock, holder))) release(lock, holder)
      else await sleep(POLL_MS)
    }
  }
}

/**
 * Runs `work` while no other process or thread holds the lock.
 * The lock is a folder with one file that names its holder, moved into place in one step.
 */
export async function withLock<T>(
  lock: string,
  isAbandoned: IsAbandoned,
  work: () => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const self = `${process.pid}-${randomUUID()}`
  const claim = `${lock}.${self}`
  try {
    mkdirSync(claim, { recursive: true })
    writeFileSync(join(claim, self), '')
    await take(lock, claim, isAbandoned, signal)
  } finally {
    rmSync(claim, { recursive: true, force: true })
  }
  const heartbeat = setInterval(() => utimes(join(lock, self), new Date(), new Date(), () => {}), HEARTBEAT_MS)
  try {
    return await work()
  } finally {
    clearInterval(heartbeat)
    release(lock, self)
  }
}
