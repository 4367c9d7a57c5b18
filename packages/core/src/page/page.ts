import { BOOLEAN, checkOptions, invalid, type Rule, STRING } from '../base/checks.js'
import { isRecord, isString } from '../base/data.js'
import {
  callOf,
  isOptions,
  manifestIn,
  NO_OPTIONS,
  nameOf,
  optionsOf,
  parseModules,
  splitArguments,
} from '../tags/arguments.js'
import type { TagHelper } from '../tags/blocks.js'
import { withSrcsetAsText } from '../tags/image-tag.js'
import { assetContents } from '../tags/inline-tags.js'
import { renderedBlockFor } from '../tags/rendered-tags.js'
import { injectInto } from './inject.js'
import { linkHeaderOf } from './link-header.js'
import { isEntry, lookUpEntry, lookUpModules, lookUpUrl } from './lookups.js'
import type { PageState } from './page-state.js'
import type { Helpers, Page, PageOptions } from './types.js'

const BYTES: Rule = ['a number of bytes', (value) => typeof value === 'number' && value >= 0]
const PLAIN_PAGE: PageOptions = {}
const PAGE_RULES: Record<keyof PageOptions, Rule> = {
  nonce: ['a string, or { script, style }', (value) => isString(value) || isRecord(value) || value === null],
  assetHost: STRING,
  buffered: BOOLEAN,
}

/** A copy, since callers may reuse their object for the next request. */
export function checkPageOptions(options: PageOptions | undefined): PageOptions {
  if (options === undefined) return PLAIN_PAGE
  checkOptions('page', options, PAGE_RULES)
  return { nonce: options.nonce, assetHost: options.assetHost, buffered: options.buffered }
}

function printUnnamed(page: PageState, helper: TagHelper, options: unknown): string {
  return page.print(page.blockFor(helper, callOf(helper, [], optionsOf(helper, options))))
}

/** Images may repeat, so they are no part of a page's history. */
function printImage(page: PageState, name: unknown, options: unknown): string {
  const helper = 'imageBundleTag'
  const call = callOf(helper, [nameOf(helper, name)], withSrcsetAsText(optionsOf(helper, options)))
  return page.blockFor(helper, call).print(page.nonces)
}

function printModules(page: PageState, ids: unknown, options: unknown): string {
  const call = parseModules('modulesBundleTag', ids, options)
  return page.print(renderedBlockFor(page.snapshot(call.manifest), call.ids, call))
}

function requireBundle(page: PageState, args: readonly unknown[]): string {
  const { names, options } = splitArguments('requireBundle', args)
  const { prepend, ...rest } = options
  page.require(callOf('requireBundle', names, options === NO_OPTIONS ? options : rest), Boolean(prepend))
  return ''
}

function printOutlet(page: PageState, first: unknown, second: unknown): string {
  const [kind, options] = isOptions(first) ? [undefined, first] : [first ?? undefined, second]
  if (kind !== undefined && kind !== 'css' && kind !== 'js')
    throw invalid('The kind given to bundleOutlet', '"css" or "js"', kind)
  const { attributes } = callOf('bundleOutlet', [], optionsOf('bundleOutlet', options))
  return page.printOutlet({ kind, attributes })
}

function finish(page: PageState, html: unknown): string {
  if (!isString(html)) throw invalid('The HTML given to finish', 'a string', html)
  const finished = page.finish(html)
  page.warnOfUnprinted()
  return finished
}

/** Closures rather than methods, so that helpers work when destructured or spread. */
export function createHelpers(page: PageState): Helpers {
  return {
    javascriptBundleTag: (...args: unknown[]) => page.call('javascriptBundleTag', args),
    stylesheetBundleTag: (...args: unknown[]) => page.call('stylesheetBundleTag', args),
    bundleTags: (...args: unknown[]) => page.call('bundleTags', args),
    modulesBundleTag: (ids, options) => printModules(page, ids, options),
    imageBundleTag: (name: unknown, options?: unknown) => printImage(page, name, options),
    preloadBundleTag: (...args: unknown[]) => page.call('preloadBundleTag', args),
    prefetchBundleTag: (...args: unknown[]) => page.call('prefetchBundleTag', args),
    inlineStylesheetTag: (...args: unknown[]) => page.call('inlineStylesheetTag', args),
    inlineJavascriptTag: (...args: unknown[]) => page.call('inlineJavascriptTag', args),
    importMapTag: (options) => printUnnamed(page, 'importMapTag', options),
    remotesTag: (options) => printUnnamed(page, 'remotesTag', options),
    requireBundle: (...args: unknown[]) => requireBundle(page, args),
    bundleOutlet: (kind, options) => printOutlet(page, kind, options),
    assetContents: (name: unknown, options?: unknown) =>
      assetContents(page.snapshot(manifestIn('assetContents', options)), nameOf('assetContents', name)),
    assetUrlFor: (name: unknown, options?: unknown) => lookUpUrl(page, name, options),
    resolveEntry: (...args: unknown[]) => lookUpEntry(page, args),
    resolveModules: (ids, options) => lookUpModules(page, ids, options),
    hasEntry: (name, options) => isEntry(page, name, options),
  }
}

function linkHeader(page: PageState, options: { maxBytes?: number | undefined } = {}): string {
  checkOptions('linkHeader', options, { maxBytes: BYTES })
  return linkHeaderOf(page, options.maxBytes)
}

export function createPage(state: PageState): Page {
  // V8 takes a function that is written straight into a property for long-lived, and keeps its whole request with it.
  const finishPage: Page['finish'] = (html) => finish(state, html)
  const injectIntoPage = (html: unknown, ...args: unknown[]): string => injectInto(state, html, args)
  const linkHeaderOfPage: Page['linkHeader'] = (options) => linkHeader(state, options)

  // Assigned in place: spreading the helpers would cost more than the rest of a page.
  const page = createHelpers(state) as Page
  page.finish = finishPage
  page.injectInto = injectIntoPage
  page.linkHeader = linkHeaderOfPage
  return page
}
