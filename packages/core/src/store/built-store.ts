import { afresh, hasCode, messageOf } from '../base/errors.js'
import { load } from '../manifest/load.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Settings } from '../options/settings.js'
import type { Change, Source } from '../sources/source.js'
import { LiveFolder } from './live-folder.js'
import { isDue, notReady, type Store, untilBuilt } from './store.js'

/** The manifest that a build wrote. A failed re-read never costs it the last good snapshot. */
export class BuiltStore implements Store {
  readonly #source: Source
  readonly settings: Settings
  #snapshot: Snapshot | undefined
  /** Why the last check failed, if it did. */
  #problem: unknown
  /** Why the source's last reading was of no use. It holds until the source changes. */
  #flaw: unknown
  /** Development reports a running or failed build, rather than serve a stale page. */
  #unfinishedBuild: unknown
  #checkedAt = 0
  #inFlight: Promise<void> | undefined
  #liveFolder: LiveFolder | undefined
  readonly #listeners = new Set<(snapshot: Snapshot) => void>()

  constructor(source: Source, settings: Settings) {
    this.#source = source
    this.settings = settings
  }

  get isAsync(): boolean {
    return this.#source.isAsync
  }

  current(): Snapshot {
    if (this.#isDue() && !this.#source.isAsync) void this.#check()
    return this.#latest()
  }

  prepare(): Snapshot | Promise<Snapshot> {
    const canServeMeanwhile = this.#source.revalidatesInBackground && this.settings.isProduction && this.#snapshot
    // With `cache: true`, nothing else would try a failed reload again. No page should wait for that, though.
    const isRetry = this.settings.cache === true && this.#problem && (canServeMeanwhile || !this.#source.isAsync)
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

  watch(listener: (snapshot: Snapshot) => void): () => void {
    this.#listeners.add(listener)
    if (this.#snapshot) listener(this.#snapshot)
    else void this.#check()
    return () => this.#listeners.delete(listener)
  }

  #isDue(): boolean {
    return !this.#snapshot || this.#unfinishedBuild !== undefined || isDue(this.settings.cache, this.#checkedAt)
  }

  #latest(): Snapshot {
    this.#liveFolder?.noteUse()
    if (this.#snapshot && !this.#unfinishedBuild) return this.#snapshot
    throw afresh(this.#unfinishedBuild ?? this.#problem) ?? notReady(`The manifest ${this.#source.label}`)
  }

  #latestOnceBuilt(): Snapshot | Promise<Snapshot> {
    if (!hasCode(this.#unfinishedBuild, 'BUILD_IN_PROGRESS')) return this.#latest()
    return untilBuilt(this.settings.timeoutMs, async () => {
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
        const snapshot = load(change, this.settings)
        this.#use(snapshot)
        this.#lookAfter(snapshot)
      } catch (error) {
        this.#flaw = error
      }
    } else {
      this.#renew()
    }
    if (this.#flaw) throw this.#flaw
    this.#problem = undefined
    this.#unfinishedBuild = undefined
    // Behind a dev server the build may never be used. If it is, its first entry brings the warnings.
    if (!this.settings.devServer) this.#snapshot?.logWarnings()
  }

  #use(snapshot: Snapshot): void {
    this.#snapshot = snapshot
    this.#flaw = undefined
    for (const listener of this.#listeners) listener(snapshot)
  }

  /** A bundler may rewrite a file, and leave a manifest that says the same as before. */
  #renew(): void {
    this.#snapshot = this.#snapshot?.renewed()
  }

  #lookAfter(snapshot: Snapshot): void {
    if (!this.settings.looksForBuilds || !this.#source.isOnDisk) return
    if (this.#liveFolder) this.#liveFolder.restart(snapshot)
    else
      this.#liveFolder = new LiveFolder(this.#source, snapshot, {
        moveTo: (next) => this.#use(next),
        renew: () => this.#renew(),
      })
  }

  #fail(error: unknown): void {
    const isNews = this.#problem === undefined
    this.#problem = error
    // It stands until a whole manifest is read, since plugins rewrite the file in place at the end of a build.
    if (!this.settings.isProduction && hasCode(error, 'BUILD_IN_PROGRESS', 'BUILD_FAILED'))
      this.#unfinishedBuild = error
    else if (hasCode(error, 'MANIFEST_NOT_FOUND')) this.#unfinishedBuild = undefined
    if (isNews && this.#snapshot && !this.#unfinishedBuild) {
      this.settings.log.warn(`The last good manifest stays in use. ${messageOf(error)}`)
    }
  }
}
