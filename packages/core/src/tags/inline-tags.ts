import type { CleanAttributes } from '../base/attributes.js'
import { BundleTagsError, quote, quoteAll } from '../base/errors.js'
import { rebaseCss } from '../html/css-references.js'
import { scriptKey, styleKey, type Tag } from '../html/tag.js'
import { findAssetToRead } from '../manifest/public-files.js'
import { reportMissing } from '../manifest/resolve.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Call } from './arguments.js'
import { importMapFor, javascriptTags, stylesheetTags } from './bundle-tags.js'
import { gather } from './missing.js'

const STATIC_IMPORT_RE = /(?:^|[;}\n]|\*\/)[ \t]*(?:import\s*["']|(?:import|export)[\s{*][\w$\s,{}*]*?\bfrom\s*["'])/
const RELATIVE_IMPORT_RE = /\bimport\s*\(\s*["'`]\.\.?\//
/** What webpack's runtime throws when it has no `src`. */
const WEBPACK_AUTO_PATH = 'Automatic publicPath is not supported'
const SOURCE_MAP_RE = /\n?\/\/[#@] sourceMappingURL=\S*\s*$/
/** These describe a request, and an inline element makes none. */
const ONLY_FOR_FILES = ['defer', 'async', 'integrity', 'crossorigin', 'referrerpolicy', 'fetchpriority', 'rel']

function inlineAttributes(defaults: CleanAttributes, own: CleanAttributes): CleanAttributes {
  return { ...Object.fromEntries(Object.entries(defaults).filter(([name]) => !ONLY_FOR_FILES.includes(name))), ...own }
}

function textOf(snapshot: Snapshot, file: string): string {
  return snapshot.origin.contentsOf?.(file) ?? snapshot.disk.text(snapshot.locate(file))
}

/** A dev server's files are not on disk, so there the page links to them. */
export function inlineStylesheetTags(snapshot: Snapshot, call: Call): Tag[] {
  if (snapshot.origin.devServer) return stylesheetTags(snapshot, call)
  const { entry, missing } = gather(snapshot, call.names, 'css')
  const given = inlineAttributes(snapshot.settings.attributes.stylesheet, call.attributes)
  const styles = entry.css.map((file): Tag => {
    const url = snapshot.url(file)
    const attributes = { media: snapshot.model.media?.get(file) ?? false, ...given }
    const content = rebaseCss(textOf(snapshot, file), url)
    return { name: 'style', attributes, content, nonce: 'style', keys: [styleKey(url, attributes.media)] }
  })
  return [...missing, ...styles]
}

export function inlineJavascriptTags(snapshot: Snapshot, call: Call): Tag[] {
  if (snapshot.origin.devServer) return javascriptTags(snapshot, call)
  const { entry, missing } = gather(snapshot, call.names, 'js')
  const refuse = (): never => {
    throw new BundleTagsError(
      'INVALID_OPTION',
      `${quoteAll(call.names)} cannot be inlined: it is a module with imports, which a browser would look for beside the page. Use javascriptBundleTag.`,
    )
  }
  if (entry.imports.length > 0) refuse()
  const given = inlineAttributes(snapshot.settings.attributes.script, call.attributes)
  const scripts = entry.js.map((file): Tag => {
    const content = textOf(snapshot, file).replace(SOURCE_MAP_RE, '')
    if (content.includes(WEBPACK_AUTO_PATH)) {
      const advice = 'is inlined, but looks for its own URL. Set output.publicPath in webpack.'
      snapshot.settings.log.warnOnce(`inline ${file}`, () => `${file} ${advice}`)
    }
    const isModule = snapshot.isModule(file)
    if (isModule && (STATIC_IMPORT_RE.test(content) || RELATIVE_IMPORT_RE.test(content))) refuse()
    const attributes = { type: isModule && 'module', ...given }
    return { name: 'script', attributes, content, nonce: 'script', keys: [scriptKey(snapshot.url(file))] }
  })
  return [...importMapFor(snapshot, entry, call.attributes), ...missing, ...scripts]
}

/** Under a dev server: the text of a name's source, where a build would only have copied that. */
function sourceTextOf(snapshot: Snapshot, name: string): string | undefined {
  const file = snapshot.origin.devServer && snapshot.origin.contentsOf && findAssetToRead(snapshot, name)
  return file ? snapshot.origin.contentsOf?.(file) : undefined
}

export function assetContents(given: Snapshot, name: string): string {
  const source = sourceTextOf(given, name)
  if (source !== undefined) return source
  const snapshot = given.origin.lastBuild?.() ?? given.hostless
  if (snapshot.origin.devServer) {
    const message = `${quote(name)} cannot be read from a dev server, and there is no build on disk. Run the build once.`
    throw new BundleTagsError('ASSET_NOT_FOUND', message)
  }
  // The text itself is kept with the files, so it adds no weight here.
  return snapshot.remember('contents', [name], () => {
    const file = findAssetToRead(snapshot, name)
    if (file === undefined) reportMissing(snapshot, 'asset', name)
    return file === undefined ? '' : textOf(snapshot, file)
  })
}
