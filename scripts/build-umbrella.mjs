// Builds the root package, which `npm install <git URL>` installs: all the packages in one `dist`.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { bundle, filesInDist, writeCommonJs, writeDeclarations } from './compile.mjs'

const CORE = './packages/core/src/index.ts'
const SERVE = './packages/core/src/serve/index.ts'
const ENTRIES = {
  index: CORE,
  serve: SERVE,
  testing: 'packages/core/src/testing/index.ts',
  cli: 'packages/cli/src/main.ts',
}
const adapters = readdirSync('packages').filter((name) => name !== 'core' && name !== 'cli')

rmSync('dist', { recursive: true, force: true })
bundle(
  { ...ENTRIES, ...Object.fromEntries(adapters.map((name) => [name, `packages/${name}/src/index.ts`])) },
  { alias: { '@bundletags/core': CORE, '@bundletags/core/serve': SERVE } },
)

// There is no @bundletags/core to import here, so its name becomes a path.
writeDeclarations('tsconfig.umbrella.json')
for (const file of filesInDist('.d.ts')) {
  const pathTo = (entry = '') => relative(dirname(file), `dist/core/src${entry}/index.js`).replaceAll('\\', '/')
  const text = readFileSync(file, 'utf8')
  writeFileSync(
    file,
    text.replace(/from '@bundletags\/core(\/serve)?'/g, (_, entry) => `from '${pathTo(entry)}'`),
  )
}
writeCommonJs([join('dist', 'cli.js')])
