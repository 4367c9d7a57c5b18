// How a source file that is no key of Vite's manifest leads to the record that holds it.
import { addTo, type Data, record, strings, text } from '../../base/data.js'
import { codeKindOf } from '../../base/file-types.js'
import { once } from '../../base/memo.js'
import { lastSegment, withoutQuery } from '../../base/urls.js'
import { type Context, type LazyChunks, type Model, rowsOf, type Table } from '../model.js'
import { keysByStem } from './stems.js'
import { shortNameOf } from './vite-names.js'

export const SSR_MANIFEST = 'ssr-manifest.json'

/** Its URLs hold Vite's `base`, so they only serve to identify a chunk. */
function chunksByModule(chunks: Table<Data>, read: (() => unknown) | undefined): Map<string, string[]> {
  if (!read) return new Map()
  const byFileName = new Map<string, [key: string, file: string][]>()
  for (const [key, { file }] of rowsOf(chunks)) addTo(byFileName, lastSegment(String(file)), [key, String(file)])
  const keyOfScript = (url: string): string[] => {
    const namesakes = codeKindOf(url) === 'js' ? (byFileName.get(lastSegment(withoutQuery(url))) ?? []) : []
    const fitting = namesakes.filter(([, file]) => `/${url}`.endsWith(`/${file}`))
    const [longest] = fitting.sort((a, b) => b[1].length - a[1].length)
    return longest ? [longest[0]] : []
  }
  try {
    return new Map(Object.entries(record(read())).map(([id, urls]) => [id, strings(urls).flatMap(keyOfScript)]))
  } catch {
    // Pages are whole without it, if slower.
    return new Map()
  }
}

export function viteModules(chunks: Table<Data>, context: Context): Pick<Model, 'keysBySource'> & { lazy: LazyChunks } {
  const readSsrManifest = context.siblingForLater(SSR_MANIFEST)
  const lazy = once(() => [...rowsOf(chunks)].filter(([, chunk]) => chunk.isDynamicEntry && !chunk.isEntry))
  const byModule = once(() => chunksByModule(chunks, readSsrManifest))
  // Vite drops a lazy chunk's source key when it merges it with another, or lets its own lazy import share it.
  const byStem = keysByStem(() =>
    lazy().flatMap(([key, chunk]) => (text(chunk.src) ? [] : [[shortNameOf(key, chunk), key]])),
  )
  const keysBySource = once(() => {
    const rows = [...rowsOf(chunks)].filter(([key, { src }]) => text(src) && src !== key && !chunks.get(String(src)))
    return new Map(rows.reverse().map(([key, { src }]) => [String(src), key]))
  })
  return {
    keysBySource,
    lazy: {
      names: () => lazy().map(([key, { src }]) => (keysBySource().get(String(src)) === key ? String(src) : key)),
      keysFor: (source) => byModule().get(source) ?? byStem(source),
    },
  }
}
