// Serving a compressed script, beside a constant buffer and other static servers.
import assert from 'node:assert/strict'
import { compare, FRAMEWORKS, withServer } from './load.js'

const PATH = '/assets/app-B1x2C3y4.js'
const HEADERS = { 'accept-encoding': 'gzip, deflate, br, zstd' }
const NAMES = { express: ['Express', '`express.static`'], fastify: ['Fastify', '@fastify/static'] }

const SERVERS = ['baseline', 'ours', 'sirv', 'own']
const script = './file-server.js'

/** Also checks that every server sends it alike. */
async function compressedSize(urlOf) {
  const sizes = new Set()
  for (const name of SERVERS) {
    const response = await fetch(urlOf(name, PATH), { headers: HEADERS })
    await response.arrayBuffer()
    assert.equal(response.headers.get('content-encoding'), 'br', `${name} does not compress`)
    sizes.add(response.headers.get('content-length'))
  }
  assert.equal(sizes.size, 1)
  return [...sizes][0]
}

async function rowsFor(framework) {
  const [label, own] = NAMES[framework]
  const size = await withServer(script, framework, compressedSize)
  const file = await compare({ script, framework, path: PATH, headers: HEADERS }, SERVERS)
  const routeAt = (path) => compare({ script, framework, path }, ['unserved', 'ours'])
  return [
    file(`${label}: a ${Math.round(size / 1000)} KB compressed script, against a constant buffer`, 'ours'),
    file('The same, against sirv', 'ours', 'sirv'),
    file(`The same, against ${own}`, 'ours', 'own'),
    (await routeAt('/plain'))('A route that is no file, against no `serve`', 'ours'),
    (await routeAt('/users/7'))('The same, for a route with a parameter', 'ours'),
  ]
}

export async function serving() {
  const rows = []
  for (const framework of FRAMEWORKS) rows.push(...(await rowsFor(framework)))
  return rows
}
