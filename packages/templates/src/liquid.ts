import { type Assets, type Helpers, helpers } from '@bundletags/core'
import { checkAssets, HELPER_NAMES, Render } from './binding.js'

/** The part of a `Liquid` engine that bundletags uses, so that it needs no typings for liquidjs. */
export interface LiquidEngine {
  registerFilter(name: string, filter: never): unknown
  readonly renderer: object
}

interface Context {
  readonly environments: unknown
  readonly memoryLimit?: object
}

interface FilterCall {
  readonly context: Context
  readonly token: { readonly args: readonly unknown[] }
}

interface Renderer {
  renderTemplates(templates: unknown, context: Context, emitter?: unknown): unknown
}

/** These take no name, so their filter's input is left empty. */
const UNNAMED: readonly string[] = ['importMapTag', 'remotesTag', 'bundleOutlet']

const ourFilters = new WeakSet<object>()

/** `{% render %}` hides the context from a partial, but hands on the render's own limit. */
const keyOf = (context: Context): object => context.memoryLimit ?? context

/** `nil`, `empty` and a user's drops arrive as objects that stand for a value. */
const plain = (value: unknown): unknown =>
  value instanceof Object && !(value instanceof Date) ? value.valueOf() : value

/** A keyword argument arrives as a pair, like a list of two names. Only its token tells them apart. */
function argumentsOf(name: string, input: unknown, args: readonly unknown[], { token }: FilterCall): unknown[] {
  const isKeyword = (_: unknown, index: number): boolean => Array.isArray(token.args[index])
  const keywords = args.filter(isKeyword) as [string, unknown][]
  return [
    ...(UNNAMED.includes(name) && (typeof input !== 'string' || input === '') ? [] : [plain(input)]),
    ...args.filter((arg, index) => !isKeyword(arg, index)).map(plain),
    // A key with a colon or a dot in it has to be quoted.
    ...(keywords.length > 0
      ? [Object.fromEntries(keywords.map(([key, value]) => [key.replace(/^["']|["']$/g, ''), plain(value)]))]
      : []),
  ]
}

/** Makes every helper a filter of a Liquid engine, as in `{{ 'app' | bundleTags: async: true }}`. */
export function addLiquidHelpers(engine: LiquidEngine, assets: Assets): void {
  checkAssets(assets, 'addLiquidHelpers')
  const renders = new WeakMap<object, Render>()

  const bind = (name: keyof Helpers) =>
    function (this: FilterCall, input: unknown, ...args: unknown[]): unknown {
      const render = renders.get(keyOf(this.context)) ?? new Render(assets, this.context.environments, false)
      return render.helper(name)(...argumentsOf(name, input, args, this))
    }
  const { filters = {} } = engine as { filters?: Record<string, object | undefined> }
  for (const name of HELPER_NAMES) {
    // The user's own filter of that name stays.
    const present = filters[name]
    if (present !== undefined && !ourFilters.has(present)) continue
    const filter = { handler: bind(name), raw: helpers[name] }
    ourFilters.add(filter)
    engine.registerFilter(name, filter as never)
  }

  const renderer = engine.renderer as Renderer
  const renderTemplates = renderer.renderTemplates.bind(renderer)
  // Liquid runs generators, at once or asynchronously as the caller asked.
  function* renderDocument(templates: unknown, context: Context, emitter: unknown): Generator<unknown> {
    // A document with an emitter is a stream, which cannot be finished.
    const render = new Render(assets, context.environments, emitter === undefined)
    renders.set(keyOf(context), render)
    try {
      const html: unknown = yield renderTemplates(templates, context, emitter)
      return typeof html === 'string' ? render.finish(html) : html
    } finally {
      renders.delete(keyOf(context))
    }
  }
  renderer.renderTemplates = (templates, context, emitter) =>
    (renders.has(keyOf(context)) ? renderTemplates : renderDocument)(templates, context, emitter)
}
