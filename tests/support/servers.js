import { spawn } from 'node:child_process'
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

/** For a server that is to stop and start again at one address. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Runs a script until the test ends, and gives the URL that it prints after "Open". */
export function start(args, cwd, env, program = process.execPath) {
  // In a group of its own, so that what it starts ends with it.
  const child = spawn(program, [args].flat(), {
    cwd,
    detached: true,
    env: { ...process.env, NODE_ENV: '', NODE_PATH: '', PORT: '0', ...env },
  })
  const ended = once(child, 'exit')
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
    await ended
  })
  let output = ''
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
        const url = /Open (http\S+)\s/.exec(output)?.[1]
        if (url) resolve(url)
      })
    }
    child.on('exit', () => reject(new Error(`${args} ended:\n${output}`)))
  })
}

export const textAt = async (url, options) => (await fetch(url, options)).text()

export const urlsIn = (html) => html.match(/(?<=(?:src|href)="?)[^\s">]+/g) ?? []

/** Runs a script that listens on PORT until the test ends, and gives its URL once it answers. */
export async function listening(args, cwd, env, program) {
  const PORT = env?.PORT ?? (await freePort())
  const url = `http://localhost:${PORT}`
  const answers = vi.waitFor(() => textAt(url), { timeout: 30_000, interval: 100 })
  await Promise.race([answers, start(args, cwd, { PORT, ...env }, program)])
  return url
}

/** One request exactly as it is spelled, with its answer as it was sent. */
export async function ask(origin, path, headers = {}, method = 'GET') {
  const { hostname, port } = new URL(origin)
  const [response] = await once(request({ hostname, port, path, method, headers, agent: false }).end(), 'response')
  const bytes = await buffer(response)
  return { status: response.statusCode, headers: response.headers, bytes, body: String(bytes) }
}
