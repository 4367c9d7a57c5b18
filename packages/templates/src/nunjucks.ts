import { AsyncLocalStorage } from 'node:async_hooks'
import { type Assets, type Helpers, helpers, type Page } from '@bundletags/core'
import { freshPages, HELPER_NAMES, type Helper, helperIn } from './binding.js'

/** The part of a Nunjucks `Environment` that bundletags uses, so that it needs no typings for Nunjucks. */
export interface NunjucksEnvironment {
  addGlobal(name: string, value: unknown): unknown
  getFilter(name: string): (html: string) => unknown
  render(...args: never[]): unknown
  renderString(...args: never[]): unknown
}

interface Internals {
  readonly asyncFilters?: readonly string[]
  readonly extensionsList?: readonly unknown[]
  readonly loaders?: readonly { readonly async?: boolean }[]
}

/** One render: the context that its caller gave, and a page of its own if that has no helpers. */
interface Render {
  readonly context: unknown
  page?: Page
}

type Rendered = (error: unknown, html?: string) => void

function canPause({ asyncFilters, extensionsList, loaders }: Internals): boolean {
  return Boolean(asyncFilters?.length || extensionsList?.length || loaders?.some((loader) => loader.async))
}

function withoutKeywordMark(args: unknown[]): unknown[] {
  const last = args.at(-1)
  if (typeof last !== 'object' || last === null || !('__keywords' in last)) return args
  const { __keywords, ...keywords } = last
  return args.with(-1, keywords)
}

/** Makes every helper a global of a Nunjucks environment, with no need for `| safe`. */
export function addNunjucksHelpers(env: NunjucksEnvironment, assets: Assets): void {
  const fresh = freshPages(assets, 'addNunjucksHelpers')
  const markSafe = env.getFilter('safe')
  // Imported macros cannot see the context, so the render is held outside it. A variable does that for
  // free. AsyncLocalStorage slows every promise in the process, so it is only for renders that can pause.
  let running: Render | undefined
  const paused = new AsyncLocalStorage<Render>()

  const find = (name: keyof Helpers, templateContext: object): Helper => {
    const render = running ?? paused.getStore()
    if (!render) return fresh(templateContext, name)
    const given = helperIn(render.context, name)
    if (given && given !== globals[name]) return given
    render.page ??= assets.page({ buffered: true })
    return render.page[name] as Helper
  }
  const bind = (name: keyof Helpers): Helper =>
    function (this: object | undefined, ...args) {
      const result = find(name, this ?? {})(...withoutKeywordMark(args))
      return helpers[name] ? markSafe(String(result)) : result
    }
  const globals = Object.fromEntries(HELPER_NAMES.map((name) => [name, bind(name)]))
  for (const name of HELPER_NAMES) env.addGlobal(name, globals[name])

  for (const method of ['render', 'renderString'] as const) {
    const original = env[method] as Helper
    env[method] = (template: unknown, ...rest: unknown[]) => {
      const context = typeof rest[0] === 'function' ? undefined : rest.shift()
      // A filter that renders with its template's own context stays on that template's page.
      const enclosing =
        helperIn(context, 'bundleTags') === globals.bundleTags ? (running ?? paused.getStore()) : undefined
      const render: Render = enclosing ?? { context }
      const finish = (html: string): string => (enclosing ? html : (render.page?.finish(html) ?? html))
      const finishing =
        (callback: Rendered): Rendered =>
        (error, html) => {
          let finished: string | undefined
          try {
            finished = error ? html : finish(html ?? '')
          } catch (fault) {
            return callback(fault)
          }
          callback(error, finished)
        }
      // A context's plain functions would shadow the globals, and their HTML would be escaped.
      const safeContext = { ...(context as object) } as Record<string, unknown>
      for (const name of HELPER_NAMES) if (helperIn(context, name)) safeContext[name] = globals[name]
      const args = [
        template,
        safeContext,
        ...rest.map((arg) => (typeof arg === 'function' ? finishing(arg as Rendered) : arg)),
      ]

      const outer = running
      running = render
      try {
        const result = canPause(env as Internals)
          ? paused.run(render, () => original.apply(env, args))
          : original.apply(env, args)
        return typeof result === 'string' ? finish(result) : result
      } finally {
        running = outer
      }
    }
  }
}
