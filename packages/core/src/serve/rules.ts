// Which of a build folder's files are for the public. docs/serving.md has these rules as a table.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import picomatch from 'picomatch'
import { BundleTagsError } from '../base/errors.js'
import { COMPRESSED_RE, codeKindOf, extensionOf, kindOf } from '../base/file-types.js'
import { lastSegment } from '../base/urls.js'
import { mayHaveHashedFolder } from '../manifest/hash-shapes.js'
import { type HashedNames, hashedNamesOf } from '../manifest/hashed-names.js'
import { ManifestFiles, type ManifestLocation } from '../manifest/manifest-files.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { ServeOptions } from '../options/serve.js'
import { folderOf, isPlainPath, isPublicPath, WELL_KNOWN } from '../sources/disk-paths.js'
import type { Manifests } from '../store/manifests.js'
import type { Store } from '../store/store.js'
import { type Mounts, mountsOf } from './mounts.js'

/** What is done with one path in the output folder. The mistakes differ in cost, so each is decided apart. */
export interface Treatment {
  readonly reason: string
  readonly isServed: boolean
  /** The option that would serve it. */
  readonly cure?: 'unlisted' | 'sourceMaps'
  readonly isListed?: boolean
  readonly isArchived?: boolean
  readonly isHashed?: boolean
  /** If it is nowhere, that is a 404 of ours, so that no catch-all route answers it with HTML. */
  readonly isClaimed?: boolean
}

const PUBLIC_KINDS: readonly unknown[] = ['image', 'font', 'media']
const PUBLIC_EXTENSIONS = 'txt xml pdf webmanifest wasm glb gltf mov m4v aac opus oga tif tiff heic cur'.split(' ')
const HIDDEN = 'a dot-file, or in a dot-folder'
const LICENCE_RE = /\.LICENSE\.txt$/

const served = (reason: string, more?: Partial<Treatment>): Treatment => ({ reason, isServed: true, ...more })
const keptBack = (reason: string, more?: Partial<Treatment>): Treatment => ({ reason, isServed: false, ...more })

/** The helpers for types take URLs, and in a file's name `?` and `#` are letters like any other. */
const nameOf = (path: string): string => lastSegment(path).replace(/[?#]/g, '_')

/** Treats a file that a bundler merely copies into its output folder. */
export function rulesForCopies({ unlisted = false }: ServeOptions): (path: string) => Treatment {
  const globs = typeof unlisted === 'boolean' ? [] : unlisted
  const excepted = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))
  const ignore = excepted.flatMap((glob) => [glob, `${glob}.{br,gz,zst}`])
  const wanted = globs.filter((glob) => !glob.startsWith('!'))
  const isAskedFor = unlisted === true ? () => true : picomatch(wanted, { ignore })
  return (path) => {
    const name = nameOf(path)
    if (!isPublicPath(path)) return keptBack(HIDDEN)
    if (path.startsWith(WELL_KNOWN)) return served(`in ${WELL_KNOWN}`)
    if (PUBLIC_KINDS.includes(kindOf(name)) || PUBLIC_EXTENSIONS.includes(extensionOf(name)))
      return served('a public type')
    return isAskedFor(path) ? served('by the unlisted option') : keptBack('not in the manifest', { cure: 'unlisted' })
  }
}

/** The rules for one snapshot's output folder. */
export class FileRules {
  readonly snapshot: Snapshot
  readonly folder: string
  readonly mounts: Mounts
  /** The folder holds a package.json, so its other files are a project's and not a build's. */
  readonly isProject: boolean
  readonly #options: ServeOptions
  readonly #manifestFiles: ManifestFiles
  readonly #bundlersFolders: Set<string>
  readonly #treatCopy: (path: string) => Treatment

  /** `others` gives the reader's other manifests, which may lie in this folder too. */
  constructor(snapshot: Snapshot, folder: string, options: ServeOptions, others = (): ManifestLocation[] => []) {
    this.snapshot = snapshot
    this.folder = folder
    this.isProject = existsSync(join(folder, 'package.json'))
    this.mounts = mountsOf(snapshot, this.isProject)
    this.#options = options
    this.#manifestFiles = new ManifestFiles(folder, snapshot, others)
    this.#treatCopy = rulesForCopies(options)
    this.#bundlersFolders = new Set([...this.mounts.listed.keys()].map(folderOf))
    if (this.isProject) this.#bundlersFolders.delete('')
    else if (snapshot.origin.format === 'vite') this.#bundlersFolders.add('assets/')
  }

