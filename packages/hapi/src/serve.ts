import type { FileRequest, FileServer, FoundFile } from '@bundletags/core/serve'
import type { Lifecycle, Request, ResponseObject, RouteOptions, Server } from '@hapi/hapi'
import { beforeFirstRequest } from './first-request.js'

/** A build's URLs may change while the app runs, so one route takes them all, on a virtual host of its own. */
const FILES_HOST = 'bundletags.invalid'

/** What a request for a file holds in `request.plugins`. */
interface State {
  readonly file: FoundFile
  sent?: { readonly response: ResponseObject; readonly caching: string | undefined }
}

const stateOf = (request: Request): State | undefined => Object(request.plugins).bundletags

/** An `onRequest` hook may have changed the method or the path. */
function fileRequestOf({ method, path, headers, raw }: Request): FileRequest {
  const { url = '', socket } = raw.req
  const query = url.includes('?') ? url.slice(url.indexOf('?')) : ''
  return { method: method.toUpperCase(), url: path + query, headers: headers as FileRequest['headers'], socket }
}

/** `setUrl` could lead there too, but the app's guards would then see another host or path than was asked for. */
function leadToFilesRoute(request: Request): void {
  const { hostname } = request.info
  const isRouted = (): boolean => request.params !== null
  Object.defineProperty(request.info, 'hostname', { get: () => (isRouted() ? hostname : FILES_HOST) })
}

function appHeaderOf({ raw, route }: Request, name: string): unknown {
  const cache = (name === 'cache-control' && route.settings.cache) || undefined
  return raw.res.getHeader(name) ?? (cache?.privacy === 'private' ? 'private' : cache?.otherwise)
}

const sendFile: Lifecycle.Method = async (request, h) => {
  const state = stateOf(request)
  if (!state) return h.response().code(404)
  const { status, headers, body } = await state.file.answer({ getHeader: (name) => appHeaderOf(request, name) })
  const { 'cache-control': caching, vary, ...others } = headers
  const response = h.response(body).code(status)
  state.sent = { response, caching }
  for (const [name, value] of Object.entries(others)) response.header(name, value)
  // In small letters, or hapi would add its own `accept-encoding` beside it.
  return vary ? response.vary(vary.toLowerCase()) : response
}

/** Like hapi's own `cache` option, a file's lifetime holds only where no hook of the app has set another. */
const addCaching: Lifecycle.Method = (request, h) => {
  const { response, caching } = stateOf(request)?.sent ?? {}
  if (caching) response?.header('cache-control', caching, { override: false })
  return h.continue
}

export function serveFiles(server: Server, files: FileServer, route: RouteOptions = {}): void {
  const { prefix, vhost } = server.realm.modifiers.route

  let hasRoute = false
  const addRoute = (owner: Server): void => {
    if (hasRoute) return
    const options = { ...route, response: { ...route.response, ranges: false } }
    owner.route({ method: 'GET', path: '/{path*}', vhost: FILES_HOST, handler: sendFile, options })
    hasRoute = true
  }
  // A plugin's prefix or host would narrow the route, and only a request leads to the root server.
  if (!prefix && !vhost) server.ext('onPreStart', () => addRoute(server))

  const findFile: Lifecycle.Method = async (request, h) => {
    const { method, path, info } = request
    if (vhost && ![vhost].flat().includes(info.hostname)) return h.continue
    const file = await files.find(fileRequestOf(request))
    const appsRoute = file && server.match(method, path, info.hostname)
    const hasFixedRoute = appsRoute && !appsRoute.path.includes('{')
    if (file && !hasFixedRoute) {
      addRoute(request.server)
      Object.assign(request.plugins, { bundletags: { file } })
      leadToFilesRoute(request)
    }
    return h.continue
  }

  // These hooks must come after all of the app's.
  beforeFirstRequest(server, () => {
    server.ext('onRequest', findFile)
    server.ext('onPreResponse', addCaching)
  })
  server.events.on('response', (request) => {
    if (request.raw.res.statusCode === 404) files.notFound(fileRequestOf(request))
  })
}
