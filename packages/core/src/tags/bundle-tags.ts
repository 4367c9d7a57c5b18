import type { CleanAttributes } from '../base/attributes.js'
import type { Entry } from '../formats/model.js'
import { scriptJson } from '../html/print.js'
import type { Tag } from '../html/tag.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Call } from './arguments.js'
import { hintFor, scriptTag, stylesheetTag } from './file-tags.js'
import { gather } from './missing.js'
import { requiredMapTags } from './module-tags.js'

/** React's components throw under Vite's dev server unless this has run first. */
function reactPreamble(snapshot: Snapshot, runtime: string): Tag {
  const content = [
    `import { injectIntoGlobalHook } from ${scriptJson(snapshot.url(runtime))};`,
    'injectIntoGlobalHook(window);',
    'window.$RefreshReg$ = () => {};',
    'window.$RefreshSig$ = () => (type) => type;',
    'window.__vite_plugin_react_preamble_installed__ = true;',
  ].join(' ')
  return { name: 'script', attributes: { type: 'module' }, content, nonce: 'script', keys: [`preamble ${content}`] }
}

export function scriptsOf(snapshot: Snapshot, { js, imports }: Required<Entry>, attributes: CleanAttributes): Tag[] {
  const { reactRefresh } = snapshot.model
  const scripts = js.flatMap((file) => {
    const tag = scriptTag(snapshot, file, attributes)
    return file === reactRefresh?.client ? [tag, reactPreamble(snapshot, reactRefresh.runtime)] : [tag]
  })
  // A hash that the caller gives is the script's own.
  const inherited = { ...attributes, type: 'module', integrity: attributes.integrity !== false }
  const preloads = imports.map((file) => hintFor(scriptTag(snapshot, file, inherited), 'preload'))
  return [...scripts, ...preloads]
}

export function stylesOf(snapshot: Snapshot, { css }: Required<Entry>, attributes: CleanAttributes): Tag[] {
  return css.map((file) => stylesheetTag(snapshot, file, attributes))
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
  return [...missing, ...stylesOf(snapshot, entry, attributes)]
}

export function allTags(snapshot: Snapshot, { names, attributes }: Call): Tag[] {
  const { entry, missing } = gather(snapshot, names)
  return [
    ...importMapFor(snapshot, entry, attributes),
    ...missing,
    ...stylesOf(snapshot, entry, {}),
    ...scriptsOf(snapshot, entry, attributes),
  ]
}
