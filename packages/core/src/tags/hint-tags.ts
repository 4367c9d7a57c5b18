import type { CleanAttributes } from '../base/attributes.js'
import { invalid } from '../base/checks.js'
import { codeKindOf, kindOf } from '../base/file-types.js'
import type { Entry } from '../formats/model.js'
import type { Tag } from '../html/tag.js'
import { canonical } from '../manifest/name-index.js'
import { findAsset } from '../manifest/public-files.js'
import { mergeEntries } from '../manifest/resolve.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Call } from './arguments.js'
import { hintFor, type Rel, requestAttributes, scriptTag, staticFileHint, stylesheetTag } from './file-tags.js'
import { requiredMapTags } from './import-map-tags.js'
import { gather, missingTags } from './missing.js'

/** An entry's short name may be a chunk's key too, as webpack's groups are. */
function lazyChunkOf({ names, model }: Snapshot, name: string): Entry | undefined {
  return model.shortNames?.has(name) ? undefined : (names.chunk(name) ?? names.chunk(canonical(name)))
}

/** A name is an entry unless its extension asks for less: a font, or just the script or the styles. */
function entryOrFile(snapshot: Snapshot, name: string): Entry | string | undefined {
  const { names, model } = snapshot
  const declared = model.entries?.get(name) ?? (codeKindOf(name) === 'css' ? undefined : lazyChunkOf(snapshot, name))
  if (declared) return declared
  const kind = codeKindOf(name)
  if (!kind && kindOf(name) && kindOf(name) !== 'html') return findAsset(snapshot, name)
  const entry = names.entry(name, kind)
  if (!entry) return findAsset(snapshot, name)
  if (!kind) return entry
  return kind === 'css' ? { js: [], css: entry.css } : { js: entry.js, css: [], imports: entry.imports ?? [] }
}

function hint(snapshot: Snapshot, file: string, rel: Rel, own: CleanAttributes, given: CleanAttributes = {}): Tag {
  const kind = kindOf(file) ?? 'js'
  if (kind !== 'js' && kind !== 'css') return staticFileHint(snapshot, file, rel, own)
  const real = (kind === 'js' ? scriptTag : stylesheetTag)(snapshot, file, { ...given, ...requestAttributes(own) })
  return hintFor(real, rel, own)
}

/**
 * A bundler's runtime fetches these, with a hash only if the build loads chunks with CORS.
 * A default `crossorigin` for scripts is the one sign of that.
 */
export function lazyChunkHint(snapshot: Snapshot, file: string, rel: Rel, own: CleanAttributes): Tag {
  const usesCors = Boolean(own.crossorigin ?? snapshot.settings.attributes.script.crossorigin)
  return hint(snapshot, file, rel, own, usesCors || snapshot.isModule(file) ? {} : { integrity: false })
}

function hintTags(snapshot: Snapshot, { names, attributes }: Call, rel: Rel): Tag[] {
  return names.flatMap((name) => {
    const found = entryOrFile(snapshot, name)
    if (found === undefined) return missingTags(snapshot, kindOf(name) && !codeKindOf(name) ? 'asset' : 'entry', name)
    if (typeof found === 'string')
      return [kindOf(found) ? hint(snapshot, found, rel, attributes) : staticFileHint(snapshot, found, rel, attributes)]
    const entry = mergeEntries(snapshot, [found])
    const request = requestAttributes(attributes)
    return [
      ...entry.css.map((file) => hintFor(stylesheetTag(snapshot, file, request), rel, attributes)),
      ...entry.js.map((file) => hint(snapshot, file, rel, attributes)),
      ...entry.imports.map((file) => hint(snapshot, file, rel, attributes, { type: 'module' })),
      ...entry[rel].map((file) => lazyChunkHint(snapshot, file, rel, attributes)),
    ]
  })
}

/** A browser resolves a preloaded module's imports at once, so the build's import map must be there by then. */
export function preloadTags(snapshot: Snapshot, call: Call): Tag[] {
  const hints = hintTags(snapshot, call, 'preload')
  const loadsModules = hints.some(({ attributes }) => attributes.rel === 'modulepreload')
  return loadsModules ? [...requiredMapTags(snapshot, call.attributes), ...hints] : hints
}

/** All that the entries may import later, less what they load at once. */
function laterTags(snapshot: Snapshot, names: readonly string[], attributes: CleanAttributes): Tag[] {
  const { entry, missing } = gather(snapshot, names)
  const own = new Set([...entry.js, ...entry.css, ...entry.imports].map((file) => snapshot.locate(file)))
  const later = names.flatMap((name) => snapshot.names.entry(name)?.later?.() ?? [])
  const files = snapshot
    .distinct([...later, ...entry.preload, ...entry.prefetch])
    .filter((file) => codeKindOf(file) && !own.has(snapshot.locate(file)))
  return [...missing, ...files.map((file) => lazyChunkHint(snapshot, file, 'prefetch', attributes))]
}

export function prefetchTags(snapshot: Snapshot, call: Call): Tag[] {
  const { lazy = false, ...attributes } = call.attributes
  if (typeof lazy !== 'boolean') throw invalid('The option "lazy" of prefetchBundleTag', 'true or false', lazy)
  return lazy ? laterTags(snapshot, call.names, attributes) : hintTags(snapshot, { ...call, attributes }, 'prefetch')
}
