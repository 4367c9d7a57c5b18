import { type Assets, type Helpers, helpers } from '@bundletags/core'
import { checkAssets, HELPER_NAMES, type Helper, Render } from './binding.js'
import { type Environment, followRenders, renderOf } from './nunjucks-renders.js'

/** The part of a Nunjucks `Environment` that bundletags uses, so that it needs no typings for Nunjucks. */
export interface NunjucksEnvironment {
  addGlobal(name: string, value: unknown): unknown
  getFilter(name: string): (html: string) => unknown
  render(...args: never[]): unknown
  renderString(...args: never[]): unknown
}

const ourGlobals = new WeakSet<object>()

/** Makes every helper a global of a Nunjucks environment, with no need for `| safe`. */
export function addNunjucksHelpers(env: NunjucksEnvironment, assets: Assets): void {
  checkAssets(assets, 'addNunjucksHelpers')
  const markSafe = env.getFilter('safe')
  const bind = (name: keyof Helpers): Helper =>
    function (this: { env?: Environment } | undefined, ...args) {
      // Where the render is unknown, each call has a page of its own: a file may repeat, but none is lost.
      const render = renderOf(this?.env) ?? new Render(assets, undefined, false)
      const result = render.helper(name).apply(this, args)
      return helpers[name] ? markSafe(String(result)) : result
    }

  const { globals = {} } = env as { globals?: Record<string, object | undefined> }
  for (const name of HELPER_NAMES) {
    // The user's own global of that name stays.
    const present = globals[name]
    if (present !== undefined && !ourGlobals.has(present)) continue
    const helper = bind(name)
    ourGlobals.add(helper)
    env.addGlobal(name, helper)
  }
  followRenders(env as unknown as Environment, assets)
}
