import { randomUUID } from 'node:crypto'
import { createReadStream, createWriteStream } from 'node:fs'
import { chmod, mkdir, open, readdir, rename, rm, rmdir, stat, utimes, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { stampOf } from '../../sources/disk.js'
import { folderOf, follow, isAbsence, orAbsent } from '../../sources/disk-paths.js'
import { fallsSilent, withLock } from '../../sources/lock.js'
import { type BuildRecord, printRecords, readRecords } from './records.js'

const OWN_FOLDER = '.bundletags'
const LEFTOVER_RE = /^(?:lock|part)\./
const LEFTOVER_AGE_MS = 60 * 60 * 1000

const recordsIn = (folder: string): string => join(folder, OWN_FOLDER, 'records.json')

/** Whether a kept build of this name has the file. */
export async function isRecorded(folder: string, name: string, path: string): Promise<boolean> {
  const builds = await readRecords(recordsIn(folder))
  return builds.some((build) => build.name === name && build.files.includes(path))
}

class Changed extends Error {}

/** A folder of hashed files that several processes may share. Every file appears whole, by a rename. */
export class Archive {
  readonly #folder: string
  readonly #own: string
  readonly #records: string
  readonly #signal: AbortSignal | undefined

  constructor(folder: string, signal: AbortSignal | undefined) {
    this.#signal = signal
    this.#folder = folder
    this.#own = join(folder, OWN_FOLDER)
    this.#records = recordsIn(folder)
  }

  /** Copies a file unless it is there. It is `missing` if a build has deleted it, or is still writing it. */
  async add(path: string, original: string): Promise<'copied' | 'present' | 'missing'> {
    this.#signal?.throwIfAborted()
    const target = join(this.#folder, path)
    const [stats, present] = await Promise.all([original, target].map((file) => stat(file).catch(orAbsent)))
    // A shorter one was copied while the bundler was still writing it.
    if (present && present.size >= (stats?.size ?? 0)) return 'present'
    if (!stats) return 'missing'
    const fill = async (part: string): Promise<void> => {
      await pipeline(createReadStream(original), createWriteStream(part), { signal: this.#signal })
      if (stampOf(await stat(original)) !== stampOf(stats)) throw new Changed()
      await chmod(part, stats.mode)
      // Its time tells a server that it is whole, and whether a sibling is as new.
      await utimes(part, stats.atime, stats.mtime)
    }
    try {
      await this.#write(target, fill)
      return 'copied'
    } catch (error) {
      if (error instanceof Changed || isAbsence(error)) return 'missing'
      throw error
    }
  }

  /** Changes the records under the lock, and prunes the files that they no longer list. */
  update(change: (builds: BuildRecord[]) => BuildRecord[]): Promise<{ builds: number; pruned: number }> {
    const work = async () => {
      const builds = await readRecords(this.#records)
      const kept = change(builds)
      const needed = new Set(kept.flatMap(({ files }) => files))
      let pruned = 0
      // Files go before their records do, so that a killed process leaves none unlisted.
      for (const path of new Set(builds.flatMap(({ files }) => files))) {
        if (!needed.has(path) && (await this.#remove(path))) pruned++
      }
      await this.#removeLeftovers()
      await this.#write(this.#records, (part) => writeFile(part, printRecords(kept)))
      return { builds: kept.length, pruned }
    }
    return withLock(join(this.#own, 'lock'), fallsSilent(), work, this.#signal)
  }

  async #write(target: string, fill: (part: string) => Promise<void>): Promise<void> {
    const part = join(this.#own, `part.${randomUUID()}`)
    await mkdir(this.#own, { recursive: true })
    try {
      await fill(part)
      // Or a power cut could leave an empty file under the final name.
      const handle = await open(part)
      await handle.datasync().catch(() => {})
      await handle.close()
      await mkdir(dirname(target), { recursive: true })
      await rename(part, target)
    } finally {
      await rm(part, { force: true })
    }
  }

  async #remove(path: string): Promise<boolean> {
    const found = await follow(this.#folder, path)
    if (found?.inner !== path || !(await stat(found.real)).isFile()) return false
    await rm(found.real, { force: true })
    for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder.slice(0, -1))) {
      // Only an empty one goes.
      await rmdir(join(this.#folder, folder)).catch(() => {})
    }
    return true
  }

  /** What killed processes left behind. */
  async #removeLeftovers(): Promise<void> {
    for (const name of (await readdir(this.#own)).filter((item) => LEFTOVER_RE.test(item))) {
      const stats = await stat(join(this.#own, name)).catch(orAbsent)
      const isOld = stats && Date.now() - stats.ctimeMs > LEFTOVER_AGE_MS
      if (isOld) await rm(join(this.#own, name), { recursive: true, force: true })
    }
  }
}
