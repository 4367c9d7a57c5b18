// What `serve` would do with each file of the output folder.
import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { unescape as decodeLeniently } from 'node:querystring'
import { type Assets, BundleTagsError, inventory } from '@bundletags/core'
import type { FileDescription } from '@bundletags/core/serve'
import { hostOf } from './check-urls.js'
import { paint, plain, printLines } from './terminal.js'

export interface ServeFlags {
  readonly unlisted?: boolean | readonly string[]
  readonly json?: boolean
}

const COLOURS = { 'cached for good': 'green', revalidated: 'cyan', 'kept back': 'yellow' } as const
const NAMES_FILES_RE = /\.(?:[cm]?js|css|html?|json|webmanifest|gltf|svg)$/i
/** A path that starts a string or a `url()`, or that follows a template's variable. */
const REFERENCE_RE = /["'`(}]([^\n"'`(){}?#]{1,300}\.\w+)(?=["'`)?#])/g

async function filesOf(assets: Assets, { unlisted }: ServeFlags, listed?: boolean): Promise<FileDescription[]> {
  const { describeFiles } = await import('@bundletags/core/serve')
  return describeFiles(assets, { unlisted }, { listed })
}

export async function inspectFiles(assets: Assets, flags: ServeFlags): Promise<void> {
  const files = await filesOf(assets, flags)
  const width = files.reduce((widest, { path }) => Math.max(widest, plain(path).length), 0)
  const lineOf = ({ path, status, reason }: FileDescription): string =>
    `${plain(path).padEnd(width)}  ${paint(COLOURS[status], status.padEnd(15))}  ${paint('dim', reason)}`
  printLines(flags.json ? [JSON.stringify({ files }, null, 2)] : files.map(lineOf))
}

/** A relative path starts from its file or from the page. Any other may start with a prefix. */
function meaningsOf(reference: string, from: string): string[] {
  if (!/^(?:https?:)?\//.test(reference))
    return [posix.join(posix.dirname(from), reference), posix.normalize(reference)]
  const segments = reference.split('/')
  return segments.map((_, start) => segments.slice(start).join('/'))
}

/** One for each file that is kept back, though a served one names it. Source maps are kept back on purpose. */
export async function keptBackWarnings(assets: Assets, flags: ServeFlags): Promise<string[]> {
  // The listed files take most of a large build's time, and matter only if another file is kept back.
  const unlisted = await filesOf(assets, flags, false).catch((error: unknown) => {
    // That the build is not there is a finding already.
    if (error instanceof BundleTagsError && error.code === 'ASSET_NOT_FOUND') return []
    throw error
  })
  const keptBack = new Set(unlisted.filter(({ cure }) => cure === 'unlisted').map(({ path }) => path))
  if (keptBack.size === 0) return []

  const { outputDir = '', files: built } = inventory(assets)
  const ownHosts = new Set([undefined, ...built().map(({ url }) => hostOf(url))])
  const warnings: string[] = []
  for (const { path, status } of [...(await filesOf(assets, flags, true)), ...unlisted]) {
    if (keptBack.size === 0 || status === 'kept back' || !NAMES_FILES_RE.test(path)) continue
    for (const [, reference = ''] of readFileSync(join(outputDir, path), 'utf8').matchAll(REFERENCE_RE)) {
      const named = meaningsOf(decodeLeniently(reference), path).find((meaning) => keptBack.has(meaning))
      if (named === undefined || !ownHosts.has(hostOf(reference))) continue
      keptBack.delete(named)
      warnings.push(
        `${path} names ${named}, which \`serve\` keeps back. If it is for the public, add it to the option unlisted and to --unlisted.`,
      )
    }
  }
  return warnings
}
