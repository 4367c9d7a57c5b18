// Two tiers. A test file that runs another program, such as a bundler, a browser or a second Node, is in `full`, which
// tests the built packages. Every other file is in `quick`, which tests their source. Its imports tell which it is.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { dirname, extname, join } from 'node:path'

const ROOT = join(import.meta.dirname, '..')
const PROGRAM_RE = /^(?:node:child_process|vite\d*|webpack|esbuild|@rsbuild\/core)$/
const IMPORT_RE = /(?<=^(?:import .*|\}) from ')[^']+/gm

function runsAProgram(file) {
  const imports = readFileSync(file, 'utf8').match(IMPORT_RE) ?? []
  const support = imports
    .filter((name) => name.startsWith('./'))
    .map((name) => join(dirname(file), name.replace(/\.js$/, extname(file))))
  return imports.some((name) => PROGRAM_RE.test(name)) || support.filter(existsSync).some(runsAProgram)
}

const testsIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => /\.test\.[jt]s$/.test(name))
    .map((name) => `${folder}/${name}`)
const [core, others] = ['packages/core/test', 'tests'].map(testsIn)
const full = [...core, ...others].filter((file) => runsAProgram(join(ROOT, file)))

const source = { find: /^@bundletags\/(\w+)(\/\w+)?$/, replacement: join(ROOT, 'packages/$1/src$2/index.ts') }
const shared = {
  dir: ROOT,
  tags: [{ name: 'soak', description: 'Goes through hundreds of inputs, so `test:quick` leaves it out.' }],
  testTimeout: 120_000,
  hookTimeout: 300_000,
  expect: { poll: { timeout: 15_000 } },
}
const quick = { ...shared, exclude: full, alias: [source], pool: 'threads', unstubEnvs: true }

export default {
  test: {
    // One more than there are cores, since tests often wait for a browser or a server.
    maxWorkers: availableParallelism() + 1,
    projects: [
      { test: { ...shared, name: 'full', include: full } },
      { test: { ...quick, name: 'quick:adapters', include: others } },
      // Loading core takes longer than most of its test files do, and they patch nothing, so they share it.
      { test: { ...quick, name: 'quick:core', include: core, isolate: false } },
    ],
  },
}
