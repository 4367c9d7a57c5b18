// Which of a build folder's files are for the public. docs/serving.md has these rules as a table.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { COMPRESSED_RE, extensionOf, kindOf, lastSegment } from '../base/file-types.js'
import { hashedFilesOf, looksHashed, looksRandom, mayBeHashed } from '../manifest/hashed-names.js'
import { ManifestFiles, type Whereabouts } from '../manifest/manifest-files.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { ServeOptions } from '../options/serve.js'
import { type Mounts, mountsOf } from './mounts.js'
import { folderOf, isPlainPath } from './paths.js'

/** What the rules say of one path in the output folder. */
export interface Verdict {
  /** False where only the archive may have it. */
  readonly isInBuild: boolean
  readonly mayBeArchived: boolean
  readonly isListed: boolean
  readonly isHashed: boolean
  /** If it is nowhere, that is a 404 of ours, so that no catch-all route answers it with HTML. */
  readonly isClaimed: boolean
}

const PUBLIC_KINDS: readonly unknown[] = ['image', 'font', 'media']
const PUBLIC_EXTENSIONS = [
  'txt',
  'xml',
  'pdf',
  'webmanifest',
  'mov',
  'm4v',
  'aac',
  'opus',
  'oga',
  'tif',
  'tiff',
  'heic',
  'cur',
]
const CODE_EXTENSIONS = ['js', 'mjs', 'cjs', 'css']

/** These helpers take URLs, and in a file's name `?` and `#` are letters like any other. */
const asUrl = (path: string): string => path.replace(/[?#]/g, '_')

const isPublicType = (name: string): boolean =>
  PUBLIC_KINDS.includes(kindOf(name)) || PUBLIC_EXTENSIONS.includes(extensionOf(name))

/** Whether a file that a bundler merely copies into its output folder is served from there. */
export function isServedIfCopied(path: string, { unlisted }: ServeOptions): boolean {
  return isPlainPath(path) && (unlisted === true || isPublicType(asUrl(lastSegment(path))))
}

/** One snapshot's output folder, as a visitor may see it. */
export class Site {
  readonly snapshot: Snapshot
  readonly folder: string
  readonly mounts: Mounts
  /** The folder holds a package.json, so its other files are a project's and not a build's. */
  readonly isProject: boolean
  readonly #options: ServeOptions
  readonly #manifestFiles: ManifestFiles
  readonly #listedFolders: ReadonlySet<string>
  readonly #isHashed: (file: string) => boolean

  /** `others` gives the reader's other manifests, which may lie in this folder too. */
  constructor(snapshot: Snapshot, folder: string, options: ServeOptions, others: () => readonly Whereabouts[]) {
    this.snapshot = snapshot
    this.folder = folder
    this.isProject = existsSync(join(folder, 'package.json'))
    this.mounts = mountsOf(snapshot, this.isProject)
    this.#options = options
    this.#manifestFiles = new ManifestFiles(folder, snapshot, others)
    this.#listedFolders = new Set([...this.mounts.listed.keys()].map(folderOf))
    this.#isHashed = hashedFilesOf(snapshot.model)
  }

  /** The first two rules. They also hold for the place that a link leads to. */
  forbids(path: string): boolean {
    const original = path.replace(COMPRESSED_RE, '')
    if (!isPlainPath(path) || this.#manifestFiles.includes(path)) return true
    return extensionOf(asUrl(original)) === 'map' && !this.#options.sourceMaps
  }

  judge(path: string): Verdict | undefined {
    if (this.forbids(path)) return undefined
    const original = this.mounts.listed.has(path) ? path : path.replace(COMPRESSED_RE, '')
    if (extensionOf(asUrl(original)) === 'map') return this.#judgeSourceMap(original.slice(0, -'.map'.length))
    const verdict = this.#judgeOriginal(original)
    return verdict && original !== path ? { ...verdict, isClaimed: false } : verdict
  }

  /** A map shows all of its file, so the map of a file that is kept back is kept back too. */
  #judgeSourceMap(mapped: string): Verdict | undefined {
    const verdict = isPlainPath(mapped) ? this.#judgeOriginal(mapped) : undefined
    if (verdict?.isInBuild) return { ...verdict, isClaimed: false }
    if (this.isProject || existsSync(join(this.folder, mapped))) return undefined
    return { isInBuild: true, mayBeArchived: false, isListed: false, isHashed: false, isClaimed: false }
  }

  #judgeOriginal(path: string): Verdict | undefined {
    const name = asUrl(lastSegment(path))
    const isCode = CODE_EXTENSIONS.includes(extensionOf(name))
    const folder = folderOf(path)
    const isBesideListed = this.#listedFolders.has(folder) && !(this.isProject && folder === '')
    const listed = this.mounts.listed.get(path)
    if (listed !== undefined) {
      const isHashed = this.#isHashed(listed)
      return { isInBuild: true, mayBeArchived: isHashed, isListed: true, isHashed, isClaimed: isHashed && isCode }
    }
    if (isBesideListed && looksHashed(name)) {
      return { isInBuild: true, mayBeArchived: true, isListed: false, isHashed: true, isClaimed: isCode }
    }
    // A hash may be short, or all small letters. An earlier build's manifest knew better, and had it archived.
    const mayBeArchived = this.#options.archive !== undefined && isBesideListed && mayBeHashed(name)
    if (!this.isProject && (isPublicType(name) || this.#options.unlisted)) {
      const isHashed = looksRandom(name)
      return { isInBuild: true, mayBeArchived: mayBeArchived || isHashed, isListed: false, isHashed, isClaimed: false }
    }
    return mayBeArchived
      ? { isInBuild: false, mayBeArchived, isListed: false, isHashed: true, isClaimed: false }
      : undefined
  }
}
