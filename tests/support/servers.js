import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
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
export function start(script, cwd, env) {
  const child = spawn(process.execPath, [script], { cwd, env: { ...process.env, NODE_ENV: '', PORT: '0', ...env } })
  onTestFinished(() => child.kill('SIGKILL'))
  let output = ''
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output += text
        const url = /Open (http\S+)\s/.exec(output)?.[1]
        if (url) resolve(url)
      })
    }
    child.on('exit', () => reject(new Error(`${script} ended:\n${output}`)))
  })
}

export const textAt = async (url, options) => (await fetch(url, options)).text()

export const urlsIn = (html) => html.match(/(?<=(?:src|href)="?)[^\s">]+/g) ?? []

/** Runs a script that listens on PORT until the test ends, and gives its URL once it answers. */
export async function listening(script, cwd) {
  const PORT = await freePort()
  const url = `http://localhost:${PORT}`
  const answers = vi.waitFor(() => textAt(url), { timeout: 30_000, interval: 100 })
  await Promise.race([answers, start(script, cwd, { PORT })])
  return url
}
