// Which of several `assetHelpers` is in force: that of the nearest app or router that a request is still in.
import type { Adapter } from '@bundletags/core'
import type { Application, Request, Response } from 'express'
import { createSlot } from './slot.js'

export type ExpressAdapter = Adapter<Request, Response>

/** A middleware that a request has passed. */
interface Scope {
  readonly adapter: ExpressAdapter
  readonly app: Application
  /** How deep in routers it lies, counted from where the request was first watched. */
  readonly depth: number
  readonly outer: Scope | undefined
}

interface Journey {
  scope: Scope
  /** Set once the request's routers are watched. */
  depth: number | undefined
  /** It has left the router of every middleware that it passed. */
  hasLeft: boolean
}

interface Registration {
  readonly adapter: ExpressAdapter
  /** It was mounted on the app with no path, rather than on a part of it. */
  readonly coversApp: boolean
}

/** On the app, since a sub-app from another package may bring a copy of this one. */
const REGISTRATION = Symbol.for('bundletags registration')
const journeys = createSlot<Response, Journey>()

export const parentOf = (app: Application): Application | undefined => (app as { parent?: Application }).parent

const registrationOf = (app: Application): Registration | undefined =>
  (app as { [REGISTRATION]?: Registration })[REGISTRATION]

export function register(app: Application, adapter: ExpressAdapter, coversApp: boolean): void {
  const known = registrationOf(app)
  if (known && (known.coversApp || !coversApp)) return
  Object.defineProperty(app, REGISTRATION, { value: { adapter, coversApp }, configurable: true })
}

function isWithin(app: Application | undefined, outer: Application): boolean {
  return app !== undefined && (app === outer || isWithin(parentOf(app), outer))
}

/** The registration of the nearest app, short of `limit`. */
function nearest(app: Application | undefined, mustCover: boolean, limit?: Application): ExpressAdapter | undefined {
  if (!app || app === limit) return undefined
  const known = registrationOf(app)
  return known && (known.coversApp || !mustCover) ? known.adapter : nearest(parentOf(app), mustCover, limit)
}

/**
 * Express has no event for leaving a router. But a router saves `req.next` as it is entered, by reading it just
 * before it sets its own, and on leaving it restores `req.baseUrl` and then `req.next`.
 */
function watchRouters(request: Request, onStep: (step: 1 | -1) => void): void {
  let { next, baseUrl } = request
  let wasSaved = false
  const property = (get: () => unknown, set: (value: never) => void): PropertyDescriptor => ({
    configurable: true,
    enumerable: true,
    get,
    set,
  })
  const getNext = (): unknown => {
    wasSaved = true
    return next
  }
  const setNext = (value: Request['next']): void => {
    if (value !== next) onStep(wasSaved ? 1 : -1)
    next = value
  }
  const setBaseUrl = (value: string): void => {
    wasSaved = false
    baseUrl = value
  }
  Object.defineProperties(request, { next: property(getNext, setNext), baseUrl: property(() => baseUrl, setBaseUrl) })
}

function follow(request: Request, journey: Journey): void {
  journey.depth = 0
  watchRouters(request, (step) => {
    const depth = (journey.depth ?? 0) + step
    journey.depth = depth
    while (journey.scope.depth > depth && journey.scope.outer) journey.scope = journey.scope.outer
    journey.hasLeft ||= journey.scope.depth > depth
  })
}

/** Notes that a request has passed the middleware of `adapter`. */
export function enter(request: Request, response: Response, adapter: ExpressAdapter): void {
  const { app } = request
  if (!registrationOf(app)) register(app, adapter, false)
  const known = journeys.get(response)
  // The first scope of an unwatched request lies somewhere above, and is never left.
  const outer = known?.depth === undefined ? known && { ...known.scope, depth: -Infinity } : known.scope
  const scope = { adapter, app, depth: known?.depth ?? 0, outer: known?.hasLeft ? undefined : outer }
  const journey: Journey = known ?? { scope, depth: undefined, hasLeft: false }
  journey.scope = scope
  journey.hasLeft = false
  journeys.set(response, journey)
  // Most apps have one middleware, for all requests, and nothing to watch for.
  const isAlone = !known && !parentOf(app) && nearest(app, true) === adapter
  if (!isAlone && journey.depth === undefined) follow(request, journey)
}

/** With no response, it is for `app.render`, which may use any middleware that the app is known to have. */
export function adapterFor(app: Application, response: Response | undefined): ExpressAdapter | undefined {
  if (!response) return nearest(app, true) ?? nearest(app, false)
  const journey = journeys.get(response)
  if (!journey) return nearest(app, true)
  const { scope, hasLeft } = journey
  if (hasLeft) return nearest(app, true) ?? scope.adapter
  // An app that is mounted twice knows only its last parent, which this request may never have been in.
  return nearest(app, true, isWithin(app, scope.app) ? scope.app : parentOf(app)) ?? scope.adapter
}
