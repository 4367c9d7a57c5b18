import type { CleanAttributes } from '../base/attributes.js'
import type { Entry } from '../formats/model.js'
import { scriptJson } from '../html/print.js'
import type { Tag } from '../html/tag.js'
import type { Call } from './arguments.js'
import { hintFor, scriptTag, stylesheetTag, type Target } from './file-tags.js'
import { gather } from './missing.js'

/** React's components throw under Vite's dev server unless this has run first. */
function reactPreamble({ snapshot, host }: Target, runtime: string): Tag {
  const content = [
    `import { injectIntoGlobalHook } from ${scriptJson(snapshot.url(runtime, host))};`,
    'injectIntoGlobalHook(window);',
    'window.$RefreshReg$ = () => {};',
    'window.$RefreshSig$ = () => (type) => type;',
    'window.__vite_plugin_react_preamble_installed__ = true;',
  ].join(' ')
  return { name: 'script', attributes: { type: 'module' }, content, nonce: 'script', keys: [`preamble ${content}`] }
}

export function scriptsOf(target: Target, { js, imports }: Required<Entry>, attributes: CleanAttributes): Tag[] {
  const { reactRefresh } = target.snapshot.model
  const scripts = js.flatMap((file) => {
    const tag = scriptTag(target, file, attributes)
    return file === reactRefresh?.client ? [tag, reactPreamble(target, reactRefresh.runtime)] : [tag]
  })
  // A hash that the caller gives is the script's own.
  const inherited = { ...attributes, type: 'module', integrity: attributes.integrity !== false }
  const preloads = imports.map((file) => hintFor(scriptTag(target, file, inherited), 'preload'))
  return [...scripts, ...preloads]
}

export function stylesOf(target: Target, { css }: Required<Entry>, attributes: CleanAttributes): Tag[] {
  return css.map((file) => stylesheetTag(target, file, attributes))
}

export function javascriptTags(target: Target, { names, attributes }: Call): Tag[] {
  const { entry, missing } = gather(target.snapshot, names, 'js')
  return [...missing, ...scriptsOf(target, entry, attributes)]
}

export function stylesheetTags(target: Target, { names, attributes }: Call): Tag[] {
  const { entry, missing } = gather(target.snapshot, names, 'css')
  return [...missing, ...stylesOf(target, entry, attributes)]
}

export function allTags(target: Target, { names, attributes }: Call): Tag[] {
  const { entry, missing } = gather(target.snapshot, names)
  return [...missing, ...stylesOf(target, entry, {}), ...scriptsOf(target, entry, attributes)]
}
