// Maps and lists of files have no telling field, and much ordinary JSON holds a file name somewhere.
// These rules tell a build's files from those.
import { type Data, isNested, isRecord, isString, keysOf, strings } from '../../base/data.js'
import { codeKindOf, extensionOf, isSource, kindOf } from '../../base/file-types.js'
import { isFinal, lastSegment, withoutQuery, withSlashes } from '../../base/urls.js'
import { fileOf } from './file-lists.js'

/** How much one row says, from "only a manifest has it" down to "it is no built file". */
type Evidence = 'proof' | 'hashed' | 'file' | 'field'

/** These keys say what part a file plays in a reply, a configuration or a package. They name no entry. */
const FIELD_RE = /(?:url|uri|href|path|file_?name)$|^(?:src|file|link|location)$/i
const SETTING_RE =
  /^(?:name|files|sources|extends|include|exclude|ignore|require|plugins|presets|spec|entry|input|output)$/
const PACKAGE_FIELD_RE = /^(?:main|module|browser|types|typings|style|bin|unpkg|jsdelivr)$/
const STAMP_RE = /^(?:version|hash|revision|commit|timestamp|publicPath)$/
/** A sentence, or a product such as `Node.js`. */
const WORDS_RE = /^\p{Lu}(?:[^/\s]*\s|\p{L}*\.js$)/u
/** Integrity hashes, media types and patterns have slashes, but are no paths. */
const NO_PATH_RE = /^(?:sha\d+-|(?:text|image|font|audio|video|application)\/[\w+-]+$)|^[^?]*\*/

/** A part of the name, or the query, that is eight or more characters long and has a digit. */
export function hasHash(file: string): boolean {
  return lastSegment(file)
    .split(/\W/)
    .some((part) => part.length >= 8 && /\d/.test(part))
}

/** False for what no browser is sent to: plain words, patterns, and source files that no dev server stands behind. */
export function mayBeBuilt(file: string): boolean {
  if (isFinal(withSlashes(file))) return true
  return !NO_PATH_RE.test(file) && !isSource(file) && (extensionOf(file) !== '' || /[/\\]|[-.][A-Z\d]{8}$/.test(file))
}

export const isWords = (value: string): boolean => WORDS_RE.test(value)

const isServed = (file: string): boolean => hasHash(file) || isFinal(withSlashes(file))

/** `js/app.1a2b.js` is named after `app` and after `app.scss`, but not after `a`. */
function isNamedAfter(key: string, file: string): boolean {
  const [stem = ''] = lastSegment(key).normalize('NFC').split('.', 1)
  const name = lastSegment(withoutQuery(file)).normalize('NFC')
  return stem !== '' && name.startsWith(stem) && !/[a-z]/i.test(name.charAt(stem.length))
}

/** Whether an entry's list holds a file here, rather than text that ends like one. */
export function isFileOf(name: string, item: string): boolean {
  if (isServed(item)) return true
  return extensionOf(item) !== '' && (!(isWords(item) || /\s/.test(item)) || isNamedAfter(name, item))
}

/** For a key that is itself a file name. */
function judgeNamedFile(key: string, file: string): Evidence {
  if (!mayBeBuilt(file)) return 'field'
  const isOwn = isNamedAfter(key, file)
  if (hasHash(file) && kindOf(file)) return 'proof'
  if (isWords(file)) return isOwn || (!/\s/.test(file) && kindOf(file) === kindOf(key)) ? 'file' : 'field'
  if (isOwn) return 'proof'
  // A table of redirects also leads from one page to another.
  if (kindOf(key) === 'html' && !codeKindOf(file)) return 'field'
  if (kindOf(file)) return isFileOf(key, file) ? 'proof' : 'file'
  return isServed(file) ? 'file' : 'field'
}

export function isNamedFile(key: string, file: string | undefined): boolean {
  return file !== undefined && kindOf(key) !== undefined && judgeNamedFile(key, file) !== 'field'
}

/** For a key such as `app`, which could be any field. */
function judgeEntry(key: string, file: string, isPackage: boolean): Evidence {
  if (!codeKindOf(file) || !mayBeBuilt(file) || !isFileOf(key, file)) return 'field'
  if (!isServed(file) && isPackage && PACKAGE_FIELD_RE.test(key)) return 'field'
  if (isNamedAfter(key, file)) return isFileOf('', file) ? 'proof' : 'file'
  if (FIELD_RE.test(key) || (!isServed(file) && SETTING_RE.test(key))) return 'field'
  return hasHash(file) ? 'hashed' : 'file'
}

function judgeRow(key: string, value: unknown, isPackage: boolean): Evidence[] {
  if (Array.isArray(value)) {
    // Settings list modules as `./setup.js`. A bundler's lists have no such lead.
    const files = strings(value).filter((file) => !file.startsWith('.') || isNamedAfter(key, file) || hasHash(file))
    return files.map((file) => judgeEntry(key, file, isPackage))
  }
  const file = fileOf(value)
  if (file === undefined) return []
  if (kindOf(key)) return [judgeNamedFile(key, file)]
  // A file is an object only for the sake of its hash.
  return isRecord(value) && !('integrity' in value) ? [] : [judgeEntry(key, file, isPackage)]
}

/** A version, or an image under a key such as `logo`, is at home in a manifest and in other data alike. */
function isNeutral(key: string, value: unknown): boolean {
  if (STAMP_RE.test(key)) return true
  return isString(value) && kindOf(value) !== undefined && !codeKindOf(value) && !FIELD_RE.test(key)
}

/**
 * Whether names to files, or to lists of files, are a build's. One row may prove it, whatever a plugin's `seed`
 * has put beside it. Otherwise most rows must be files.
 */
export function showsABuild(data: Data, { withLists }: { withLists: boolean }): boolean {
  const isPackage =
    (isString(data.name) && !codeKindOf(data.name)) || data.type === 'module' || data.type === 'commonjs'
  const rows = { files: 0, hashed: 0, fields: 0, nested: 0 }
  for (const key of keysOf(data)) {
    const value = data[key]
    const evidence = Array.isArray(value) && !withLists ? [] : judgeRow(key, value, isPackage)
    if (evidence.includes('proof')) return true
    if (evidence.includes('hashed')) rows.hashed++
    else if (evidence.includes('file')) rows.files++
    else if (isNeutral(key, value)) continue
    else if (isNested(value)) rows.nested++
    else rows.fields++
  }
  return (rows.hashed > 0 && rows.nested === 0) || rows.files + rows.hashed > rows.fields + rows.nested
}

/** Whether a bare list is of built files, rather than of words or of a folder's contents. */
export function isListOfFiles(items: readonly string[]): boolean {
  const named = items.filter((item) => kindOf(item) && mayBeBuilt(item))
  return named.length > items.length / 2 && named.some((item) => isFileOf('', item))
}
