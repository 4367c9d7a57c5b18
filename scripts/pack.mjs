// Packs every package as it is built, into the given folder.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { manifestIn, npm, writeManifest } from './packages.mjs'

const RELATIVE_LINK_RE = /\[([^\]]+)\]\((?!#|https?:)([^)#]+)[^)]*\)/g

/** A registry's page can follow a relative link only into a repository. Without one, the link names its file. */
function withoutLinks(readme) {
  const text = readme.replace(RELATIVE_LINK_RE, (_, title, path) =>
    path.startsWith('docs/') ? `${title} (\`${path}\`)` : title,
  )
  return `${text}\nThe manual is installed with the package, in \`node_modules/bundletags/docs\`.\n`
}

const destination = ['--pack-destination', resolve(process.argv[2])]
execFileSync(process.execPath, ['scripts/pnpm.mjs', '--filter', './packages/*', 'pack', ...destination])

// The root package is packed from a copy without what only a clone needs, so it installs anywhere and runs no script.
const manifest = manifestIn('.')
for (const field of ['private', 'scripts', 'devDependencies', 'packageManager']) delete manifest[field]

const copy = mkdtempSync(join(tmpdir(), 'bundletags-pack-'))
try {
  for (const name of [...manifest.files, 'LICENSE']) cpSync(name, join(copy, name), { recursive: true })
  const readme = readFileSync('README.md', 'utf8')
  writeFileSync(join(copy, 'README.md'), manifest.repository ? readme : withoutLinks(readme))
  writeManifest(copy, manifest)
  if (!npm(['pack', '--loglevel', 'warn', ...destination], { cwd: copy })) process.exitCode = 1
} finally {
  rmSync(copy, { recursive: true, force: true })
}
