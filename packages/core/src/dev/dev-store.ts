import { afresh, hasCode } from '../base/errors.js'
import { codeKindOf } from '../base/file-types.js'
import type { Model } from '../formats/model.js'
import { load } from '../manifest/load.js'
import { type Origin, Snapshot } from '../manifest/snapshot.js'
import type { Serving } from '../manifest/url-resolver.js'
import type { Settings } from '../options/settings.js'
import { currentIfAny, isDue, notReady, type Store, untilBuilt } from '../store/store.js'
import type { Absence, DevServer, ManifestSearch, ServedManifest, SourceModel } from './dev-server.js'

/** With no manifest at all, a dev server's default file names are the best guess. */
const GUESSED_MODEL: Model = {
  verbatim: true,
  improvise: {
    entry: (name) =>
      codeKindOf(name) === 'css'
        ? { js: [], css: [`./${name}`] }
        : { js: [codeKindOf(name) ? `./${name}` : `./${name}.js`], css: [] },
    asset: (name) => `./${name}`,
  },
}

/** Takes tags from a dev server while it answers, else from the built manifest, else from a guess. */
export class DevStore implements Store {
  readonly isAsync = true
  readonly settings: Settings
  /** Answers look-ups until the next check. */
  #current: (() => Snapshot) | undefined
  #isSettled = false
  #checkedAt = 0
  #inFlight: Promise<Snapshot> | undefined
  #announced: string | undefined
  #served: { readonly found: ServedManifest; readonly snapshot: Snapshot } | undefined

  constructor(
    readonly dev: DevServer,
    readonly built: Store,
    readonly fileNames: ManifestSearch['fileNames'],
  ) {
    this.settings = built.settings
  }

  current(): Snapshot {
    if (!this.#current) throw notReady('The dev server')
    return this.#current()
  }

  prepare(): Snapshot | Promise<Snapshot> {
    return this.#isSettled && !isDue(this.settings.cache, this.#checkedAt) ? this.current() : this.#check(false)
  }

  async reload(): Promise<Snapshot> {
    while (this.#inFlight) await this.#inFlight.catch(() => {})
    return this.#check(true)
  }

  #check(force: boolean): Promise<Snapshot> {
    this.#inFlight ??= untilBuilt(this.settings.timeoutMs, () => this.#ask(force))
      .catch((error: unknown) => {
        this.#isSettled = false
        this.#current = () => {
          throw afresh(error)
        }
        throw afresh(error)
      })
      .finally(() => {
        this.#inFlight = undefined
      })
    return this.#inFlight
  }

  async #ask(force: boolean): Promise<Snapshot> {
    this.#checkedAt = performance.now()
    const answer = await this.dev.ask({ fileNames: this.fileNames, isManifest: (found) => this.#isManifest(found) })
    if (answer.state === 'absent') return this.#useBuild(answer, force)
    const snapshot = answer.state === 'manifest' ? this.#load(answer) : this.#snapshotOf(answer, answer)
    this.#announce('info', `Using the dev server ${answer.label}.`)
    this.#current = () => snapshot
    this.#isSettled = true
    return snapshot
  }

  /** The same snapshot, with all that it has worked out, for as long as the manifest is the same. */
  #load(found: ServedManifest): Snapshot {
    if (!this.#served || this.#served.found.stamp !== found.stamp || this.#served.found.label !== found.label) {
      this.#served = { found, snapshot: load(found.read(), this.settings, this.#originOf(found)) }
    }
    return this.#served.snapshot
  }

  #isManifest(found: ServedManifest): boolean {
    try {
      this.#load(found)
      return true
    } catch (error) {
      return !hasCode(error, 'MANIFEST_UNRECOGNIZED', 'MANIFEST_INVALID')
    }
  }

  async #useBuild({ finding, level, serving }: Absence, force: boolean): Promise<Snapshot> {
    try {
      const snapshot = await (force ? this.built.reload() : this.built.prepare())
      this.#announce(level, `${finding} Using the built manifest ${snapshot.origin.source}.`)
      this.#current = () => this.built.current()
      this.#isSettled = true
      return snapshot
    } catch (error) {
      if (!serving && level === 'warn') this.#announce(level, finding)
      if (!serving || !hasCode(error, 'MANIFEST_NOT_FOUND')) throw error
      this.#announce('warn', `${finding} There is no built manifest either, so file names are guessed.`)
      const guess = this.#snapshotOf({ model: GUESSED_MODEL, format: 'guess' }, serving)
      this.#current = () => guess
      this.#isSettled = false
      return guess
    }
  }

  #snapshotOf({ model, format, contentsOf }: SourceModel, serving: Serving): Snapshot {
    const origin = { format, source: `the dev server ${serving.label}`, contentsOf, ...this.#originOf(serving) }
    return new Snapshot(model, origin, this.settings)
  }

  #originOf({ label, base, publish }: Serving): Pick<Origin, 'devServer' | 'lastBuild'> {
    return { devServer: { label, base, publish }, lastBuild: () => currentIfAny(this.built) }
  }

  #announce(level: 'info' | 'warn', message: string): void {
    if (message !== this.#announced) this.settings.log[level](message)
    this.#announced = message
  }
}
