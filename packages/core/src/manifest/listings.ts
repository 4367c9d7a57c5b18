import { record, strings, unique } from '../base/data.js'
import { codeKindOf, isByProduct, isDeclaration, stemOf } from '../base/file-types.js'
import { filesOf, type Model, rowsOf } from '../formats/model.js'
import { isUnnamedChunk } from '../formats/shared/loose-chunks.js'
import { canonical } from './name-index.js'

/** One name for each entry: its short name, where no other entry shares that. */
export function entryNamesOf(model: Model): string[] {
  const shortNameOf = new Map<string, string>()
  for (const [name, [key, ...others]] of model.shortNames ?? []) {
    const isOwn = others.length === 0 && key !== undefined && (name === key || !model.entries?.get(name))
    if (isOwn) shortNameOf.set(key, name)
  }
  const declared = [...rowsOf(model.entries)].map(([key]) => shortNameOf.get(key) ?? key)
  // An import map declares only the entries that a flat look-up cannot find.
  if (!model.flat || (declared.length > 0 && !model.importMap)) return declared
  const chunks = [...rowsOf(model.assets)].filter(
    ([key, file]) => codeKindOf(file) && !isDeclaration(key) && !(isUnnamedChunk(key) && file.endsWith(key)),
  )
  return unique([...declared, ...chunks.map(([key]) => stemOf(canonical(key)))])
}

export function assetNamesOf(model: Model): string[] {
  return [...rowsOf(model.assets)].filter(([, file]) => !isByProduct(file)).map(([key]) => key)
}

/** Every file that a browser may ask for. */
export function builtFilesOf(model: Model): string[] {
  const files = model.files?.() ?? [
    ...[...rowsOf(model.entries)].flatMap(([, entry]) => filesOf(entry)),
    ...[...rowsOf(model.assets)].map(([, file]) => file),
  ]
  return unique(files).filter((file) => !isByProduct(file))
}

/** Those, and the files that only a lazy chunk group, a remote or an import map's scope names. */
export function everyFileOf(model: Model): string[] {
  const { chunks, remotes, importMap } = model
  const more = [
    ...(model.files ? [] : [...rowsOf(chunks)].flatMap(([, chunk]) => filesOf(chunk))),
    ...[...(remotes?.values() ?? [])].map(({ url }) => url),
    ...Object.values(importMap?.scopes ?? {}).flatMap((scope) => strings(Object.values(record(scope)))),
  ]
  return unique([...builtFilesOf(model), ...more.filter((file) => !isByProduct(file))])
}
