import fs from 'node:fs'
import { join } from 'node:path'
import { codeKindOf, isByProduct } from '../base/file-types.js'
import { isRootRelative, lastSegment, withoutQuery } from '../base/urls.js'
import { type Model, rowsOf } from '../formats/model.js'
import { hasLikelyHash } from '../manifest/hash-shapes.js'
import { hashedNamesOf } from '../manifest/hashed-names.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { stampOf } from '../sources/disk.js'

/** A first page waits for these to be stamped. Later ones are judged by the time of their last change. */
const MOST_STAMPED = 500

/** What the entries need in order to run. A graph's lists are not collected, which could take quadratic time. */
function* entryFilesOf(model: Model): Generator<string> {
  if (model.graph) {
    const chunks = new Map([...model.graph()].map((chunk) => [chunk.js[0], chunk]))
    const needed = new Set(
      [...rowsOf(model.entries)].flatMap(([, entry]) => (entry.js.length > 0 ? entry.js : entry.css)),
    )
    for (const file of needed) {
      const { css = [], imports = [] } = chunks.get(file) ?? {}
      for (const other of [...css, ...imports]) needed.add(other)
    }
    return yield* needed
  }
  for (const [, { js, css, imports = [] }] of rowsOf(model.entries)) yield* [...js, ...css, ...imports]
  if (model.flat) for (const [, file] of rowsOf(model.assets)) if (codeKindOf(file)) yield file
}

/** The same, at the cost of only as many entries as are asked for. */
function* firstEntryFilesOf(model: Model): Generator<string> {
  if (!model.graph) return yield* entryFilesOf(model)
  for (const [, { js, css, imports = [] }] of rowsOf(model.entries)) yield* [...js, ...css, ...imports]
}

/** As the folder is now: after a `current` link is swapped, that is where a web server looks. */
function statIn({ disk }: Snapshot, url: string): fs.Stats | undefined {
  const inner = disk.innerPathOf(url)
  try {
    return inner === undefined ? undefined : fs.statSync(join(String(disk.folder), inner))
  } catch {
    return undefined
  }
}

const originOf = (url: string): string => (isRootRelative(url) ? '' : url.split('/', 3).join('/'))

/** The files that a snapshot's entries need, and what they were like when it was made. */
export class EntryFiles {
  readonly snapshot: Snapshot
  readonly #loadedAt = Date.now()
  readonly #stamps = new Map<string, string>()
  /** The hosts of the files that were on disk. A library on a public CDN never is. */
  readonly #ownOrigins = new Set([''])

  constructor(snapshot: Snapshot) {
    this.snapshot = snapshot
    const probed = new Set<string>()
    let count = 0
    for (const file of firstEntryFilesOf(snapshot.model)) {
      if (++count > MOST_STAMPED) break
      // This only saves a `stat`. A file that proves to have no hash is then judged by its time.
      const mayChange = !hasLikelyHash(lastSegment(withoutQuery(file)))
      const url = snapshot.locate(file)
      if (this.#stamps.has(file) || (!mayChange && probed.has(originOf(url)))) continue
      const stats = statIn(snapshot, url)
      probed.add(originOf(url))
      if (stats) this.#ownOrigins.add(originOf(url))
      this.#stamps.set(file, stampOf(stats))
    }
    // With none on disk yet, the manifest's own prefix still shows which files are to come.
    this.#ownOrigins.add(originOf(snapshot.prefix))
  }

  #ownFiles(): { file: string; stats: fs.Stats | undefined }[] {
    const { snapshot } = this
    const files = [...new Set(entryFilesOf(snapshot.model))]
      .filter((file) => !isByProduct(file))
      .map((file) => ({ file, url: snapshot.locate(file) }))
      .map((found) => ({ ...found, stats: statIn(snapshot, found.url) }))
    for (const { url, stats } of files) if (stats) this.#ownOrigins.add(originOf(url))
    const own = files.filter(({ url }) => this.#ownOrigins.has(originOf(url)))
    return own.length > 0 ? own : files
  }

  areThere(): boolean {
    return this.#ownFiles().every(({ stats }) => stats !== undefined)
  }

  areIntact(): boolean {
    const names = hashedNamesOf(this.snapshot)
    return this.#ownFiles().every(({ file, stats }) => {
      const stamp = this.#stamps.get(file)
      if (!stats || names.isHashed(file)) return stats !== undefined
      return stamp === undefined ? stats.ctimeMs <= this.#loadedAt : stamp === stampOf(stats)
    })
  }
}
