import { pipeline, Readable, Stream, Transform } from 'node:stream'
import type { Render } from '@bundletags/core'
import type { Context } from 'koa'

/** What was last added to an object, by which it is told from the app's own. */
const ADDED = Symbol.for('bundletags added')

/** A name that the app uses itself is left to it. */
export function addTo(target: object, values: object): void {
  const before = Reflect.get(target, ADDED) ?? {}
  for (const name in values) {
    const present = Reflect.get(target, name)
    if (present !== undefined && present !== Reflect.get(before, name)) Reflect.deleteProperty(values, name)
  }
  // All at once: added name by name, they would make V8 slower to copy the object for each view.
  Reflect.set(Object.assign(target, values), ADDED, values)
}

/** Koa 3 streams a Blob and a Response too. */
function streamOf(body: unknown): Readable | ReadableStream | undefined {
  if (body instanceof Blob) return body.stream()
  if (body instanceof Response) return body.body ?? undefined
  return body instanceof Stream || body instanceof ReadableStream ? (body as Readable | ReadableStream) : undefined
}

function finishStream(stream: Readable | ReadableStream, render: Render): Readable {
  const body = stream instanceof ReadableStream ? Readable.fromWeb(stream) : stream
  const parts = new Transform({
    transform: (part, _encoding, done) => done(null, render.finishPart(part)),
    flush: (done) => done(null, render.finishLastPart()),
  })
  // A fault of the body ends `parts` too, where Koa sees it.
  return pipeline(body, parts, () => {})
}

/** Puts the helpers in `ctx.state`. The function that it gives finishes the answer, and tells whether it is HTML. */
export function giveViewsHelpers(ctx: Context, render: Render): () => boolean {
  addTo(ctx.state, render.helpers())
  let finished: string | undefined
  const finishText = (): void => {
    const { body } = ctx
    if (typeof body !== 'string' || body === finished || !ctx.type.includes('html')) return
    finished = render.finish(body)
    if (finished !== body) ctx.body = finished
  }
  const finishResult = (html: unknown): unknown => {
    const isBody = html === ctx.body
    finishText()
    if (typeof html !== 'string') return html
    return isBody ? ctx.body : render.finish(html)
  }

  // Koa's view packages all render through this. The page is then final before other middleware compresses it.
  const { render: renderView } = ctx
  function renderAndFinish(...args: unknown[]): unknown {
    // Apps often replace the whole state.
    if (!(ADDED in ctx.state)) addTo(ctx.state, render.helpers())
    const result = renderView.apply(ctx, args)
    return result instanceof Promise ? result.then(finishResult) : finishResult(result)
  }
  if (typeof renderView === 'function') ctx.render = renderAndFinish

  return () => {
    if (!ctx.type.includes('html')) return false
    finishText()
    const { body } = ctx
    const content = body instanceof Buffer ? body : streamOf(body)
    if (!content || ctx.response.get('content-encoding')) render.end()
    else if (!render.skipFinish()) {
      ctx.body = content instanceof Uint8Array ? render.finishLastPart(content) : finishStream(content, render)
    }
    return true
  }
}
