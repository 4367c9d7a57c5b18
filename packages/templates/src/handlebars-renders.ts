// With no page in its context, a Handlebars render is known only by the data frame that it gives to helpers.
import type { Assets } from '@bundletags/core'
import { Render } from './binding.js'

export interface Frame {
  readonly root?: unknown
  readonly _parent?: Frame
}

interface Place {
  readonly line: number
  readonly column: number
}

/** What Handlebars tells a helper of its call. */
export interface Call {
  readonly data?: Frame
  readonly loc?: { readonly start: Place }
}

interface Tracked {
  readonly render: Render
  /** When its first call came, and from where in the template. */
  readonly tick: number
  readonly start: Place | undefined
  /** As it is in a frame that Handlebars made. */
  rootIsContext: boolean
}

/** Above this one lies the caller's own `data`, if any. */
function outermost(frame: Frame): Frame {
  return frame._parent && 'root' in frame._parent ? outermost(frame._parent) : frame
}

/** Where the caller's `data` has a `root`, Handlebars makes no frame, and uses that object for render after render. */
const looksFresh = (frame: Frame): boolean => frame._parent !== undefined || Object.keys(frame).join() === 'root'

let tick = 0
let willTick = false

/** The same number for as long as code runs without a pause. */
function currentTick(): number {
  if (!willTick) {
    willTick = true
    queueMicrotask(() => {
      tick++
      willTick = false
    })
  }
  return tick
}

/**
 * A caller's own `{ root }` looks fresh too. After a pause, a call is either from an async helper's block or from
 * another render with that object, which gives itself away by its context or by starting over.
 */
function isAnotherRender(known: Tracked, { loc }: Call): boolean {
  if (known.tick === currentTick()) return false
  const startsOver = loc?.start.line === known.start?.line && loc?.start.column === known.start?.column
  return startsOver || !known.rootIsContext
}

/** Gives the render of a call. Where that is unknown, it has a page of its own: a file may repeat, but none is lost. */
export function trackRenders(assets: Assets): (context: unknown, call: Call) => Render {
  const renders = new WeakMap<Frame, Tracked>()
  return (context, call) => {
    const frame = call.data && outermost(call.data)
    const known = frame && renders.get(frame)
    if (known && !isAnotherRender(known, call)) {
      known.rootIsContext ||= context === frame.root
      return known.render
    }
    const render = new Render(assets, undefined, false)
    if (frame && looksFresh(frame)) {
      renders.set(frame, { render, tick: currentTick(), start: call.loc?.start, rootIsContext: context === frame.root })
    }
    return render
  }
}
