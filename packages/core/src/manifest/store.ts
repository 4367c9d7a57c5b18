import { setTimeout as sleep } from 'node:timers/promises'
import { BundleTagsError, hasCode } from '../base/errors.js'
import type { Settings } from '../options/settings.js'
import type { Snapshot } from './snapshot.js'

/** Keeps one manifest's latest snapshot, as fresh as `cache` asks. */
export interface Store {
  /** For look-ups: never waits, and checks only what can be checked without waiting. */
  current(): Snapshot
  /** For `ready()`: a promise only if there is something to wait for. */
  prepare(): Snapshot | Promise<Snapshot>
  reload(): Promise<Snapshot>
}

const POLL_MS = 50

export function isDue(cache: Settings['cache'], checkedAt: number): boolean {
  return typeof cache === 'boolean' ? !cache : performance.now() - checkedAt >= cache
}

export function notReady(label: string): BundleTagsError {
  return new BundleTagsError(
    'NOT_READY',
    `${label} has not been read yet. Call \`await assets.ready()\` before the first look-up.`,
  )
}

/** Repeats `attempt` while it says that a build is running, for at most `timeoutMs`. */
export async function untilBuilt<T>(timeoutMs: number, attempt: () => T | Promise<T>): Promise<T> {
  const deadline = performance.now() + timeoutMs
  for (;;) {
    try {
      return await attempt()
    } catch (error) {
      const left = deadline - performance.now()
      if (!hasCode(error, 'BUILD_IN_PROGRESS') || left <= 0) throw error
      await sleep(Math.min(POLL_MS, left))
    }
  }
}
