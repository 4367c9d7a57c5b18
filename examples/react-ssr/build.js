import { rm, writeFile } from 'node:fs/promises'
import { build } from 'esbuild'

await rm('dist', { recursive: true, force: true })

const { metafile } = await build({
  // Only the server asks for the logo, so it has to be named here.
  entryPoints: { app: 'src/client.tsx', logo: 'src/logo.svg' },
  outdir: 'dist/public',
  entryNames: '[name]-[hash]',
  loader: { '.svg': 'copy' },
  format: 'esm',
  bundle: true,
  splitting: true,
  minify: true,
  metafile: true,
})
await writeFile('dist/public/meta.json', JSON.stringify(metafile))

await build({
  entryPoints: ['src/server.tsx'],
  outdir: 'dist',
  platform: 'node',
  format: 'esm',
  packages: 'external',
  bundle: true,
})
