import { type Assets, BundleTagsError, type Helpers, helpers, type Page } from '@bundletags/core'

/** A helper as an engine calls it. */
export type Helper = (...args: unknown[]) => unknown

export const HELPER_NAMES = Object.keys(helpers) as (keyof Helpers)[]

export function checkAssets(assets: Assets, caller: string): void {
  if (typeof assets?.page !== 'function') {
    throw new BundleTagsError('INVALID_OPTION', `The assets given to ${caller} must be the result of createAssets().`)
  }
}

/** The function of that name in a template's context, which an adapter or the caller put there. */
export function helperIn(context: unknown, name: string): Helper | undefined {
  const value: unknown = (context as Record<string, unknown> | null | undefined)?.[name]
  return typeof value === 'function' ? (value as Helper) : undefined
}

const installed = new WeakSet<object>()

/** Puts each helper among an engine's globals or filters, unless the user has one of that name there. */
export function install(
  present: Record<string, object | undefined> | undefined,
  add: (name: keyof Helpers) => object,
): void {
  for (const name of HELPER_NAMES) {
    const known = present?.[name]
    if (known === undefined || installed.has(known)) installed.add(add(name))
  }
}

/** One run of a template and its partials: the context that its caller gave, and a page of its own if that has no helpers. */
export class Run {
  readonly #assets: Assets
  readonly #context: unknown
  readonly #buffered: boolean
  #page: Page | undefined

  /** With `buffered`, the binding must pass the HTML through `finish`. */
  constructor(assets: Assets, context: unknown, buffered: boolean) {
    this.#assets = assets
    this.#context = context
    this.#buffered = buffered
  }

  helper(name: keyof Helpers): Helper {
    const given = helperIn(this.#context, name)
    if (given) return given
    this.#page ??= this.#assets.page({ buffered: this.#buffered })
    return this.#page[name] as Helper
  }

  finish(html: string): string {
    return this.#page ? this.#page.finish(html) : html
  }
}
