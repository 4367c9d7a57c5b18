// A dev server may pass unknown paths on to this app, whose page for them waits for the very probe that asked.
import { randomUUID } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

const HEADER = 'x-bundletags-probe'
const CHANNEL = 'http.server.request.start'
/** The app may answer at once, or be a proxy in front of the dev server. */
const GRACE_MS = 250

export const CAME_BACK = Symbol('the probe came back')

/** Sends a probe with the given headers, and gives up on it soon after it has arrived at a server of this process. */
export async function unlessItComesBack<T>(
  url: URL,
  send: (headers: Record<string, string>) => Promise<T>,
): Promise<T | typeof CAME_BACK> {
  const { subscribe, unsubscribe } = await import('node:diagnostics_channel')
  const token = randomUUID()
  let timer: NodeJS.Timeout | undefined
  let onRequest = (_: unknown): void => {}
  const cameBack = new Promise<typeof CAME_BACK>((resolve) => {
    onRequest = (message) => {
      const { headers, socket } = (message as { request: IncomingMessage }).request
      // The dev server itself may run in this process too.
      if (headers[HEADER] === token && String(socket.localPort) !== url.port)
        timer ??= setTimeout(resolve, GRACE_MS, CAME_BACK)
    }
  })
  subscribe(CHANNEL, onRequest)
  try {
    return await Promise.race([send({ [HEADER]: token }), cameBack])
  } finally {
    unsubscribe(CHANNEL, onRequest)
    clearTimeout(timer)
  }
}
