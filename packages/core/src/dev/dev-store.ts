import { afresh, hasCode } from '../base/errors.js'
import type { Model } from '../formats/model.js'
import { load, unfinishedBuild } from '../manifest/load.js'
import { type Origin, Snapshot } from '../manifest/snapshot.js'
import { isDue, notReady, type Store, untilBuilt } from '../manifest/store.js'
import type { Serving } from '../manifest/url-resolver.js'
import type { Settings } from '../options/settings.js'
import type { DevAnswer, DevServer, ServedManifest, ViteServing } from './dev-server.js'
import { GUESSED_MODEL } from './guessed-model.js'
import { ViteModels, type ViteOptions } from './vite-models.js'

export interface DevSetup extends ViteOptions {
  readonly server: DevServer
  readonly built: Store
  /** The names that the manifest may have on the server, given the built one if there is one. */
  fileNames(built: Snapshot | undefined): readonly string[]
}

type Absence = Extract<DevAnswer, { state: 'no-manifest' | 'down' | 'off' }>

/** Why the dev server gives no tags. One that is merely stopped is no cause for a warning. */
function findingOf(answer: Absence): { finding: string; level: 'info' | 'warn' } {
  if (answer.state === 'off') return answer
  const server = `The dev server ${answer.label}`
  if (answer.state === 'no-manifest') {
    const cure = answer.wasRefused
      ? 'It refused a request: add this host to its allowedHosts.'
      : 'Set publicPath or devServer.manifest.'
    return { finding: `${server} has no manifest. Tried: ${answer.tried.join(', ')}. ${cure}`, level: 'warn' }
  }
  if (answer.fault === undefined) return { finding: `${server} does not answer.`, level: 'info' }
  return { finding: `${server} cannot be reached: ${answer.fault}.`, level: 'warn' }
}

/** Takes tags from a dev server while it answers, else from the built manifest, else from a guess. */
export class DevStore implements Store {
  readonly #setup: DevSetup
  readonly settings: Settings
  readonly isAsync = true
  readonly #viteModels: ViteModels
  /** Answers look-ups until the next check. */
  #current: (() => Snapshot) | undefined
  #isSettled = false
  #checkedAt = 0
  #inFlight: Promise<Snapshot> | undefined
  #announced: string | undefined
  #made: { readonly from: readonly unknown[]; readonly snapshot: Snapshot } | undefined

  constructor(setup: DevSetup, settings: Settings) {
    this.#setup = setup
    this.#viteModels = new ViteModels(setup)
    this.settings = settings
  }

  get built(): Store {
    return this.#setup.built
  }

  get dev(): DevServer {
    return this.#setup.server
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
    const answer = await this.#setup.server.ask({
      fileNames: () => this.#setup.fileNames(this.#lastBuild()),
      isManifest: (found) => this.#isManifest(found),
    })
    if (answer.state === 'failed') {
      throw unfinishedBuild(
        { status: 'failed', messages: answer.messages },
        `The dev server ${answer.label}`,
        this.settings,
      )
    }
    if (answer.state === 'vite') return this.#useServer(answer, await this.#viteSnapshot(answer))
    if (answer.state === 'manifest') return this.#useServer(answer, this.#servedSnapshot(answer))
    return this.#useBuild(answer, force)
  }

  #servedSnapshot(found: ServedManifest): Snapshot {
    return this.#reuse([found.stamp, found.label], () => load(found.read(), this.settings, this.#originOf(found)))
  }

  #isManifest(found: ServedManifest): boolean {
    try {
      this.#servedSnapshot(found)
      return true
    } catch (error) {
      return !hasCode(error, 'MANIFEST_UNRECOGNIZED', 'MANIFEST_INVALID')
    }
  }

  #useServer({ label }: Serving, snapshot: Snapshot): Snapshot {
    this.#announce('info', `Using the dev server ${label}.`)
    this.#current = () => snapshot
    this.#isSettled = true
    return snapshot
  }

  async #useBuild(answer: Absence, force: boolean): Promise<Snapshot> {
    const { built } = this.#setup
    const { finding, level } = findingOf(answer)
    try {
      const snapshot = await (force ? built.reload() : built.prepare())
      this.#announce(level, `${finding} Using the built manifest ${snapshot.origin.source}.`)
      this.#current = () => built.current()
      this.#isSettled = true
      return snapshot
    } catch (error) {
      if (answer.state === 'off' && level === 'warn') this.#announce(level, finding)
      if (answer.state === 'off' || !hasCode(error, 'MANIFEST_NOT_FOUND')) throw error
      this.#announce('warn', `${finding} There is no built manifest either, so file names are guessed.`)
      const guess = this.#reuse(['guess', answer.label], () => this.#snapshotOf(GUESSED_MODEL, 'guess', answer))
      this.#current = () => guess
      this.#isSettled = false
      return guess
    }
  }

  async #viteSnapshot(answer: ViteServing): Promise<Snapshot> {
    const { model, contentsOf } = await this.#viteModels.make(answer, this.#lastBuild())
    return this.#snapshotOf(model, 'vite', answer, contentsOf)
  }

  #snapshotOf(model: Model, format: string, devServer: Serving, contentsOf?: Origin['contentsOf']): Snapshot {
    const origin = { format, source: `the dev server ${devServer.label}`, contentsOf, ...this.#originOf(devServer) }
    return new Snapshot(model, origin, this.settings)
  }

  #originOf({ label, base, publish }: Serving): Pick<Origin, 'devServer' | 'lastBuild'> {
    return { devServer: { label, base, publish }, lastBuild: () => this.#lastBuild() }
  }

  /** The same snapshot, with all that it has worked out, for as long as it is made from the same things. */
  #reuse(from: readonly unknown[], make: () => Snapshot): Snapshot {
    if (!this.#made || from.some((part, index) => part !== this.#made?.from[index]))
      this.#made = { from, snapshot: make() }
    return this.#made.snapshot
  }

  #lastBuild(): Snapshot | undefined {
    try {
      return this.#setup.built.current()
    } catch {
      return undefined
    }
  }

  #announce(level: 'info' | 'warn', message: string): void {
    if (message !== this.#announced) this.settings.log[level](message)
    this.#announced = message
  }
}
