// Packs the root package as it is built, into the given folder. It has no scripts, so it installs anywhere.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

const destination = resolve(process.argv[2])
const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
for (const field of ['scripts', 'devDependencies', 'packageManager']) delete manifest[field]

const folder = mkdtempSync(join(tmpdir(), 'bundletags-pack-'))
try {
  for (const name of ['dist', 'README.md', 'LICENSE']) cpSync(name, join(folder, name), { recursive: true })
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
  mkdirSync(destination, { recursive: true })
  const shell = process.platform === 'win32'
  const name = execFileSync('npm', ['pack', '--silent'], { cwd: folder, encoding: 'utf8', shell }).trim()
  cpSync(join(folder, name), join(destination, name))
  console.log(join(destination, name))
} finally {
  rmSync(folder, { recursive: true, force: true })
}
