import type { CleanAttributes } from '../base/attributes.js'
import type { Entry } from '../formats/model.js'
import type { Tag } from '../html/tag.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Call } from './arguments.js'
import { clientTags, devStyleTags, preambleTags } from './dev-tags.js'
import { hintFor, scriptTag, stylesheetTag } from './file-tags.js'
import { requiredMapTags } from './import-map-tags.js'
import { gather } from './missing.js'

/** `media` means nothing to a script, and Turbo must notice a deploy that changes only styles. */
export function splitAttributes(attributes: CleanAttributes): Record<'styles' | 'scripts', CleanAttributes> {
  const { media, ...scripts } = attributes
  const both = Object.entries({ media, 'data-turbo-track': scripts['data-turbo-track'] })
  return { styles: Object.fromEntries(both.filter(([, value]) => value !== undefined)) as CleanAttributes, scripts }
}

export function scriptsOf(snapshot: Snapshot, { js, imports }: Required<Entry>, attributes: CleanAttributes): Tag[] {
  const { devTools } = snapshot.model
  // An async entry could run before React's preamble, which waits for the end of the document.
  const own = devTools?.reactRuntime === undefined ? attributes : { ...attributes, async: false }
  const scripts = js.flatMap((file) =>
    file === devTools?.client
      ? [...clientTags(snapshot, attributes), ...preambleTags(snapshot, attributes)]
      : [scriptTag(snapshot, file, own)],
  )
  // A hash that the caller gives is the script's own.
  const inherited = { ...attributes, type: 'module', integrity: attributes.integrity !== false }
  const preloads = imports.map((file) => hintFor(scriptTag(snapshot, file, inherited), 'preload'))
  return [...scripts, ...preloads]
}

export function stylesOf(snapshot: Snapshot, { css }: Required<Entry>, attributes: CleanAttributes): Tag[] {
  return css.map((file) => stylesheetTag(snapshot, file, attributes))
}

/** The same for names. Under Vite's dev server, each entry's styles come with those that its script imports. */
function namedStyles(
  snapshot: Snapshot,
  names: readonly string[],
  entry: Required<Entry>,
  attributes: CleanAttributes,
): Tag[] {
  const { stylesOf: importedBy } = snapshot.model.devTools ?? {}
  if (!importedBy) return stylesOf(snapshot, entry, attributes)
  return names.flatMap((name) => {
    const { js = [], css = [] } = snapshot.names.entry(name, 'css') ?? {}
    return devStyleTags(snapshot, css, js.flatMap(importedBy), attributes)
  })
}

/** What must come before all else that is printed for an entry's scripts. */
export function importMapFor(snapshot: Snapshot, { js }: Entry, attributes: CleanAttributes): Tag[] {
  return js.length > 0 ? requiredMapTags(snapshot, attributes) : []
}

export function javascriptTags(snapshot: Snapshot, { names, attributes }: Call): Tag[] {
  const { entry, missing } = gather(snapshot, names, 'js')
  return [...importMapFor(snapshot, entry, attributes), ...missing, ...scriptsOf(snapshot, entry, attributes)]
}

export function stylesheetTags(snapshot: Snapshot, { names, attributes }: Call): Tag[] {
  const { entry, missing } = gather(snapshot, names, 'css')
  const client = entry.js.length > 0 ? clientTags(snapshot, attributes) : []
  return [...missing, ...namedStyles(snapshot, names, entry, attributes), ...client]
}

export function allTags(snapshot: Snapshot, { names, attributes }: Call): Tag[] {
  const { entry, missing } = gather(snapshot, names)
  const { styles, scripts } = splitAttributes(attributes)
  return [
    ...importMapFor(snapshot, entry, scripts),
    ...missing,
    ...namedStyles(snapshot, names, entry, styles),
    ...scriptsOf(snapshot, entry, scripts),
  ]
}
