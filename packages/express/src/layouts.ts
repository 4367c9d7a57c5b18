// A layout wrapper renders the body, and then the layout around it. The two are one page.
import type { Render } from '@bundletags/core'
import type { Response } from 'express'
import type { ExpressAdapter } from './scopes.js'
import { createSlot } from './slot.js'

export type Locals = Record<string, unknown>

/** A render whose HTML has gone to its callback. */
export interface Delivery {
  readonly adapter: ExpressAdapter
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
const awaitsClose = createSlot<Response, true>()

/** No layout will follow what the response has rendered so far. */
export function endDeliveries(response: Response): void {
  for (const { render } of deliveries.get(response)?.splice(0) ?? []) render.end()
}

function remove(open: OpenDelivery[], delivery: OpenDelivery): void {
  const index = open.indexOf(delivery)
  if (index >= 0) open.splice(index, 1)
}

/** Until the response is sent, a wrapper may be awaiting something before it renders the layout. */
function keepUntilClosed(response: Response, open: OpenDelivery[]): void {
  if (open.length > MOST_OPEN) open.shift()?.render.end()
  if (open.length === 0 || awaitsClose.get(response)) return
  awaitsClose.set(response, true)
  // A test's mock of a response may have no events.
  response.on?.('close', () => endDeliveries(response))
}

export function deliver(response: Response, given: Delivery, callback: () => void): void {
  const delivery: OpenDelivery = { ...given, isInCallback: true }
  const open = deliveries.get(response) ?? []
  deliveries.set(response, open)
  open.push(delivery)
  try {
    callback()
  } finally {
    delivery.isInCallback = false
    // A later layout has nothing to take over from a part without tags.
    if (!delivery.render.hasTags) {
      remove(open, delivery)
      delivery.render.end()
    }
    if (response.writableEnded || response.destroyed) endDeliveries(response)
    else keepUntilClosed(response, open)
  }
}

const isHtmlOf = ({ finished }: Delivery, value: unknown): boolean =>
  typeof value === 'string' && value.trim() === finished.trim()

const hasHtmlOf = ({ finished }: Delivery, value: unknown): boolean =>
  typeof value === 'string' && finished !== '' && value.includes(finished)

type Sign = (delivery: OpenDelivery) => boolean

/** The newest delivery that shows the surest sign. */
function showing(signs: readonly Sign[], open: readonly OpenDelivery[]): OpenDelivery | undefined {
  for (const sign of signs) {
    const found = open.findLast(sign)
    if (found) return found
  }
  return undefined
}

function givenAsBody(open: readonly OpenDelivery[], body: unknown): OpenDelivery | undefined {
  if (typeof body !== 'string') return undefined
  // express-ejs-layouts cuts the body into parts, but renders the layout at once.
  return showing([(delivery) => isHtmlOf(delivery, body), ({ isInCallback }) => isInCallback], open)
}

function heldIn(open: readonly OpenDelivery[], values: readonly unknown[]): OpenDelivery | undefined {
  const isHeld: Sign = (delivery) => values.some((value) => hasHtmlOf(delivery, value))
  const signs: Sign[] = [
    (delivery) => delivery.isInCallback && isHeld(delivery),
    (delivery) => delivery.finished.trim() !== '' && values.some((value) => isHtmlOf(delivery, value)),
    // Plain words could be there by chance.
    (delivery) => delivery.finished.includes('<') && isHeld(delivery),
  ]
  const withTags = open.filter(({ render }) => render.hasTags)
  const others = open.filter(({ render }) => !render.hasTags)
  return showing(signs, withTags) ?? showing(signs, others)
}

/** The delivery that a render with these options is the layout of, if it is one. */
export function takeDelivery(response: Response, adapter: ExpressAdapter, options: Locals): Delivery | undefined {
  const open = deliveries.get(response)
  if (!open?.length) return undefined
  const ofReader = open.filter((delivery) => delivery.adapter === adapter)
  const body = options.body ?? response.locals.body
  const taken = givenAsBody(ofReader, body) ?? heldIn(ofReader, [body, ...Object.values(options)])
  if (taken) remove(open, taken)
  return taken
}
