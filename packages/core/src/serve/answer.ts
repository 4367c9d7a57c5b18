// One file's answer to one request, by RFC 9110.
import type { Readable } from 'node:stream'
import parseRange from 'range-parser'
import { type Choice, canCompress, choicesFor } from './encodings.js'
import { type CachedFile, etagOfCompressed, type FileCache } from './file-cache.js'
import { type Body, contentOf } from './stored-file.js'

/** An answer for a framework to send. Its `vary` is to be added to the app's. */
export interface FileAnswer {
  readonly status: number
  readonly headers: Record<string, string>
  /** Also there for HEAD, where a stream is empty. */
  readonly body?: Buffer | Readable | undefined
}

export interface FileRequest {
  readonly method?: string | undefined
  readonly headers: Readonly<Record<string, string | string[] | undefined>>
}

/** What is the same in every answer for one URL. */
export interface Presentation {
  readonly mediaType: string
  readonly isCompressible: boolean
  readonly cacheControl: string
}

const ETAG_RE = /(?:W\/)?"[^"]*"/g
const SUFFIX_RE = /^bytes=\s*-(\d+)\s*$/i
const PLAIN_ONLY: readonly Choice[] = ['identity']

export function refusal(status: number, text: string, more?: Record<string, string>): FileAnswer {
  const body = Buffer.from(text)
  const headers = {
    'cache-control': 'no-store',
    'content-type': 'text/plain; charset=utf-8',
    'content-length': String(body.length),
    'x-content-type-options': 'nosniff',
    ...more,
  }
  return { status, headers, body }
}

function bodyFor(file: CachedFile, choice: Choice): Body | undefined {
  return choice === 'identity' ? file.plain : (file.siblings.get(choice) ?? file.compressed.get(choice))
}

/** The best form that is ready. Where the build has no sibling that fits, a better one is made for later requests. */
function choose(file: CachedFile, choices: readonly Choice[], cache: FileCache): Choice {
  let wanted: 'br' | 'gzip' | undefined
  for (const choice of choices) {
    if (choice !== 'identity' && file.siblings.has(choice)) return choice
    if (bodyFor(file, choice)) {
      if (wanted) cache.compressLater(file, wanted)
      return choice
    }
    if (canCompress(choice)) wanted ??= choice
  }
  if (wanted) cache.compressLater(file, wanted)
  return 'identity'
}

/** A client may hold any form that it accepts, also one that another machine compressed. */
function heldEtag(header: string, file: CachedFile, choices: readonly Choice[], chosen: Body): string | undefined {
  const held = header.match(ETAG_RE)?.map((etag) => etag.replace('W/', '')) ?? []
  if (header.trim() === '*' || held.includes(chosen.etag)) return chosen.etag
  return choices
    .flatMap((choice) => [
      bodyFor(file, choice)?.etag,
      canCompress(choice) ? etagOfCompressed(file, choice) : undefined,
    ])
    .find((etag) => etag !== undefined && held.includes(etag))
}

/** A compressed form may have become ready since the client got its ETag, and the file is still the same. */
function narrowed(header: string | undefined, file: CachedFile, choices: readonly Choice[]): readonly Choice[] {
  const etags: readonly unknown[] | undefined = header?.match(ETAG_RE) ?? undefined
  const matching = etags && choices.find((choice) => etags.includes(bodyFor(file, choice)?.etag))
  return matching ? [matching] : choices
}

/** One range, `undefined` to send the whole file, or `false` if the range lies outside it. */
function rangeOf(header: string, size: number): { start: number; end: number } | false | undefined {
  if (!/^bytes=/i.test(header) || size === 0) return undefined
  // A suffix that is longer than the file means all of it, which range-parser refuses.
  if (Number(SUFFIX_RE.exec(header)?.[1]) > size) return { start: 0, end: size - 1 }
  const ranges = parseRange(size, header)
  if (ranges === -1) return false
  return ranges === -2 || header.includes(',') ? undefined : ranges[0]
}

export function answerWith(file: CachedFile, how: Presentation, request: FileRequest, cache: FileCache): FileAnswer {
  const given = request.headers as Readonly<Record<string, string | undefined>>
  const isGet = request.method === 'GET'
  const choices = how.isCompressible ? choicesFor(given['accept-encoding']) : PLAIN_ONLY
  // No Last-Modified is sent, so only an ETag can match. Ranges are of the plain file, whose bytes no machine varies.
  const wantsRange = isGet && given.range !== undefined && (given['if-range'] ?? file.plain.etag) === file.plain.etag
  const range = wantsRange ? rangeOf(String(given.range), file.plain.size) : undefined
  const mustMatch = given['if-match']
  const encoding = range === undefined ? choose(file, narrowed(mustMatch, file, choices), cache) : 'identity'
  const body = bodyFor(file, encoding) as Body

  const headers: Record<string, string> = { 'cache-control': how.cacheControl, etag: body.etag }
  if (how.isCompressible) headers.vary = 'Accept-Encoding'
  if (mustMatch !== undefined && mustMatch.trim() !== '*' && !mustMatch.match(ETAG_RE)?.includes(body.etag)) {
    return refusal(412, 'Precondition Failed')
  }
  const held = given['if-none-match'] && heldEtag(given['if-none-match'], file, choices, body)
  if (held) return { status: 304, headers: { ...headers, etag: held } }
  if (range === false) return refusal(416, 'Range Not Satisfiable', { 'content-range': `bytes */${body.size}` })

  headers['content-type'] = how.mediaType
  headers['x-content-type-options'] = 'nosniff'
  if (encoding === 'identity') headers['accept-ranges'] = 'bytes'
  else headers['content-encoding'] = encoding
  if (range) {
    // Or a compressing middleware would encode the part, which its Content-Range then no longer describes.
    if (how.isCompressible) headers['cache-control'] += ', no-transform'
    headers['content-range'] = `bytes ${range.start}-${range.end}/${body.size}`
    headers['content-length'] = String(range.end - range.start + 1)
    return { status: 206, headers, body: contentOf(body, range.start, range.end) }
  }
  headers['content-length'] = String(body.size)
  return { status: 200, headers, body: isGet || body.bytes ? contentOf(body) : contentOf(body, 0, -1) }
}
