import { type Assets, type Helpers, helpers } from '@bundletags/core'
import { freshPages, HELPER_NAMES, type Helper, helperIn } from './binding.js'

interface Frame {
  readonly root?: unknown
  readonly _parent?: Frame
}

/** The last argument that Handlebars gives a helper. */
interface Invocation {
  readonly hash?: object
  readonly data?: Frame
  fn?(context: unknown): string
  inverse?(context: unknown): string
}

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

/** Callers reuse a context for many renders, but each render has a top frame of its own. */
function topFrame(frame: Frame): Frame {
  return frame._parent ? topFrame(frame._parent) : frame
}

/** Every helper for Handlebars: pass it to `registerHelper`, or as an engine's `helpers` option. */
export function handlebarsHelpers(assets: Assets): Record<keyof Helpers, Helper> {
  const fresh = freshPages(assets, 'handlebarsHelpers')
  const bind = (name: keyof Helpers): Helper =>
    function (this: unknown, ...args) {
      const { hash = {}, data = {}, fn, inverse } = args.pop() as Invocation
      // Handlebars lists keyword arguments last to first.
      const keywords = Object.entries(hash).reverse()
      if (keywords.length > 0) args.push(Object.fromEntries(keywords))
      const result = (helperIn(data.root, name) ?? fresh(topFrame(data), name))(...args)
      if (fn && inverse) return name === 'hasEntry' ? (result ? fn : inverse)(this) : fn(result)
      return helpers[name] ? new Html(String(result)) : result
    }
  return Object.fromEntries(HELPER_NAMES.map((name) => [name, bind(name)])) as Record<keyof Helpers, Helper>
}
