// Builds the package in the working directory from the given entry points.
import { rmSync } from 'node:fs'
import { bundle, writeDeclarations } from './compile.mjs'

rmSync('dist', { recursive: true, force: true })
writeDeclarations('tsconfig.json')
bundle(process.argv.slice(2), { outbase: 'src' })
