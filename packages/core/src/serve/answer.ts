// One file's answer to one request, by RFC 9110.
import parseRange from 'range-parser'
import { andThen } from '../base/and-then.js'
import type { FileAnswer, FileRequest } from '../base/http.js'
import { type Choice, choicesFor, isOwnEncoding } from './encodings.js'
import type { CachedFile, FileCache } from './file-cache.js'
import type { FileHeaders } from './file-headers.js'
import { type Body, contentOf } from './stored-file.js'

/** Makes the answer for a file that has been found. */
export type Respond = (request: FileRequest) => FileAnswer | Promise<FileAnswer>

interface Range {
  readonly start: number
  readonly end: number
}

/** What is sent for one request. */
interface Form {
  readonly body: Body
  readonly encoding: Choice
  /** False if a later request may get a better one, so that no cache should keep this. */
  readonly isFinal: boolean
  readonly range: Range | false | undefined
}

type RequestHeaders = Readonly<Record<string, string | undefined>>

const WEAK_ETAG_RE = /W\/"[^"]*"/g
const SUFFIX_RE = /^bytes=\s*-(\d+)\s*$/i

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

/** The build's own sibling comes before a form that would have to be made. */
function choose(file: CachedFile, choices: readonly Choice[]): Choice {
  let made: Choice | undefined
  for (const choice of choices) {
    if (choice === 'identity') break
    if (file.siblings.has(choice)) return choice
    if (isOwnEncoding(choice)) made ??= choice
  }
  return made ?? 'identity'
}

const hasEtag = (header: string, { etag }: Body): boolean => header.trim() === '*' || header.includes(etag)
const hasStrongEtag = (header: string, body: Body): boolean => hasEtag(header.replace(WEAK_ETAG_RE, ''), body)

/** One range, `undefined` to send the whole file, or `false` if the range lies outside it. */
function rangeOf(header: string, size: number): Range | false | undefined {
  if (!/^bytes=/i.test(header) || size === 0) return undefined
  // A suffix that is longer than the file means all of it, which range-parser refuses.
  if (Number(SUFFIX_RE.exec(header)?.[1]) > size) return { start: 0, end: size - 1 }
  const ranges = parseRange(size, header)
  if (ranges === -1) return false
  return ranges === -2 || header.includes(',') ? undefined : ranges[0]
}

function formOf(file: CachedFile, how: FileHeaders, request: FileRequest, cache: FileCache): Form | Promise<Form> {
  const given = request.headers as RequestHeaders
  const { plain } = file
  // No Last-Modified is sent, so only an ETag can match. Ranges are of the plain file, whose bytes no machine varies.
  const wantsRange = request.method === 'GET' && (given['if-range'] ?? plain.etag) === plain.etag
  const range = wantsRange && given.range !== undefined ? rangeOf(given.range, plain.size) : undefined
  const isWhole = !file.mayBeGrowing && !(file.hasShrunk && how.cacheControl.includes('immutable'))
  const mustBePlain = !how.isCompressible || range !== undefined || given['if-match']?.includes(plain.etag)
  const encoding = mustBePlain ? 'identity' : choose(file, choicesFor(given['accept-encoding']))

  const formWith = (body: Body | undefined): Form =>
    body
      ? { body, encoding: body === plain ? 'identity' : encoding, isFinal: isWhole, range }
      : { body: plain, encoding: 'identity', isFinal: false, range }
  const ready = encoding === 'identity' ? plain : file.siblings.get(encoding)
  return ready || !isOwnEncoding(encoding) ? formWith(ready) : andThen(cache.compressed(file, encoding), formWith)
}

/** It must not allow more than the app's own choice does. */
const forStopgap = (cacheControl: string): string => (/private|no-store/i.test(cacheControl) ? 'no-store' : 'no-cache')

function answerIn({ body, encoding, isFinal, range }: Form, how: FileHeaders, request: FileRequest): FileAnswer {
  const { 'if-match': mustMatch, 'if-none-match': held } = request.headers as RequestHeaders
  const cacheControl = isFinal ? how.cacheControl : forStopgap(how.cacheControl)
  const headers: Record<string, string> = { 'cache-control': cacheControl, etag: body.etag }
  if (how.isCompressible) headers.vary = 'Accept-Encoding'
  if (mustMatch !== undefined && !hasStrongEtag(mustMatch, body)) return refusal(412, 'Precondition Failed')
  // Only this form's ETag counts, or a cache that holds a stopgap would be told to keep it.
  if (held !== undefined && hasEtag(held, body)) return { status: 304, headers }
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
  const isSent = request.method === 'GET' || body.bytes
  return { status: 200, headers, body: isSent ? contentOf(body) : contentOf(body, 0, -1) }
}

/** For a refusal too, since a script on another host could not see its status. */
export function withCors(answer: FileAnswer, cors: string | false): FileAnswer {
  if (cors) answer.headers['access-control-allow-origin'] = cors
  return answer
}

function withOtherHeaders(answer: FileAnswer, { others }: FileHeaders): FileAnswer {
  const { status, headers } = answer
  if (status >= 400) return answer
  for (const [name, value] of others)
    headers[name] = name === 'vary' && headers.vary ? `${headers.vary}, ${value}` : value
  return answer
}

/** Its answer is a promise only while the file is being compressed. */
export function respondWith(file: CachedFile, how: FileHeaders, cors: string | false, cache: FileCache): Respond {
  return (request) =>
    andThen(formOf(file, how, request, cache), (form) =>
      withOtherHeaders(withCors(answerIn(form, how, request), cors), how),
    )
}
