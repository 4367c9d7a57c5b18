import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import type { Assets } from '../api/assets.js'
import { manifestsOf } from '../api/manifests-of.js'
import { checkOptions, FUNCTION, invalid, STRING } from '../base/checks.js'
import { BundleTagsError, messageOf } from '../base/errors.js'
import { isPath } from '../options/rules.js'
import { AMOUNT, type ServeOptions } from '../options/serve.js'
import { absolutePath } from '../options/settings.js'
import { filesBelow, realPathOf } from '../sources/disk.js'
import { follow } from '../sources/disk-paths.js'
import type { Store } from '../store/store.js'
import { type ArchiveSummary, addBuild, type Build, type BuildFile } from './archive/add-build.js'
import { archiveEachBuild } from './archive/archiver.js'
import { FileRules, rulesFor } from './rules.js'

/** The options of `archiveBuild`. */
export interface ArchiveOptions {
  /** The archive's folder. */
  readonly to: string | URL
  /** How long a build stays after it has retired. Default: 7. */
  readonly keepDays?: number | undefined
  /** Picks one of several `manifests`, under whose name the build is recorded. Default: the first. */
  readonly manifest?: string | undefined
  readonly onProgress?: ((done: number, total: number) => void) | undefined
}

/** Each servable hashed file's path in the output folder, with the place that it really is at. */
async function hashedFilesIn(rules: FileRules, archive: string): Promise<BuildFile[]> {
  const root = rules.snapshot.disk.release ?? rules.folder
  // The archive may lie inside the output folder.
  const skipped = [realPathOf(archive) ?? archive]
  const paths = new Set([...rules.mounts.listed.keys(), ...filesBelow(root, { skipped, dotFiles: true })])

  const files: BuildFile[] = []
  for (const path of paths) {
    if (!rules.treat(path).isArchived) continue
    const found = await follow(root, path)
    const isFile = found && !rules.refusalOf(found.inner) && (await stat(found.real).catch(() => undefined))?.isFile()
    const isListed = rules.mounts.listed.has(path)
    const isLost = isListed && !found && !existsSync(join(root, path))
    if (isFile || isLost) files.push({ path, original: found?.real ?? join(rules.folder, path), isListed })
  }
  return files
}

/** From what the manifest lists, so that neither options nor earlier builds' files in the folder change it. */
function idOf({ mounts }: FileRules): string {
  const paths = [...mounts.listed.keys()].sort()
  return createHash('sha256').update(paths.join('\n')).digest('hex').slice(0, 16)
}

async function describeBuild(rules: FileRules, name: string, to: string): Promise<Build> {
  if (realPathOf(to) === realPathOf(rules.folder)) throw new Error('that is its own output folder. Name another.')
  return { name, id: idOf(rules), files: await hashedFilesIn(rules, to) }
}

/** Archives each build of one manifest in the background. It gives the function that stops it. */
export function keepArchiving(store: Store, name: string, to: string, options: ServeOptions): () => Promise<void> {
  return archiveEachBuild(store, to, options.keepDays, async (snapshot) => {
    const { folder } = snapshot.disk
    if (folder === undefined) throw new Error('the manifest is not on disk. Set outputDir.')
    const rules = new FileRules(snapshot, folder, options)
    return rules.mounts.isCertain ? describeBuild(rules, name, to) : undefined
  })
}

/** Copies a build's hashed files to an archive and prunes it, as `bundletags archive` does. */
export async function archiveBuild(assets: Assets, options: ArchiveOptions): Promise<ArchiveSummary> {
  const manifests = manifestsOf(assets, 'archiveBuild')
  checkOptions('archiveBuild', options, {
    to: ['a path', isPath],
    keepDays: AMOUNT,
    manifest: STRING,
    onProgress: FUNCTION,
  })
  if (options.to === undefined) throw invalid('The option "to" of archiveBuild', 'a path', options.to)
  const index = manifests.indexOf(options.manifest)
  const rules = await rulesFor(manifests, index, {})
  const to = absolutePath(options.to)
  try {
    return await addBuild(await describeBuild(rules, manifests.names[index] as string, to), to, options)
  } catch (cause) {
    throw new BundleTagsError('ARCHIVE_FAILED', `The build cannot be archived in ${to}: ${messageOf(cause)}`, { cause })
  }
}
