import { afresh, hasCode, messageOf } from '../base/errors.js'
import { load } from '../manifest/load.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { isDue, notReady, type Store, untilBuilt } from '../manifest/store.js'
import type { Settings } from '../options/settings.js'
import type { Change, Source } from '../sources/source.js'

/** The manifest that a build wrote. A failed re-read never costs it the last good snapshot. */
export class BuiltStore implements Store {
  readonly #source: Source
  readonly #settings: Settings
  #snapshot: Snapshot | undefined
  /** Why the last check failed, if it did. */
  #problem: unknown
  /** Why the source's last reading was of no use. It holds until the source changes. */
  #flaw: unknown
  /** Development reports a running or failed build, rather than serve a stale page. */
  #unfinishedBuild: unknown
  #checkedAt = 0
  #inFlight: Promise<void> | undefined

  constructor(source: Source, settings: Settings) {
    this.#source = source
    this.#settings = settings
  }

  current(): Snapshot {
    if (this.#isDue() && !this.#source.isAsync) void this.#check()
    return this.#latest()
  }

  prepare(): Snapshot | Promise<Snapshot> {
    const canServeMeanwhile = this.#source.revalidatesInBackground && this.#settings.isProduction && this.#snapshot
    // With `cache: true`, nothing else would try a failed reload again. No page should wait for that, though.
    const isRetry = this.#settings.cache === true && this.#problem && (canServeMeanwhile || !this.#source.isAsync)
    const check = this.#isDue() || isRetry ? this.#check() : undefined
    return check && !canServeMeanwhile ? check.then(() => this.#latestOnceBuilt()) : this.#latestOnceBuilt()
  }

  async reload(): Promise<Snapshot> {
    // A read that is under way may have begun before the change that the caller knows of.
    // Another may start while that one is awaited, and it would not be forced.
    while (this.#inFlight) await this.#inFlight
    await this.#check(true)
    if (this.#problem) throw afresh(this.#problem)
    return this.#latest()
  }

  #isDue(): boolean {
    return !this.#snapshot || this.#unfinishedBuild !== undefined || isDue(this.#settings.cache, this.#checkedAt)
  }

  #latest(): Snapshot {
    if (this.#snapshot && !this.#unfinishedBuild) return this.#snapshot
    throw afresh(this.#unfinishedBuild ?? this.#problem) ?? notReady(`The manifest ${this.#source.label}`)
  }

  #latestOnceBuilt(): Snapshot | Promise<Snapshot> {
    if (!hasCode(this.#unfinishedBuild, 'BUILD_IN_PROGRESS')) return this.#latest()
    return untilBuilt(this.#settings.timeoutMs, async () => {
      await this.#check()
      return this.#latest()
    })
  }

  /** Never throws or rejects: the outcome is in the fields. */
  #check(force = !this.#snapshot): Promise<void> | undefined {
    if (this.#inFlight) return this.#inFlight
    this.#checkedAt = performance.now()
    try {
      const change = this.#source.read(force)
      if (!(change instanceof Promise)) return void this.#accept(change)
      this.#inFlight = change
        .then((result) => this.#accept(result))
        .catch((error: unknown) => this.#fail(error))
        .finally(() => {
          this.#inFlight = undefined
        })
    } catch (error) {
      this.#fail(error)
    }
    return this.#inFlight
  }

  #accept(change: Change): void {
    if (change) {
      try {
        this.#snapshot = load(change, this.#settings)
        this.#flaw = undefined
      } catch (error) {
        this.#flaw = error
      }
    }
    if (this.#flaw) throw this.#flaw
    this.#problem = undefined
    this.#unfinishedBuild = undefined
    // Behind a dev server the build may never be used. If it is, its first entry brings the warnings.
    if (!this.#settings.devServer) this.#snapshot?.logWarnings()
  }

  #fail(error: unknown): void {
    const isNews = this.#problem === undefined
    this.#problem = error
    // It stands until a whole manifest is read, since plugins rewrite the file in place at the end of a build.
    if (!this.#settings.isProduction && hasCode(error, 'BUILD_IN_PROGRESS', 'BUILD_FAILED'))
      this.#unfinishedBuild = error
    else if (hasCode(error, 'MANIFEST_NOT_FOUND')) this.#unfinishedBuild = undefined
    if (isNews && this.#snapshot && !this.#unfinishedBuild) {
      this.#settings.log.warn(`The last good manifest stays in use. ${messageOf(error)}`)
    }
  }
}
