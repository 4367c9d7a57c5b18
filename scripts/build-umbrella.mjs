// Builds the root package, which `npm install <git URL>` installs: all five packages in one `dist`.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative } from 'node:path'

const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc')

rmSync('dist', { recursive: true, force: true })
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.umbrella.json'], { stdio: 'inherit' })

// There is no @bundletags/core to import here, so its name becomes a path.
for (const name of readdirSync('dist', { recursive: true }).filter((name) => /\.[jt]s$/.test(name))) {
  const file = join('dist', name)
  const pathTo = (target) => relative(dirname(file), target).replaceAll('\\', '/')
  const source = readFileSync(file, 'utf8')
    .replaceAll("from '@bundletags/core'", `from '${pathTo('dist/core/src/index.js')}'`)
    .replace("('../package.json')", `('${pathTo('package.json')}')`)
  writeFileSync(file, name === join('cli', 'src', 'main.js') ? `#!/usr/bin/env node\n${source}` : source)
}
