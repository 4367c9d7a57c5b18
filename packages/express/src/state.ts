import type { Adapter, Page } from '@bundletags/core'
import type { Request, Response } from 'express'
import type { Scope } from './scopes.js'
import { endPage, type SharedPage } from './shared-page.js'

export type ExpressAdapter = Adapter<Request, Response>

/** What is known of one response. It has pages for each adapter, since its request may meet several. */
export interface ResponseState {
  /** The response itself, also for code that works on `Object.create(res)`. */
  readonly response: Response
  scope?: Scope
  /** How many routers the request has entered, less those that it has left, since they were first watched. */
  depth?: number
  hasRendered?: boolean
  viewPages?: Map<ExpressAdapter, SharedPage>
  unbufferedPages?: Map<ExpressAdapter, Page>
}

const STATE = Symbol('bundletags')

/** `app.render` is given a response's locals, but not the response. */
export const statesByLocals = new WeakMap<object, ResponseState>()

export function stateOf(response: Response & { [STATE]?: ResponseState }): ResponseState {
  if (response[STATE]) return response[STATE]
  const state: ResponseState = { response }
  response[STATE] = state
  // A test's mock of a response may have no events.
  response.on?.('close', () => {
    state.viewPages?.forEach(endPage)
    // A WeakMap would keep the whole response through minor collections, which slows every route.
    if (!state.hasRendered) statesByLocals.delete(response.locals)
  })
  return state
}
