import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { type Assets, BundleTagsError, type Helpers } from '@bundletags/core'
import { UsageError } from './manifest.js'
import { shortPath, withProgress } from './terminal.js'
import { findNames, type NameUse } from './views/calls.js'
import { languagesOf } from './views/languages.js'

interface ViewFinding {
  readonly type: 'unknown-name'
  readonly file: string
  readonly line: number
  readonly helper: string
  readonly name: string
  readonly message: string
}

export interface ViewResults {
  readonly files: number
  readonly checked: number
  readonly computed: number
  readonly otherManifest: number
  readonly findings: readonly ViewFinding[]
}

/** Helpers that look a name up as another does, but would go on to read files. */
const SAME_LOOKUP: Record<string, keyof Helpers> = {
  inlineStylesheetTag: 'stylesheetBundleTag',
  inlineJavascriptTag: 'javascriptBundleTag',
  assetContents: 'assetUrlFor',
  earlyHints: 'resolveEntry',
  injectInto: 'resolveEntry',
  loaderScript: 'resolveEntry',
}

function viewsIn(path: string, outputDir: string | undefined): string[] {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) throw new UsageError(`--views names ${path}, which does not exist.`)
  if (!stats.isDirectory()) return [path]
  return readdirSync(path, { withFileTypes: true }).flatMap((item) => {
    const child = join(path, item.name)
    if (item.name === 'node_modules' || item.name.startsWith('.') || resolve(child) === outputDir) return []
    if (item.isDirectory()) return viewsIn(child, outputDir)
    return languagesOf(item.name).length > 0 && statSync(child, { throwIfNoEntry: false })?.isFile() ? [child] : []
  })
}

/** The helper itself is called, so the verdict is the one that a page would get. */
function faultOf(assets: Assets, helper: string, name: string): string | undefined {
  try {
    ;(assets.page()[SAME_LOOKUP[helper] ?? (helper as keyof Helpers)] as (name: string) => unknown)(name)
    return undefined
  } catch (error) {
    if (!(error instanceof BundleTagsError)) throw error
    return error.message.replace(` in ${assets.describe().source}`, '')
  }
}

/** Gives the line of each of a rising series of offsets. */
function lineCounter(source: string): (offset: number) => number {
  let line = 1
  let next = source.indexOf('\n')
  return (offset) => {
    for (; next >= 0 && next < offset; next = source.indexOf('\n', next + 1)) line++
    return line
  }
}

export function checkViews(assets: Assets, folders: readonly string[], outputDir: string | undefined): ViewResults {
  const files = [...new Set(folders.flatMap((folder) => viewsIn(folder, outputDir)))].sort()
  const counts = { checked: 0, computed: 0, otherManifest: 0 }
  const faults = new Map<string, string | undefined>()

  const messageFor = ({ helper, name, inOtherManifest }: NameUse): string | undefined => {
    counts[inOtherManifest ? 'otherManifest' : name === undefined ? 'computed' : 'checked']++
    if (inOtherManifest || name === undefined) return undefined
    const call = `${helper} ${name}`
    if (!faults.has(call)) faults.set(call, faultOf(assets, helper, name))
    return faults.get(call)
  }
  const findings = withProgress('Checking views', files, (file) => {
    const source = readFileSync(file, 'utf8')
    const lineOf = lineCounter(source)
    const uses = languagesOf(file).flatMap((language) => findNames(source, language))
    return uses
      .sort((a, b) => a.offset - b.offset)
      .flatMap((use): ViewFinding[] => {
        const { helper, name = '', offset } = use
        const message = messageFor(use)
        if (message === undefined) return []
        return [{ type: 'unknown-name', file: shortPath(file), line: lineOf(offset), helper, name, message }]
      })
  }).flat()
  return { files: files.length, ...counts, findings }
}
