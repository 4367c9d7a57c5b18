import fs from 'node:fs'
import { dirname, join, sep } from 'node:path'

function realPathOf(path: string): string | undefined {
  try {
    return fs.realpathSync.native(path)
  } catch {
    return undefined
  }
}

/** The built files on disk. Nothing outside the folder can be reached, by `..` or by a link. */
export class OutputFolder {
  readonly #realFolders = new Map<string, string>()

  constructor(readonly path: string) {}

  /** The real path of the file with these path segments, if it is there. */
  find(segments: readonly string[]): string | undefined {
    if (segments.length === 0 || segments.some((segment) => segment === '..' || /[\\/\0]/.test(segment)))
      return undefined
    const path = join(this.path, ...segments)
    const root = this.#realFolder(this.path)
    const folder = this.#realFolder(dirname(path))
    if (root === undefined || folder === undefined) return undefined
    try {
      const stats = fs.lstatSync(path, { throwIfNoEntry: false })
      const real = stats?.isSymbolicLink() ? fs.realpathSync.native(path) : join(folder, segments.at(-1) ?? '')
      const isFile = stats?.isSymbolicLink() ? fs.statSync(real).isFile() : stats?.isFile()
      return isFile && real.startsWith(join(root, sep)) ? real : undefined
    } catch {
      return undefined
    }
  }

  read(realPath: string): Buffer {
    return fs.readFileSync(realPath)
  }

  /** Thousands of files share a few folders. A missing one is asked for again: a deploy may yet bring it. */
  #realFolder(path: string): string | undefined {
    const real = this.#realFolders.get(path) ?? (fs.existsSync(path) ? realPathOf(path) : undefined)
    if (real !== undefined) this.#realFolders.set(path, real)
    return real
  }
}
