// Adds to one app and to its responses, as Express's guide to overriding its API describes. Nothing is module-wide.
import type { Application, Request, Response } from 'express'
import { addToPrototype, addToResponse, inheritedBy, originalOf } from './additions.js'
import { noteRender, withHelpers } from './render.js'
import { parentOf } from './scopes.js'

type ResponseRender = (this: Response, ...args: unknown[]) => unknown

const extended = new WeakSet<Application>()

/** A `res.render` that only notes whose render is coming. Its arguments pass through untouched. */
function noting(inner: (response: Response) => ResponseRender): ResponseRender {
  return function render(...args) {
    extendApp(this.req.app)
    noteRender(originalOf(this), this.locals, render === plainRender && this.render === render)
    return inner(this).apply(this, args)
  }
}

/** For a response that had no wrapper. */
const plainRender: ResponseRender = noting((response) => inheritedBy(response).render as ResponseRender)

function wrapRenderOf(holder: { render: unknown }): void {
  const own = Object.hasOwn(holder, 'render') ? (holder.render as ResponseRender) : undefined
  holder.render = noting(() => own ?? Object.getPrototypeOf(holder).render)
}

/** A sub-app renders with its own `render`, which an e-mail may call before any request has come. */
function extendingSubApps(original: Application['use']): Application['use'] {
  return function use(this: Application, ...args: unknown[]) {
    const result = Reflect.apply(original, this, args)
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
  addToPrototype(response)
}

/** An app that is reached through a router or a function inherits nothing, so each response carries its own. */
export function extendResponse(response: Response, app: Application): void {
  // Express has swapped the response's prototype, after which V8 copies its whole layout for every new property.
  // Deleting one turns it into a plain table, where ours, and those that Node adds later, cost next to nothing.
  const { req } = response
  delete (response as { req?: Request }).req
  response.req = req

  extendApp(app)
  addToResponse(response)
  if (!Object.hasOwn(response, 'render')) response.render = plainRender
  else if (response.render !== plainRender) wrapRenderOf(response)
  // A later wrapper may go straight to Express's own `render`.
  noteRender(response, response.locals, false)
}
