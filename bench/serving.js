// Serving a compressed script, beside a constant buffer and other static servers.
import assert from 'node:assert/strict'
import { compare, FRAMEWORKS, withServers } from './load.js'

const PATH = '/assets/app-B1x2C3y4.js'
const HEADERS = { 'accept-encoding': 'gzip, deflate, br, zstd' }
const NAMES = { express: ['Express', '`express.static`'], fastify: ['Fastify', '@fastify/static'] }

async function rowsFor(framework, urlOf) {
  const [label, own] = NAMES[framework]
  const urls = Object.fromEntries(['baseline', 'ours', 'sirv', 'own'].map((name) => [name, urlOf(name, PATH)]))
  const sizes = new Set()
  for (const [url] of Object.values(urls)) {
    const response = await fetch(url, { headers: HEADERS })
    await response.arrayBuffer()
    assert.equal(response.headers.get('content-encoding'), 'br', `${url} is not compressed`)
    sizes.add(response.headers.get('content-length'))
  }
  assert.equal(sizes.size, 1)
  const file = await compare(urls, HEADERS)
  const routeAt = (path) => compare({ baseline: urlOf('unserved', path), ours: urlOf('ours', path) })
  return [
    file(`${label}: a ${Math.round([...sizes][0] / 1000)} KB compressed script, against a constant buffer`, 'ours'),
    file('The same, against sirv', 'ours', 'sirv'),
    file(`The same, against ${own}`, 'ours', 'own'),
    (await routeAt('/plain'))('A route that is no file, against no `serve`', 'ours'),
    (await routeAt('/users/7'))('The same, for a route with a parameter', 'ours'),
  ]
}

export async function serving() {
  const rows = []
  for (const framework of FRAMEWORKS) {
    rows.push(...(await withServers('./file-server.js', framework, (urlOf) => rowsFor(framework, urlOf))))
  }
  return rows
}
