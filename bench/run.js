// Prints the figures for docs/performance.md. Name suites to run only those: `npm run bench -- pages cold`.
import { cpus } from 'node:os'
import { check } from './check.js'
import { http } from './http.js'
import { cold, growth, imports } from './loading.js'
import { modules } from './modules.js'
import { pages } from './pages.js'
import { serving } from './serving.js'

const suites = { pages, modules, cold, growth, http, serving, check, imports }
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites)

console.log(
  `Node ${process.versions.node}, ${cpus().length} cores (${cpus()[0].model})\n\n| Measure | Result | Medians |\n|---|---|---|`,
)
for (const name of chosen) {
  if (!suites[name]) throw new Error(`There is no suite "${name}". Choose from: ${Object.keys(suites).join(', ')}.`)
  for (const row of await suites[name]()) console.log(`| ${row.join(' | ')} |`)
}
