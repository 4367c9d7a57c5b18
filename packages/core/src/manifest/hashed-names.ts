// A name cannot prove that it holds a hash. Where there is doubt it has none, which costs a revalidation at worst.
import { lastSegment, withoutQuery, withSlashes } from '../base/file-types.js'
import { type Model, rowsOf } from '../formats/model.js'

const LONGEST_NAME = 255
const RUN_RE = /[a-z\d]{8,}$/i
/** Vite's eight characters may include dashes and underscores. */
const EIGHT_RE = /(?:^|[-_])([\w-]{8})$/
const MIXED_TAIL_RE = /-(?=[\w-]*[a-z])(?=[\w-]*[A-Z])(?=[\w-]*\d)([\w-]{9,})$/
/** As in webpack's `[contenthash:6]`. */
const SHORT_HEX_RE = /(?:^|[-_.])[a-f\d]{4,7}\./
const HASH_LIKE_RE = /\d|.[A-Z]/
const DIMENSIONS_RE = /\d{2}x\d{2,}$/
/** Words, with a number or a date at most: `serviceWorker`, `SemiBold`, `logo-192`, `20240101`. */
const WORDS_RE = /^(?:[A-Z]?[a-z]{3,}(?![a-z])[-_]?)*[\d_-]*$/
const HEX_STEM_RE = /^[a-f\d]{8,}\./
/** How webpack names a chunk that has no name: by its id, or by the modules in it. */
const CHUNK_ID_RE = /^(?:\d+[.-]|(?:vendors-)?(?:node_modules|src)_)/

/** The stretch that could be a hash, at the end of each part between dots. */
function endingsOf(name: string): string[] {
  if (name.length > LONGEST_NAME) return []
  return name
    .split('.')
    .flatMap((part) => RUN_RE.exec(part)?.[0] ?? EIGHT_RE.exec(part)?.[1] ?? MIXED_TAIL_RE.exec(part)?.[1] ?? [])
}

function hashLikePartsOf(name: string): string[] {
  const stem = name.replace(/\.[^.]*$/, '')
  const isWholeWord = (part: string): boolean => name.startsWith(`${part}.`) && WORDS_RE.test(part)
  return endingsOf(stem).filter((part) => HASH_LIKE_RE.test(part) && !DIMENSIONS_RE.test(part) && !isWholeWord(part))
}

/** Whether a file's name ends in what could be a hash of any letters, or a short one. */
export const mayBeHashed = (name: string): boolean =>
  SHORT_HEX_RE.test(name) || endingsOf(name.replace(/\.[^.]*$/, '')).length > 0

export const looksHashed = (name: string): boolean => hashLikePartsOf(name).length > 0

/** Stricter, for where files keep the names that people gave them. */
export const looksRandom = (name: string): boolean => hashLikePartsOf(name).some((part) => !WORDS_RE.test(part))

const nameOf = (file: string): string => lastSegment(withoutQuery(withSlashes(file)))

/** Some manifests key a file that has no source by its own output name. */
function sourceNamesOf(model: Model): Iterable<string> {
  if (model.sourceNames) return model.sourceNames()
  const assets = [...rowsOf(model.assets)]
  const renamed = new Set(assets.filter(([key, file]) => nameOf(key) !== nameOf(file)).map(([, file]) => file))
  const isOutputName = (name: string, file: string): boolean => {
    const isHashAlone = HEX_STEM_RE.test(name) && looksRandom(name)
    return name === nameOf(file) && (renamed.has(file) || CHUNK_ID_RE.test(name) || isHashAlone)
  }
  return [
    ...assets.filter(([key, file]) => !isOutputName(nameOf(key), file)).map(([key]) => key),
    ...(model.entries?.keys() ?? []),
    ...(model.chunks?.keys() ?? []),
    ...(model.shortNames?.keys() ?? []),
  ]
}

/** Tells which of a manifest's files have a hash in their names: by the bundler's word, else by their sources. */
export function hashedFilesOf(model: Model): (file: string) => boolean {
  const stated = new Set(model.immutable?.())
  const inSources = new Set([...sourceNamesOf(model)].flatMap((source) => endingsOf(nameOf(source))))
  return (file) =>
    (stated.has(file) && withoutQuery(file) === file) ||
    hashLikePartsOf(nameOf(file)).some((part) => !inSources.has(part))
}
