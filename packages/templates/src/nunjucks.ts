import { type Assets, type Helpers, helpers } from '@bundletags/core'
import { checkAssets, type Helper, install, Run } from './binding.js'
import { type Environment, followRuns, runOf } from './nunjucks-runs.js'

/** The part of a Nunjucks `Environment` that bundletags uses, so that it needs no typings for Nunjucks. */
export interface NunjucksEnvironment {
  addGlobal(name: string, value: unknown): unknown
  getFilter(name: string): (html: string) => unknown
  render(...args: never[]): unknown
  renderString(...args: never[]): unknown
}

/** Makes every helper a global of a Nunjucks environment, with no need for `| safe`. */
export function addNunjucksHelpers(env: NunjucksEnvironment, assets: Assets): void {
  checkAssets(assets, 'addNunjucksHelpers')
  const markSafe = env.getFilter('safe')
  const bind = (name: keyof Helpers): Helper =>
    function (this: { env?: Environment } | undefined, ...args) {
      // Where the run is unknown, each call has a page of its own: a file may repeat, but none is lost.
      const run = runOf(this?.env) ?? new Run(assets, undefined, false)
      const result = run.helper(name).apply(this, args)
      return helpers[name] ? markSafe(String(result)) : result
    }

  install((env as { globals?: Record<string, object> }).globals, (name) => {
    const helper = bind(name)
    env.addGlobal(name, helper)
    return helper
  })
  followRuns(env as unknown as Environment, assets)
}
