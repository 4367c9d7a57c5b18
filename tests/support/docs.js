import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './files.js'

/** A page's fenced blocks. One marked `file=<name>` is a whole file, and `replaces=` names a line to swap. */
export function blocksOf(page) {
  const blocks = readFileSync(join(ROOT, page), 'utf8').matchAll(
    /^```(?<language>\w+)(?: file=(?<file>\S+)| replaces=(?<replaces>\S+))?\n(?<code>[\s\S]*?)\n```$/gm,
  )
  return [...blocks].map(({ groups }) => groups)
}

export const filesOf = (...pages) =>
  Object.fromEntries(
    pages
      .flatMap(blocksOf)
      .filter(({ file }) => file)
      .map(({ file, code }) => [file, code]),
  )
