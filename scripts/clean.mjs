// tsc never deletes, so a renamed source file would leave its old output in the package.
import { rmSync } from 'node:fs'

rmSync('dist', { recursive: true, force: true })
