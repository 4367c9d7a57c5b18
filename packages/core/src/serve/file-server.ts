import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Assets } from '../api/assets.js'
import { manifestsOf } from '../api/manifests-of.js'
import { andThen } from '../base/and-then.js'
import type { FileAnswer, FileRequest } from '../base/http.js'
import { beforeQuery } from '../base/urls.js'
import { checkServeOptions, type ServeOptions } from '../options/serve.js'
import { absolutePath } from '../options/settings.js'
import type { Manifests } from '../store/manifests.js'
import type { Respond } from './answer.js'
import { type AppHeaders, withAppHeaders } from './app-headers.js'
import { keepArchiving } from './archive-build.js'
import { findInDevServer } from './dev-answers.js'
import { Files } from './files.js'
import { isOddlySpelled, unmountedUrlOf, withoutOrigin } from './request-url.js'
import { send, toResponse } from './send.js'

/** `undefined` leaves the request to the app. No method gives `'sent'`, which stays for programs that test for it. */
export type Served = FileAnswer | 'sent' | undefined

/** A built file or a dev server's, to be answered once the app's guards have let the request by. */
export interface FoundFile {
  /** `app` has the headers that were set so far. */
  answer(app?: AppHeaders): FileAnswer | Promise<FileAnswer>
}

/** Answers requests for built files. Its methods work when destructured. */
export interface FileServer {
  /** Middleware for Node's servers. It calls `next` for all that it does not serve. */
  handle(request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void): void
  /** For Bun, Deno and the like. It gives `undefined` for all that it does not serve. */
  fetch(request: Request, app?: Partial<AppHeaders> & Pick<FileRequest, 'socket'>): Promise<Response | undefined>
  /** False for nearly every request that is the app's, at almost no cost. */
  mayAnswer(request: FileRequest): boolean
  /** For a framework that sends the answer itself. `app` has the headers that were set so far. */
  answer(request: IncomingMessage, response: ServerResponse, app?: AppHeaders): Served | Promise<Served>
  /** For a router, which must know that there is a file before it runs the guards. It sends nothing. */
  find(request: FileRequest): FoundFile | undefined | Promise<FoundFile | undefined>
  /** Tells of the app's 404, so that a file which was kept back is reported. `handle` and `answer` need no telling. */
  notFound(request: FileRequest): void
}

const isRead = (method: string | undefined): boolean => method === 'GET' || method === 'HEAD'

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
  for (const { dev } of stores) dev?.expectRequests?.()

  /** While a dev server runs here, an old build must not answer in its place. */
  async function findInDevelopment(
    { method, headers, socket }: FileRequest,
    url: string,
  ): Promise<Respond | undefined> {
    // One that does not start fails the pages that need it, and no other request.
    const handOvers = await Promise.all(stores.map(({ dev }) => dev?.inProcess?.().catch(() => undefined)))
    for (const handOver of new Set(handOvers)) {
      const respond = handOver && (await findInDevServer(handOver, { method, url, headers, socket }))
      if (!respond) continue
      files.foundInDevelopment(beforeQuery(url))
      return respond
    }
    const builds = files.builds.filter((_, index) => !handOvers[index])
    return files.find(beforeQuery(url), builds)
  }

  function findAt(url: string, request: FileRequest): ReturnType<FileServer['find']> {
    const path = beforeQuery(url)
    if (!isRead(request.method) || isOddlySpelled(path)) return undefined
    // express-ws routes a socket that is open already. While a dev server was asked, its first message would be lost.
    if (hasDevServer && request.headers['sec-websocket-key'] !== undefined) return undefined
    const foundBy = (respond: Respond): FoundFile => ({
      answer: (app) => andThen(respond(request), (answer) => (app ? withAppHeaders(answer, app) : answer)),
    })
    const found = hasDevServer ? findInDevelopment(request, url) : files.find(path)
    return found && andThen(found, (respond) => respond && foundBy(respond))
  }

  function notFoundAt(url: string, { method }: FileRequest): void {
    if (isRead(method)) files.notFound(beforeQuery(url))
  }

  const answer: FileServer['answer'] = (request, response, app = response) => {
    const url = unmountedUrlOf(request)
    return andThen(findAt(url, request), (found) => {
      if (found) return found.answer(app)
      // A test's mock of a response may have no events.
      response.on?.('finish', () => response.statusCode === 404 && notFoundAt(url, request))
      return undefined
    })
  }

  return {
    answer,
    find: (request) => findAt(withoutOrigin(request.url), request),
    notFound: (request) => notFoundAt(withoutOrigin(request.url), request),
    mayAnswer: (request) =>
      isRead(request.method) && (hasDevServer || files.mayHave(beforeQuery(unmountedUrlOf(request)))),

    handle(request, response, next) {
      const finish = (served: Served): void => (typeof served === 'object' ? send(served, response) : next())
      const served = answer(request, response)
      // Outside the promise, so that what the app throws is not taken for a fault of ours.
      if (served instanceof Promise) served.then((result) => process.nextTick(finish, result), next)
      else finish(served)
    },

    async fetch({ method, url, headers }, app) {
      const socket = app?.socket
      const { host, pathname, search } = new URL(url)
      const found = await findAt(pathname + search, {
        method,
        headers: { host, ...Object.fromEntries(headers) },
        socket,
      })
      return found && toResponse(await found.answer({ getHeader: (name) => app?.getHeader?.(name) }), method)
    },
  }
}
