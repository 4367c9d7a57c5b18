// Adds to one app and to its responses, as Express's guide to overriding its API describes. Nothing is module-wide.
import type { Page } from '@bundletags/core'
import type { Application, Request, Response } from 'express'
import { noteRender, withHelpers } from './render.js'
import { adapterFor, type ExpressAdapter, parentOf } from './scopes.js'

type ResponseRender = (this: Response, ...args: unknown[]) => unknown

const method = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true })

/** One for each reader, since a request may go on into a router that has another. */
const pages = new WeakMap<Response, Map<ExpressAdapter, Page>>()

function pageOf(response: Response, adapter: ExpressAdapter): Page {
  const known = pages.get(response) ?? new Map<ExpressAdapter, Page>()
  const page = known.get(adapter) ?? adapter.page(response.req, response)
  pages.set(response, known.set(adapter, page))
  return page
}

const ADDITIONS: Record<string, PropertyDescriptor> = {
  assets: {
    configurable: true,
    get(this: Response) {
      const adapter = this.req && adapterFor(this.req.app, this)
      return adapter && pageOf(this, adapter)
    },
    set(this: Response, value: unknown) {
      Object.defineProperty(this, 'assets', method(value))
    },
  },
  earlyHints: method(function (this: Response, ...entries: unknown[]) {
    adapterFor(this.req.app, this)?.earlyHints(this.req, this, this, entries)
  }),
}

/** For each extended app, the additions whose names it does not use itself. */
const extended = new WeakMap<Application, [name: string, property: PropertyDescriptor][]>()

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

export function extendApp(app: Application): [name: string, property: PropertyDescriptor][] {
  const known = extended.get(app)
  if (known) return known
  // A request that leaves a sub-app keeps its helpers.
  const parent = parentOf(app)
  const inherited = parent && extendApp(parent)
  const { response } = app as Application & { response: Response }
  const additions = inherited ?? Object.entries(ADDITIONS).filter(([name]) => !(name in response))
  extended.set(app, additions)
  app.render = withHelpers(app.render)
  if (!parent) {
    wrapRenderOf(response)
    Object.defineProperties(response, Object.fromEntries(additions))
  }
  return additions
}

/** An app that is reached through a router or a function inherits nothing, so each response carries its own. */
export function extendResponse(response: Response, app: Application): void {
  // Express has swapped the response's prototype, after which V8 copies its whole layout for every new property.
  // Deleting one turns it into a plain table, where ours, and those that Node adds later, cost next to nothing.
  const { req } = response
  delete (response as { req?: Request }).req
  response.req = req

  for (const [name, property] of extendApp(app)) {
    if (!Object.hasOwn(response, name)) Object.defineProperty(response, name, property)
  }
  if (!Object.hasOwn(response, 'render')) response.render = plainRender
  else if (response.render !== plainRender) wrapRenderOf(response)
  // A later wrapper may go straight to Express's own `render`.
  noteRender(response, false)
}
