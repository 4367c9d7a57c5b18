import { invalid } from './checks.js'
import type { Data } from './data.js'
import { BundleTagsError, quote } from './errors.js'

/** `true` prints a bare attribute; `false`, `null` and `undefined` drop it. */
export type AttributeValue = string | number | boolean | null | undefined

/** HTML attributes by name. */
export type Attributes = Readonly<Record<string, AttributeValue>>

/** Lower-case names, with `false` for an attribute that is left out. */
export type CleanAttributes = Readonly<Record<string, string | boolean>>

const NAME_RE = /^[a-z:@][\w:.@-]*$/i

/** Template engines wrap strings in objects that know how to print themselves. */
export function isPrintable(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString
}

function cleanValue(name: string, value: unknown): string | boolean {
  if (value === null || value === undefined) return false
  if (typeof value === 'string' || typeof value === 'boolean') return value
  if (typeof value === 'number' || typeof value === 'bigint' || isPrintable(value)) return String(value)
  throw invalid(`The attribute ${quote(name)}`, 'a string, a number or a boolean', value)
}

export function cleanAttributes(attributes: Data): CleanAttributes {
  const clean: Record<string, string | boolean> = {}
  for (const given of Object.keys(attributes)) {
    const name = given.toLowerCase()
    if (!NAME_RE.test(given)) {
      const cure = 'Start with a letter, then use letters, digits and - _ : . @'
      throw new BundleTagsError('INVALID_OPTION', `${quote(given)} is not a valid attribute name. ${cure}`)
    }
    if (name === 'src' || name === 'href') {
      const cure = 'To change URLs, use assetHost or rewriteUrl.'
      throw new BundleTagsError('INVALID_OPTION', `The attribute ${quote(given)} comes from the manifest. ${cure}`)
    }
    // Rails' way to ask for the page's nonce, which every tag has anyway.
    if (name === 'nonce' && attributes[given] === true) continue
    clean[name] = cleanValue(given, attributes[given])
  }
  return clean
}
