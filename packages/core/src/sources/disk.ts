import fs, { type Dirent, type Stats } from 'node:fs'
import { join, sep } from 'node:path'
import { record } from '../base/data.js'
import { BundleTagsError, messageOf } from '../base/errors.js'
import { tooLarge } from './source.js'

const ABSENT: readonly unknown[] = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG']
/** Between two writes to a file that is being uploaded. */
const LONGEST_PAUSE_MS = 1000

/** Runs a file-system call; `undefined` if there is no such file. */
export function ifPresent<T>(path: string, call: () => T): T | undefined {
  try {
    return call()
  } catch (cause) {
    if (ABSENT.includes(record(cause).code)) return undefined
    throw new BundleTagsError('MANIFEST_UNREACHABLE', `${path} cannot be read: ${messageOf(cause)}`, { cause })
  }
}

export function statOf(path: string): Stats | undefined {
  return ifPresent(path, () => fs.statSync(path, { throwIfNoEntry: false }))
}

/** False also where that cannot be told. */
export function isFile(path: string): boolean {
  try {
    return statOf(path)?.isFile() === true
  } catch {
    return false
  }
}

export function realPathOf(path: string): string | undefined {
  try {
    return fs.realpathSync.native(path)
  } catch {
    return undefined
  }
}

/** A folder is within itself. It goes by the spelling, and follows no link. */
export function isWithin(path: string, folder: string): boolean {
  return join(path, sep).startsWith(join(folder, sep))
}

/** None for a folder that is not there. */
export function itemsIn(folder: string): Dirent[] {
  return ifPresent(folder, () => fs.readdirSync(folder, { withFileTypes: true })) ?? []
}

/** Nothing can be served from a folder that is closed to this user, such as a volume's `lost+found`. */
export function isOpen(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.R_OK)
    return true
  } catch {
    return false
  }
}

/** Paths from `root`, with slashes. Packages, Git's folder and the `skipped` folders are left out. */
export function* filesBelow(
  root: string,
  options: { skipped?: readonly string[]; dotFiles?: boolean } = {},
  folder = '',
): Generator<string> {
  for (const item of itemsIn(join(root, folder))) {
    if ((item.name.startsWith('.') && !options.dotFiles) || item.name === 'node_modules' || item.name === '.git')
      continue
    if (!item.isDirectory()) {
      yield folder + item.name
      continue
    }
    const path = join(root, folder, item.name)
    if (!options.skipped?.includes(path) && isOpen(path)) yield* filesBelow(root, options, `${folder}${item.name}/`)
  }
}

/** Differs after any write, since a program can set a file's mtime but not its ctime. */
export function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : ''
}

/** File systems keep time in ticks, so a stamp proves nothing of a second write within the tick of the first. */
export function isSettled({ ctimeMs }: Stats): boolean {
  const tickMs = ctimeMs % 1000 === 0 ? 2000 : 30
  return Math.abs(Date.now() - ctimeMs) > tickMs
}

/**
 * Whether a file was written to after `since`, and so lately that more may follow.
 * Tools that keep a file's time, such as rsync and tar, set it once the file is whole.
 */
export function mayBeGrowing(mtimeMs: number, since: number): boolean {
  return Math.floor(mtimeMs) > since && Math.abs(Date.now() - mtimeMs) < LONGEST_PAUSE_MS
}

/** The files behind one reading, to tell with one `stat` each whether any has changed. */
export class WatchedFiles {
  readonly #stamps = new Map<string, string>()
  readonly #maxBytes: number

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes
  }

  watch(path: string): Stats | undefined {
    const stats = statOf(path)
    this.#stamps.set(path, stampOf(stats))
    return stats
  }

  read(path: string): Uint8Array | undefined {
    const stats = this.watch(path)
    if (!stats?.isFile()) return undefined
    if (stats.size > this.#maxBytes) throw tooLarge(path, this.#maxBytes)
    return ifPresent(path, () => fs.readFileSync(path))
  }

  paths(): string[] {
    return [...this.#stamps.keys()]
  }

  haveChanged(): boolean {
    for (const [path, stamp] of this.#stamps) if (stampOf(statOf(path)) !== stamp) return true
    return false
  }
}
