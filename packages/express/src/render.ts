// Every `res.render` ends in `app.render`, below any wrapper. There the helpers go in, and the HTML is finished.
import { helpers, type Render } from '@bundletags/core'
import type { Application } from 'express'
import { adapterFor } from './scopes.js'
import { endPage, pageFor, type SharedPage } from './shared-page.js'
import { statesByLocals } from './state.js'

export type Method<This> = (this: This, ...args: unknown[]) => unknown
type Options = Record<string, unknown> & { _locals?: object }

const HELPER_NAMES = Object.keys(helpers)
const WHOLE_DOCUMENT_RE = /^\s*<(?:!doctype|html)/i

/** The options with each helper that no local of the user's has taken the name of. Express merges the rest. */
function optionsFor(app: Application, options: Options, render: Render, onScriptOutlet: () => void): Options {
  const result = render.helpers()
  const { bundleOutlet } = result
  function notedOutlet(...args: unknown[]): string {
    if (args[0] !== 'css') onScriptOutlet()
    return Reflect.apply(bundleOutlet, undefined, args)
  }
  result.bundleOutlet = notedOutlet
  for (const name of HELPER_NAMES) {
    const isTaken = name in app.locals || name in options || (options._locals && name in options._locals)
    if (isTaken) Reflect.deleteProperty(result, name)
  }
  // Express 4 merges inherited options too.
  return Object.setPrototypeOf(Object.assign(result, options), Object.getPrototypeOf(options))
}

/** The arguments for a render's callback, from those that the engine gave. */
function finish(page: SharedPage, render: Render, args: unknown[]): unknown[] {
  const [error, before] = args
  if (error) return args.with(0, render.explain(error))
  if (typeof before !== 'string') return args
  try {
    const after = render.finish(before)
    if (after !== before) page.edited = { before, after }
    if (render.hasTags) page.render = render
    return [error, after]
  } catch (fault) {
    return [fault]
  }
}

const copyOf = <T extends object>(object: T): T => Object.assign(Object.create(Object.getPrototypeOf(object)), object)

/** With `onlyForResponses`, a direct call of `app.render` passes through. */
export function withHelpers(original: Method<Application>, onlyForResponses: boolean): Method<Application> {
  return function render(...args) {
    const [view, given, callback] = typeof args[1] === 'function' ? [args[0], {}, args[1]] : args
    const options = (given ?? {}) as Options
    const state = options._locals && statesByLocals.get(options._locals)
    const adapter = state || !onlyForResponses ? adapterFor(this, state) : undefined
    if (!adapter || typeof options !== 'object' || typeof callback !== 'function') return original.apply(this, args)

    const page = pageFor(adapter, state)
    page.viewCount++
    page.running.add(args)
    const run = (render: Render, locals: Options): unknown => {
      let hasOutlet = false
      const data = optionsFor(this, locals, render, () => {
        hasOutlet = true
      })
      // A layout gets its body unfinished, so that an outlet there can still take what the layout requires.
      const { edited } = page
      if (edited && data.body === edited.after && !WHOLE_DOCUMENT_RE.test(edited.after)) data.body = edited.before
      return original.call(this, view, data, function (this: unknown, ...results: unknown[]) {
        page.running.delete(args)
        page.hadOutlet = hasOutlet && !results[0]
        callback.apply(this, finish(page, render, results))
        if (!state || state.response.destroyed) endPage(page)
      })
    }
    const begun = page.render ?? page.begun
    if (!(begun instanceof Promise)) return run(begun, options)

    // The caller may change its locals while a manifest is awaited.
    const asCalled = copyOf(options)
    asCalled._locals &&= copyOf(asCalled._locals)
    if (state && asCalled._locals) statesByLocals.set(asCalled._locals, state)
    // What would have been thrown at the route goes to the same error handlers.
    const fail = state?.response.req.next ?? callback
    return void begun.then((render) => run(render, asCalled)).catch((error: unknown) => fail(error))
  }
}
