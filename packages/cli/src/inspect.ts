import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { type Assets, inventory } from '@bundletags/core'
import { count, paint, plain, printLines, shortPath, warningLine, withProgress } from './terminal.js'

/** `null` for a file that is not on disk. */
interface Size {
  readonly bytes: number | null
  readonly gzipBytes: number | null
}

interface FileReport extends Size {
  readonly url: string
  readonly kind: 'css' | 'js' | 'preload' | 'prefetch'
  readonly shared: boolean
}

interface EntryReport extends Size {
  readonly name: string
  readonly files: readonly FileReport[]
}

type Listed = { name: string; files: Pick<FileReport, 'url' | 'kind'>[] }

const KINDS = ['css', 'js', 'preload', 'prefetch'] as const
const BAR_WIDTH = 20

function measure(path: string | undefined): Size {
  const bytes = path === undefined ? undefined : readFileSync(path)
  return { bytes: bytes?.length ?? null, gzipBytes: bytes ? gzipSync(bytes).length : null }
}

/** Prefetched files are for later pages, so they are no part of an entry's weight. */
function total(files: readonly FileReport[], measure: keyof Size): number | null {
  const sizes = files.filter(({ kind }) => kind !== 'prefetch').flatMap((file) => file[measure] ?? [])
  return sizes.length === 0 ? null : sizes.reduce((sum, size) => sum + size)
}

/** How many of these lists hold each URL. */
function usesIn(lists: readonly Listed[]): Map<string, number> {
  const uses = new Map<string, number>()
  for (const { files } of lists) {
    for (const url of new Set(files.map((file) => file.url))) uses.set(url, (uses.get(url) ?? 0) + 1)
  }
  return uses
}

function report(assets: Assets): Record<'entries' | 'lazyChunks', EntryReport[]> {
  const { lazyChunkNames, files: builtFiles } = inventory(assets)
  const list = (name: string, omitted?: ReadonlySet<string>): Listed => {
    const entry = assets.resolveEntry(name)
    const files = KINDS.flatMap((kind) => entry[kind].map(({ url }) => ({ url, kind })))
    return { name, files: files.filter(({ url }) => !omitted?.has(url)) }
  }
  const entries = assets.describe().entries.map((name) => list(name))
  // A lazy chunk imports the entry that loads it, whose files are on the page by then.
  const loaded = entries.flatMap(({ files }) => files).filter(({ kind }) => kind === 'js' || kind === 'css')
  const loadedUrls = new Set(loaded.map(({ url }) => url))
  const lazyChunks = lazyChunkNames().map((name) => list(name, loadedUrls))
  // They are counted apart, since an entry's hint for a lazy chunk does not make that shared.
  const uses = [...usesIn(entries), ...usesIn(lazyChunks)]
  const shared = new Set(uses.filter(([, times]) => times > 1).map(([url]) => url))
  const paths = new Map(builtFiles().map(({ url, path }) => [url, path]))
  const sizes = new Map(withProgress('Measuring', [...new Map(uses).keys()], (url) => [url, measure(paths.get(url))]))

  const measured = ({ name, files: bare }: Listed): EntryReport => {
    const files = bare.map((file) => ({ ...file, ...(sizes.get(file.url) as Size), shared: shared.has(file.url) }))
    return { name, bytes: total(files, 'bytes'), gzipBytes: total(files, 'gzipBytes'), files }
  }
  return { entries: entries.map(measured), lazyChunks: lazyChunks.map(measured) }
}

function formatSize(bytes: number | null): string {
  if (bytes === null) return '-'
  if (bytes < 1000) return `${bytes} B`
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`
}

function tableOf(entries: readonly EntryReport[]): string[] {
  const labelOf = ({ kind, url }: FileReport): string => `  ${kind.padEnd(8)} ${url}`
  const width = entries
    .flatMap(({ name, files }) => [name, ...files.map(labelOf)])
    .reduce((widest, label) => Math.max(widest, label.length), 0)
  const heaviest = entries.reduce((most, { gzipBytes }) => Math.max(most, gzipBytes ?? 0), 1)
  const row = (label: string, raw: string, gzip: string): string =>
    `${plain(label).padEnd(width)} ${raw.padStart(9)} ${gzip.padStart(9)}`
  const sized = (label: string, { bytes, gzipBytes }: Size): string =>
    row(label, formatSize(bytes), formatSize(gzipBytes))
  const barOf = ({ gzipBytes }: Size): string =>
    gzipBytes ? `  ${paint('cyan', '█'.repeat(Math.ceil((BAR_WIDTH * gzipBytes) / heaviest)))}` : ''

  return [
    paint('dim', row('', 'raw', 'gzip')),
    ...entries.flatMap((entry, index) => [
      ...(index > 0 ? [''] : []),
      paint('bold', sized(entry.name, entry)) + barOf(entry),
      ...entry.files.map((file) => sized(labelOf(file), file) + (file.shared ? paint('dim', '  shared') : '')),
    ]),
  ]
}

export function inspect(assets: Assets, { json }: { json?: boolean }): void {
  const { format, source, version, warnings } = assets.describe()
  const { entries, lazyChunks } = report(assets)
  if (json) {
    printLines([JSON.stringify({ format, source, version, warnings, entries, lazyChunks }, null, 2)])
    return
  }
  printLines([
    `${plain(shortPath(source))}: ${paint('bold', format)}, ${count(entries.length, 'entry', 'entries')}, version ${version}`,
    ...warnings.map(warningLine),
    '',
    ...tableOf([...entries, ...lazyChunks.map((chunk) => ({ ...chunk, name: `${chunk.name} (lazy)` }))]),
  ])
}
