// With `chunkImportMap`, Vite's chunks import each other by names that no file has, and only a map resolves them.
import { dirname, join, relative } from 'node:path'
import { type Data, everyValue, isString, record, someValue } from '../../base/data.js'
import { messageOf } from '../../base/errors.js'
import { isFinal, isUrlLike, lastSegment, withSlashes } from '../../base/urls.js'
import { isIncomplete } from '../../syntax/json-fault.js'
import type { Context, Model } from '../model.js'

const FILE_NAME = 'importmap.json'

/** Each key is the URL of its value with another hash. People's maps have bare names, or add a hash. */
export function isChunkMap(imports: Data): boolean {
  const hasOtherHash = (url: unknown, key: string): boolean =>
    isString(url) && url !== key && url.length === key.length && dirname(url) === dirname(key)
  return everyValue(imports, (url, key) => isString(url) && isUrlLike(key)) && someValue(imports, hasOtherHash)
}

/** Vite's `base`: what the map has before the files of this build. There is none in the map of another. */
function baseOf(imports: Data, files: readonly string[]): string | undefined {
  const byName = new Map(files.map((file) => [lastSegment(file), withSlashes(file)]))
  for (const url of Object.values(imports).filter(isString)) {
    const file = byName.get(lastSegment(url))
    if (file !== undefined && url.endsWith(file)) return url.slice(0, -file.length)
  }
  return undefined
}

/** It is at the top of the output folder, wherever the manifest is. */
function importsBeside({ source, outputDir, sibling }: Context): Data {
  if (outputDir === undefined) return {}
  return record(record(sibling(relative(dirname(source), join(outputDir, FILE_NAME)))).imports)
}

/** The map of the build that has these `files`, if it has one. */
export function readChunkMap(
  context: Context,
  files: () => readonly string[],
): Pick<Model, 'importMap' | 'prefix'> & { warning?: string } {
  let imports: Data
  try {
    imports = importsBeside(context)
  } catch (error) {
    if (isIncomplete(error)) throw error
    // It may be no part of the build.
    return { warning: `If the build uses chunkImportMap, its scripts will not load. ${messageOf(error)}` }
  }
  const base = isChunkMap(imports) ? baseOf(imports, files()) : undefined
  if (base === undefined) return {}

  // As files of the output folder, they follow `publicPath` like the scripts that import them.
  const fileOf = (url: string): string => (url.startsWith(base) ? `./${url.slice(base.length)}` : url)
  const rows = Object.entries(imports).map(([key, url]) => [fileOf(key), fileOf(String(url))])
  return {
    importMap: { imports: Object.fromEntries(rows), scopes: {}, isRequired: true },
    prefix: isFinal(base) ? base : undefined,
  }
}
