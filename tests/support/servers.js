import { randomInt } from 'node:crypto'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { onTestFinished, vi } from 'vitest'

export const spyLogger = () => ({ info: vi.fn(), warn: vi.fn() })

export async function serve(handler, host = '127.0.0.1') {
  const server = createServer(handler).listen(0, host)
  await once(server, 'listening')
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  return `http://${host.includes(':') ? `[${host}]` : host}:${server.address().port}`
}

/**
 * For a server that must be told its port, or is to stop and start again at one address. The port lies below those that
 * the system hands out by itself, and holding its UDP namesake keeps it from the test files that run beside this one.
 */
export async function freePort() {
  const port = randomInt(25_000, 32_000)
  try {
    await once(createSocket('udp4').bind(port, '127.0.0.1').unref(), 'listening')
    const server = createServer().listen(port, '127.0.0.1')
    await once(server, 'listening')
    await once(server.close(), 'close')
    return port
  } catch (error) {
    if (error.code !== 'EADDRINUSE') throw error
    return freePort()
  }
}

export const textAt = async (url, options) => (await fetch(url, options)).text()

export const urlsIn = (html) => html.match(/(?<=(?:src|href)="?)[^\s">]+/g) ?? []

/** One request exactly as it is spelled, with its answer as it was sent. */
export async function ask(origin, path, headers = {}, method = 'GET') {
  const { hostname, port } = new URL(origin)
  const [response] = await once(request({ hostname, port, path, method, headers, agent: false }).end(), 'response')
  const bytes = await buffer(response)
  return { status: response.statusCode, headers: response.headers, bytes, body: String(bytes) }
}
