// Which of several `assetHelpers` is in force: that of the nearest app or router that a request is still in.
import type { Application, Request } from 'express'
import type { ExpressAdapter, ResponseState } from './state.js'

/** A middleware that a request has passed. */
export interface Scope {
  readonly adapter: ExpressAdapter
  readonly app: App
  readonly depth: number
  readonly outer?: Scope | undefined
}

// An app's first middleware with no path, and its first of any kind. A sub-app may bring another copy of this package.
const FOR_WHOLE_APP = Symbol.for('bundletags for the whole app')
const FOR_ANY_PART = Symbol.for('bundletags for any part')

export type App = Application & { parent?: App; [FOR_WHOLE_APP]?: ExpressAdapter; [FOR_ANY_PART]?: ExpressAdapter }

export function register(app: App, adapter: ExpressAdapter, isForWholeApp: boolean): void {
  app[FOR_ANY_PART] ??= adapter
  if (isForWholeApp) app[FOR_WHOLE_APP] ??= adapter
}

/** The app and those that it is mounted in, nearest first. */
const lineageOf = (app: App | undefined): App[] => (app ? [app, ...lineageOf(app.parent)] : [])

const nearest = (apps: App[], key: typeof FOR_WHOLE_APP | typeof FOR_ANY_PART): ExpressAdapter | undefined =>
  apps.find((app) => app[key])?.[key]

/** With no response, it is for `app.render`, which may use any middleware that the app is known to have. */
export function adapterFor(app: App, state: ResponseState | undefined): ExpressAdapter | undefined {
  const apps = lineageOf(app)
  if (!state) return nearest(apps, FOR_WHOLE_APP) ?? nearest(apps, FOR_ANY_PART)
  const { scope } = state
  if (!scope) return nearest(apps, FOR_WHOLE_APP)
  // An app that is mounted twice knows only its last parent, which this request may never have been in.
  const enteredSince = apps.includes(scope.app) ? apps.slice(0, apps.indexOf(scope.app)) : [app]
  return nearest(enteredSince, FOR_WHOLE_APP) ?? scope.adapter
}

/**
 * Express has no event for leaving a router. But on entry a router reads `req.next` just before it sets its own,
 * and on leaving it restores `req.baseUrl` and then `req.next`.
 */
function watchRouters(request: Request, state: ResponseState): void {
  let { next, baseUrl } = request
  let isEntering = false
  const accessors = {
    get baseUrl() {
      return baseUrl
    },
    set baseUrl(value) {
      isEntering = false
      baseUrl = value
    },
    get next() {
      isEntering = true
      return next
    },
    set next(value) {
      if (value !== next) state.depth = (state.depth ?? 0) + (isEntering ? 1 : -1)
      while (state.scope?.outer && state.scope.depth > (state.depth ?? 0)) state.scope = state.scope.outer
      next = value
    },
  }
  state.depth = 0
  Object.defineProperties(request, Object.getOwnPropertyDescriptors(accessors))
}

/** Notes that a request has passed the middleware of `adapter`. Routers are watched only once it has a rival. */
export function enter(request: Request, state: ResponseState, adapter: ExpressAdapter): void {
  const app: App = request.app
  register(app, adapter, false)
  const rivals = [state.scope?.adapter, ...lineageOf(app).map((owner) => owner[FOR_WHOLE_APP])]
  const rival = rivals.find((other) => other && other !== adapter)
  if (rival && state.depth === undefined) watchRouters(request, state)
  const outer = state.scope ?? (rival && { adapter: rival, app, depth: -Infinity })
  state.scope = { adapter, app, depth: state.depth ?? -Infinity, outer }
}
