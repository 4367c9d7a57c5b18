import { messageOf } from '../base/errors.js'
import { hasExtension } from '../base/urls.js'
import type { Whereabouts } from '../manifest/manifest-files.js'
import type { Manifests } from '../manifest/manifests.js'
import type { ServeOptions } from '../options/serve.js'
import { answerWith, type FileAnswer, type FileRequest, refusal } from './answer.js'
import { type CachedFile, FileCache } from './file-cache.js'
import type { Route } from './routes.js'
import { ServedBuild } from './served-build.js'

export type Answered = FileAnswer | undefined

const DEFAULT_MEMORY_BYTES = 64 * 1024 * 1024

const mayServeBareNames = (build: ServedBuild): boolean => build.mayServeBareNames

function withCors(answer: FileAnswer, { owner }: Route): FileAnswer {
  if (owner.cors) answer.headers['access-control-allow-origin'] = owner.cors
  return answer
}

/** The files of all a reader's builds. It gives a promise only where it has to look at the disk. */
export class Files {
  readonly builds: readonly ServedBuild[]
  readonly #cache: FileCache

  constructor(manifests: Manifests, options: ServeOptions, archive: string | undefined) {
    const all = (): Whereabouts[] => this.builds.flatMap(({ whereabouts }) => whereabouts ?? [])
    this.builds = manifests.stores.map((store) => new ServedBuild(store.built ?? store, options, archive, all))
    this.#cache = new FileCache(options.memoryBytes ?? DEFAULT_MEMORY_BYTES)
  }

  mayHave(path: string): boolean {
    return hasExtension(path) || this.builds.some(mayServeBareNames)
  }

  /** `builds` are those that may answer. */
  answer(path: string, request: FileRequest, builds = this.builds): Answered | Promise<Answered> {
    if (!this.mayHave(path)) return undefined
    let waits: Promise<void>[] | undefined
    for (const build of this.builds) {
      const wait = build.refresh()
      if (wait) waits = [...(waits ?? []), wait]
    }
    // A route of the app must not wait for a manifest's host.
    if (waits && hasExtension(path)) return Promise.all(waits).then(() => this.#answerNow(path, request, builds))
    return this.#answerNow(path, request, builds)
  }

  #answerNow(path: string, request: FileRequest, builds: readonly ServedBuild[]): Answered | Promise<Answered> {
    let routes: readonly Route[] = []
    for (const build of builds) {
      const more = build.routes()?.for(path) ?? []
      routes = routes.length === 0 ? more : [...routes, ...more]
    }
    const [first] = routes
    if (!first) return undefined
    for (const { key } of first.isUnchanging ? first.places : []) {
      const file = this.#cache.recent(key)
      if (file) return this.#present(file, first, request)
    }
    return this.#search(routes, request)
  }

  async #search(routes: readonly Route[], request: FileRequest): Promise<Answered> {
    // A file that one manifest lists comes before its namesake in another's folder.
    for (const route of routes.toSorted((a, b) => Number(b.verdict.isListed) - Number(a.verdict.isListed))) {
      for (const place of route.places) {
        const file = await this.#cache.current(place).catch((error: unknown) => {
          const { log } = route.owner.site.snapshot.settings
          log.warnOnce(`serve ${place.folder}`, () => `A file in ${place.folder} cannot be served: ${messageOf(error)}`)
        })
        if (!file) continue
        route.owner.remember(route)
        return this.#present(file, route, request)
      }
    }
    const claimed = routes.find(({ verdict }) => verdict.isClaimed)
    return claimed && withCors(refusal(404, 'Not Found'), claimed)
  }

  #present(file: CachedFile, route: Route, request: FileRequest): FileAnswer {
    return withCors(answerWith(file, route, request, this.#cache), route)
  }
}
