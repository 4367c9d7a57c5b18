import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { buildSync, transformSync } from 'esbuild'

/** This is also where types are checked. */
export function writeDeclarations(project) {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc')
  execFileSync(process.execPath, [tsc, '-p', project], { stdio: 'inherit' })
}

/** Node takes about a millisecond to import each file, so packages ship as a few readable ones. */
export function bundle(entryPoints, options) {
  const node = { platform: 'node', target: 'node20.19', format: 'esm', packages: 'external' }
  buildSync({
    entryPoints,
    outdir: 'dist',
    chunkNames: 'shared-[hash]',
    bundle: true,
    splitting: true,
    ...node,
    ...options,
  })
}

export function filesInDist(ending) {
  return readdirSync('dist', { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join('dist', name))
}

const RELATIVE_IMPORT_RE = /((?:from |import ?|import\()["']\.\.?\/[^"']+)\.js(["'])/g

/**
 * A CommonJS twin of each file in `dist`, for Jest and for TypeScript's `node16`. It is made file by file, so that
 * the entry points still share their code. Node's own `require()` takes the ES modules, by `module-sync`.
 */
export function writeCommonJs(except = []) {
  const twinOf = (file) => readFileSync(file, 'utf8').replace(RELATIVE_IMPORT_RE, '$1.cjs$2')
  for (const file of filesInDist('.d.ts')) writeFileSync(file.replace(/ts$/, 'cts'), twinOf(file))
  for (const file of filesInDist('.js').filter((path) => !except.includes(path))) {
    const { code } = transformSync(twinOf(file), {
      format: 'cjs',
      platform: 'node',
      target: 'node20.19',
      define: { 'import.meta.url': '__filename' },
      supported: { 'dynamic-import': false },
    })
    writeFileSync(file.replace(/js$/, 'cjs'), code)
  }
}
