// Builds the package in the working directory from the given entry points.
import { existsSync, rmSync } from 'node:fs'
import { bundle, writeCommonJs, writeDeclarations } from './compile.mjs'

rmSync('dist', { recursive: true, force: true })
writeDeclarations('tsconfig.json')
bundle(process.argv.slice(2), { outbase: 'src' })
// The command is only ever run.
if (!existsSync('bin.js')) writeCommonJs()
