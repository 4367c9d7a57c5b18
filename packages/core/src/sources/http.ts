import { Buffer } from 'node:buffer'
import { withDeadline } from '../base/deadline.js'
import { BundleTagsError, hasCode } from '../base/errors.js'
import type { Address } from './address.js'
import { tooLarge } from './source.js'

export interface HttpSettings {
  readonly fetch: typeof fetch | undefined
  readonly timeoutMs: number
  readonly maxBytes: number
}

export interface Answer {
  readonly status: number
  readonly headers: Headers
  /** Only for a success. */
  readonly body: Uint8Array | undefined
}

async function readBody(response: Response, label: string, maxBytes: number): Promise<Uint8Array> {
  if (Number(response.headers.get('content-length')) > maxBytes) throw tooLarge(label, maxBytes)
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of response.body ?? []) {
    size += chunk.length
    if (size > maxBytes) throw tooLarge(label, maxBytes)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** One GET, bounded in time and size. */
export async function get(address: Address, headers: Record<string, string>, settings: HttpSettings): Promise<Answer> {
  const send = settings.fetch ?? fetch
  try {
    return await withDeadline(settings.timeoutMs, async (signal) => {
      const response = await send(address.href, { headers: { ...headers, ...address.headers }, signal })
      try {
        const body = response.ok ? await readBody(response, address.label, settings.maxBytes) : undefined
        return { status: response.status, headers: response.headers, body }
      } finally {
        // An unread body would hold its connection open.
        if (!response.bodyUsed) response.body?.cancel?.().catch(() => {})
      }
    })
  } catch (error) {
    if (hasCode(error, 'MANIFEST_TOO_LARGE')) throw error
    const cause = address.redact(error)
    throw unreachable(address, cause.message, { cause })
  }
}

export function unreachable(address: Address, reason: string, options?: { cause: unknown }): BundleTagsError {
  const message = `The manifest ${address.label} cannot be fetched: ${reason}. Check the URL, and that its server is up.`
  return new BundleTagsError('MANIFEST_UNREACHABLE', message, options)
}
