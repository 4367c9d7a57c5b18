// What Vite's dev server needs on a page. None of it is in a build, so none takes a call's attributes but its nonce.
import type { CleanAttributes } from '../base/attributes.js'
import type { DevStyle } from '../formats/model.js'
import { scriptJson } from '../html/print.js'
import type { Tag } from '../html/tag.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { fileTag, ownNonce, stylesheetTag } from './file-tags.js'

/** The client is what applies a change, to a stylesheet too. */
export function clientTags(snapshot: Snapshot, own: CleanAttributes): Tag[] {
  const { devTools } = snapshot.model
  if (!devTools) return []
  return [
    fileTag('script', { type: 'module', src: snapshot.url(devTools.client), ...ownNonce(snapshot, own) }, 'script'),
  ]
}

/** React's components throw unless this has run first. */
export function preambleTags(snapshot: Snapshot, own: CleanAttributes): Tag[] {
  const runtime = snapshot.model.devTools?.reactRuntime
  if (runtime === undefined) return []
  const content = [
    `import { injectIntoGlobalHook } from ${scriptJson(snapshot.url(runtime))};`,
    'injectIntoGlobalHook(window);',
    'window.$RefreshReg$ = () => {};',
    'window.$RefreshSig$ = () => (type) => type;',
    'window.__vite_plugin_react_preamble_installed__ = true;',
  ].join(' ')
  const attributes = { type: 'module', ...ownNonce(snapshot, own) }
  return [{ name: 'script', attributes, content, nonce: 'script', keys: [`preamble ${content}`] }]
}

/** Links for styles that a script would add only once it has run, after the first paint. */
export function importedStyleTags(snapshot: Snapshot, styles: readonly DevStyle[], own: CleanAttributes): Tag[] {
  return styles.map(({ file, id }) => stylesheetTag(snapshot, file, { ...own, 'data-vite-dev-id': id }))
}
