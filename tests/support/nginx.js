import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import { folderWith, write } from './files.js'
import { findProgram, testsNeeding } from './programs.js'
import { freePort } from './servers.js'

const nginx = findProgram(['nginx'])

export const nginxTest = testsNeeding(nginx, 'nginx')

/** A self-signed certificate for 127.0.0.1, in files and as text. */
export function newCertificate() {
  const folder = folderWith()
  const [keyPath, certPath] = [join(folder, 'key.pem'), join(folder, 'cert.pem')]
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1'
  execFileSync('openssl', [...request.split(' '), '-keyout', keyPath, '-out', certPath], { stdio: 'ignore' })
  return { keyPath, certPath, key: readFileSync(keyPath), cert: readFileSync(certPath) }
}

/** Runs nginx with this inside its one `server` block until the test ends, and gives its URL. */
export async function startNginx(block, certificate) {
  const port = await freePort()
  const folder = folderWith()
  const tls =
    certificate && ` ssl http2; ssl_certificate ${certificate.certPath}; ssl_certificate_key ${certificate.keyPath}`
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${folder}/${name};`,
  )
  write(folder, {
    'nginx.conf': `daemon off; master_process off; pid ${folder}/pid; events {}
      http { access_log off; ${temporary.join(' ')} types { text/javascript js; text/css css; application/json json; }
        server { listen 127.0.0.1:${port}${tls ?? ''}; ${block} } }`,
  })
  const child = spawn(nginx, ['-p', folder, '-e', join(folder, 'errors'), '-c', join(folder, 'nginx.conf')])
  onTestFinished(() => child.kill('SIGKILL'))
  const accepts = async () => {
    const socket = connect(port, '127.0.0.1')
    await once(socket, 'connect')
    socket.destroy()
  }
  await vi.waitFor(accepts, { timeout: 15_000 })
  return `${certificate ? 'https' : 'http'}://127.0.0.1:${port}`
}
