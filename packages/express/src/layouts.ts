// A layout wrapper renders the body, and then the layout around it. The two are one page.
import type { Render } from '@bundletags/core'
import type { Response } from 'express'
import { createSlot } from './slot.js'

export type Locals = Record<string, unknown>

/** A render whose HTML has gone to its callback. */
export interface Delivery {
  readonly render: Render
  readonly unfinished: string
  readonly finished: string
}

interface OpenDelivery extends Delivery {
  isInCallback: boolean
}

/** A response that streams fragments must not hold them all. */
const MOST_OPEN = 8

/** Each response's deliveries that a layout may still follow, oldest first. */
const deliveries = createSlot<Response, OpenDelivery[]>()

/** No layout will follow what the response has rendered so far. */
export function endDeliveries(response: Response): void {
  for (const { render } of deliveries.get(response)?.splice(0) ?? []) render.end()
}

function endOnClose(this: Response): void {
  endDeliveries(this)
}

export function deliver(response: Response, { render, unfinished, finished }: Delivery, callback: () => void): void {
  const delivery: OpenDelivery = { render, unfinished, finished, isInCallback: true }
  const open = deliveries.get(response) ?? []
  deliveries.set(response, open)
  if (open.push(delivery) > MOST_OPEN) open.shift()?.render.end()
  try {
    callback()
  } finally {
    delivery.isInCallback = false
    // Until the response is sent, a wrapper may be awaiting something before it renders the layout.
    if (response.writableEnded || response.destroyed) endDeliveries(response)
    else if (!response.listeners('close').includes(endOnClose)) response.on('close', endOnClose)
  }
}

/** The longest, since a short fragment's text may also occur in the body by chance. */
function heldBy(values: readonly unknown[], open: readonly OpenDelivery[]): OpenDelivery | undefined {
  const isHeld = ({ finished }: Delivery): boolean =>
    finished !== '' && values.some((value) => typeof value === 'string' && value.includes(finished))
  return open
    .filter(isHeld)
    .sort((a, b) => a.finished.length - b.finished.length)
    .at(-1)
}

function bodyAmong(open: readonly OpenDelivery[], body: unknown): OpenDelivery | undefined {
  if (typeof body !== 'string') return undefined
  const whole = open.findLast(({ finished }) => finished === body) ?? heldBy([body], open)
  // express-ejs-layouts cuts the body into parts, but renders the layout at once.
  return whole ?? open.findLast(({ isInCallback }) => isInCallback)
}

/** The delivery that a render with these options is the layout of, if it is one. */
export function takeDelivery(response: Response, options: Locals): Delivery | undefined {
  const open = deliveries.get(response)
  if (!open?.length) return undefined
  const taken = bodyAmong(open, options.body ?? response.locals.body) ?? heldBy(Object.values(options), open)
  if (taken) open.splice(open.indexOf(taken), 1)
  return taken
}
