import fs, { type Stats } from 'node:fs'
import { join } from 'node:path'
import { record } from '../base/data.js'
import { BundleTagsError, messageOf } from '../base/errors.js'
import { tooLarge } from './source.js'

const ABSENT: readonly unknown[] = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG']

export function notFound(paths: readonly string[]): BundleTagsError {
  const tried = paths.length === 1 ? ` at ${paths[0]}. ` : `. Tried:\n  ${paths.join('\n  ')}\n`
  return new BundleTagsError(
    'MANIFEST_NOT_FOUND',
    `No manifest was found${tried}Run your bundler's build with its manifest turned on, or set the manifest option.`,
  )
}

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

/** Paths from `root`, with slashes. Dot-files, packages and the folders in `skipped` are left out. */
export function* filesBelow(root: string, skipped: readonly string[] = [], folder = ''): Generator<string> {
  const path = join(root, folder)
  for (const item of ifPresent(path, () => fs.readdirSync(path, { withFileTypes: true })) ?? []) {
    if (item.name.startsWith('.') || item.name === 'node_modules') continue
    if (!item.isDirectory()) yield folder + item.name
    else if (!skipped.includes(join(path, item.name))) yield* filesBelow(root, skipped, `${folder}${item.name}/`)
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
