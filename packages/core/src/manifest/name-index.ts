import { addTo } from '../base/data.js'
import { type CodeKind, stemOf } from '../base/file-types.js'
import { beforeQuery } from '../base/urls.js'

/** How well a key answers to a name. Lower is better. */
export interface Match {
  readonly key: string
  readonly rank: number
}

export const SAME_NAME = 0
export const FIRST_ENDING = 4
const IMPLIED: Record<CodeKind, readonly string[]> = { js: ['.js', '.mjs'], css: ['.css'] }
const PLAIN_RE = /^[ -~]*$/
/** A scan costs a tenth of building the index, and most processes ask for few names. */
const SCANS_BEFORE_INDEXING = 8

export function canonical(name: string): string {
  const path = name.replaceAll('\\', '/').replace(/^(?:\.?\/)+/, '')
  return PLAIN_RE.test(path) ? path : path.normalize('NFC')
}

/**
 * What all spellings of a name have in common: its last segment less any script or style extensions, with `depth - 1` folders.
 * A folder keeps thousands of `<page>/index.js` apart.
 */
function bucketOf(name: string, depth: number): string {
  const segments = beforeQuery(name).split('/').slice(-depth)
  let stem = segments.at(-1) ?? ''
  while (stemOf(stem) !== stem) stem = stemOf(stem)
  return [...segments.slice(0, -1), stem].join('/')
}

function rankOf(key: string, name: string, kind: CodeKind | undefined): number | undefined {
  const spellings: [key: string, names: readonly string[]][] = [
    [key, [name]],
    [key, kind ? IMPLIED[kind].map((extension) => name + extension) : []],
    [stemOf(key), [name]],
    [stemOf(key), [stemOf(name)]],
  ]
  const whole = spellings.findIndex(([known, names]) => names.includes(known))
  if (whole >= 0) return whole
  if (key === stemOf(name)) return spellings.length - 1
  const ending = spellings.findIndex(([known, names]) => names.some((sought) => known.endsWith(`/${sought}`)))
  return ending >= 0 ? FIRST_ENDING + ending : undefined
}

/** Finds the keys that a name may mean. */
export class NameIndex {
  readonly #keys: () => Iterable<string>
  #buckets: Map<string, string[]> | undefined
  #scans = 0

  constructor(keys: () => Iterable<string>) {
    this.#keys = keys
  }

  matches(given: string, kind?: CodeKind): Match[] {
    const name = canonical(given)
    return this.#candidates(name).flatMap((key) => {
      const known = canonical(key)
      const rank = rankOf(known, name, kind)
      if (rank !== undefined) return [{ key, rank }]
      // A font's key may keep the query of the stylesheet that imported it.
      const withoutQuery = known.includes('?') ? rankOf(beforeQuery(known), name, kind) : undefined
      return withoutQuery === undefined ? [] : [{ key, rank: withoutQuery + 0.5 }]
    })
  }

  #candidates(name: string): string[] {
    const word = bucketOf(name, 1)
    if (!this.#buckets && this.#scans++ < SCANS_BEFORE_INDEXING && PLAIN_RE.test(word)) {
      const found: string[] = []
      for (const key of this.#keys()) if (key.includes(word)) found.push(key)
      return found
    }
    if (!this.#buckets) {
      this.#buckets = new Map()
      for (const key of this.#keys()) {
        const known = canonical(key)
        for (const bucket of new Set([bucketOf(known, 1), bucketOf(known, 2)])) addTo(this.#buckets, bucket, key)
      }
    }
    return this.#buckets.get(bucketOf(name, 2)) ?? []
  }
}

/** The matches that share the best rank. */
export function best<T extends Match>(matches: readonly T[]): T[] {
  const rank = matches.reduce((lowest, match) => Math.min(lowest, match.rank), Infinity)
  return matches.filter((match) => match.rank === rank)
}
