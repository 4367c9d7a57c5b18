// Imported macros cannot see a run's context, and an async filter's callback may come from anywhere. But Nunjucks
// hands its environment to all that it calls, so each run gets a stand-in for the environment that knows it.
import { type Assets, helpers } from '@bundletags/core'
import { HELPER_NAMES, helperIn, Run } from './binding.js'

const ASSETS = Symbol('assets')
const RUN = Symbol('run')
/** In a template's variables, so that a filter which renders with them stays on that template's page. */
const PAGE_VARIABLE = '__bundletags'

type Callback = (error: unknown, html?: string) => void
type Variables = Record<string, unknown>

class NunjucksRun extends Run {
  /** Parts of it, such as macros, may outlive it. */
  isOver = false
  /** It may go on after its call has returned. */
  mayPause = false
}

interface Template {
  env: Environment
  compile(): void
  render(...args: unknown[]): unknown
}

export interface Environment {
  [ASSETS]?: Assets
  [RUN]?: NunjucksRun
  readonly asyncFilters: readonly string[]
  readonly extensionsList: readonly unknown[]
  globals: Variables
  loaders: readonly { readonly async?: boolean }[]
  getTemplate(...args: unknown[]): Template | undefined
}

const hooked = new WeakSet<object>()
/** The run on the stack, where nothing can pause. It serves macros that were taken out of any run. */
let running: NunjucksRun | undefined

/** Whatever has kept a stand-in, such as a cached macro, must not lead a later run to that page. */
const openRunOf = (env: Environment | undefined): NunjucksRun | undefined =>
  env?.[RUN]?.isOver ? undefined : env?.[RUN]

export const runOf = (env: Environment | undefined): NunjucksRun | undefined => openRunOf(env) ?? running

function canPause({ asyncFilters, extensionsList, loaders }: Environment): boolean {
  return asyncFilters.length > 0 || extensionsList.length > 0 || loaders.some((loader) => loader.async)
}

const baseOf = (env: Environment): Environment => (Object.hasOwn(env, RUN) ? Object.getPrototypeOf(env) : env)

function within(env: Environment, template: Template): Template {
  try {
    // Compiled on the original, where it is kept.
    template.compile()
  } catch {
    // Its render reports that.
  }
  const standIn: Template = Object.create(template)
  standIn.env = env
  return standIn
}

/** A template that comes compiled keeps its own environment's filters and escaping, and borrows the helpers. */
function guestStandIn(env: Environment, host: Environment): Environment {
  const run = host[RUN] as NunjucksRun
  run.mayPause ||= canPause(env)
  const standIn = standInFor(env, run)
  standIn.globals = { ...Object.fromEntries(HELPER_NAMES.map((name) => [name, host.globals[name]])), ...env.globals }
  return standIn
}

function getTemplateWithin(this: Environment, ...args: unknown[]): Template | undefined {
  const base = baseOf(this)
  const standInOf = ({ env }: Template): Environment => (env === base ? this : guestStandIn(env, this))
  const bind = (template: Template | undefined): Template | undefined =>
    template && within(standInOf(template), template)
  const wrap = (arg: unknown): unknown =>
    typeof arg === 'function' ? (error: unknown, template?: Template) => arg(error, bind(template)) : arg
  return bind(base.getTemplate(...args.map(wrap)))
}

function standInFor(env: Environment, run: NunjucksRun): Environment {
  const standIn: Environment = Object.create(baseOf(env))
  standIn[RUN] = run
  standIn.getTemplate = getTemplateWithin
  return standIn
}

/** A context's plain helpers would hide the globals, and their HTML would be escaped. */
function variablesOf(context: Variables | undefined, standIn: Environment): Variables | undefined {
  const isHelper = (name: string): boolean => Object.hasOwn(helpers, name) && helperIn(context, name) !== undefined
  if (!context || !HELPER_NAMES.some(isHelper)) return context
  const variables: Variables = { [PAGE_VARIABLE]: () => standIn }
  for (const name of Object.keys(context)) if (!isHelper(name)) variables[name] = context[name]
  return variables
}

function renderDocument(template: Template, original: Template['render'], assets: Assets, args: unknown[]): unknown {
  const context = (typeof args[0] === 'function' ? undefined : args.shift()) as Variables | undefined
  const enclosing = openRunOf(helperIn(context, PAGE_VARIABLE)?.() as Environment | undefined)
  if (enclosing) return original.call(within(standInFor(template.env, enclosing), template), context, ...args)

  const run = new NunjucksRun(assets, context, true)
  const standIn = standInFor(template.env, run)
  const finishing =
    (callback: Callback): Callback =>
    (error, html) => {
      run.isOver = true
      let finished: string | undefined
      try {
        finished = error ? html : run.finish(html ?? '')
      } catch (fault) {
        return callback(fault)
      }
      callback(error, finished)
    }

  const outer = running
  run.mayPause = canPause(standIn)
  running = run.mayPause ? undefined : run
  try {
    const rest = args.map((arg) => (typeof arg === 'function' ? finishing(arg as Callback) : arg))
    const result = original.call(within(standIn, template), variablesOf(context, standIn), ...rest)
    return typeof result === 'string' ? run.finish(result) : result
  } finally {
    // Nunjucks puts off a callback even when the template has run to its end.
    if (!run.mayPause || !args.some((arg) => typeof arg === 'function')) run.isOver = true
    running = outer
  }
}

/** Every way to render ends in a template's `render`. Templates of other environments pass straight through. */
export function followRuns(env: Environment, assets: Assets): void {
  env[ASSETS] = assets
  const withoutLoaders: Environment = Object.assign(Object.create(env), { loaders: [] })
  const prototype: Template = Object.getPrototypeOf(withoutLoaders.getTemplate('', false, null, true))
  if (hooked.has(prototype)) return
  hooked.add(prototype)
  const original = prototype.render
  prototype.render = function (this: Template, ...args) {
    const ownAssets = this.env[ASSETS]
    // An include is given its parent's frame.
    const isInclude = this.env[RUN] !== undefined && typeof args[1] === 'object' && args[1] !== null
    return ownAssets && !isInclude ? renderDocument(this, original, ownAssets, args) : original.apply(this, args)
  }
}
