import { fork } from 'node:child_process'
import { rm, writeFile } from 'node:fs/promises'
import { context } from 'esbuild'

await rm('dist', { recursive: true, force: true })

const saveMetafile = {
  name: 'save-metafile',
  setup: ({ onEnd }) =>
    onEnd(({ metafile }) => metafile && writeFile('dist/public/meta.json', JSON.stringify(metafile))),
}
const client = await context({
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
  plugins: [saveMetafile],
})
const server = await context({
  entryPoints: ['src/server.tsx'],
  outdir: 'dist',
  platform: 'node',
  format: 'esm',
  packages: 'external',
  bundle: true,
})

// Outside production, each page checks whether the manifest has changed.
const isWatching = process.argv.includes('--watch')
for (const build of [client, server]) {
  await build.rebuild()
  await (isWatching ? build.watch() : build.dispose())
}
if (isWatching) fork('dist/server.js', { execArgv: ['--watch'] })
