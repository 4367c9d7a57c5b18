import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { type Assets, inventory } from '@bundletags/core'
import { count, printLines } from './terminal.js'

const HASHED_RE = /^_.*-[\w!~{}-]{8,}\.\w+$|(?:^|[-./])(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{8,}(?:\.|$)/

/** A chunk with no name is keyed by its hashed file, which changes with every build and would churn the types. */
function stableNames(names: readonly string[], outputs: ReadonlySet<string>): string[] {
  const isOutput = (name: string): boolean => name.includes('!~{') || outputs.has(basename(name).replace(/^_/, ''))
  return names.filter((name) => !(HASHED_RE.test(name) && isOutput(name))).sort()
}

function unionOf(names: readonly string[]): string {
  return names.map((name) => `\n      | ${JSON.stringify(name)}`).join('') || ' never'
}

export function writeTypes(assets: Assets, path: string): void {
  const { entryNames, assetNames } = inventory(assets)
  const fileNames = assets.describe().files.map((url) => basename(url))
  const outputs = new Set(fileNames.flatMap((name) => [name, name.replace(/\.\w+$/, '')]))
  const entries = stableNames(entryNames(), outputs)
  const files = stableNames(assetNames(), outputs)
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
