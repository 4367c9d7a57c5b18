import { realpath } from 'node:fs/promises'
import { join, sep } from 'node:path'
import { record } from '../base/data.js'

export const WELL_KNOWN = '.well-known/'
/** An empty segment, a dot-folder, a final `.` or `..`, a backslash or a control character. */
const UNSAFE_RE = /(?:^|\/)(?:\/|\.[^/]*\/|\.{0,2}$)|[\\\p{Cc}]/u
/** Windows reads a colon as a file's stream, and drops a final dot or space. */
const UNSAFE_ON_WINDOWS_RE = /:|[. ](?:\/|$)/
const ABSENT: readonly unknown[] = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP']

export const isAbsence = (error: unknown): boolean => ABSENT.includes(record(error).code)

/** For `catch`, where a file may be gone. */
export function orAbsent(error: unknown): undefined {
  if (isAbsence(error)) return undefined
  throw error
}

/** Whether a relative path has one spelling only, stays within its folder, and passes no hidden folder. */
export function isPlainPath(path: string): boolean {
  const rest = path.startsWith(WELL_KNOWN) ? path.slice(WELL_KNOWN.length) : path
  return !UNSAFE_RE.test(rest) && !(process.platform === 'win32' && UNSAFE_ON_WINDOWS_RE.test(rest))
}

/** The same, and it is no dot-file. */
export const isPublicPath = (path: string): boolean => isPlainPath(path) && path[folderOf(path).length] !== '.'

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
