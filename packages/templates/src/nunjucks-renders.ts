// Imported macros cannot see a render's context, and an async filter's callback may come from anywhere. But Nunjucks
// hands its environment to all that it runs, so each render gets a view of the environment that knows it.
import type { Assets } from '@bundletags/core'
import { HELPER_NAMES, helperIn, Render } from './binding.js'

const ASSETS = Symbol('assets')
const RENDER = Symbol('render')
/** In a template's variables, so that a filter which renders with them stays on that template's page. */
const PAGE_VARIABLE = '__bundletags'

type Rendered = (error: unknown, html?: string) => void
type Variables = Record<string, unknown>

interface Template {
  env: Environment
  compile(): void
  render(...args: unknown[]): unknown
}

export interface Environment {
  [ASSETS]?: Assets
  [RENDER]?: Render
  readonly asyncFilters: readonly string[]
  readonly extensionsList: readonly unknown[]
  globals: Variables
  loaders: readonly { readonly async?: boolean }[]
  getTemplate(...args: unknown[]): Template | undefined
}

const HELPER_SET: ReadonlySet<string> = new Set(HELPER_NAMES)
const hooked = new WeakSet<object>()
/** The render on the stack, where nothing can pause. It serves macros that were taken out of any render. */
let running: Render | undefined

/** Whatever has kept a view, such as a cached macro, must not lead a later render to that page. */
const openRenderOf = (env: Environment | undefined): Render | undefined =>
  env?.[RENDER]?.isOver ? undefined : env?.[RENDER]

export const renderOf = (env: Environment | undefined): Render | undefined => openRenderOf(env) ?? running

function canPause({ asyncFilters, extensionsList, loaders }: Environment): boolean {
  return asyncFilters.length > 0 || extensionsList.length > 0 || loaders.some((loader) => loader.async)
}

const baseOf = (env: Environment): Environment => (Object.hasOwn(env, RENDER) ? Object.getPrototypeOf(env) : env)

function within(env: Environment, template: Template): Template {
  try {
    // Compiled on the original, where it is kept.
    template.compile()
  } catch {
    // Its render reports that.
  }
  const view: Template = Object.create(template)
  view.env = env
  return view
}

/** A template that comes compiled keeps its own environment's filters and escaping, and borrows the helpers. */
function guestView(env: Environment, host: Environment): Environment {
  const render = host[RENDER] as Render
  render.mayPause ||= canPause(env)
  const view = viewFor(env, render)
  view.globals = { ...Object.fromEntries(HELPER_NAMES.map((name) => [name, host.globals[name]])), ...env.globals }
  return view
}

function getTemplateWithin(this: Environment, ...args: unknown[]): Template | undefined {
  const base = baseOf(this)
  const viewOf = ({ env }: Template): Environment => (env === base ? this : guestView(env, this))
  const bind = (template: Template | undefined): Template | undefined => template && within(viewOf(template), template)
  const wrap = (arg: unknown): unknown =>
    typeof arg === 'function' ? (error: unknown, template?: Template) => arg(error, bind(template)) : arg
  return bind(base.getTemplate(...args.map(wrap)))
}

function viewFor(env: Environment, render: Render): Environment {
  const view: Environment = Object.create(baseOf(env))
  view[RENDER] = render
  view.getTemplate = getTemplateWithin
  return view
}

/** A context's plain helpers would hide the globals, and their HTML would be escaped. */
function variablesOf(context: Variables | undefined, view: Environment): Variables | undefined {
  const isHelper = (name: string): boolean => HELPER_SET.has(name) && helperIn(context, name) !== undefined
  if (!context || !HELPER_NAMES.some(isHelper)) return context
  const variables: Variables = { [PAGE_VARIABLE]: () => view }
  for (const name of Object.keys(context)) if (!isHelper(name)) variables[name] = context[name]
  return variables
}

function renderDocument(template: Template, original: Template['render'], assets: Assets, args: unknown[]): unknown {
  const context = (typeof args[0] === 'function' ? undefined : args.shift()) as Variables | undefined
  const enclosing = openRenderOf(helperIn(context, PAGE_VARIABLE)?.() as Environment | undefined)
  if (enclosing) return original.call(within(viewFor(template.env, enclosing), template), context, ...args)

  const render = new Render(assets, context, true)
  const view = viewFor(template.env, render)
  const finishing =
    (callback: Rendered): Rendered =>
    (error, html) => {
      render.isOver = true
      let finished: string | undefined
      try {
        finished = error ? html : render.finish(html ?? '')
      } catch (fault) {
        return callback(fault)
      }
      callback(error, finished)
    }

  const outer = running
  render.mayPause = canPause(view)
  running = render.mayPause ? undefined : render
  try {
    const rest = args.map((arg) => (typeof arg === 'function' ? finishing(arg as Rendered) : arg))
    const result = original.call(within(view, template), variablesOf(context, view), ...rest)
    return typeof result === 'string' ? render.finish(result) : result
  } finally {
    // Nunjucks puts off a callback even when the template has run to its end.
    if (!render.mayPause || !args.some((arg) => typeof arg === 'function')) render.isOver = true
    running = outer
  }
}

/** Every way to render ends in a template's `render`. Templates of other environments pass straight through. */
export function followRenders(env: Environment, assets: Assets): void {
  env[ASSETS] = assets
  const withoutLoaders: Environment = Object.assign(Object.create(env), { loaders: [] })
  const prototype: Template = Object.getPrototypeOf(withoutLoaders.getTemplate('', false, null, true))
  if (hooked.has(prototype)) return
  hooked.add(prototype)
  const original = prototype.render
  prototype.render = function (this: Template, ...args) {
    const ownAssets = this.env[ASSETS]
    // An include is given its parent's frame.
    const isInclude = this.env[RENDER] !== undefined && typeof args[1] === 'object' && args[1] !== null
    return ownAssets && !isInclude ? renderDocument(this, original, ownAssets, args) : original.apply(this, args)
  }
}
