// A name cannot prove that it holds a hash, but a build can: its files' sources show the shape of its hashes.
import { addTo } from '../base/data.js'
import { codeKindOf, extensionOf } from '../base/file-types.js'
import { withoutQuery } from '../base/urls.js'
import { type Model, rowsOf } from '../formats/model.js'
import { folderOf } from '../sources/disk-paths.js'
import {
  BASE64URL,
  HEX,
  hasLikelyHash,
  isDate,
  isLikelyHash,
  isMixedHex,
  isOneCase,
  isPossibleHash,
  readsAsWords,
  type Stretch,
  shapeOf,
  stretchesOf,
} from './hash-shapes.js'
import { additionsTo, isNewIn, type Listed, listedFilesOf } from './listed-files.js'
import type { Snapshot } from './snapshot.js'

/** No person writes this, so it fits any build that has hashes. */
const LONG_HEX = `${HEX}{16,}(?=[-._])`
/** Vite names its workers so, whatever it is told for other files. */
const VITE_DEFAULT = `(?<=[-])${BASE64URL}{8}(?=[.])`
const WHOLE_STEM_RE = /^[\w-]{9,}(?=\.)/g

type Hashed = Listed & { readonly hash: Stretch }

/** The hash of a file whose name leaves no doubt that it has one. */
function evidentHashOf(listed: Listed, isVite: boolean): Stretch | undefined {
  const { name, mayBeCopied } = listed
  // One oddly named copy must not teach a shape that its plainly named neighbours have too.
  const isCode = codeKindOf(name) !== undefined || extensionOf(name) === 'wasm'
  const isBeyondPeople = (text: string): boolean => isOneCase(text) && (isCode || text.length >= 16)
  const isEvident = ({ text }: Stretch): boolean => isLikelyHash(text) && (!mayBeCopied || isBeyondPeople(text))
  const usual = stretchesOf(name).find((stretch) => isNewIn(listed, stretch) && isEvident(stretch))
  if (usual) return usual
  // Right beside the source's name, less will do: a short hash, or eight characters that happen to read as words.
  const isEnough = ({ text, index }: Stretch): boolean => {
    if (text.length === 8 && /[-.]/.test(name.charAt(index - 1))) return isVite ? !isDate(text) : isPossibleHash(text)
    if (!isVite && /[-_]/.test(text)) return false
    return text.length >= (isMixedHex(text) ? 4 : 6) && isLikelyHash(text)
  }
  return additionsTo(listed).find((stretch) => isNewIn(listed, stretch) && isEnough(stretch))
}

/** Names that are a hash alone, as of `[hash:12].js`. One may be a person's choice, but hardly two of one length. */
function bareHashesAmong(files: readonly Listed[]): Hashed[] {
  const byLength = new Map<number, Map<string, Hashed>>()
  for (const listed of files) {
    const [hash] = listed.sources.length > 0 ? stretchesOf(listed.name, [WHOLE_STEM_RE]) : []
    if (!hash || !isNewIn(listed, hash) || readsAsWords(hash.text)) continue
    const known = byLength.get(hash.text.length) ?? new Map()
    byLength.set(hash.text.length, known.set(hash.text, { ...listed, hash }))
  }
  return [...byLength.values()].flatMap((known) => (known.size > 1 ? [...known.values()] : []))
}

/** Words that several names share are a label, as in `[name]-frontend.js`, however much they look like a hash. */
function labelsAmong(hashes: readonly Hashed[]): Set<string> {
  const names = new Map<string, string[]>()
  for (const { name, hash } of hashes) addTo(names, hash.text, name)
  const shared = [...names].filter(([, sharers]) => sharers.some((name) => name !== sharers[0]))
  return new Set(shared.map(([text]) => text).filter((text) => !isLikelyHash(text)))
}

/** A file's folder and type. A bundler names all such files by one pattern. */
const groupOf = (file: string): string => folderOf(file) + extensionOf(file)

/** Which names of one build hold a hash. */
export class HashedNames {
  readonly #listed: ReadonlyMap<string, Listed>
  readonly #stated: ReadonlySet<string>
  readonly #shapes: readonly RegExp[]
  readonly #labels: ReadonlySet<string>
  readonly #mayOmitShapes: boolean
  readonly #hashedGroups = new Set<string>()

  constructor({ model, origin }: Snapshot) {
    const isVite = origin.format === 'vite'
    this.#listed = new Map(listedFilesOf(model).map((listed) => [listed.file, listed]))
    this.#stated = new Set([...(model.immutable?.() ?? [])].filter((file) => withoutQuery(file) === file))
    const hashes: Hashed[] = []
    const others: Listed[] = []
    for (const listed of this.#listed.values()) {
      const hash = evidentHashOf(listed, isVite)
      if (hash) hashes.push({ ...listed, hash })
      else others.push(listed)
    }
    for (const bare of bareHashesAmong(others)) hashes.push(bare)
    this.#labels = labelsAmong(hashes)
    const shapes = new Set<string>()
    for (const { file, name, hash } of hashes) {
      if (this.#labels.has(hash.text)) continue
      shapes.add(shapeOf(name, hash, isVite ? BASE64URL : undefined))
      this.#hashedGroups.add(groupOf(file))
    }
    if (shapes.size > 0 || this.#stated.size > 0) shapes.add(LONG_HEX)
    if (shapes.size > 0 && isVite) shapes.add(VITE_DEFAULT)
    this.#mayOmitShapes = isVite ? shapes.size === 0 : rowsOf(model.assets).next().done === true
    this.#shapes = [...shapes].map((shape) => new RegExp(shape, 'g'))
  }

  /** For a listed file, as the manifest spells it. */
  isHashed(file: string): boolean {
    const listed = this.#listed.get(file)
    if (!listed || this.#stated.has(file)) return this.#stated.has(file)
    // A hash may spell words by chance. Then its place must speak for it, or its neighbours.
    const isVouchedFor = ({ index, text }: Stretch): boolean => {
      const hasHashedNeighbours = this.#hashedGroups.has(groupOf(file))
      if (listed.sources.length === 0) return hasHashedNeighbours
      if (hasHashedNeighbours && isPossibleHash(text)) return true
      return index === 0 || additionsTo(listed).some((added) => added.index === index)
    }
    return stretchesOf(listed.name, this.#shapes)
      .filter((stretch) => isNewIn(listed, stretch) && !isDate(stretch.text) && !this.#labels.has(stretch.text))
      .some((stretch) => isLikelyHash(stretch.text) || isVouchedFor(stretch))
  }

  /** Whether a name has the shape of this build's hashes, whatever its letters. */
  hasShape(name: string): boolean {
    return stretchesOf(name, this.#shapes).length > 0
  }

  /** The same, with letters that read neither as words nor as a number. */
  hasRandomHash(name: string): boolean {
    return stretchesOf(name, this.#shapes).some(({ text }) => !readsAsWords(text))
  }

  /** A manifest of entries alone shows nothing of how lazy chunks are named, nor Vite's of its workers. */
  mayHaveOtherHash(name: string): boolean {
    return this.#mayOmitShapes && hasLikelyHash(name)
  }
}

const byModel = new WeakMap<Model, HashedNames>()

/** It goes through all of a build's files, so it is made once, and not for a page. */
export function hashedNamesOf(snapshot: Snapshot): HashedNames {
  const names = byModel.get(snapshot.model) ?? new HashedNames(snapshot)
  byModel.set(snapshot.model, names)
  return names
}
