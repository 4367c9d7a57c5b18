// Adds to one app and to its responses, as Express's guide to overriding its API describes. Nothing is module-wide.
import type { Page } from '@bundletags/core'
import type { Application, Request, Response } from 'express'
import { noteRender, withHelpers } from './render.js'
import { adapterFor, type ExpressAdapter, parentOf } from './scopes.js'
import { createSlot } from './slot.js'

type ResponseRender = (this: Response, ...args: unknown[]) => unknown

type Addition = 'assets' | 'earlyHints'

/** One for each reader, since a request may go on into a router that has another. */
const pages = createSlot<Response, Map<ExpressAdapter, Page>>()

function pageOf(response: Response): Page | undefined {
  const adapter = response.req && adapterFor(response.req.app, response)
  if (!adapter) return undefined
  const known = pages.get(response) ?? new Map<ExpressAdapter, Page>()
  const page = known.get(adapter) ?? adapter.page(response.req, response)
  pages.set(response, known.set(adapter, page))
  return page
}

function earlyHints(this: Response, ...entries: unknown[]): void {
  adapterFor(this.req.app, this)?.earlyHints(this.req, this, this, entries)
}

const ADDITIONS: Record<Addition, (response: Response) => unknown> = { assets: pageOf, earlyHints: () => earlyHints }
const NAMES = Object.keys(ADDITIONS) as Addition[]

/** A property that gives way to any value that the app assigns to it. */
function replaceable(name: Addition, read: (response: Response) => unknown): PropertyDescriptor {
  return {
    configurable: true,
    get(this: Response) {
      return read(this)
    },
    set(this: Response, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true })
    },
  }
}

/** On a single response, they ask the app that the request is in, which may have a use of its own for the name. */
const ON_A_RESPONSE = NAMES.map((name) => {
  const read = (response: Response): unknown => {
    const prototype = Object.getPrototypeOf(response)
    return name in prototype ? Reflect.get(prototype, name, response) : ADDITIONS[name](response)
  }
  return { name, property: replaceable(name, read) }
})

const extended = new WeakSet<Application>()

/** A `res.render` that only notes whose render is coming. Its arguments pass through untouched. */
function noting(inner: (response: Response) => ResponseRender): ResponseRender {
  return function render(...args) {
    extendApp(this.req.app)
    noteRender(this, render === plainRender && this.render === render)
    return inner(this).apply(this, args)
  }
}

/** For a response that had no wrapper. The prototype is asked each time, since a sub-app replaces it. */
const plainRender: ResponseRender = noting((response) => Object.getPrototypeOf(response).render)

function wrapRenderOf(holder: { render: unknown }): void {
  const own = Object.hasOwn(holder, 'render') ? (holder.render as ResponseRender) : undefined
  holder.render = noting(() => own ?? Object.getPrototypeOf(holder).render)
}

/** A sub-app renders with its own `render`, which an e-mail may call before any request has come. */
function extendingSubApps(use: Application['use']): Application['use'] {
  return function (this: Application, ...args: unknown[]) {
    const result = Reflect.apply(use, this, args)
    for (const used of args.flat(Infinity) as Application[]) {
      if (typeof used === 'function' && parentOf(used) === this && 'render' in used) extendApp(used)
    }
    return result
  }
}

export function extendApp(app: Application): void {
  if (extended.has(app)) return
  extended.add(app)
  app.render = withHelpers(app.render)
  app.use = extendingSubApps(app.use)
  // A request that leaves a sub-app keeps its helpers.
  const parent = parentOf(app)
  if (parent) {
    extendApp(parent)
    return
  }
  const { response } = app as Application & { response: Response }
  wrapRenderOf(response)
  for (const name of NAMES.filter((candidate) => !(candidate in response))) {
    Object.defineProperty(response, name, replaceable(name, ADDITIONS[name]))
  }
}

/** An app that is reached through a router or a function inherits nothing, so each response carries its own. */
export function extendResponse(response: Response, app: Application): void {
  // Express has swapped the response's prototype, after which V8 copies its whole layout for every new property.
  // Deleting one turns it into a plain table, where ours, and those that Node adds later, cost next to nothing.
  const { req } = response
  delete (response as { req?: Request }).req
  response.req = req

  extendApp(app)
  for (const { name, property } of ON_A_RESPONSE) {
    if (!Object.hasOwn(response, name)) Object.defineProperty(response, name, property)
  }
  if (!Object.hasOwn(response, 'render')) response.render = plainRender
  else if (response.render !== plainRender) wrapRenderOf(response)
  // A later wrapper may go straight to Express's own `render`.
  noteRender(response, false)
}
