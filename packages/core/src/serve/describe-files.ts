import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import type { Assets } from '../api/assets.js'
import { manifestsOf } from '../api/manifests-of.js'
import { checkServeOptions, type ServeOptions } from '../options/serve.js'
import { filesBelow } from '../sources/disk.js'
import { follow } from '../sources/disk-paths.js'
import { headersFor } from './file-headers.js'
import { type FileRules, rulesFor } from './rules.js'

/** What `serve` does with one file of the output folder, and why. */
export interface FileDescription {
  /** Within the output folder. */
  readonly path: string
  readonly status: 'cached for good' | 'revalidated' | 'kept back'
  readonly reason: string
  /** The option that would serve a file that is kept back. */
  readonly cure?: 'unlisted' | 'sourceMaps' | undefined
}

async function isForbiddenLink(path: string, rules: FileRules): Promise<boolean> {
  if (!lstatSync(join(rules.folder, path)).isSymbolicLink()) return false
  const target = await follow(rules.folder, path)
  return !target || rules.refusalOf(target.inner) !== undefined
}

/**
 * Says of each file in the first manifest's output folder what `serve` would do, as `bundletags inspect --files` does.
 * With `listed`, it describes only the files that the manifest lists, or only the others.
 */
export async function describeFiles(
  assets: Assets,
  options: ServeOptions = {},
  { listed }: { listed?: boolean | undefined } = {},
): Promise<FileDescription[]> {
  const manifests = manifestsOf(assets, 'describeFiles')
  checkServeOptions('describeFiles', options)
  const rules = await rulesFor(manifests, 0, options)
  const describe = async (path: string): Promise<FileDescription> => {
    const { isServed, isHashed = false, reason, cure } = rules.treat(path)
    if (!isServed) return { path, status: 'kept back', reason, cure }
    if (await isForbiddenLink(path, rules)) return { path, status: 'kept back', reason: 'a link to what is not served' }
    const isKept = headersFor(path, isHashed, options).cacheControl.includes('immutable')
    return { path, status: isKept ? 'cached for good' : 'revalidated', reason }
  }
  const paths = [...filesBelow(rules.folder, { dotFiles: true })]
  const wanted = listed === undefined ? paths : paths.filter((path) => rules.mounts.listed.has(path) === listed)
  return Promise.all(wanted.sort().map(describe))
}
