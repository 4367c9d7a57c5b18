import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import { checkOptions, FUNCTION, invalid, STRING } from '../base/checks.js'
import { BundleTagsError, messageOf } from '../base/errors.js'
import type { Store } from '../manifest/store.js'
import { isPath } from '../options/rules.js'
import { AMOUNT } from '../options/serve.js'
import { absolutePath } from '../options/settings.js'
import type { Assets } from '../reader/assets.js'
import { manifestsOf } from '../reader/manifests-of.js'
import { filesBelow, realPathOf } from '../sources/disk.js'
import { Archive } from './archive.js'
import { withArriving, withLive } from './archive-records.js'
import { follow } from './paths.js'
import { Site } from './site.js'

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

/** What one archiving did. */
export interface ArchiveSummary {
  /** The build's hashed files, and how many of them the archive lacked. */
  readonly files: number
  readonly copied: number
  /** Hashed files that the manifest lists, but that are neither on disk nor in the archive. */
  readonly missing: readonly string[]
  /** The files of expired builds that were deleted, and the builds that are kept. */
  readonly pruned: number
  readonly builds: number
}

export const DEFAULT_KEEP_DAYS = 7

/** Each servable hashed file's path in the output folder, with the place that it really is at. */
async function hashedFilesIn(site: Site, archive: string): Promise<Map<string, string | undefined>> {
  const root = site.snapshot.disk.release ?? site.folder
  // The archive may lie inside the output folder.
  const paths = new Set([...site.mounts.listed.keys(), ...filesBelow(root, [realPathOf(archive) ?? archive])])

  const files = new Map<string, string | undefined>()
  for (const path of paths) {
    const verdict = site.judge(path)
    if (!verdict?.isInBuild || !verdict.isHashed) continue
    const found = await follow(root, path)
    const isFile = found && !site.forbids(found.inner) && (await stat(found.real).catch(() => undefined))?.isFile()
    if (isFile || (verdict.isListed && !existsSync(join(root, path)))) files.set(path, isFile ? found.real : undefined)
  }
  return files
}

/** From what the manifest lists, so that neither options nor earlier builds' files in the folder change it. */
function idOf({ mounts }: Site): string {
  return createHash('sha256')
    .update([...mounts.listed.keys()].sort().join('\n'))
    .digest('hex')
    .slice(0, 16)
}

export async function archiveSite(
  site: Site,
  name: string,
  to: string,
  options: Pick<ArchiveOptions, 'keepDays' | 'onProgress'>,
): Promise<ArchiveSummary> {
  if (realPathOf(to) === realPathOf(site.folder)) throw new Error('that is its own output folder. Name another.')
  const archive = new Archive(to)
  const originals = await hashedFilesIn(site, to)
  const build = { name, id: idOf(site), files: [...originals.keys()] }
  const copied = new Set<string>()
  const copyAll = async (onProgress?: ArchiveOptions['onProgress']): Promise<string[]> => {
    const missing: string[] = []
    for (const [index, [path, original]] of [...originals].entries()) {
      const outcome = await archive.add(path, original ?? join(site.folder, path))
      if (outcome === 'copied') copied.add(path)
      if (outcome === 'missing' && site.mounts.listed.has(path)) missing.push(path)
      onProgress?.(index + 1, originals.size)
    }
    return missing
  }

  // Open tabs need the files, whatever is wrong with the records. The second update reports that.
  await archive.update((builds, now) => withArriving(builds, build, now)).catch(() => {})
  await copyAll(options.onProgress)
  const kept = await archive.update(
    (builds, now) => withLive(builds, build, now),
    options.keepDays ?? DEFAULT_KEEP_DAYS,
  )
  // Until the build was live, another process could prune it.
  const missing = await copyAll()
  return { files: originals.size - missing.length, copied: copied.size, missing, ...kept }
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
  const store = manifests.stores[index] as Store
  const snapshot = await (store.built ?? store).prepare()
  const { folder } = snapshot.disk
  const site = folder === undefined ? undefined : new Site(snapshot, folder, {}, () => [])
  if (!site?.mounts.isCertain) {
    const problem =
      folder === undefined ? 'The manifest is not on disk' : `None of the manifest's files is in ${folder}`
    throw new BundleTagsError('ASSET_NOT_FOUND', `${problem}. Set outputDir to the folder that holds the built files.`)
  }
  const to = absolutePath(options.to)
  try {
    return await archiveSite(site, manifests.names[index] as string, to, options)
  } catch (cause) {
    throw new BundleTagsError('ARCHIVE_FAILED', `The build cannot be archived in ${to}: ${messageOf(cause)}`, { cause })
  }
}
