// Requests and answers as values, so that each framework can send them in its own way.
import type { Readable } from 'node:stream'

/** What is read of a request. Node's own fits. */
export interface FileRequest {
  readonly method?: string | undefined
  /** The path and query, as the app's router reads them. */
  readonly url?: string | undefined
  readonly headers: Readonly<Record<string, string | string[] | undefined>>
  /** Shows Vite who is asking. If it is Node's, hot updates use its server. */
  readonly socket?: { readonly remoteAddress?: string | undefined } | undefined
}

/** An answer for a framework to send. Its `vary` is to be added to the app's. */
export interface FileAnswer {
  readonly status: number
  readonly headers: Record<string, string>
  /** Also there for HEAD, where a stream is empty. */
  readonly body?: Buffer | Readable | undefined
}
