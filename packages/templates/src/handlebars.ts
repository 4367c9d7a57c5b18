import { type Assets, type Helpers, helpers } from '@bundletags/core'
import { checkAssets, HELPER_NAMES, type Helper, helperIn } from './binding.js'
import { type DataFrame, type HelperOptions, type Program, trackRuns } from './handlebars-runs.js'

/** Handlebars leaves any object with `toHTML` unescaped, whichever copy of it is rendering. */
class Html {
  constructor(readonly html: string) {}

  toHTML(): string {
    return this.html
  }

  toString(): string {
    return this.html
  }
}

interface Section {
  readonly data: DataFrame | undefined
  readonly fn: Program
  readonly inverse: Program
}

function loop(items: readonly unknown[], { data, fn }: Section): string {
  const parts = items.map((item, index) => {
    const frame = { ...data, _parent: data, key: index, index, first: index === 0, last: index === items.length - 1 }
    return fn(item, { data: frame })
  })
  return parts.join('')
}

/** What `{{#name}}` gives for a plain value. */
function section(value: unknown, context: unknown, parts: Section): string {
  const { fn, inverse } = parts
  if (Array.isArray(value)) return value.length > 0 ? loop(value, parts) : inverse(context)
  if (value === false || value === null) return inverse(context)
  return fn(value === true ? context : value)
}

/** Every helper for Handlebars: pass it to `registerHelper`, or as an engine's `helpers` option. */
export function handlebarsHelpers(assets: Assets): Record<keyof Helpers, Helper> {
  checkAssets(assets, 'handlebarsHelpers')
  const runOf = trackRuns(assets)

  const bind = (name: keyof Helpers, isHtml: boolean): Helper =>
    function (this: unknown, ...args) {
      const options = args.pop() as HelperOptions
      const { hash, data, fn, inverse } = options
      // Handlebars puts a helper before a value of the same name, but the user's own comes first.
      const value = args.length === 0 ? (this as Record<string, unknown> | undefined)?.[name] : undefined
      if (value !== undefined && typeof value !== 'function')
        return fn && inverse ? section(value, this, { data, fn, inverse }) : value

      // Handlebars lists keyword arguments last to first.
      const keywords = Object.entries(hash ?? {}).reverse()
      if (keywords.length > 0) args.push(Object.fromEntries(keywords))
      const helper = helperIn(data?.root, name) ?? helperIn(this, name) ?? runOf(this, options).helper(name)
      const result = helper.apply(this, args)
      if (fn && inverse) return name === 'hasEntry' ? (result ? fn : inverse)(this) : fn(result)
      return isHtml ? new Html(String(result)) : result
    }
  return Object.fromEntries(HELPER_NAMES.map((name) => [name, bind(name, helpers[name])])) as Record<
    keyof Helpers,
    Helper
  >
}
