import { posix } from 'node:path'
import { addTo, unique } from '../base/data.js'
import { FRAGMENT_RE, isByProduct, kindOf } from '../base/file-types.js'
import { isFinal, withSlashes } from '../base/urls.js'
import { type HtmlElement, HtmlFiles } from '../syntax/html.js'
import { type Entry, type Format, filesOf } from './model.js'
import { importMapIn, inlineCodeWarnings, isRun } from './shared/inline-code.js'

type List = keyof Entry

const LINK_LISTS: Record<string, List> = {
  stylesheet: 'css',
  modulepreload: 'imports',
  preload: 'preload',
  prefetch: 'prefetch',
}

function listOf(element: HtmlElement): List | undefined {
  const { name, attributes } = element
  if (name !== 'link') return isRun(element) ? 'js' : undefined
  const rels = attributes.rel?.toLowerCase().split(/\s+/) ?? []
  if (rels.includes('alternate') || 'disabled' in attributes) return undefined
  // A preload that turns itself into a stylesheet once loaded.
  if (attributes.as === 'style' && 'onload' in attributes) return 'css'
  const list = Object.entries(LINK_LISTS).find(([rel]) => rels.includes(rel))?.[1]
  // A hint's type is told from its extension. Without one, no hint is better than a wrong one.
  return (list === 'preload' || list === 'prefetch') && !kindOf(attributes.href ?? '') ? undefined : list
}

/** A built page, such as html-webpack-plugin's, or chunks-webpack-plugin's folder of fragments. */
export const html: Format<'html'> = {
  name: 'html',
  fileNames: [],
  detect: (data) => data instanceof HtmlFiles,
  read(data, { entryName = 'main' }) {
    const entries = new Map<string, Record<List, string[]>>()
    const hashes: [string, unknown][] = []
    const modules = new Set<string>()
    const conditions = new Map<string, string[]>()
    let prefix: string | undefined

    const pages = data instanceof HtmlFiles ? data.files : []
    for (const { path, elements } of pages) {
      const name = path?.replace(FRAGMENT_RE, '') ?? entryName
      const entry = entries.get(name) ?? { js: [], css: [], imports: [], preload: [], prefetch: [] }
      entries.set(name, entry)
      for (const element of elements) {
        const { src, href, type, integrity, media: query } = element.attributes
        if (element.name === 'base') prefix ??= href?.slice(0, href.lastIndexOf('/') + 1)
        const list = listOf(element)
        const url = element.name === 'script' ? src : href
        if (!list || !url || isByProduct(url)) continue
        // A fragment's relative URLs start from its own folder.
        const file = path && !isFinal(withSlashes(url)) ? posix.join(posix.dirname(path), url) : url
        entry[list].push(file)
        hashes.push([file, integrity])
        if (type?.toLowerCase() === 'module') modules.add(file)
        // With `onload`, the query is a trick to load without blocking, and no condition.
        const condition = query && !('onload' in element.attributes) ? query : 'all'
        if (list === 'css') addTo(conditions, file, condition)
      }
    }
    const media = new Map(
      [...conditions].filter(([, all]) => !all.includes('all')).map(([file, all]) => [file, unique(all).join(', ')]),
    )
    const all = pages.flatMap(({ elements }) => elements)
    const mapped = importMapIn(all)
    const warnings = inlineCodeWarnings(all, conditions.size > 0)
    return {
      entries,
      modules,
      media,
      prefix,
      verbatim: true,
      ...(mapped && { importMap: mapped.importMap }),
      files: () => [...[...entries.values()].flatMap(filesOf), ...(mapped?.files ?? [])],
      integrity: () => [...(mapped?.hashes ?? []), ...hashes],
      warnings: () => warnings,
    }
  },
}
