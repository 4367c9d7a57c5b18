import { helpers } from '@bundletags/core'
import { helperNameOf } from './handlebars.js'
import type { Language } from './languages.js'
import { nest, type Token } from './tokens.js'

type Argument = readonly Token[]

/** A name as written in a view: `undefined` where it is computed. */
export interface NameUse {
  readonly helper: string
  readonly name: string | undefined
  readonly offset: number
  readonly inOtherManifest: boolean
}

/** `hasEntry` is there to ask about names that may be unknown, as modules may be. The others take no name. */
const UNCHECKED = ['hasEntry', 'resolveModules', 'modulesBundleTag', 'importMapTag', 'remotesTag', 'bundleOutlet']
/** With the number of arguments that come before the names. */
const CHECKED = new Map<string, number>([
  ...Object.keys(helpers)
    .filter((name) => !UNCHECKED.includes(name))
    .map((name): [string, number] => [name, 0]),
  ['earlyHints', 0],
  ['injectInto', 1],
  ['loaderScript', 1],
])
const ONE_NAME = ['imageBundleTag', 'assetUrlFor', 'assetContents']
const DESCRIPTOR_RE = /\s[\d.]+[wx]$/
const DEFINITIONS = ['function', 'macro']

function literalOf([token, next]: Argument): string | undefined {
  return next === undefined || next.text === 'as' || next.text === 'satisfies' ? token?.value : undefined
}

function byCommas(items: readonly Token[] = []): Argument[] {
  const args: Token[][] = [[]]
  for (const token of items) {
    if (token.text === ',') args.push([])
    else args.at(-1)?.push(token)
  }
  return args.filter((arg) => arg.length > 0)
}

/** Each token is an argument, but `key=value` is one. Block parameters, `as |name|`, are none. */
function bySpaces(items: readonly Token[]): Argument[] {
  const args: Token[][] = []
  for (const [index, token] of items.entries()) {
    if (token.text === 'as' && items[index + 1]?.text === '|') break
    if (token.text === '=' || items[index - 1]?.text === '=') args.at(-1)?.push(token)
    else args.push([token])
  }
  return args
}

const isKeyword = (arg: Argument): boolean => arg[1]?.text === '='
const isOptions = (arg: Argument): boolean => isKeyword(arg) || arg[0]?.text === '{'

/** The value of an option, from keyword arguments or an object literal. */
function optionIn(args: readonly Argument[], name: string): Argument | undefined {
  const pairs = args.filter(isOptions).flatMap((arg) => (isKeyword(arg) ? [arg] : byCommas(arg[0]?.items)))
  return pairs.find(([key]) => (key?.value ?? key?.text) === name)?.slice(2)
}

function namesIn(arg: Argument): Argument[] {
  const isArray = arg[0]?.text === '[' && (arg.length === 1 || arg[1]?.text === 'as')
  return isArray ? byCommas(arg[0]?.items) : [arg]
}

function srcsetNames(value: Argument): string[] {
  if (value[0]?.text === '{') return byCommas(value[0].items).flatMap(([key]) => key?.value ?? [])
  const candidates = literalOf(value)?.split(/,\s+|(?<=\d[wx]),/) ?? []
  const names = candidates.map((candidate) => candidate.trim().replace(DESCRIPTOR_RE, '').trimEnd())
  return names.filter((name) => !/^data:|\/\//.test(name))
}

function usesIn(helper: string, allArgs: readonly Argument[]): NameUse[] {
  const args = allArgs.slice(CHECKED.get(helper))
  const inOtherManifest = optionIn(args, 'manifest') !== undefined
  const given = args.filter((arg) => !isOptions(arg)).slice(0, ONE_NAME.includes(helper) ? 1 : undefined)
  const names = given
    .flatMap(namesIn)
    .map((arg) => ({ helper, name: literalOf(arg), offset: arg[0]?.offset ?? 0, inOtherManifest }))
  const images = ['srcset', 'favicon', 'logo'].flatMap((option) => {
    const value = optionIn(args, option) ?? []
    const offset = value[0]?.offset ?? 0
    return srcsetNames(value).map((name) => ({ helper: 'assetUrlFor', name, offset, inOtherManifest }))
  })
  return [...names, ...images]
}

function callsWithParentheses(items: readonly Token[]): NameUse[] {
  return items.flatMap(({ text }, index) => {
    if (!CHECKED.has(text) || DEFINITIONS.includes(items[index - 1]?.text ?? '')) return []
    const sign = items[index + 1]?.text
    const bracket = items[index + (sign === '?.' || sign === '!' ? 2 : 1)]
    return bracket?.text === '(' ? usesIn(text, byCommas(bracket.items)) : []
  })
}

function callInMustache([first, ...rest]: readonly Token[]): NameUse[] {
  const helper = first ? helperNameOf(first) : ''
  // Without the space it is another engine's call, in an .html file.
  const hasSpace = first !== undefined && rest[0]?.offset !== first.offset + first.text.length
  return hasSpace && CHECKED.has(helper) ? usesIn(helper, bySpaces(rest)) : []
}

/** Every name that a view passes to a helper. */
export function findNames(source: string, { lex, hasParentheses }: Language): NameUse[] {
  return nest(lex(source)).flatMap(hasParentheses ? callsWithParentheses : callInMustache)
}
