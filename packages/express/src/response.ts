import type { Adapter, Helpers } from '@bundletags/core'
import type { Request, Response } from 'express'

type Rendered = (error: Error | null, html?: string) => void
type Render = (this: Response, view: string, locals?: object | Rendered, callback?: Rendered) => void

/** A response's adapter. An app and its sub-app may each attach one, and are told apart by their prototypes. */
interface Attachment {
  readonly adapter: Adapter<Request, Response>
  readonly prototype: unknown
  readonly outer: Attachment | undefined
}

const attachments = new WeakMap<Response, Attachment>()
const wrappers = new WeakSet<object>()
/** Knows the locals of a render that has its page already, by one of their helpers. */
const pageOwners = new WeakMap<object, Response>()

function adapterOf(response: Response): Adapter<Request, Response> | undefined {
  const latest = attachments.get(response)
  for (let known = latest; latest?.outer && known; known = known.outer) {
    if (known.prototype === Object.getPrototypeOf(response)) return known.adapter
  }
  return latest?.adapter
}

function withHelpers(render: Render): Render {
  if (wrappers.has(render)) return render
  const wrapper: Render = function (view, second, third) {
    const [locals, callback] = typeof second === 'function' ? [undefined, second as Rendered] : [second, third]
    const adapter = adapterOf(this)
    if (!adapter || pageOwners.get((locals as Helpers | undefined)?.bundleOutlet as object) === this) {
      return render.call(this, view, locals, callback)
    }
    // Copied now, as Express does: the caller may change them while the manifest is awaited.
    const given = { ...this.locals, ...locals }
    // Express replaces `req.next` in each router, so that an error goes to the right handlers.
    const fail = this.req.next
    const done: Rendered = callback ?? ((error, html) => (error ? fail?.(error) : this.send(html)))
    const renderView = (helpers: Helpers): Promise<string> =>
      new Promise((resolve, reject) => {
        pageOwners.set(helpers.bundleOutlet, this)
        render.call(this, view, Object.assign(helpers, given), (error, html = '') =>
          error ? reject(error) : resolve(html),
        )
      })
    adapter
      .render(this.req, this, renderView)
      .then((html) => done(null, html), done)
      .catch(fail)
  }
  wrappers.add(wrapper)
  return wrapper
}

function setOwn(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true })
}

/** Extends `express.response`. For a response that never met the middleware, nothing changes. */
function extend(prototype: { render: Render }): void {
  let render = withHelpers(prototype.render)
  Object.defineProperties(prototype, {
    render: {
      configurable: true,
      enumerable: true,
      get: () => render,
      // express-ejs-layouts renders twice for one document. Staying outside it keeps that one page.
      set(this: object, replacement: Render) {
        if (this === prototype) render = withHelpers(replacement)
        else setOwn(this, 'render', withHelpers(replacement))
      },
    },
    assets: {
      configurable: true,
      get(this: Response) {
        const page = adapterOf(this)?.page(this.req, this)
        if (page) setOwn(this, 'assets', page)
        return page
      },
      set(this: object, value: unknown) {
        setOwn(this, 'assets', value)
      },
    },
  })
  setOwn(prototype, 'earlyHints', function (this: Response, ...entries: unknown[]) {
    adapterOf(this)?.earlyHints(this.req, this, this, entries)
  })
}

/**
 * Gives a response its helpers. They live on Express's own prototype, because V8 has no fast path for
 * Express's responses: three properties on each would cost a route that renders nothing a fifth of its speed.
 */
export function attach(response: Response, adapter: Adapter<Request, Response>): void {
  const prototype: { render: Render } = Object.getPrototypeOf(response)
  attachments.set(response, { adapter, prototype, outer: attachments.get(response) })
  // Even reading `response.render` is slow, so the prototype is asked, which is always the same object.
  if (wrappers.has(prototype.render) && !Object.hasOwn(response, 'render')) return

  let base: { render: Render } = response
  while ('render' in Object.getPrototypeOf(base)) base = Object.getPrototypeOf(base)
  if (base !== response && !wrappers.has(base.render)) extend(base)
  // The app or a middleware put a `render` of its own in front, before the prototype was extended.
  if (!wrappers.has(response.render)) setOwn(response, 'render', withHelpers(response.render))
}
