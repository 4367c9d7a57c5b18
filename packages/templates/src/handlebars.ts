import { type Assets, type Helpers, helpers } from '@bundletags/core'
import { checkAssets, HELPER_NAMES, type Helper, helperIn, Render } from './binding.js'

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

/**
 * The frame that Handlebars made for this render. Callers reuse contexts, and the `data` that becomes its parent.
 * There is none under `data: false`, or where the caller's `data` has a `root` and is used as it is.
 */
function frameOfRender(frame: Frame | undefined): Frame | undefined {
  if (frame?._parent && 'root' in frame._parent) return frameOfRender(frame._parent)
  return frame && (frame._parent || Object.keys(frame).join() === 'root') ? frame : undefined
}

function hasKeys(object: object): boolean {
  for (const _ in object) return true
  return false
}

/** Every helper for Handlebars: pass it to `registerHelper`, or as an engine's `helpers` option. */
export function handlebarsHelpers(assets: Assets): Record<keyof Helpers, Helper> {
  checkAssets(assets, 'handlebarsHelpers')
  const renders = new WeakMap<Frame, Render>()

  // Where the render is unknown, each call has a page of its own: a file may repeat, but none is lost.
  const ownHelper = (name: keyof Helpers, data: Frame | undefined): Helper => {
    const frame = frameOfRender(data)
    const render = (frame && renders.get(frame)) ?? new Render(assets, undefined, false)
    if (frame) renders.set(frame, render)
    return render.helper(name)
  }
  const bind = (name: keyof Helpers, isHtml: boolean): Helper =>
    function (this: unknown, ...args) {
      const { hash, data, fn, inverse } = args.pop() as Invocation
      // Handlebars puts a helper before a value of the same name, but the user's own comes first.
      const value = args.length === 0 && !fn ? (this as Record<string, unknown> | undefined)?.[name] : undefined
      if (value !== undefined && typeof value !== 'function') return value

      // Handlebars lists keyword arguments last to first.
      if (hash && hasKeys(hash)) args.push(Object.fromEntries(Object.entries(hash).reverse()))
      const helper = helperIn(data?.root, name) ?? helperIn(this, name) ?? ownHelper(name, data)
      const result = helper.apply(this, args)
      if (fn && inverse) return name === 'hasEntry' ? (result ? fn : inverse)(this) : fn(result)
      return isHtml ? new Html(String(result)) : result
    }
  return Object.fromEntries(HELPER_NAMES.map((name) => [name, bind(name, helpers[name])])) as Record<
    keyof Helpers,
    Helper
  >
}
