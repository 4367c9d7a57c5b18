import { validateHeaderName, validateHeaderValue } from 'node:http'
import { invalid } from '../base/checks.js'
import { isRecord } from '../base/data.js'
import type { ServeOptions } from '../options/serve.js'
import { isCompressible, mediaTypeOf } from './encodings.js'

/** What is the same in every answer for one URL: ours, with what the options say. */
export interface FileHeaders {
  readonly mediaType: string
  readonly isCompressible: boolean
  readonly cacheControl: string
  /** Its name is hashed, and no option denies it a long life. */
  readonly isUnchanging: boolean
  readonly others: readonly (readonly [name: string, value: string])[]
}

const IMMUTABLE = 'public, max-age=31536000, immutable'

/** Checked here, where a fault fails one request. Node would throw outside any handler. */
function givenHeaders(path: string, hashed: boolean, { headers }: ServeOptions): Map<string, string> {
  const given: unknown = headers?.(path, { hashed }) || {}
  // A promise, a Map or a Headers has no rows of its own, so its headers would be lost in silence.
  if (!isRecord(given) || Symbol.toStringTag in given)
    throw invalid('The result of the option "headers"', 'a plain object, and no promise', given)
  const rows = Object.entries(given).filter(([, value]) => value !== undefined && value !== null)
  for (const [name, value] of rows) {
    validateHeaderName(name)
    validateHeaderValue(name, String(value))
  }
  return new Map(rows.map(([name, value]) => [name.toLowerCase(), String(value)]))
}

export function headersFor(path: string, isHashed: boolean, options: ServeOptions): FileHeaders {
  const given = givenHeaders(path, isHashed, options)
  const mediaType = mediaTypeOf(path)
  const isImmutable = options.immutable?.(path) ?? isHashed
  const cacheControl = given.get('cache-control') ?? (isImmutable ? IMMUTABLE : 'no-cache')
  // Only the answer knows whether the file is whole, and so may be kept.
  given.delete('cache-control')
  return {
    mediaType,
    isCompressible: isCompressible(mediaType) && !given.has('content-encoding'),
    cacheControl,
    isUnchanging: isHashed && cacheControl.includes('immutable'),
    others: [...given],
  }
}
