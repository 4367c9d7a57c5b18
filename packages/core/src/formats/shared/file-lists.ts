import { isRecord, isString, isStrings, list, record, someNested, strings, text } from '../../base/data.js'
import { type CodeKind, codeKindOf, isByProduct, kindOf } from '../../base/file-types.js'
import type { Entry } from '../model.js'

/** A file is a string, or an object with `src` where it comes with a hash. */
export function fileOf(item: unknown): string | undefined {
  return text(isRecord(item) ? item.src : item)
}

/** From a list that mixes scripts, styles and other files. */
export function entryFromList(files: readonly string[]): Entry {
  return {
    js: files.filter((file) => codeKindOf(file) === 'js'),
    css: files.filter((file) => codeKindOf(file) === 'css'),
  }
}

/** From lists labelled by type. An extension outranks the label: Rsbuild files some styles as scripts. */
export function entryFromKinds(scripts: readonly string[], styles: readonly string[]): Entry {
  const pick = (files: readonly string[], label: CodeKind, wanted: CodeKind): string[] =>
    files.filter((file) => !isByProduct(file) && (kindOf(file) ?? label) === wanted)
  return {
    js: [...pick(scripts, 'js', 'js'), ...pick(styles, 'css', 'js')],
    css: [...pick(scripts, 'js', 'css'), ...pick(styles, 'css', 'css')],
  }
}

/** From `{ js, mjs, css }`, each one file or a list. */
export function entryFromGroups(value: unknown): Entry {
  const groups = record(value)
  const filesUnder = (...labels: string[]): string[] =>
    Object.keys(groups)
      .filter((key) => labels.includes(key))
      .flatMap((key) => (isString(groups[key]) ? strings(groups[key]) : strings(list(groups[key]).map(fileOf))))
  return entryFromKinds(filesUnder('js', 'mjs', 'cjs'), filesUnder('css'))
}

/** True for `{ js, mjs, css }` that names at least one script or stylesheet. */
export function isGroups(value: unknown): boolean {
  if (!isRecord(value) || !(value.js || value.mjs || value.cjs || value.css)) return false
  const { js, css } = entryFromGroups(value)
  return [...js, ...css].some(codeKindOf)
}

/** True for a list that names a script or stylesheet. */
export function isCodeList(value: unknown): boolean {
  return isStrings(value) && value.some(codeKindOf)
}

export function hasCodeList(value: unknown): boolean {
  return someNested(value, isCodeList)
}
