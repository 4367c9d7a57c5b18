import { isRecord, isString } from './data.js'
import { BundleTagsError, quote } from './errors.js'
import { suggest } from './nearest.js'

/** What one option accepts: in words, and as a test. */
export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean]

export const STRING: Rule = ['a string', isString]
export const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean']
export const FUNCTION: Rule = ['a function', (value) => typeof value === 'function']
export const OBJECT: Rule = ['an object', isRecord]
export const POSITIVE: Rule = ['a number above 0', (value) => typeof value === 'number' && value > 0]

export function oneOf(...choices: readonly unknown[]): Rule {
  return [`one of ${choices.map(show).join(', ')}`, (value) => choices.includes(value)]
}

function show(value: unknown): string {
  // A refused URL may still hold a secret.
  if (isString(value)) return quote(value.replace(/^([^?]*?\/\/)?.*@|\?.*/gs, '$1'))
  if (typeof value === 'function') return 'a function'
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object'
  return String(value)
}

export function invalid(what: string, expected: string, value: unknown): BundleTagsError {
  return new BundleTagsError('INVALID_OPTION', `${what} must be ${expected}, but it is ${show(value)}.`)
}

/** Refuses unknown names and wrong values. `undefined` always means the default. */
export function checkOptions(owner: string, options: unknown, rules: Readonly<Record<string, Rule>>): void {
  if (!isRecord(options)) throw invalid(`The options of ${owner}`, 'an object', options)
  for (const name in options) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined
    if (!rule) {
      const advice = suggest(name, Object.keys(rules), 'options')
      throw new BundleTagsError('INVALID_OPTION', `${owner} has no option ${quote(name)}. ${advice}`)
    }
    const value = options[name]
    if (value !== undefined && !rule[1](value)) {
      throw invalid(`The option ${quote(name)} of ${owner}`, rule[0], value)
    }
  }
}
