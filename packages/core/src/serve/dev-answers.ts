import { Readable } from 'node:stream'
import type { FileRequest } from '../base/http.js'
import type { HandOver } from '../store/store.js'
import { type Respond, refusal } from './answer.js'

/** The one request to which a dev server does more than answer. It may follow Vite's base. */
const ACTION_RE = /\/__open-in-editor(?:$|[/.?])/i
/** How long a stream waits for the guards. After that, the dev server is asked again. */
const HOLD_MS = 1000

/**
 * Only a dev server's answer shows that it has one, and a router needs to know that before the guards have run.
 * Since they may yet refuse the request, an action waits for them, and a stream is not left open for long.
 */
export async function findInDevServer(handOver: HandOver, request: FileRequest): Promise<Respond | undefined> {
  const askLater: Respond = async () => (await handOver(request)) ?? refusal(404, 'Not Found')
  if (ACTION_RE.test(request.url ?? '')) return askLater
  const answer = await handOver(request)
  const body = answer?.body
  if (!answer || !(body instanceof Readable)) return answer && (() => answer)
  const timer = setTimeout(() => body.destroy(), HOLD_MS).unref()
  return () => {
    clearTimeout(timer)
    return body.destroyed ? askLater(request) : answer
  }
}
