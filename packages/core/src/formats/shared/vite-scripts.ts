// The code that bundletags adds to a page under Vite's dev server. It is printed inline only where it cannot be served.

/** React's components throw unless this has run first. `runtime` is a string literal with the URL of its runtime. */
export function preambleCode(runtime: string): string {
  return [
    `import { injectIntoGlobalHook } from ${runtime};`,
    'injectIntoGlobalHook(window);',
    'window.$RefreshReg$ = () => {};',
    'window.$RefreshSig$ = () => (type) => type;',
    'window.__vite_plugin_react_preamble_installed__ = true;',
  ].join(' ')
}

/**
 * Removes each link of the first paint once Vite has added the style that it stands for, unless a policy blocks that.
 * Vite updates any other link by putting a copy after it. In Firefox that has no nonce, so it gets one and goes there again.
 */
export const LINKS_CODE = `const pathOf = (link) => link.href.split('?')[0]
function tend() {
  const styles = [...document.querySelectorAll('style[data-vite-dev-id]')]
  const added = styles.filter((style) => style.sheet).map((style) => style.dataset.viteDevId)
  for (const link of document.querySelectorAll('link[rel=stylesheet]')) {
    observer.observe(link.parentNode, { childList: true })
    const next = link.nextSibling
    if (link.nonce && next?.rel === link.rel && !next.nonce && pathOf(next) === pathOf(link)) {
      link.after(Object.assign(next, { nonce: link.nonce }))
    }
    if (added.includes(link.dataset.firstPaintOf)) link.remove()
  }
}
const observer = new MutationObserver(tend)
observer.observe(document.head, { childList: true })
tend()`

/** Goes after Vite's client, which waits for a restart in a `blob:` worker. Where a policy blocks that, the page waits. */
export const RECONNECT_CODE = `
;addEventListener('securitypolicyviolation', async ({ effectiveDirective, sourceFile, disposition }) => {
  const client = import.meta.url
  if (disposition !== 'enforce' || effectiveDirective !== 'worker-src' || sourceFile !== client) return
  const isBack = () => fetch(client, { method: 'HEAD' }).then(({ ok }) => ok, () => false)
  do await new Promise((resolve) => setTimeout(resolve, 1000))
  while (!(await isBack()))
  location.reload()
})`

export const REACT_RUNTIME = '@react-refresh'
export const PREAMBLE_FILE = '@bundletags/react-preamble.js'
export const LINKS_FILE = '@bundletags/links.js'

/** By their paths below Vite's base. */
export const OWN_SCRIPTS: ReadonlyMap<string, string> = new Map([
  [PREAMBLE_FILE, preambleCode(`'../${REACT_RUNTIME}'`)],
  [LINKS_FILE, LINKS_CODE],
])
