// Adds to one app and to its responses, as Express's guide to overriding its API describes. Nothing is module-wide.
import type { Page } from '@bundletags/core'
import type { Response } from 'express'
import { type Method, withHelpers } from './render.js'
import { type App, adapterFor } from './scopes.js'
import { stateOf, statesByLocals } from './state.js'

const extended = new WeakSet<App>()
const HAS_HELPERS = Symbol('has helpers')

/** Tracers and spies know their own wrappers by marks on them, which ours inherits. */
const inPlaceOf = <T>(original: T, wrapper: object): T => Object.setPrototypeOf(wrapper, original ?? Function.prototype)

function unbufferedPageOf(given: Response): Page | undefined {
  // A prototype is no response, but spies and loggers read it too.
  if (!given.req) return undefined
  const state = stateOf(given)
  const { response } = state
  const adapter = adapterFor(response.req.app, state)
  if (!adapter) return undefined
  state.unbufferedPages ??= new Map()
  if (!state.unbufferedPages.has(adapter)) state.unbufferedPages.set(adapter, adapter.page(response.req, response))
  return state.unbufferedPages.get(adapter)
}

function sendEarlyHints(this: Response, ...entries: unknown[]): void {
  const { req } = this
  const state = stateOf(this)
  adapterFor(req.app, state)?.earlyHints(req, state.response, state.response, entries)
}

/** A `res.render` that only notes whose render is coming. Its arguments pass through untouched. */
function noting(original: Response['render'], next: (response: Response) => Response['render']): Response['render'] {
  return inPlaceOf(original, function render(this: Response, ...args: unknown[]) {
    extendApp(this.req.app)
    const state = stateOf(this)
    state.hasRendered = true
    if (this.locals) statesByLocals.set(this.locals, state)
    return Reflect.apply(next(this), this, args)
  })
}

/**
 * Gives a function that adds `render`, `earlyHints` and `assets` to an object. What that inherits wins, and is looked
 * up late, since a sub-app changes it. All objects get the same three: new ones for each response would slow every route.
 */
function createExtender(inheritedBy: (response: Response) => Response): (target: Response) => void {
  const renders = new WeakMap<object, Response['render']>()
  function earlyHints(this: Response, ...entries: unknown[]): unknown {
    return Reflect.apply(inheritedBy(this).earlyHints ?? sendEarlyHints, this, entries)
  }
  const assets: PropertyDescriptor = {
    configurable: true,
    get(this: Response) {
      const inherited = inheritedBy(this)
      return 'assets' in inherited ? Reflect.get(inherited, 'assets', this) : unbufferedPageOf(this)
    },
    set(value: unknown) {
      Object.defineProperty(this, 'assets', { value, writable: true, configurable: true })
    },
  }

  return (target) => {
    const { render } = target
    if (Object.hasOwn(target, 'render')) {
      target.render = noting(render, () => render)
    } else {
      target.render = renders.get(render) ?? noting(render, (response) => inheritedBy(response).render)
      renders.set(render, target.render)
    }
    const isTaken = Object.hasOwn(target, 'earlyHints') || typeof (target.earlyHints ?? earlyHints) !== 'function'
    if (!isTaken) target.earlyHints = earlyHints
    if (!Object.hasOwn(target, 'assets')) Object.defineProperty(target, 'assets', assets)
  }
}

/** An app that is reached through a router or a function inherits nothing, so each response carries its own. */
export const extendResponse = createExtender((response) => Object.getPrototypeOf(stateOf(response).response))

export function extendApp(app: App): void {
  // A `render` that has replaced ours may not call it, so it is wrapped in its turn.
  if (!(HAS_HELPERS in app.render)) {
    const render = withHelpers(app.render as Method<App>, extended.has(app))
    app.render = inPlaceOf(app.render, Object.assign(render, { [HAS_HELPERS]: true }))
  }
  if (extended.has(app)) return
  extended.add(app)

  // A sub-app has its own `render`, which an e-mail may call before any request has come.
  const original = app.use
  app.use = inPlaceOf(original, function use(this: App, ...args: unknown[]) {
    const result = Reflect.apply(original, this, args)
    for (const used of args.flat(Infinity) as App[]) if (used?.parent === this && 'render' in used) extendApp(used)
    return result
  })

  const { response } = app as App & { response: Response }
  // A request that leaves a sub-app keeps its helpers.
  if (app.parent) extendApp(app.parent)
  else createExtender(() => Object.getPrototypeOf(response))(response)
}
