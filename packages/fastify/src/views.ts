// Goes around @fastify/view's own two functions before the first request, so that any wrapper stays outside ours.
import { type Adapter, helpers, type Render } from '@bundletags/core'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { contextsAround, replyPrototypeOf } from './contexts.js'

export type FastifyAdapter = Adapter<FastifyRequest, FastifyReply>
type Data = Record<string, unknown>
type View<Result> = (this: FastifyReply, template: unknown, data?: Data, options?: object) => Promise<Result>

/** The names of one view engine's decorators. */
interface ViewNames {
  readonly view: string
  readonly viewAsync: string
}

const isHelper = (name: string): boolean => Object.hasOwn(helpers, name)
const localsOf = (reply: FastifyReply): Data | null | undefined => (reply as { locals?: Data | null }).locals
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
  const takenByDefaults = Object.keys(await defaultContextOf(viewAsync)).filter(isHelper)
  const key = keyFor(names)
  const adapterOf = (reply: FastifyReply) => (reply as unknown as Record<symbol, FastifyAdapter | undefined>)[key]

  const withPage = (reply: FastifyReply, page: Render, template: unknown, data?: Data, options?: object) => {
    const all = page.helpers() as unknown as Data
    // Data comes before these two, so a helper must make way for the user's own value in them.
    for (const name of takenByDefaults) delete all[name]
    for (const name in localsOf(reply)) if (isHelper(name)) delete all[name]
    const finish = (html: string): string => {
      const finished = page.finish(html)
      page.end()
      return finished
    }
    return viewAsync.call(reply, template, Object.assign(all, data), options).then(finish, (error: unknown) => {
      throw page.explain(error)
    })
  }
  const render = (reply: FastifyReply, adapter: FastifyAdapter, template: unknown, data?: Data, options?: object) => {
    const page = adapter.begin(reply.request, reply)
    if (!(page instanceof Promise)) return withPage(reply, page, template, data, options)
    // As they are now, since the caller may change them while the manifest is awaited.
    // The two stay apart: with `useDataVariables`, a view does not get the locals as its data.
    const asCalled: FastifyReply = Object.create(reply, { locals: { value: { ...localsOf(reply) } } })
    const given = { ...data }
    return page.then((ready) => withPage(asCalled, ready, template, given, options))
  }
  const wrappedAsync: View<string> = function (template, data, options) {
    const adapter = adapterOf(this)
    return adapter ? render(this, adapter, template, data, options) : viewAsync.call(this, template, data, options)
  }
  const wrappedView: View<FastifyReply> = async function (...args) {
    const adapter = adapterOf(this)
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
