import { pathOf, withoutQuery } from './urls.js'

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
const EXTENSION_RE = /^\d?[a-z][a-z\d]{0,11}$/
/** `cart.d.ts`, `theme.d.css.ts`, and either with a hash. */
const DECLARATION_RE = /\.d(?:\.[\w-]+|-[\w-]{8,})?\.[cm]?ts(?:[?#]|$)/i
const LOADABLE_RE = /^(?:[cm]?js|css)$/
/** A compressed twin has its file's extension. With a hash there, as in `words.1a2b3c4d.gz`, it is the file itself. */
const BY_PRODUCT_RE = /\.map$|\.hot-update\.|\.(?:[a-z]+|[a-z\d]{1,5})\.(?:gz|br|zst)$|\.LICENSE\.txt$/i

/** Lower case, without the dot. A version number or a host name has none. */
export function extensionOf(url: string): string {
  // `//app.js` may be a file: see `repairRoot`.
  const path = url.startsWith('//') ? withoutQuery(url) : pathOf(url)
  const dot = path.lastIndexOf('.')
  const extension = dot < 0 ? '' : path.slice(dot + 1).toLowerCase()
  return EXTENSION_RE.test(extension) ? extension : ''
}

/** TypeScript's types, which loaders emit and globs catch. They hold no code. */
export function isDeclaration(name: string): boolean {
  return DECLARATION_RE.test(name)
}

export function kindOf(url: string): FileKind | undefined {
  const extension = extensionOf(url)
  return extension.endsWith('ts') && isDeclaration(url) ? 'data' : KINDS.get(extension)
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
