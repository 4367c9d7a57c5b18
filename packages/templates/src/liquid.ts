import { type Assets, BundleTagsError, type Helpers, helpers } from '@bundletags/core'
import { checkAssets, install, Run } from './binding.js'

/** The part of a `Liquid` engine that bundletags uses, so that it needs no typings for liquidjs. */
export interface LiquidEngine {
  registerFilter(name: string, filter: never): unknown
  readonly renderer: object
}

interface Context {
  readonly environments: unknown
  readonly memoryLimit?: object
}

/** What Liquid gives a filter as `this`. */
interface FilterThis {
  readonly context: Context
  readonly token?: { readonly args: readonly unknown[] }
}

interface Renderer {
  renderTemplates(templates: unknown, context: Context, emitter?: unknown): unknown
}

/** These take no name, so their filter's input is left empty. */
const UNNAMED: readonly string[] = ['importMapTag', 'remotesTag', 'bundleOutlet']

/** `{% render %}` hides the context from a partial, but hands on the run's own limit. */
const keyOf = (context: Context): object => context.memoryLimit ?? context

/** `nil`, `empty` and a user's drops arrive as objects that stand for a value. */
const plain = (value: unknown): unknown =>
  value instanceof Object && !(value instanceof Date) ? value.valueOf() : value

/** A keyword argument arrives as a pair, like a list of two names. Only its token tells them apart. */
function argumentsOf(name: string, input: unknown, args: readonly unknown[], { token }: FilterThis): unknown[] {
  if (!token && args.some(Array.isArray)) {
    throw new BundleTagsError('INVALID_OPTION', `Keyword arguments and lists for ${name} need liquidjs 10.18 or later.`)
  }
  const isKeyword = (index: number): boolean => Array.isArray(token?.args[index])
  const positional = args.filter((_, index) => !isKeyword(index)).map(plain)
  const isInputEmpty = UNNAMED.includes(name) && (typeof input !== 'string' || input === '')
  if (!isInputEmpty) positional.unshift(plain(input))

  const pairs = args.filter((_, index) => isKeyword(index)) as [string, unknown][]
  // A key with a colon or a dot in it has to be quoted.
  const keywords = pairs.map(([key, value]) => [key.replace(/^["']|["']$/g, ''), plain(value)])
  return keywords.length > 0 ? [...positional, Object.fromEntries(keywords)] : positional
}

/** Makes every helper a filter of a Liquid engine, as in `{{ 'app' | bundleTags: async: true }}`. */
export function addLiquidHelpers(engine: LiquidEngine, assets: Assets): void {
  checkAssets(assets, 'addLiquidHelpers')
  const runs = new WeakMap<object, Run>()

  const bind = (name: keyof Helpers) =>
    function (this: FilterThis, input: unknown, ...args: unknown[]): unknown {
      const run = runs.get(keyOf(this.context)) ?? new Run(assets, this.context.environments, false)
      return run.helper(name)(...argumentsOf(name, input, args, this))
    }
  install((engine as { filters?: Record<string, object> }).filters, (name) => {
    const filter = { handler: bind(name), raw: helpers[name] }
    engine.registerFilter(name, filter as never)
    return filter
  })

  const renderer = engine.renderer as Renderer
  const renderTemplates = renderer.renderTemplates.bind(renderer)
  // Liquid runs generators, at once or asynchronously as the caller asked.
  function* renderDocument(templates: unknown, context: Context, emitter: unknown): Generator<unknown> {
    // A document with an emitter is a stream, which cannot be finished.
    const run = new Run(assets, context.environments, emitter === undefined)
    runs.set(keyOf(context), run)
    try {
      const html: unknown = yield renderTemplates(templates, context, emitter)
      return typeof html === 'string' ? run.finish(html) : html
    } finally {
      runs.delete(keyOf(context))
    }
  }
  renderer.renderTemplates = (templates, context, emitter) =>
    (runs.has(keyOf(context)) ? renderTemplates : renderDocument)(templates, context, emitter)
}
