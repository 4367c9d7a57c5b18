import type { IncomingMessage, ServerResponse } from 'node:http'
import { beforeQuery, hasExtension } from '../base/urls.js'

export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => unknown

/** Vite would answer `GET /api` with the source of `api.js`, so other paths are the app's alone. */
export function namesAFile(url: string): boolean {
  return hasExtension(beforeQuery(url))
}

/** Resolves to whether the middleware has answered. If not, what it did to the request and response is undone. */
export function handOver(
  middleware: Middleware,
  request: IncomingMessage,
  response: ServerResponse,
  url: string,
): Promise<boolean> {
  const { url: ownUrl, originalUrl } = request as { url?: string; originalUrl?: string }
  const { statusCode } = response
  const headers = response.getHeaders()

  const restore = (): void => {
    Object.assign(request, { url: ownUrl }, originalUrl !== undefined && { originalUrl })
    if (originalUrl === undefined) Reflect.deleteProperty(request, 'originalUrl')
    response.statusCode = statusCode
    for (const name of response.getHeaderNames()) {
      const value = headers[name]
      if (value === undefined) response.removeHeader(name)
      else if (value !== response.getHeader(name)) response.setHeader(name, value)
    }
  }

  return new Promise((resolve) => {
    const answered = (): void => resolve(true)
    response.once('close', answered)
    request.url = url
    middleware(request, response, () => {
      response.off('close', answered)
      if (!response.headersSent) restore()
      resolve(response.headersSent)
    })
  })
}
