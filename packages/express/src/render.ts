// Every `res.render` ends in `app.render`, below any wrapper. There the helpers go in, and the HTML is finished.
import { helpers, type Render } from '@bundletags/core'
import type { Application, Response } from 'express'
import { deliver, endDeliveries, type Locals, takeDelivery } from './layouts.js'
import { adapterFor, type ExpressAdapter } from './scopes.js'
import { createSlot } from './slot.js'

type Rendered = (this: unknown, error: unknown, html?: string) => void
type AppRender = (this: Application, view: string, options?: unknown, callback?: unknown) => void

const HELPER_NAMES = Object.keys(helpers)

/** `app.render` is given a response's locals, but not the response. */
const owners = createSlot<object, Response>()

/** `isUnwrapped` says that no wrapper of this response can be the caller, so that this is a new document. */
export function noteRender(response: Response, locals: object | undefined, isUnwrapped: boolean): void {
  if (locals) owners.set(locals, response)
  if (isUnwrapped) endDeliveries(response)
}

/** The options with each helper that no local of the user's has taken the name of. Express merges the rest. */
function optionsFor(app: Application, options: Locals, render: Render): Locals {
  const result = render.helpers() as unknown as Locals
  const responseLocals = options._locals as Locals | undefined
  for (const name of HELPER_NAMES) {
    const isTaken = name in app.locals || name in options || (responseLocals && name in responseLocals)
    if (isTaken) delete result[name]
  }
  Object.assign(result, options)
  // Express 4 merges inherited options too.
  const prototype = Object.getPrototypeOf(options)
  return prototype === Object.prototype ? result : Object.setPrototypeOf(result, prototype)
}

function finishing(
  adapter: ExpressAdapter,
  render: Render,
  response: Response | undefined,
  callback: Rendered,
): Rendered {
  return function (...args) {
    const [error, unfinished] = args
    if (error) return callback.apply(this, args.with(0, render.explain(error)) as typeof args)
    if (typeof unfinished !== 'string') return callback.apply(this, args)
    let finished: string
    try {
      finished = render.finish(unfinished)
    } catch (fault) {
      return callback.call(this, fault)
    }
    const handOver = (): void => callback.call(this, error, finished)
    if (response) return deliver(response, { adapter, render, unfinished, finished }, handOver)
    render.end()
    return handOver()
  }
}

/** As they are now, since the caller may change them while a manifest is awaited. */
function copyOf(options: Locals): Locals {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(options)), options)
  if (options._locals) copy._locals = copyOf(options._locals as Locals)
  return copy
}

export function withHelpers(original: Application['render']): Application['render'] {
  const render: AppRender = function (...args) {
    const [view, second, third] = args
    const [given, callback] = typeof second === 'function' ? [{}, second] : [second ?? {}, third]
    const options = given as Locals
    const response = owners.get(options._locals as object)
    const adapter = adapterFor(this, response)
    if (!adapter || typeof given !== 'object' || typeof callback !== 'function') {
      return (original as AppRender).apply(this, args)
    }
    const run = (page: Render, locals: Locals): void =>
      (original as AppRender).call(
        this,
        view,
        optionsFor(this, locals, page),
        finishing(adapter, page, response, callback as Rendered),
      )

    const first = response && takeDelivery(response, adapter, options)
    if (first) {
      // The layout gets the body as it was, so that an outlet in it can still take what the layout requires.
      return run(first.render, options.body === first.finished ? { ...options, body: first.unfinished } : options)
    }
    const begun = adapter.begin(response?.req, response)
    if (!(begun instanceof Promise)) return run(begun, options)
    const locals = copyOf(options)
    // What would have been thrown at the route goes to the same error handlers.
    const fail = response?.req.next ?? (callback as Rendered)
    begun.then((page) => run(page, locals)).catch((error: unknown) => fail(error))
  }
  return render as Application['render']
}
