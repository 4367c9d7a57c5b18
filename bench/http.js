// What a view costs with our helpers in it, and what the adapter costs a route that renders nothing.
import { compare, FRAMEWORKS } from './load.js'

const FLOORS = {
  express: 'an empty middleware',
  fastify: 'the helpers registered and never called',
  hono: 'an empty middleware',
  koa: 'an empty middleware',
  hapi: 'two empty extensions',
}
const LABELS = {
  express: 'Express + Nunjucks',
  fastify: 'Fastify + Handlebars',
  hono: 'Hono + `html`',
  koa: 'Koa + EJS',
  hapi: 'hapi + Nunjucks',
}

async function handlebarsRows(measure) {
  const busy = await measure('/view', ['busyBaseline', 'busy', 'busyOverlapping', 'busyOutlets'])
  return [
    busy('Fastify + Handlebars: two calls, where both apps have five helpers of their own', 'busy'),
    busy('The same, with a call per entry', 'busyOverlapping'),
    busy('The same, with outlets', 'busyOutlets'),
  ]
}

async function rowsFor(framework) {
  const measure = (path, names) => compare({ script: './view-server.js', framework, path }, names)
  const view = await measure('/view', ['baseline', 'ours', 'twin', 'floor', 'overlapping', 'outlets'])
  const plain = await measure('/plain', ['baseline', 'ours', 'twin', ...(framework === 'fastify' ? [] : ['floor'])])
  return [
    view(`${LABELS[framework]}: a 20 KB view, against its tags written out`, 'ours'),
    view('The same, with a call per entry, so that `finish` drops repeats', 'overlapping'),
    view('The same, with `requireBundle` and two outlets', 'outlets'),
    view(`Floor: that baseline with ${FLOORS[framework]}`, 'floor'),
    view('Noise: that baseline against itself', 'twin'),
    ...(framework === 'fastify' ? await handlebarsRows(measure) : []),
    plain(`${LABELS[framework]}: a route that renders nothing, against no adapter`, 'ours'),
    ...(framework === 'fastify' ? [] : [plain(`Floor: that baseline with ${FLOORS[framework]}`, 'floor')]),
    plain('Noise: that baseline against itself', 'twin'),
  ]
}

export async function http() {
  const rows = []
  for (const framework of FRAMEWORKS) rows.push(...(await rowsFor(framework)))
  return rows
}
