// Goes around @fastify/view's own two functions before the first request, so that any wrapper stays outside ours.
import { type Adapter, helpers } from '@bundletags/core'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { contextsAround, replyPrototypeOf } from './contexts.js'

type FastifyAdapter = Adapter<FastifyRequest, FastifyReply>
type Data = Record<string, unknown>
type View<Result> = (this: FastifyReply, template: unknown, data?: Data, options?: object) => Promise<Result>

/** The names of one view engine's decorators. */
interface ViewNames {
  readonly view: string
  readonly viewAsync: string
}

const HELPER_NAMES = Object.keys(helpers)
const wrapped = new WeakSet<object>()

/** A reply inherits the adapter under this key from the nearest context that has one. */
const keyFor = ({ view }: ViewNames): symbol => Symbol.for(`bundletags adapter for ${view}`)

/** @fastify/view keeps its `defaultContext` to itself, but shows it to a template that is a function. */
async function defaultContextOf(viewAsync: View<string>): Promise<Data> {
  let context: Data | undefined
  const template = (data: Data): never => {
    context = data
    throw new Error('There is nothing to render.')
  }
  for (const form of [template, { render: template }]) {
    if (!context) await viewAsync.call({} as FastifyReply, form, {}).catch(() => {})
  }
  return context ?? {}
}

async function wrap(prototype: Record<PropertyKey, unknown>, names: ViewNames): Promise<void> {
  const view = prototype[names.view] as View<FastifyReply>
  const viewAsync = prototype[names.viewAsync] as View<string>
  const defaults = await defaultContextOf(viewAsync)
  const key = keyFor(names)

  const render = (reply: FastifyReply, adapter: FastifyAdapter, template: unknown, data?: Data, options?: object) => {
    const { locals } = reply as { locals?: Data | null }
    // Copied now, since the caller may change it while the manifest is awaited.
    const given = { ...data }
    return adapter.render(reply.request, reply, (pageHelpers) => {
      const all = pageHelpers as unknown as Data
      for (const name of HELPER_NAMES) if (name in defaults || (locals && name in locals)) delete all[name]
      return viewAsync.call(reply, template, Object.assign(all, given), options)
    })
  }
  const wrappedAsync: View<string> = function (...args) {
    const adapter: FastifyAdapter | undefined = Reflect.get(this, key)
    return adapter ? render(this, adapter, ...args) : viewAsync.apply(this, args)
  }
  const wrappedView: View<FastifyReply> = async function (...args) {
    const adapter: FastifyAdapter | undefined = Reflect.get(this, key)
    if (!adapter) return view.apply(this, args)
    try {
      this.send(await render(this, adapter, ...args))
    } catch (error) {
      this.send(error)
    }
    return this
  }
  wrapped.add(wrappedAsync)
  Object.assign(prototype, { [names.view]: wrappedView, [names.viewAsync]: wrappedAsync })
}

export function giveViewsHelpers(fastify: FastifyInstance, adapter: FastifyAdapter, names: ViewNames): void {
  replyPrototypeOf(fastify)[keyFor(names)] = adapter
  // By then @fastify/view is there, whether it was registered earlier, later or in another context.
  fastify.addHook('onReady', async () => {
    for (const context of contextsAround(fastify)) {
      const prototype = replyPrototypeOf(context)
      const hasEngine = Object.hasOwn(context, names.view) && Object.hasOwn(prototype, names.viewAsync)
      if (hasEngine && !wrapped.has(prototype[names.viewAsync] as object)) await wrap(prototype, names)
    }
  })
}
