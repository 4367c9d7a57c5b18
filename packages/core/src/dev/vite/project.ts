// Vite's dev server serves each source under its path from the root. The files on disk show which paths there are.
import { readFileSync } from 'node:fs'
import { isAbsolute, join, posix, relative, resolve } from 'node:path'
import { strings, unique } from '../../base/data.js'
import { once } from '../../base/memo.js'
import { withoutQuery, withSlashes } from '../../base/urls.js'
import { filesBelow, isFile, isOpen, itemsIn } from '../../sources/disk.js'

const HIDDEN_RE = /(?:^|\/)\./
/** As in `virtual:app.js`, after whatever path a build has put before it. */
const VIRTUAL_RE = /(?:^|\/)\0?([a-z][\w-]+:(?!\/\/).+)$/i
const FOLDERS_ABOVE = ['..', '../..', '../../..', '../../../..']
const MOST_SEARCHED = 20_000
const MOST_TRIED = 20

function subfoldersOf(folder: string): string[] {
  const items = isOpen(folder) ? itemsIn(folder) : []
  const isSource = (name: string): boolean => !/^(?:\..*|node_modules|dist|build|public|out)$/.test(name)
  return items.filter((item) => item.isDirectory() && isSource(item.name)).map(({ name }) => join(folder, name))
}

interface ProjectRoot {
  readonly root?: string
  /** A root that is not sure may be read from, but says nothing of what the server has. */
  readonly isSure: boolean
}

/** A separate server does not tell its root. It is the folder near the build that has the most of its known sources. */
export function guessRoot(builtPath: string | undefined, sources: readonly string[]): ProjectRoot {
  const above = builtPath === undefined ? [] : FOLDERS_ABOVE.map((path) => resolve(builtPath, path))
  const near = unique([...above, process.cwd()])
  const tried = sources.filter((source) => !isAbsolute(source)).slice(0, MOST_TRIED)
  if (tried.length === 0) {
    const path = near.find((folder) => isFile(join(folder, 'package.json')))
    // The working directory's project may be another than the one that the build belongs to.
    return { root: path !== undefined && above.includes(path) ? path : (above[0] ?? process.cwd()), isSure: false }
  }
  const scoreOf = (folder: string): number => tried.filter((source) => isFile(join(folder, source))).length
  const candidates = [...near, ...unique([...above.slice(0, 1), process.cwd()]).flatMap(subfoldersOf)]
  const [best] = candidates.map((root) => ({ root, score: scoreOf(root) })).sort((a, b) => b.score - a.score)
  return best?.score ? { root: best.root, isSure: true } : { isSure: false }
}

/** A Vite project's sources. A "file" is a path below the dev server's base. */
export class ViteProject {
  readonly isKnown: boolean
  readonly #root: string | undefined
  readonly #publicDir: string | undefined
  readonly #allSources: () => string[]

  constructor({ root, isSure }: ProjectRoot, outputDir: string | undefined, publicDir = root && join(root, 'public')) {
    this.#root = root
    this.isKnown = isSure
    this.#publicDir = publicDir || undefined
    this.#allSources = once(() => {
      const found: string[] = []
      const skipped = strings([publicDir, outputDir])
      for (const path of root && isSure ? filesBelow(root, { skipped }) : []) {
        if (found.push(path) >= MOST_SEARCHED) break
      }
      return found
    })
  }

  /** The file for a key of a build, which need not be a path below the root. `undefined` if it cannot be known. */
  fileOfKey(key: string): string | undefined {
    if (key.startsWith('@')) return key
    const virtual = VIRTUAL_RE.exec(key)?.[1]
    if (virtual !== undefined) return `@id/${virtual}`
    if (!key.startsWith('../') && !isAbsolute(key)) return key
    const path = isAbsolute(key) || this.#root === undefined ? key : resolve(this.#root, key)
    if (!isAbsolute(path) || !isFile(path)) return key.startsWith('/') ? key.slice(1) : undefined
    const inner = this.#root === undefined ? '../' : withSlashes(relative(this.#root, path))
    return inner.startsWith('../') ? posix.join('@fs', withSlashes(path)) : inner
  }

  hasSource(path: string): boolean {
    return this.#pathIn(this.#root, path) !== undefined
  }

  hasPublicFile(path: string): boolean {
    return this.#pathIn(this.#publicDir, path) !== undefined
  }

  /** The one source that ends like this, as a build's manifest would find it. */
  sourceEndingIn(ending: string): string | undefined {
    const [found, other] = this.#allSources().filter((path) => path.endsWith(`/${ending}`))
    return other === undefined ? found : undefined
  }

  /** `file` must be a plain path, or come from `fileOfKey`. */
  textOf(file: string): string | undefined {
    const outside = file.startsWith('@fs/') ? file.slice('@fs'.length).replace(/^\/(?=[a-z]:)/i, '') : undefined
    const path = outside ?? this.#pathIn(this.#root, file) ?? this.#pathIn(this.#publicDir, file)
    return path !== undefined && isFile(path) ? new TextDecoder().decode(readFileSync(path)) : undefined
  }

  /** Names may come from a request, so none leads out of the folder or to a dot-file. */
  #pathIn(folder: string | undefined, name: string): string | undefined {
    const inner = withoutQuery(name)
    const path = folder === undefined || HIDDEN_RE.test(inner) ? undefined : join(folder, inner)
    return path !== undefined && isFile(path) ? path : undefined
  }
}
