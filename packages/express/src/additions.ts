// `res.assets` and `res.earlyHints`. Each gives way to the app's own use of its name.
import type { Page } from '@bundletags/core'
import type { Response } from 'express'
import { adapterFor, type ExpressAdapter } from './scopes.js'
import { createSlot } from './slot.js'

/** One for each reader, since a request may go on into a router that has another. */
const pages = createSlot<Response, Map<ExpressAdapter, Page>>()

/** The response itself, for code that works on `Object.create(res)`. */
export function originalOf(response: Response): Response {
  const prototype = Object.getPrototypeOf(response)
  return prototype && Object.hasOwn(prototype, 'req') ? originalOf(prototype) : response
}

/** What it inherits from the app that the request is in. It is asked each time, since a sub-app replaces it. */
export const inheritedBy = (response: Response): Response => Object.getPrototypeOf(originalOf(response))

function pageOf(given: Response): Page | undefined {
  const response = originalOf(given)
  const adapter = response.req && adapterFor(response.req.app, response)
  if (!adapter) return undefined
  const known = pages.get(response) ?? new Map<ExpressAdapter, Page>()
  const page = known.get(adapter) ?? adapter.page(response.req, response)
  pages.set(response, known.set(adapter, page))
  return page
}

function earlyHints(this: Response, ...entries: unknown[]): void {
  const response = originalOf(this)
  adapterFor(response.req.app, response)?.earlyHints(response.req, response, response, entries)
}

/** A plain value, which a test can spy on. */
const valueProperty = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true })

function assetsProperty(read: (response: Response) => unknown): PropertyDescriptor {
  return {
    configurable: true,
    get(this: Response) {
      return read(this)
    },
    set(this: Response, value: unknown) {
      Object.defineProperty(this, 'assets', valueProperty(value))
    },
  }
}

/** For `app.response`. */
export function addToPrototype(prototype: Response): void {
  if (!('assets' in prototype)) Object.defineProperty(prototype, 'assets', assetsProperty(pageOf))
  if (!('earlyHints' in prototype)) Object.defineProperty(prototype, 'earlyHints', valueProperty(earlyHints))
}

const OWN_ASSETS = assetsProperty((response) => {
  const inherited = inheritedBy(response)
  return 'assets' in inherited ? Reflect.get(inherited, 'assets', response) : pageOf(response)
})

const OWN_EARLY_HINTS = valueProperty(function (this: Response, ...entries: unknown[]) {
  return Reflect.apply(inheritedBy(this).earlyHints ?? earlyHints, this, entries)
})

/** For a single response, which may go on into an app that has neither, or has a use of its own for them. */
export function addToResponse(response: Response): void {
  if (!Object.hasOwn(response, 'assets')) Object.defineProperty(response, 'assets', OWN_ASSETS)
  const isTaken = Object.hasOwn(response, 'earlyHints') || (response.earlyHints ?? earlyHints) !== earlyHints
  if (!isTaken) Object.defineProperty(response, 'earlyHints', OWN_EARLY_HINTS)
}
