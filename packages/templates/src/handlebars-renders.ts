// With no page in its context, a Handlebars render is known only by the data frame that it gives to helpers.
import type { Assets } from '@bundletags/core'
import { Render } from './binding.js'

export interface Frame {
  readonly root?: unknown
  readonly _parent?: Frame
}

/** Above this one lies the caller's own `data`, if any. */
function outermost(frame: Frame): Frame {
  return frame._parent && 'root' in frame._parent ? outermost(frame._parent) : frame
}

/** Where the caller's `data` has a `root`, Handlebars makes no frame, and uses that object for render after render. */
const looksFresh = (frame: Frame): boolean => frame._parent !== undefined || Object.keys(frame).join() === 'root'

/** Gives the render of a frame. Where that is unknown, a call has a page of its own: a file may repeat, but none is lost. */
export function trackRenders(assets: Assets): (frame: Frame | undefined) => Render {
  const renders = new WeakMap<Frame, Render>()
  return (given) => {
    const frame = given && outermost(given)
    const known = frame && renders.get(frame)
    if (known) return known
    const render = new Render(assets, undefined, false)
    if (!frame || !looksFresh(frame)) return render
    renders.set(frame, render)
    // A caller's bare `{ root }` looks fresh too. A render cannot pause, so whatever comes later is another.
    if (!frame._parent) queueMicrotask(() => renders.delete(frame))
    return render
  }
}
