import { helpers } from '@bundletags/core'
import type { Language } from './view-code.js'

/** A name as written in a view: `undefined` where it is computed. */
export interface NameUse {
  readonly helper: string
  readonly name: string | undefined
  readonly offset: number
  readonly inOtherManifest: boolean
}

interface Token {
  readonly text: string
  readonly offset: number
}

/** `hasEntry` is there to ask about names that may be unknown, and the others take no name. */
const UNCHECKED = ['hasEntry', 'importMapTag', 'remotesTag', 'bundleOutlet']
/** With the number of arguments that come before the names. */
const CHECKED = new Map<string, number>([
  ...Object.keys(helpers)
    .filter((name) => !UNCHECKED.includes(name))
    .map((name): [string, number] => [name, 0]),
  ['earlyHints', 0],
  ['injectInto', 1],
  ['loaderScript', 1],
])
const HELPER = `(${[...CHECKED.keys()].join('|')})`
const CALL_RE = new RegExp(String.raw`(?<![\w$]|function\s+)${HELPER}(?:\s*\?\.)?\s*\(`, 'g')
const MUSTACHE_RE = new RegExp(String.raw`(?<=(?:\{\{[~#&]*|\()\s*(?:@root\.)?)${HELPER}(?=\s+[^\s}])`, 'g')
const ONE_NAME = ['imageBundleTag', 'assetUrlFor', 'assetContents']
const TOKEN_RE = /"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'|`(?:[^`\\]|\\[\s\S])*`|[\w$]+|[=!]==?|=>|\S/g
const ESCAPE_RE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|([\s\S]))/gi
const OPENERS = ['(', '[', '{']
const CLOSERS = [')', ']', '}']

function literalOf([token, ...more]: readonly Token[]): string | undefined {
  const isLiteral = token && /^["'`]./.test(token.text) && (more.length === 0 || more[0]?.text === 'as')
  if (!isLiteral) return undefined
  return token.text.slice(1, -1).replace(ESCAPE_RE, (_, a?: string, b?: string, c?: string, character = '') => {
    const hex = a ?? b ?? c
    return hex ? String.fromCodePoint(Number.parseInt(hex, 16)) : character
  })
}

/** The arguments from `start` to the bracket that closes them, parted by commas or else by spaces. */
function argumentsAt(tokens: readonly Token[], start: number, byCommas: boolean): { args: Token[][]; end: number } {
  const args: Token[][] = [[]]
  let depth = 0
  let end = start
  for (let token = tokens[end]; token; token = tokens[++end]) {
    if (CLOSERS.includes(token.text) && depth-- === 0) break
    const before = tokens[end - 1] as Token
    const isApart = token.offset > before.offset + before.text.length && before.text !== '=' && token.text !== '='
    if (depth === 0 && (byCommas ? token.text === ',' : isApart && token.text !== ')')) args.push([])
    if (depth > 0 || !',~'.includes(token.text) || (byCommas && token.text === '~')) args.at(-1)?.push(token)
    if (OPENERS.includes(token.text)) depth++
  }
  return { args: args.filter((arg) => arg.length > 0), end }
}

const isKeyword = (arg: readonly Token[]): boolean => arg[1]?.text === '='
const isOptions = (arg: readonly Token[]): boolean => isKeyword(arg) || arg[0]?.text === '{'

/** The value of an option, from keyword arguments or an object literal. */
function optionIn(args: readonly Token[][], name: string): Token[] | undefined {
  const pairs = args.flatMap((arg) =>
    arg[0]?.text === '{' ? argumentsAt(arg, 1, true).args : isKeyword(arg) ? [arg] : [],
  )
  return pairs.find(([key]) => key?.text.replace(/["']/g, '') === name)?.slice(2)
}

function namesIn(arg: readonly Token[]): (readonly Token[])[] {
  const array = arg[0]?.text === '[' ? argumentsAt(arg, 1, true) : undefined
  return array?.end === arg.length - 1 ? array.args : [arg]
}

function srcsetNames(value: readonly Token[]): string[] {
  if (value[0]?.text === '{')
    return argumentsAt(value, 1, true).args.flatMap((pair) => literalOf(pair.slice(0, 1)) ?? [])
  const candidates = literalOf(value)?.split(/,\s+|(?<=\d[wx]),/) ?? []
  return candidates
    .map((candidate) => candidate.trim().replace(/\s+[\d.]+[wx]$/, ''))
    .filter((name) => !/^data:|\/\//.test(name))
}

function usesIn(helper: string, allArgs: readonly Token[][]): NameUse[] {
  const args = allArgs.slice(CHECKED.get(helper))
  const inOtherManifest = optionIn(args, 'manifest') !== undefined
  const given = args.filter((arg) => !isOptions(arg)).slice(0, ONE_NAME.includes(helper) ? 1 : undefined)
  const names = given
    .flatMap(namesIn)
    .map((arg) => ({ helper, name: literalOf(arg), offset: arg[0]?.offset ?? 0, inOtherManifest }))
  const images = ['srcset', 'favicon', 'logo'].flatMap((option) => {
    const value = optionIn(args, option) ?? []
    return srcsetNames(value).map((name) => ({
      helper: 'assetUrlFor',
      name,
      offset: value[0]?.offset ?? 0,
      inOtherManifest,
    }))
  })
  return [...names, ...images]
}

/** Read from the call alone, so that a stray quote in the text before it does no harm. */
function tokensOfCall(code: string, start: number): Token[] {
  const tokens: Token[] = []
  const pattern = new RegExp(TOKEN_RE)
  pattern.lastIndex = start
  let depth = 0
  for (let match = pattern.exec(code); match; match = pattern.exec(code)) {
    tokens.push({ text: match[0], offset: match.index })
    if (OPENERS.includes(match[0])) depth++
    if (CLOSERS.includes(match[0]) && depth-- === 0) break
  }
  return tokens
}

/** Every name that a view passes to a helper. */
export function findNames(source: string, { mask, hasParentheses }: Language): NameUse[] {
  const code = mask(source)
  return [...code.matchAll(hasParentheses ? CALL_RE : MUSTACHE_RE)].flatMap((call) => {
    const opening = { text: call[0], offset: call.index }
    const tokens = [opening, ...tokensOfCall(code, call.index + call[0].length)]
    return usesIn(call[1] ?? '', argumentsAt(tokens, 1, hasParentheses).args)
  })
}
