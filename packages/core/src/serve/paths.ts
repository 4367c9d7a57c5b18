import { realpath } from 'node:fs/promises'
import { join, sep } from 'node:path'
import { record } from '../base/data.js'

const LONGEST_PATH = 2048
/** An empty or dot segment, a backslash or a control character. */
const UNSAFE_RE = /(?:^|\/)(?:\.|\/|$)|[\\\p{Cc}]/u
/** Windows reads a colon as a file's stream, and drops a final dot or space. */
const UNSAFE_ON_WINDOWS_RE = /:|[. ](?:\/|$)/
const ABSENT: readonly unknown[] = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP']

export const isAbsence = (error: unknown): boolean => ABSENT.includes(record(error).code)

/** For `catch`, where a file may be gone. */
export function orAbsent(error: unknown): undefined {
  if (isAbsence(error)) return undefined
  throw error
}

/** Whether a relative path has one spelling only, stays within its folder, and passes no dot-file. */
export function isPlainPath(path: string): boolean {
  return !UNSAFE_RE.test(path) && !(process.platform === 'win32' && UNSAFE_ON_WINDOWS_RE.test(path))
}

/** A URL's path, decoded once. An encoded slash is no part of any file's name. */
export function decodePath(path: string): string | undefined {
  if (path.length > LONGEST_PATH || /%2f/i.test(path)) return undefined
  try {
    return decodeURIComponent(path)
  } catch {
    return undefined
  }
}

/** With its final slash, or empty at the top. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1)

/** Where a path really leads, through links and in the disk's own letter case, unless that is outside the folder. */
export async function follow(folder: string, path: string): Promise<{ real: string; inner: string } | undefined> {
  try {
    const real = await realpath(join(folder, path))
    const root = join(await realpath(folder), sep)
    return real.startsWith(root) ? { real, inner: real.slice(root.length).replaceAll(sep, '/') } : undefined
  } catch (error) {
    return orAbsent(error)
  }
}
