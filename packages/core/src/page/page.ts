import { BOOLEAN, checkOptions, invalid, POSITIVE, type Rule, STRING } from '../base/checks.js'
import { type Data, isRecord, isString } from '../base/data.js'
import { callOf, isOptions, manifestIn, nameOf, splitArguments } from '../tags/arguments.js'
import { withSrcsetAsText } from '../tags/image-tag.js'
import { assetContents } from '../tags/inline-tags.js'
import * as recipes from '../tags/recipes.js'
import { injectInto } from './inject.js'
import { linkHeaderOf } from './link-header.js'
import { isEntry, lookUpEntry, lookUpUrl } from './lookups.js'
import type { PageState } from './page-state.js'
import type { Helpers, Page, PageOptions } from './types.js'

const NO_OPTIONS: PageOptions = {}
const PAGE_RULES: Record<keyof PageOptions, Rule> = {
  nonce: ['a string, or { script, style }', (value) => isString(value) || isRecord(value) || value === null],
  assetHost: STRING,
  buffered: BOOLEAN,
}

/** A copy, since callers may reuse their object for the next request. */
export function checkPageOptions(options: PageOptions | undefined): PageOptions {
  if (options === undefined) return NO_OPTIONS
  checkOptions('page', options, PAGE_RULES)
  return { nonce: options.nonce, assetHost: options.assetHost, buffered: options.buffered }
}

function optionsOf(helper: string, options: unknown): Data {
  if (options === undefined || typeof options === 'number') return {}
  if (!isOptions(options)) throw invalid(`The last argument of ${helper}`, 'an object of attributes', options)
  return options
}

function printUnnamed(page: PageState, recipe: recipes.Recipe, options: unknown): string {
  return page.emit(page.block(recipe, callOf(recipe.name, [], optionsOf(recipe.name, options))))
}

/** Images may repeat, so they leave no trail. */
function printImage(page: PageState, name: unknown, options: unknown): string {
  const helper = recipes.IMAGE.name
  const call = callOf(helper, [nameOf(helper, name)], withSrcsetAsText(optionsOf(helper, options)))
  return page.html(page.block(recipes.IMAGE, call))
}

function requireBundle(page: PageState, args: readonly unknown[]): string {
  const { names, options } = splitArguments('requireBundle', args)
  const { prepend, ...rest } = options
  page.outlets.require(callOf('requireBundle', names, rest), Boolean(prepend))
  return ''
}

function printOutlet(page: PageState, first: unknown, second: unknown): string {
  const [kind, options] = isOptions(first) ? [undefined, first] : [first ?? undefined, second]
  if (kind !== undefined && kind !== 'css' && kind !== 'js')
    throw invalid('The kind given to bundleOutlet', '"css" or "js"', kind)
  const outlet = {
    kind,
    attributes: callOf('bundleOutlet', [], optionsOf('bundleOutlet', options)).attributes,
  } as const
  return page.buffered ? page.outlets.mark(outlet) : page.outlets.print(outlet)
}

/** Closures rather than methods, so that helpers work when destructured or spread. */
export function createHelpers(page: PageState): Helpers {
  return {
    javascriptBundleTag: (...args: unknown[]) => page.print(recipes.SCRIPTS, args),
    stylesheetBundleTag: (...args: unknown[]) => page.print(recipes.STYLES, args),
    bundleTags: (...args: unknown[]) => page.print(recipes.BUNDLE, args),
    imageBundleTag: (name: unknown, options?: unknown) => printImage(page, name, options),
    preloadBundleTag: (...args: unknown[]) => page.print(recipes.PRELOAD, args),
    prefetchBundleTag: (...args: unknown[]) => page.print(recipes.PREFETCH, args),
    inlineStylesheetTag: (...args: unknown[]) => page.print(recipes.INLINE_STYLES, args),
    inlineJavascriptTag: (...args: unknown[]) => page.print(recipes.INLINE_SCRIPTS, args),
    importMapTag: (options) => printUnnamed(page, recipes.IMPORT_MAP, options),
    remotesTag: (options) => printUnnamed(page, recipes.REMOTES, options),
    requireBundle: (...args: unknown[]) => requireBundle(page, args),
    bundleOutlet: (kind, options) => printOutlet(page, kind, options),
    assetContents: (name: unknown, options?: unknown) =>
      assetContents(page.snapshot(manifestIn('assetContents', options)), nameOf('assetContents', name)),
    assetUrlFor: (name: unknown, options?: unknown) => lookUpUrl(page, name, options),
    resolveEntry: (...args: unknown[]) => lookUpEntry(page, args),
    hasEntry: (name, options) => isEntry(page, name, options),
  }
}

export function createPage(state: PageState): Page {
  // Assigned in place: spreading sixteen helpers would cost more than the rest of a page.
  const page = createHelpers(state) as Page
  page.finish = (html) => state.finish(html)
  page.injectInto = (html: unknown, ...args: unknown[]) => injectInto(state, html, args)
  page.linkHeader = (options = {}) => {
    checkOptions('linkHeader', options, {
      maxBytes: ['a number of bytes', (value) => value === 0 || POSITIVE[1](value)],
    })
    return linkHeaderOf(state, options.maxBytes)
  }
  return page
}
