/** What a page loads a file as. */
export type CodeKind = 'js' | 'css'
type FileKind = CodeKind | 'html' | 'image' | 'font' | 'media' | 'data'

const EXTENSIONS: Record<FileKind, string> = {
  js: 'js mjs cjs jsx ts mts cts tsx vue svelte coffee',
  css: 'css scss sass less styl stylus pcss postcss',
  html: 'html htm',
  image: 'png jpg jpeg gif svg webp avif ico bmp apng jxl',
  font: 'woff woff2 ttf otf eot',
  media: 'mp4 webm ogg ogv mp3 wav m4a flac vtt',
  data: 'json txt xml pdf wasm webmanifest csv map gz br zst',
}
const KINDS = new Map(
  Object.entries(EXTENSIONS).flatMap(([kind, names]) =>
    names.split(' ').map((name) => [name, kind as FileKind] as const),
  ),
)

/** What follows the entry's name in chunks-webpack-plugin's HTML fragments. */
export const FRAGMENT_RE = /-(?:scripts|styles)\.html$/
/** The ending of a file's compressed sibling. */
export const COMPRESSED_RE = /\.(?:br|gz|zst)$/i
const FINAL_RE = /^(?:\/|[a-z][a-z\d+.-]*:\/\/|https?:\/|data:)/i
const QUERY_RE = /[?#]/
const EXTENSION_RE = /^\d?[a-z][a-z\d]{0,11}$/
const ORIGIN_RE = /^[a-z]+:\/\/[^/]*/i
const LOADABLE_RE = /^(?:[cm]?js|css)$/
const BY_PRODUCT_RE = /\.map$|\.hot-update\.|\.[a-z\d]+\.(?:gz|br|zst)$|\.LICENSE\.txt$/i

/** Absolute, protocol-relative or root-relative: no prefix goes before it. */
export function isFinal(url: string): boolean {
  return FINAL_RE.test(url)
}

/** In an import map, a specifier that is resolved as a URL. Any other is a bare name. */
export function isUrlLike(specifier: string): boolean {
  return isFinal(specifier) || specifier.startsWith('./') || specifier.startsWith('../')
}

/** Backslashes count as slashes, except in a query. */
export function withSlashes(url: string): string {
  return url.includes('\\') ? url.replace(/^[^?#]*/, (path) => path.replaceAll('\\', '/')) : url
}

/** A manifest's key, the same whichever system wrote it. */
export function plainKey(key: string): string {
  return key.replaceAll('\\', '/').normalize('NFC')
}

export function withoutQuery(url: string): string {
  const end = url.search(QUERY_RE)
  return end < 0 ? url : url.slice(0, end)
}

export function lastSegment(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
}

/** Lower case, without the dot. A version number or a host name has none. */
export function extensionOf(url: string): string {
  const path = withoutQuery(url).replace(ORIGIN_RE, '')
  const dot = path.lastIndexOf('.')
  const extension = dot < 0 ? '' : path.slice(dot + 1).toLowerCase()
  return EXTENSION_RE.test(extension) ? extension : ''
}

export function kindOf(url: string): FileKind | undefined {
  return KINDS.get(extensionOf(url))
}

/** Source maps, hot updates, licence notes and compressed twins: built, but never loaded by a page. */
export function isByProduct(url: string): boolean {
  return BY_PRODUCT_RE.test(withoutQuery(url))
}

export function codeKindOf(url: string): CodeKind | undefined {
  const kind = kindOf(url)
  return (kind === 'js' || kind === 'css') && !isByProduct(url) ? kind : undefined
}

/** A script or stylesheet that no browser can load as it is. */
export function isSource(url: string): boolean {
  return codeKindOf(url) !== undefined && !LOADABLE_RE.test(extensionOf(url))
}

/** Drops a script, style or HTML extension, and no other. */
export function stemOf(name: string): string {
  const dot = name.lastIndexOf('.')
  const kind = dot > 0 ? KINDS.get(name.slice(dot + 1).toLowerCase()) : undefined
  return kind === 'js' || kind === 'css' || kind === 'html' ? name.slice(0, dot) : name
}
