// A build's URLs change while the app runs, so they cannot be routes. One route stands for them all, and a constraint,
// which Fastify derives before it routes, leads a file's request there.
import type { IncomingMessage } from 'node:http'
import type { FileServer, FoundFile } from '@bundletags/core/serve'
import type { FastifyInstance, FastifyReply, HTTPMethods, RouteOptions } from 'fastify'

type Find = (request: IncomingMessage) => FoundFile | undefined | Promise<FoundFile | undefined>
type Derived = (error: null, value?: unknown) => void
type Constraints = NonNullable<RouteOptions['constraints']>

/** One registration of the plugin. `path` is that of its route. */
interface FileRoute {
  readonly prefix: string
  readonly path: string
  readonly find: Find
}

const CONSTRAINT = 'bundletags'
/** On the server, which all contexts share, and so do two copies of this package. */
const ROUTES = Symbol.for('bundletags file routes')
const FOUND = Symbol.for('bundletags found file')

type Diverted = IncomingMessage & { [FOUND]?: { readonly file: FoundFile; readonly url: string } }

/**
 * Routes that were declared before the plugin know nothing of the constraint, and their parameters would beat a
 * wildcard of ours. So the router is shown a path of ours. The request has its URL back as soon as that has matched.
 */
function divert(request: Diverted, { path }: FileRoute, file: FoundFile): Diverted {
  const { url = '' } = request
  request[FOUND] = { file, url }
  request.url = url.includes('?') ? path + url.slice(url.indexOf('?')) : path
  return request
}

function createStorage(): { set(value: unknown, handlers: unknown): void; get(value: unknown): unknown } {
  let handlers: unknown = null
  return {
    set(_value, given) {
      handlers = given
    },
    get(value) {
      const request = value as Diverted
      if (request[FOUND]) request.url = request[FOUND].url
      return handlers
    },
  }
}

/** A fault, as of the app's `immutable` function, goes to the app's error handler. */
const failing = (error: unknown): FoundFile => ({ answer: () => Promise.reject(error) })

function findSafely({ find }: FileRoute, request: IncomingMessage): ReturnType<Find> {
  try {
    const found = find(request)
    return found instanceof Promise ? found.catch(failing) : found
  } catch (error) {
    return failing(error)
  }
}

/** The first registration that has the file takes the request. Most requests are settled without a promise. */
function derive(routes: readonly FileRoute[], request: IncomingMessage, done: Derived, index = 0): void {
  const route = routes[index]
  const settle = (file: FoundFile | undefined): void => {
    if (route && file) done(null, divert(request, route, file))
    else if (index + 1 < routes.length) derive(routes, request, done, index + 1)
    else done(null)
  }
  const found = route && findSafely(route, request)
  if (found instanceof Promise) void found.then(settle)
  else settle(found)
}

/** Where several registrations have a file, it belongs to the context with the longest prefix that holds its URL. */
function nearestFirst(routes: readonly FileRoute[], { url = '' }: IncomingMessage): readonly FileRoute[] {
  if (routes.length === 1) return routes
  const target = url.replace(/^https?:\/\/[^/]*/i, '')
  const reachOf = ({ prefix }: FileRoute): number => (target.startsWith(prefix) ? prefix.length : 0)
  return routes.toSorted((a, b) => reachOf(b) - reachOf(a))
}

function routesOf(fastify: FastifyInstance): FileRoute[] {
  const server = fastify.server as { [ROUTES]?: FileRoute[] }
  if (server[ROUTES]) return server[ROUTES]
  const routes: FileRoute[] = []
  server[ROUTES] = routes
  // Fastify's types lack the form with a callback, which its manual describes.
  fastify.addConstraintStrategy({
    name: CONSTRAINT,
    storage: createStorage,
    deriveConstraint: (request: IncomingMessage, _context: unknown, done: Derived) =>
      derive(nearestFirst(routes, request), request, done),
  } as never)
  return routes
}

/** What Fastify's own two constraints would derive from a request. */
function constraintsOf(fastify: FastifyInstance, { headers }: IncomingMessage): Constraints {
  const asked = headers['accept-version'] as string | undefined
  const version = asked !== undefined && fastify.hasConstraintStrategy('version') ? asked : undefined
  return { host: (headers.host ?? headers[':authority']) as string, version }
}

/** Whether a request would reach a route that has no parameter or wildcard. */
function hasFixedRoute(fastify: FastifyInstance, method: unknown, url: string, constraints: Constraints): boolean {
  const route = fastify.findRoute({ method: method as HTTPMethods, url, constraints })
  // Without `searchParams` it is the router's own refusal, as of a parameter that is too long.
  return route?.searchParams !== undefined && Object.keys(route.params).length === 0
}

/** Adds the route to this context, so that the context's hooks and constraints apply to the files. */
export function addFileRoute(
  fastify: FastifyInstance,
  files: FileServer,
  send: (file: FoundFile, reply: FastifyReply) => unknown,
): void {
  const routes = routesOf(fastify)
  const prefix = `${fastify.prefix.replace(/\/?:.*|\/$/, '')}/`
  const path = `${prefix}bundletags-${routes.length}`
  let ours: Constraints | undefined
  let isConstrained = false

  // After the app's own hooks, which may replace a route's constraints.
  fastify.addHook('onRoute', (route) => {
    if (ours) return
    ours = { [CONSTRAINT]: true, ...route.constraints }
    isConstrained = Object.keys(ours).length > 1
    Object.assign(route, { url: path, constraints: ours })
  })
  fastify.route({
    method: ['GET', 'HEAD'],
    url: '/*',
    config: { bundletags: true },
    // Keeps it out of @fastify/swagger's pages.
    schema: { hide: true } as object,
    handler: ({ raw }, reply) => send((raw as Required<Diverted>)[FOUND].file, reply),
  })

  const find: Find = (request) => {
    const { method, url = '', headers } = request
    if (!files.mayAnswer({ method, url, headers })) return undefined
    const derived = constraintsOf(fastify, request)
    if (hasFixedRoute(fastify, method, url, derived)) return undefined
    // A request that was diverted in vain would reach the app's routes by the wrong path.
    const mayMiss = isConstrained || derived.version !== undefined
    if (mayMiss && !hasFixedRoute(fastify, method, path, { ...ours, ...derived })) return undefined
    return files.find(request)
  }
  routes.push({ prefix, path, find })
}
