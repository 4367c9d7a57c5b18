import { type CleanAttributes, cleanAttributes, isPrintable } from '../base/attributes.js'
import { BOOLEAN, checkOptions, invalid, STRING } from '../base/checks.js'
import { type Data, isRecord, isString } from '../base/data.js'
import type { Extras } from '../manifest/modules.js'

/** A helper's arguments, checked. */
export interface Call {
  readonly names: readonly string[]
  readonly manifest: string | undefined
  readonly unique: boolean
  readonly attributes: CleanAttributes
}

/** The usual call has neither. These are known by their identity, which spares it most of the work. */
export const NO_OPTIONS: Data = Object.freeze({})
export const NO_ATTRIBUTES: CleanAttributes = Object.freeze({})

const LOOKUP_RULES = { manifest: STRING }

export const isOptions = (value: unknown): value is Data => isRecord(value) && !isPrintable(value)

/** Twig and Nunjucks put a key of their own in the objects that a view writes. Twig's lists the others. */
export function withoutEngineKeys(options: Data): Data {
  if (Array.isArray(options._keys)) return Object.fromEntries(options._keys.map((key) => [key, options[key]]))
  if (options.__keywords === undefined) return options
  const { __keywords, ...keywords } = options
  return keywords
}

export function nameOf(helper: string, value: unknown): string {
  if (isString(value)) return value
  if (typeof value === 'number' || isPrintable(value)) return String(value)
  throw invalid(`A name given to ${helper}`, 'a string', value)
}

/** Takes names, arrays of names, and last an object of options. */
export function splitArguments(helper: string, args: readonly unknown[]): { names: readonly string[]; options: Data } {
  if (args.length > 0 && args.every(isString)) return { names: args, options: NO_OPTIONS }
  const last = args.at(-1)
  const hasOptions = isOptions(last) || (last === undefined && args.length > 1)
  const given = hasOptions ? args.slice(0, -1) : args
  if (given.length === 0) throw invalid(`The first argument of ${helper}`, 'a name', args[0])
  return {
    names: given.every(isString) ? given : given.flat(2).map((name) => nameOf(helper, name)),
    options: isOptions(last) ? withoutEngineKeys(last) : NO_OPTIONS,
  }
}

/** For a helper whose options have a place of their own. */
export function optionsOf(helper: string, options: unknown): Data {
  if (options === undefined || typeof options === 'number') return NO_OPTIONS
  if (!isOptions(options)) throw invalid(`The last argument of ${helper}`, 'an object of attributes', options)
  return withoutEngineKeys(options)
}

export function callOf(helper: string, names: readonly string[], options: Data): Call {
  if (options === NO_OPTIONS) return { names, manifest: undefined, unique: true, attributes: NO_ATTRIBUTES }
  const { manifest, unique, ...attributes } = options
  return {
    names,
    manifest: manifest === undefined || manifest === null ? undefined : nameOf(helper, manifest),
    unique: unique !== false,
    attributes: cleanAttributes(attributes),
  }
}

export function parseCall(helper: string, args: readonly unknown[]): Call {
  const { names, options } = splitArguments(helper, args)
  return callOf(helper, names, options)
}

export function manifestIn(helper: string, options: unknown): string | undefined {
  // `names.map(assetUrlFor)` passes an index.
  if (options === undefined || typeof options === 'number') return undefined
  checkOptions(helper, isRecord(options) ? withoutEngineKeys(options) : options, LOOKUP_RULES)
  return (options as { manifest?: string }).manifest
}

export function parseLookup(helper: string, args: readonly unknown[]): Pick<Call, 'names' | 'manifest'> {
  const { names, options } = splitArguments(helper, args)
  return { names, manifest: options === NO_OPTIONS ? undefined : manifestIn(helper, options) }
}

const MODULE_RULES = { manifest: STRING, fonts: BOOLEAN, images: BOOLEAN }

/** A render that used no lazy module may have left its list unset. */
export function parseModules(
  helper: string,
  ids: unknown,
  given: unknown = NO_OPTIONS,
): { ids: string[] } & Extras & Pick<Call, 'manifest'> {
  const options = isRecord(given) ? withoutEngineKeys(given) : given
  if (options !== NO_OPTIONS) checkOptions(helper, options, MODULE_RULES)
  const { manifest, fonts, images } = options as Extras & Pick<Call, 'manifest'>
  if (isString(ids) || isPrintable(ids)) return { ids: [String(ids)], manifest, fonts, images }
  const list = ids ?? []
  if (!(Symbol.iterator in Object(list))) throw invalid(`The ids given to ${helper}`, 'a string or an iterable', ids)
  return { ids: [...(list as Iterable<unknown>)].filter(isString), manifest, fonts, images }
}
