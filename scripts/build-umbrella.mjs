// Builds the root package, which `npm install <git URL>` installs: all five packages in one `dist`.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { bundle, filesInDist, writeCommonJs, writeDeclarations } from './compile.mjs'

const CORE = './packages/core/src/index.ts'
const SERVE = './packages/core/src/serve/index.ts'

rmSync('dist', { recursive: true, force: true })
bundle(
  {
    index: CORE,
    serve: SERVE,
    testing: 'packages/core/src/testing/index.ts',
    express: 'packages/express/src/index.ts',
    fastify: 'packages/fastify/src/index.ts',
    templates: 'packages/templates/src/index.ts',
    cli: 'packages/cli/src/main.ts',
  },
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
