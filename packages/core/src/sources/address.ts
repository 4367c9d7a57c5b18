import { Buffer } from 'node:buffer'
import { unescape as decodeLeniently } from 'node:querystring'
import { record, text } from '../base/data.js'
import { messageOf } from '../base/errors.js'

/** Shorter query values, such as `1`, would blank out parts of any message. */
const SHORTEST_SECRET = 5

/** A URL to fetch, which keeps its credentials and query out of everything that is shown. */
export class Address {
  /** Without credentials, which `fetch` refuses in a URL. */
  readonly href: string
  readonly label: string
  readonly headers: Readonly<Record<string, string>>
  readonly #secrets: string[]

  constructor(given: URL | string) {
    const url = new URL(given)
    const { username, password, search } = url
    const basic = username || password ? Buffer.from(decodeLeniently(`${username}:${password}`)).toString('base64') : ''
    const values = [username, ...search.split(/[?&]/).map((pair) => pair.slice(pair.indexOf('=') + 1))]
    this.#secrets = [search, basic, password, ...values.filter((value) => value.length >= SHORTEST_SECRET)]
      .flatMap((secret) => [secret, decodeLeniently(secret)])
      .filter(Boolean)
    this.headers = basic ? { authorization: `Basic ${basic}` } : {}
    url.username = ''
    url.password = ''
    this.href = url.href
    this.label = url.origin + url.pathname
  }

  /** A copy of a network error that is safe to show. The original may quote the URL anywhere. */
  redact(error: unknown): Error {
    const inner = record(error).cause
    const code = text(record(inner).code) ?? text(record(error).code)
    const detail = inner === undefined ? '' : ` (${messageOf(inner) || code})`
    const message = this.#secrets.reduce((words, secret) => words.replaceAll(secret, '…'), messageOf(error) + detail)
    return Object.assign(new Error(message), { code })
  }
}
