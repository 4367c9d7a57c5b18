// With no page in its context, a run of Handlebars is known only by the data frame that it gives to helpers.
import type { Assets } from '@bundletags/core'
import { Run } from './binding.js'

export interface DataFrame {
  readonly root?: unknown
  readonly _parent?: DataFrame
}

interface SourcePosition {
  readonly line: number
  readonly column: number
}

export type Program = (context: unknown, options?: { data: DataFrame }) => string

/** The last argument that Handlebars gives a helper. */
export interface HelperOptions {
  readonly hash?: object
  readonly fn?: Program
  readonly inverse?: Program
  readonly data?: DataFrame
  readonly loc?: { readonly start: SourcePosition }
}

interface KnownRun {
  readonly run: Run
  /** When its first call came, and from where in the template. */
  readonly tick: number
  readonly start: SourcePosition | undefined
  /** As it is in a frame that Handlebars made. */
  rootIsContext: boolean
}

/** Above this one lies the caller's own `data`, if any. */
function outermost(frame: DataFrame): DataFrame {
  return frame._parent && 'root' in frame._parent ? outermost(frame._parent) : frame
}

/** Where the caller's `data` has a `root`, Handlebars makes no frame, and uses that object for run after run. */
const looksFresh = (frame: DataFrame): boolean => frame._parent !== undefined || Object.keys(frame).join() === 'root'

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
 * another run with that object, which gives itself away by its context or by starting over.
 */
function isAnotherRun(known: KnownRun, { loc }: HelperOptions): boolean {
  if (known.tick === currentTick()) return false
  const startsOver = loc?.start.line === known.start?.line && loc?.start.column === known.start?.column
  return startsOver || !known.rootIsContext
}

/** Gives the run of a call. Where that is unknown, it has a page of its own: a file may repeat, but none is lost. */
export function trackRuns(assets: Assets): (context: unknown, options: HelperOptions) => Run {
  const runs = new WeakMap<DataFrame, KnownRun>()
  return (context, options) => {
    const frame = options.data && outermost(options.data)
    const known = frame && runs.get(frame)
    if (known && !isAnotherRun(known, options)) {
      known.rootIsContext ||= context === frame.root
      return known.run
    }
    const run = new Run(assets, undefined, false)
    if (frame && looksFresh(frame)) {
      runs.set(frame, { run, tick: currentTick(), start: options.loc?.start, rootIsContext: context === frame.root })
    }
    return run
  }
}
