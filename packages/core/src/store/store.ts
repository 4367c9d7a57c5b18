import { setTimeout as sleep } from 'node:timers/promises'
import { BundleTagsError, hasCode } from '../base/errors.js'
import type { FileAnswer, FileRequest } from '../base/http.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { ViteServer } from '../options/dev-server.js'
import type { Settings } from '../options/settings.js'

/** Keeps one manifest's latest snapshot, as fresh as `cache` asks. */
export interface Store {
  readonly settings: Settings
  /** Whether it can be read only by waiting. */
  readonly isAsync: boolean
  /** For look-ups: never waits, and checks only what can be checked without waiting. */
  current(): Snapshot
  /** For `ready()`: a promise only if there is something to wait for. */
  prepare(): Snapshot | Promise<Snapshot>
  reload(): Promise<Snapshot>
  /** Tells the listener of each build, the present one too, until the function that it gives is called. */
  watch?(listener: (snapshot: Snapshot) => void): () => void
  /** Behind a dev server: the store of the build. */
  readonly built?: Store
  readonly dev?: DevHandle
}

/** A dev server's answer, or `undefined` if the request is not for it. */
export type HandOver = (request: FileRequest) => Promise<FileAnswer | undefined>

/** What the rest of the reader needs of a dev server. */
export interface DevHandle {
  /** For one that runs in this process, or may: starts it, and gives the way to hand it a request if it runs. */
  readonly inProcess?: (() => Promise<HandOver | undefined>) | undefined
  /** Tells it that a file server will hand it requests. */
  expectRequests?(): void
  /** Starts it, and gives it if it is Vite in this process. */
  vite?(): Promise<ViteServer | undefined>
  /** For one at an address of its own: that address, as a browser reaches it. It never throws. */
  publicUrl?(): string | undefined
  /** For Vite in this process: the file of `public/` at a decoded URL path, if there is one. */
  publicFileAt?(path: string): string | undefined
  close?(): Promise<void>
}

const POLL_MS = 50

export function isDue(cache: Settings['cache'], checkedAt: number): boolean {
  return typeof cache === 'boolean' ? !cache : performance.now() - checkedAt >= cache
}

export function currentIfAny(store: Store): Snapshot | undefined {
  try {
    return store.current()
  } catch {
    return undefined
  }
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
