import { type Assets, BundleTagsError, type Helpers, helpers } from '@bundletags/core'

export type Helper = (...args: unknown[]) => unknown

export const HELPER_NAMES = Object.keys(helpers) as (keyof Helpers)[]

/** The function of that name in a render's context, which an adapter or the caller put there. */
export function helperIn(context: unknown, name: string): Helper | undefined {
  const value: unknown = (context as Record<string, unknown> | null | undefined)?.[name]
  return typeof value === 'function' ? (value as Helper) : undefined
}

/** For a render whose context has no helpers: one fresh page for as long as `key` lives. */
export function freshPages(assets: Assets, caller: string): (key: object, name: keyof Helpers) => Helper {
  if (typeof assets?.page !== 'function') {
    throw new BundleTagsError('INVALID_OPTION', `The assets given to ${caller} must be the result of createAssets().`)
  }
  const pages = new WeakMap<object, Helpers>()
  return (key, name) => {
    const page = pages.get(key) ?? assets.page()
    pages.set(key, page)
    return page[name] as Helper
  }
}
