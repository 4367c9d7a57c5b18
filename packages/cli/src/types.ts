import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { type Assets, inventory } from '@bundletags/core'
import { count, printLines } from './terminal.js'

/** These change with every build, and would churn the file. */
const HASHED_RE = /(?:^|\/)_[^/]*-[\w!~{}-]{8,}\.\w+$|(?:^|[-./])(?=[a-f]*\d)[\da-f]{8,}(?:\.|$)/

function unionOf(names: readonly string[]): string {
  return names.map((name) => `\n      | ${JSON.stringify(name)}`).join('') || ' never'
}

export function writeTypes(assets: Assets, path: string): void {
  const { entryNames, assetNames } = inventory(assets)
  const listed = new Set(assets.describe().entries)
  const stable = (names: string[]): string[] => names.filter((name) => listed.has(name) || !HASHED_RE.test(name)).sort()
  const entries = stable(entryNames())
  const files = stable(assetNames())
  const declaration = `// Written by \`bundletags types\`. Run it again when entries or assets change.
declare namespace BundleTags {
  interface Names {
    entries:${unionOf(entries)}
    assets:${unionOf(files)}
  }
}
`
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, declaration)
  printLines([`Wrote ${path}: ${count(entries.length, 'name')} for entries and ${files.length} for assets.`])
}
