import { pipeline, Readable, type Transform } from 'node:stream'
import { constants, createBrotliCompress, createBrotliDecompress, createGunzip, createGzip } from 'node:zlib'
import mimeTypes from 'mime-types'
import Negotiator from 'negotiator'
import { BoundedMap } from '../base/bounded-map.js'
import { type Body, contentOf, etagOf, type StoredFile } from './stored-file.js'

/** In order of preference, each with the ending of its compressed siblings. */
export const SIBLINGS = { br: '.br', zstd: '.zst', gzip: '.gz' } as const
export type Encoding = keyof typeof SIBLINGS
/** Node 20 has no Zstandard, so that comes only from a sibling. */
export type OwnEncoding = 'br' | 'gzip'
export type Choice = Encoding | 'identity'

const OFFERED = [...Object.keys(SIBLINGS), 'identity']
const COMPRESSIBLE_RE = /^text\/|[+/](?:json|xml|wasm)\b|^font\/[ot]tf|ms-fontobject|icon$|bmp$/
/** The first visitor waits for it, and the best quality takes a second or more for a megabyte. */
const BROTLI_QUALITY = 6
const HEADERS_REMEMBERED = 100
const choicesByHeader = new BoundedMap<string, readonly Choice[]>(HEADERS_REMEMBERED)

export function mediaTypeOf(path: string): string {
  // Browsers refuse the registered type of .cjs under `nosniff`.
  const extension = /\.[^./]+$/.exec(path)?.[0].replace(/^\.cjs$/i, '.js')
  return (extension && mimeTypes.contentType(extension)) || 'application/octet-stream'
}

export const isCompressible = (mediaType: string): boolean => COMPRESSIBLE_RE.test(mediaType)

/** The encodings in which a build may have written a sibling of this file. */
export function siblingEncodingsOf(path: string): Encoding[] {
  return isCompressible(mediaTypeOf(path)) ? (Object.keys(SIBLINGS) as Encoding[]) : []
}

/** What a request accepts, the best first. Browsers send only a few different headers, so the answers are kept. */
export function choicesFor(acceptEncoding = ''): readonly Choice[] {
  const known = choicesByHeader.get(acceptEncoding)
  if (known) return known
  const negotiator = new Negotiator({ headers: { 'accept-encoding': acceptEncoding } })
  // Its typings are older than its `preferred` option.
  const encodings: (offered: string[], options: object) => string[] = negotiator.encodings.bind(negotiator)
  const choices = encodings(OFFERED, { preferred: OFFERED }) as Choice[]
  choicesByHeader.set(acceptEncoding, choices)
  return choices
}

export const isOwnEncoding = (choice: Choice): choice is OwnEncoding => choice === 'br' || choice === 'gzip'

/** Whoever reads the result gets the error of either stream. */
const through = (transform: Transform, body: Body): Readable =>
  pipeline(Readable.from(contentOf(body)), transform, () => {})

/** It runs on Node's thread pool. */
export function compress(plain: Body, encoding: OwnEncoding): AsyncIterable<Buffer> {
  const params = { [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY, [constants.BROTLI_PARAM_SIZE_HINT]: plain.size }
  return through(encoding === 'br' ? createBrotliCompress({ params }) : createGzip(), plain)
}

/** A sibling may be half written, or left from an earlier build. One that cannot be unpacked is judged by its age. */
export async function standsFor(sibling: StoredFile, encoding: Encoding, plain: StoredFile): Promise<boolean> {
  if (!isOwnEncoding(encoding))
    return sibling.size > 0 && sibling.mtimeMs >= plain.mtimeMs && sibling.ctimeMs >= plain.ctimeMs
  const unpacked = through(encoding === 'br' ? createBrotliDecompress() : createGunzip(), sibling)
  return (await etagOf(unpacked).catch(() => undefined)) === plain.etag
}
