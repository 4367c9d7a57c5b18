import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { buildSync } from 'esbuild'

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
