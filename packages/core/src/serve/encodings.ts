import { promisify } from 'node:util'
import { brotliCompress, constants, gzip } from 'node:zlib'
import { contentType } from 'mime-types'
import Negotiator from 'negotiator'

/** In order of preference, each with the ending of its compressed siblings. */
export const SIBLINGS = { br: '.br', zstd: '.zst', gzip: '.gz' } as const
export type Encoding = keyof typeof SIBLINGS
export type Choice = Encoding | 'identity'

const OFFERED = [...Object.keys(SIBLINGS), 'identity']
const COMPRESSIBLE_RE = /^text\/|[+/](?:json|xml|wasm)\b|^font\/[ot]tf|ms-fontobject|icon$|bmp$/
/** Brotli's best takes about a second for a megabyte. */
const LARGEST_AT_BEST_QUALITY = 256 * 1024
const HEADERS_REMEMBERED = 100
const choicesByHeader = new Map<string, readonly Choice[]>()

export function mediaTypeOf(path: string): string {
  // Browsers refuse the registered type of .cjs under `nosniff`.
  const extension = /\.[^./]+$/.exec(path)?.[0].replace(/^\.cjs$/i, '.js')
  return (extension && contentType(extension)) || 'application/octet-stream'
}

export const isCompressible = (mediaType: string): boolean => COMPRESSIBLE_RE.test(mediaType)

/** What a request accepts, the best first. Browsers send only a few different headers, so the answers are kept. */
export function choicesFor(acceptEncoding = ''): readonly Choice[] {
  const known = choicesByHeader.get(acceptEncoding)
  if (known) return known
  const negotiator = new Negotiator({ headers: { 'accept-encoding': acceptEncoding } })
  // Its typings are older than its `preferred` option.
  const encodings: (offered: string[], options: object) => string[] = negotiator.encodings.bind(negotiator)
  const choices = encodings(OFFERED, { preferred: OFFERED }) as Choice[]
  if (choicesByHeader.size >= HEADERS_REMEMBERED) choicesByHeader.clear()
  choicesByHeader.set(acceptEncoding, choices)
  return choices
}

/** Node 20 has no Zstandard, so that comes only from a sibling. */
export const canCompress = (choice: Choice): choice is 'br' | 'gzip' => choice === 'br' || choice === 'gzip'

/** It runs on Node's thread pool. */
export function compress(bytes: Buffer, encoding: 'br' | 'gzip'): Promise<Buffer> {
  if (encoding === 'gzip') return promisify(gzip)(bytes, { level: constants.Z_BEST_COMPRESSION })
  const params = {
    [constants.BROTLI_PARAM_QUALITY]: bytes.length <= LARGEST_AT_BEST_QUALITY ? 11 : 8,
    [constants.BROTLI_PARAM_SIZE_HINT]: bytes.length,
  }
  return promisify(brotliCompress)(bytes, { params })
}
