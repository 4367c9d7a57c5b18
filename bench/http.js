// What a view costs with our helpers in it, and what the adapter costs a route that renders nothing.
import { compare, FRAMEWORKS, withServers } from './load.js'

const FLOORS = { express: 'an empty middleware', fastify: 'the helpers registered and never called' }
const LABELS = { express: 'Express + Nunjucks', fastify: 'Fastify + Handlebars' }

const handlebarsRows = (view) => [
  view('Floor: the same, with two calls that return constant text, and no adapter', 'constant'),
  view('Two calls, where both apps have five helpers of their own', 'busy', 'busyBaseline'),
  view('The same, with a call per entry', 'busyOverlapping', 'busyBaseline'),
  view('The same, with outlets', 'busyOutlets', 'busyBaseline'),
]

async function rowsFor(framework, urlOf) {
  const measure = (path, names) => compare(Object.fromEntries(names.map((name) => [name, urlOf(name, path)])))
  const view = await measure('/view', [
    'baseline',
    'ours',
    'twin',
    'floor',
    'overlapping',
    'outlets',
    ...(framework === 'fastify' ? ['constant', 'busyBaseline', 'busy', 'busyOverlapping', 'busyOutlets'] : []),
  ])
  const plain = await measure('/plain', ['baseline', 'ours', 'twin', ...(framework === 'express' ? ['floor'] : [])])
  return [
    view(`${LABELS[framework]}: a 20 KB view, against its tags written out`, 'ours'),
    view('The same, with a call per entry, so that `finish` drops repeats', 'overlapping'),
    view('The same, with `requireBundle` and two outlets', 'outlets'),
    view(`Floor: that baseline with ${FLOORS[framework]}`, 'floor'),
    ...(framework === 'fastify' ? handlebarsRows(view) : []),
    view('Noise: that baseline against itself', 'twin'),
    plain(`${LABELS[framework]}: a route that renders nothing, against no adapter`, 'ours'),
    ...(framework === 'express' ? [plain(`Floor: that baseline with ${FLOORS.express}`, 'floor')] : []),
    plain('Noise: that baseline against itself', 'twin'),
  ]
}

export async function http() {
  const rows = []
  for (const framework of FRAMEWORKS) {
    rows.push(...(await withServers('./view-server.js', framework, (urlOf) => rowsFor(framework, urlOf))))
  }
  return rows
}
