// Serving a compressed script, beside a constant buffer and other static servers.
import assert from 'node:assert/strict'
import { compare, FRAMEWORKS, withServer } from './load.js'

const PATH = '/assets/app-B1x2C3y4.js'
const HEADERS = { 'accept-encoding': 'gzip, deflate, br, zstd' }
const NAMES = {
  express: ['Express', { sirv: 'sirv', own: '`express.static`' }],
  fastify: ['Fastify', { sirv: 'sirv', own: '@fastify/static' }],
  hono: ['Hono', { own: '`serveStatic`' }],
  koa: ['Koa', { own: 'koa-static' }],
  hapi: ['hapi', { own: 'inert' }],
}

const script = './file-server.js'

/** Also checks that every server sends it alike. */
async function compressedSize(urlOf, servers) {
  const sizes = new Set()
  for (const name of servers) {
    const response = await fetch(urlOf(name, PATH), { headers: HEADERS })
    await response.arrayBuffer()
    assert.equal(response.headers.get('content-encoding'), 'br', `${name} does not compress`)
    sizes.add(response.headers.get('content-length'))
  }
  assert.equal(sizes.size, 1)
  return [...sizes][0]
}

async function rowsFor(framework) {
  const [label, rivals] = NAMES[framework]
  const servers = ['baseline', 'floor', 'ours', ...Object.keys(rivals)]
  const size = await withServer(script, framework, (urlOf) => compressedSize(urlOf, servers))
  const file = await compare({ script, framework, path: PATH, headers: HEADERS }, servers)
  const routeAt = (path) => compare({ script, framework, path }, ['unserved', 'ours'])
  return [
    file(`${label}: a ${Math.round(size / 1000)} KB compressed script, against a constant buffer`, 'ours'),
    ...Object.entries(rivals).map(([name, rival]) => file(`The same, against ${rival}`, 'ours', name)),
    file('Floor: that buffer with `ETag`, `Vary` and `nosniff`', 'floor'),
    (await routeAt('/plain'))('A route that is no file, against no `serve`', 'ours'),
    (await routeAt('/users/7'))('The same, for a route with a parameter', 'ours'),
  ]
}

export async function serving() {
  const rows = []
  for (const framework of FRAMEWORKS) rows.push(...(await rowsFor(framework)))
  return rows
}
