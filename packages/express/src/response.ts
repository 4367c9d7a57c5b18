import type { Adapter, Helpers } from '@bundletags/core'
import type { Request, Response } from 'express'

type Rendered = (error: Error | null, html?: string) => void
type Render = (this: Response, view: string, locals?: object | Rendered, callback?: Rendered) => void

const adapters = new WeakMap<Response, Adapter<Request, Response>>()
const wrappers = new WeakSet<object>()
/** Marks the locals of a render that has its page, should it pass through a second wrapper. */
const PAGE_OWNER = '_bundletags'

function withHelpers(render: Render): Render {
  const wrapper: Render = function (view, second, third) {
    const [locals, callback] = typeof second === 'function' ? [undefined, second as Rendered] : [second, third]
    const adapter = adapters.get(this)
    if (!adapter || (locals as Record<string, unknown> | undefined)?.[PAGE_OWNER] === this) {
      return render.call(this, view, locals, callback)
    }
    // Express replaces `req.next` in each router, so that an error goes to the right handlers.
    const fail = this.req.next
    const done: Rendered = callback ?? ((error, html) => (error ? fail?.(error) : this.send(html)))
    const renderView = (helpers: Helpers): Promise<string> =>
      new Promise((resolve, reject) => {
        const all = Object.assign(helpers, locals, { [PAGE_OWNER]: this })
        render.call(this, view, all, (error, html = '') => (error ? reject(error) : resolve(html)))
      })
    adapter
      .render(this.req, this, renderView)
      .then((html) => done(null, html), done)
      .catch(fail)
  }
  wrappers.add(wrapper)
  return wrapper
}

/** Extends `express.response`. For a response that never met the middleware, nothing changes. */
function extend(prototype: { render: Render }): void {
  const setAssets = function (this: Response, value: unknown): void {
    Object.defineProperty(this, 'assets', { value, writable: true, configurable: true })
  }
  Object.defineProperty(prototype, 'assets', {
    configurable: true,
    set: setAssets,
    get(this: Response) {
      const page = adapters.get(this)?.page(this.req, this)
      if (page) setAssets.call(this, page)
      return page
    },
  })
  Object.assign(prototype, {
    render: withHelpers(prototype.render),
    earlyHints(this: Response, ...entries: unknown[]) {
      adapters.get(this)?.earlyHints(this.req, this, this, entries)
    },
  })
}

/**
 * Gives a response its helpers. They live on Express's own prototype, because V8 has no fast path for
 * Express's responses: three properties on each would cost a route that renders nothing a fifth of its speed.
 */
export function attach(response: Response, adapter: Adapter<Request, Response>): void {
  adapters.set(response, adapter)
  if (wrappers.has(response.render)) return

  let base: { render: Render } = response
  while ('render' in Object.getPrototypeOf(base)) base = Object.getPrototypeOf(base)
  if (base !== response && !wrappers.has(base.render)) extend(base)
  // The app, or a middleware such as express-ejs-layouts, has a `render` of its own in front.
  if (!wrappers.has(response.render)) Object.assign(response, { render: withHelpers(response.render) })
}
