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

const REMOVER = `new MutationObserver(() => {
  const added = [...document.querySelectorAll('style[data-vite-dev-id]')].map((style) => style.dataset.viteDevId)
  for (const link of document.querySelectorAll('link[data-first-paint-of]')) if (added.includes(link.dataset.firstPaintOf)) link.remove()
}).observe(document.head, { childList: true })`
const REMOVER_TAG: Tag = { name: 'script', attributes: {}, content: REMOVER, nonce: 'script', keys: ['link remover'] }

/**
 * Links for styles that a script would add only once it has run, after the first paint. Vite's client takes such a
 * link over by its id. But it garbles the query that a Vue or Svelte component's styles have when it updates their
 * link, and a virtual style may have no link at all. So where there is either, or Vite will add any other style,
 * the links go as Vite adds its own styles: all of them, which keeps the cascade.
 */
export function importedStyleTags(snapshot: Snapshot, styles: readonly DevStyle[], own: CleanAttributes): Tag[] {
  const canTakeOver = styles.every(({ file, isLinkable, mayStay }) => mayStay && isLinkable && !file.includes('?'))
  const attribute = canTakeOver ? 'data-vite-dev-id' : 'data-first-paint-of'
  const links = styles
    .filter(({ isLinkable }) => isLinkable)
    .map(({ file, id }) => stylesheetTag(snapshot, file, { ...own, [attribute]: id }))
  return canTakeOver || links.length === 0 ? links : [...links, REMOVER_TAG]
}
