// Changesets versions the root package and writes the one changelog. The scoped packages then take that version.
// Left to Changesets, each minor version of core would be a major one of the adapters, whose peer it is.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { FOLDERS, manifestIn, writeManifest } from './packages.mjs'

for (const name of readdirSync('.changeset').filter((name) => name.endsWith('.md'))) {
  const [, packages] = readFileSync(`.changeset/${name}`, 'utf8').split('---')
  if (packages?.includes('@bundletags/')) throw new Error(`.changeset/${name} must name only the package bundletags.`)
}

const changeset = createRequire(import.meta.url).resolve('@changesets/cli/bin.js')
execFileSync(process.execPath, [changeset, 'version'], { stdio: 'inherit' })

const { version } = manifestIn('.')
for (const folder of FOLDERS) writeManifest(folder, { ...manifestIn(folder), version })
