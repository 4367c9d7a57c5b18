// Production keeps the build that it started with, unless a build into the same folder has broken that one.
import { describe } from '../manifest/describe.js'
import { load } from '../manifest/load.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Source } from '../sources/source.js'
import { EntryFiles } from './entry-files.js'

interface Follower {
  moveTo(snapshot: Snapshot): void
  /** Forgets the hashes and texts of files that have changed. */
  renew(): void
}

const LOOK_EVERY_MS = 2000
/** From a manifest to the last of its files. */
const LONGEST_BUILD_MS = 30_000

function warnOnce(build: Snapshot, message: string): void {
  build.settings.log.warnOnce(`${describe(build).version} ${message}`, () => message)
}

/** Looks at a manifest on disk in the background, at most every 2 seconds and only while the reader is in use. */
export class LiveFolder {
  readonly #source: Source
  readonly #store: Follower
  #current: EntryFiles
  #waiting: Snapshot | undefined
  #waitingSince = 0
  #isDue = false
  #lookedAt = performance.now()

  constructor(source: Source, snapshot: Snapshot, store: Follower) {
    this.#source = source
    this.#store = store
    this.#current = new EntryFiles(snapshot)
  }

  /** It is on every page's way, so it only sets a timer, once. */
  noteUse(): void {
    if (this.#isDue) return
    this.#isDue = true
    const look = (): void => {
      this.#lookedAt = performance.now()
      this.#isDue = false
      this.#look()
    }
    setTimeout(look, Math.max(0, this.#lookedAt + LOOK_EVERY_MS - performance.now())).unref?.()
  }

  /** For a snapshot that was read on request. */
  restart(snapshot: Snapshot): void {
    this.#current = new EntryFiles(snapshot)
    this.#waiting = undefined
  }

  #look(): void {
    const { snapshot } = this.#current
    try {
      const change = this.#source.read(false)
      if (change && !(change instanceof Promise)) {
        this.#waiting = load(change, snapshot.settings)
        this.#waitingSince = performance.now()
      }
      if (this.#waiting) this.#consider(this.#waiting)
      else this.#store.renew()
    } catch {
      // A manifest that is missing or half written is a build under way. Pages come from the last snapshot.
      this.#waiting = undefined
    }
  }

  #consider(next: Snapshot): void {
    const { snapshot } = this.#current
    const { source } = next.origin
    if (this.#current.areIntact()) {
      // Files that no entry needs, such as an inlined icon, may have been rewritten all the same.
      this.#store.renew()
      const isNewer = describe(next).version !== describe(snapshot).version
      if (isNewer) warnOnce(next, `A newer build is waiting in ${source}. Restart, or call reload(), to use it.`)
      return
    }
    const files = new EntryFiles(next)
    if (files.areThere()) {
      this.#current = files
      this.#waiting = undefined
      this.#store.moveTo(next)
      next.settings.log.info(`A new build has replaced the files in ${next.disk.folder}, and is now in use.`)
    } else if (performance.now() - this.#waitingSince > LONGEST_BUILD_MS) {
      warnOnce(next, `The build in use has lost files, and so has the one in ${source}. Run \`bundletags check\`.`)
    }
  }
}
