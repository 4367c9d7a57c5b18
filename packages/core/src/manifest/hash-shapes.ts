// What the letters of one file name show. hashed-names.ts weighs that against the rest of the build.

/** A stretch of a name that may be a hash. */
export interface Stretch {
  readonly text: string
  readonly index: number
}

export const HEX = '[\\da-f]'
export const BASE64URL = '[\\w-]'
/** The narrowest first: webpack's, esbuild's, Bun's and Rollup's. */
const ALPHABETS = [HEX, '[A-Z2-7]', '[\\da-z]', BASE64URL].map((letters) => ({
  letters,
  only: new RegExp(`^${letters}+$`),
}))

const LONGEST_NAME = 255
/** Where hashes usually are: Rollup's eight characters, hex digits, any longer run, and a few hex digits. */
const USUAL_PLACES = [
  /(?<=^|[-.])[\w-]{8}(?=\.)/g,
  /(?<![a-z\d])[\da-f]{8,}(?=[-._])/g,
  /(?<=[-.])[a-z\d]{9,}(?=\.)/gi,
  /(?<=\.)[\da-f]{5,7}(?=\.)/g,
]
const PIECE_RE = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g
const WORD_RE = /^(?=.*[aeiouyAEIOU])[A-Za-z][a-z]{2,}$/
const ONE_CASE_RE = /^(?:[\da-f]{8,}|[A-Z2-7]{8})$/
const DATE_RE = /^(?:19|20)\d\d[01]\d[0-3]\d+$/
const YEAR_OR_SIZE_RE = /20[0-3]\d|\d{3}[a-z]\d{3}/
/** webpack cuts a long chunk name short, and adds six digits that are made from that name. */
const CUT_NAME_RE = /-[\da-f]{6}$/

export const isMixedHex = (text: string): boolean => /^(?=.*\d)(?=.*[a-f])[\da-f]+$/.test(text)
export const isDate = (text: string): boolean => DATE_RE.test(text)
/** As webpack and esbuild write a hash, and people hardly ever a name. */
export const isOneCase = (text: string): boolean => isMixedHex(text) || ONE_CASE_RE.test(text)

/** People put at most one odd piece among words and numbers: `SemiBold`, `image-v2`, `IMG_1234`, `iPhone15`. */
export function readsAsWords(text: string): boolean {
  if (isMixedHex(text)) return false
  const oddPiecesIn = (part: string): number =>
    part.match(PIECE_RE)?.filter((piece) => !WORD_RE.test(piece)).length ?? 0
  if (CUT_NAME_RE.test(text) || (text.length === 8 && YEAR_OR_SIZE_RE.test(text))) return true
  return text.split(/[-_]/).every((part) => oddPiecesIn(part) <= Math.max(1, part.length / 8))
}

/** For a name that a bundler gave. One hex hash in 40 is a number, and one of esbuild's in 5 has only capitals. */
export function isLikelyHash(text: string): boolean {
  return !readsAsWords(text) || (isOneCase(text) && !isDate(text))
}

/** It has a digit or an inner capital, and no date, year or image's size. */
export const isPossibleHash = (text: string): boolean =>
  /\d|.[A-Z]/.test(text) && !isDate(text) && !YEAR_OR_SIZE_RE.test(text)

export function stretchesOf(name: string, patterns: readonly RegExp[] = USUAL_PLACES): Stretch[] {
  const stretches: Stretch[] = []
  // It runs for every file of a build, and `matchAll` would copy the pattern each time.
  for (const pattern of name.length > LONGEST_NAME ? [] : patterns) {
    for (let match = pattern.exec(name); match; match = pattern.exec(name)) {
      stretches.push({ text: match[0], index: match.index })
    }
  }
  return stretches
}

/** Whether a name looks hashed by itself, where no build can be asked. */
export function hasLikelyHash(name: string): boolean {
  return stretchesOf(name).some(({ text }) => isLikelyHash(text))
}

/** Whether a path has a folder that may be named by a hash, as in `[contenthash]/app.js`. */
export function mayHaveHashedFolder(path: string): boolean {
  const folders = path.split('/').slice(0, -1)
  return folders.some((name) => (name.length >= 8 && isLikelyHash(name)) || (name.length === 8 && isPossibleHash(name)))
}

/** A pattern for every hash with this one's separators, length and alphabet. */
export function shapeOf(name: string, { text, index }: Stretch, alphabet?: string): string {
  const letters = alphabet ?? ALPHABETS.find(({ only }) => only.test(text))?.letters
  const separator = name.charAt(index - 1)
  const before = index === 0 ? '^' : /[-._~]/.test(separator) ? `(?<=[${separator}])` : ''
  return `${before}${letters}{${text.length}}(?=[${name.charAt(index + text.length)}])`
}