  get names(): HashedNames {
    return hashedNamesOf(this.snapshot)
  }

  /** Why a path is out of the question, if it is. This also holds for an archive, and for where a link leads. */
  refusalOf(path: string, wasListed = false): Treatment | undefined {
    const original = path.replace(COMPRESSED_RE, '')
    const isMap = extensionOf(nameOf(original)) === 'map'
    const described = original.replace(isMap ? /\.map$/i : LICENCE_RE, '')
    // A copied `.env` may be listed too, so a name with a dot before it must still have a type.
    const isListedDotFile =
      (wasListed || this.mounts.listed.has(described)) && isPlainPath(path) && kindOf(nameOf(described))
    if (!isPublicPath(path) && !isListedDotFile) return keptBack(HIDDEN)
    if (this.#manifestFiles.includes(path)) return keptBack('a manifest')
    return isMap && !this.#options.sourceMaps ? keptBack('a source map', { cure: 'sourceMaps' }) : undefined
  }

  treat(path: string): Treatment {
    const refusal = this.refusalOf(path)
    if (refusal) return refusal
    if (this.mounts.listed.has(path)) return this.#treatOriginal(path)
    const plain = path.replace(COMPRESSED_RE, '')
    if (extensionOf(nameOf(plain)) === 'map') return this.#treatSourceMap(plain.slice(0, -'.map'.length))
    const licensed = plain.replace(LICENCE_RE, '')
    const original = this.mounts.listed.has(licensed) ? licensed : plain
    const inherited = original === path ? undefined : this.#treatOriginal(original)
    // It may be no twin but a file in its own right, which a glob may name.
    return inherited?.isServed ? { ...inherited, isClaimed: false } : this.#treatOriginal(path)
  }

  /** A map shows all of its file, so the map of a file that is kept back is kept back too. */
  #treatSourceMap(mapped: string): Treatment {
    const treatment = this.#treatOriginal(mapped)
    if (treatment.isServed) return { ...treatment, isClaimed: false }
    if (this.isProject || existsSync(join(this.folder, mapped))) return keptBack('the map of a file that is kept back')
    return served('by the sourceMaps option')
  }

  #treatOriginal(path: string): Treatment {
    const { names } = this
    const name = nameOf(path)
    const isCode = codeKindOf(name) !== undefined
    const isBundlers = this.#bundlersFolders.has(folderOf(path))
    const hasShape = isBundlers && names.hasShape(name)
    const listed = this.mounts.listed.get(path)
    if (listed !== undefined) {
      const isHashed = names.isHashed(listed)
      if (isHashed)
        return served('listed, with a hash', { isListed: true, isHashed, isArchived: true, isClaimed: isCode })
      return served('listed, with no hash', { isListed: true, isArchived: hasShape || mayHaveHashedFolder(path) })
    }
    if (hasShape) {
      const isHashed = names.hasRandomHash(name)
      const reason = isHashed ? "has the build's kind of hash" : 'its hash may be words or a number'
      return served(reason, { isHashed, isArchived: true, isClaimed: isCode })
    }
    const copy = this.isProject ? keptBack('in a project, not a build') : this.#treatCopy(path)
    const mayBeBuilt = (isBundlers || copy.isServed) && names.mayHaveOtherHash(name)
    return mayBeBuilt ? served('may have a hash that the manifest does not show', { isArchived: true }) : copy
  }
}

/** For a command, which fails where a server would wait for the build. */
export async function rulesFor({ stores }: Manifests, index: number, options: ServeOptions): Promise<FileRules> {
  const store = stores[index] as Store
  const snapshot = await (store.built ?? store).prepare()
  const { folder } = snapshot.disk
  const rules = folder === undefined ? undefined : new FileRules(snapshot, folder, options)
  if (rules?.mounts.isCertain) return rules
  const problem = folder === undefined ? 'The manifest is not on disk' : `None of the manifest's files is in ${folder}`
  throw new BundleTagsError('ASSET_NOT_FOUND', `${problem}. Set outputDir to the folder that holds the built files.`)
}
