import type { IncomingMessage, ServerResponse } from 'node:http'
import { quote } from '../base/errors.js'
import { beforeQuery } from '../base/urls.js'
import type { Manifests } from '../manifest/manifests.js'
import type { Store } from '../manifest/store.js'
import { checkServeOptions, type ServeOptions } from '../options/serve.js'
import { absolutePath } from '../options/settings.js'
import type { Assets } from '../reader/assets.js'
import { manifestsOf } from '../reader/manifests-of.js'
import type { FileAnswer } from './answer.js'
import { keepArchiving } from './archiver.js'
import { type Answered, Files } from './files.js'
import { decodePath, isPlainPath } from './paths.js'
import { send, toResponse, withAppHeaders } from './send.js'
import { isServedIfCopied } from './site.js'

/** `undefined` leaves the request to the app, and `'sent'` says that a dev server has answered it. */
export type Served = FileAnswer | 'sent' | undefined

/** Answers requests for built files. Its methods work when destructured. */
export interface FileServer {
  /** Middleware for Node's servers. It calls `next` for all that it does not serve. */
  handle(request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void): void
  /** For Hono, Bun and Deno. It gives `undefined` for all that it does not serve. */
  fetch(request: Request): Promise<Response | undefined>
  /** False for nearly every request that is the app's, at almost no cost. */
  mayAnswer(request: IncomingMessage): boolean
  /** For a framework that sends the answer itself. `app` has the headers that were set so far. */
  answer(
    request: IncomingMessage,
    response: ServerResponse,
    app?: { getHeader(name: string): unknown },
  ): Served | Promise<Served>
}

const isRead = (method: string | undefined): boolean => method === 'GET' || method === 'HEAD'

/** A server must accept a whole URL as a request's target too. */
const withoutOrigin = (target: string): string =>
  target.startsWith('/') ? target : target.replace(/^https?:\/\/[^/?#]*/i, '')

/** Express and Connect cut off the path at which a middleware is mounted. */
function urlOf(request: IncomingMessage & { baseUrl?: string; originalUrl?: string }): string {
  const { baseUrl, url = '' } = request
  return baseUrl === undefined ? withoutOrigin(request.originalUrl ?? url) : baseUrl + withoutOrigin(url)
}

/** Vite serves all of `public/`, so a file that production keeps back would first be missed after a deploy. */
function warnIfKeptBack(stores: readonly Store[], urlPath: string, options: ServeOptions): void {
  for (const { dev, settings } of stores) {
    const file = dev?.publicFileAt?.(decodePath(urlPath) ?? '')
    if (file === undefined || isServedIfCopied(file, options)) continue
    const cure = isPlainPath(file) ? 'Set serve: { unlisted: true }, or serve it yourself' : 'Serve it yourself'
    const finding = `${quote(file)} of Vite's public folder is served in development, but will not be in production.`
    settings.log.warnOnce(`kept back ${file}`, () => `${finding} ${cure}.`)
  }
}

function startArchiving(manifests: Manifests, archive: string, options: ServeOptions): void {
  for (const [index, store] of manifests.stores.entries()) {
    manifests.background.add(keepArchiving(store.built ?? store, manifests.names[index] as string, archive, options))
  }
}

/**
 * Serves each manifest's built files, at their URLs and with the right headers.
 *
 * @example
 * const files = createFileServer(assets)
 * createServer((request, response) => files.handle(request, response, () => app(request, response)))
 */
export function createFileServer(assets: Assets, given: ServeOptions = {}): FileServer {
  const manifests = manifestsOf(assets, 'createFileServer')
  checkServeOptions('createFileServer', given)
  const options = { ...given }
  const archive = options.archive && absolutePath(options.archive)
  const files = new Files(manifests, options, archive)
  if (archive) startArchiving(manifests, archive, options)
  const { stores } = manifests
  const hasDevServer = stores.some(({ dev }) => dev?.inProcess)

  /** While a dev server runs here, an old build must not answer in its place. */
  async function answerInDevelopment(request: IncomingMessage, response: ServerResponse, url: string): Promise<Served> {
    // One that does not start fails the pages that need it, and no other request.
    const handOvers = await Promise.all(stores.map(({ dev }) => dev?.inProcess?.().catch(() => undefined)))
    for (const handOver of new Set(handOvers)) {
      if (!(await handOver?.(request, response, url))) continue
      warnIfKeptBack(stores, beforeQuery(url), options)
      return 'sent'
    }
    return files.answer(
      beforeQuery(url),
      request,
      files.builds.filter((_, index) => !handOvers[index]),
    )
  }

  const answer: FileServer['answer'] = (request, response, app = response) => {
    if (!isRead(request.method)) return undefined
    const url = urlOf(request)
    const served = hasDevServer ? answerInDevelopment(request, response, url) : files.answer(beforeQuery(url), request)
    if (served === undefined) return undefined
    const complete = (result: Served): Served => (typeof result === 'object' ? withAppHeaders(result, app) : result)
    return served instanceof Promise ? served.then(complete) : complete(served)
  }

  return {
    answer,
    mayAnswer: (request) => isRead(request.method) && (hasDevServer || files.mayHave(beforeQuery(urlOf(request)))),

    handle(request, response, next) {
      const finish = (served: Served): void => {
        if (served === undefined) next()
        else if (served !== 'sent') send(served, response)
      }
      const served = answer(request, response)
      // Outside the promise, so that what the app throws is not taken for a fault of ours.
      if (served instanceof Promise) served.then((result) => process.nextTick(finish, result), next)
      else finish(served)
    },

    async fetch(request) {
      if (!isRead(request.method)) return undefined
      if (hasDevServer) {
        const cure = "Pass Node's request and response to handle(), or run the dev server on its own."
        stores[0]?.settings.log.warnOnce('fetch', () => `fetch() cannot reach a dev server in this process. ${cure}`)
      }
      const { method, url } = request
      const answered: Answered = await files.answer(new URL(url).pathname, {
        method,
        headers: Object.fromEntries(request.headers),
      })
      return answered && toResponse(answered, method)
    },
  }
}
