/**
 * The function that runs in the host page. It is text, so that no bundler can add its own helpers to it.
 * Styles are set through the DOM, which a strict CSP allows.
 */
export const LOADER_RUNTIME = `function (job) {
  const own = document.currentScript
  const resolve = (url) => new URL(url, (own && own.src) || document.baseURI).href
  const loads = (window.__bundletags_loads__ = window.__bundletags_loads__ || new Map())
  const id = [job.names, ...job.styles.map((tag) => resolve(tag.href)), ...job.scripts.map((tag) => tag.src && resolve(tag.src))].join(' ')
  if (loads.has(id)) return
  loads.set(id, null)

  const create = (name, attributes, style) => {
    const element = document.createElement(name)
    for (const [key, value] of Object.entries(attributes)) {
      element.setAttribute(key, key === 'src' || key === 'href' ? resolve(value) : value)
    }
    if (style) element.style.cssText = style
    return element
  }
  const load = (name, { text, ...attributes }) => {
    const url = attributes.src || attributes.href
    const key = [name, attributes.rel, url ? resolve(url) : text].join(' ')
    if (!loads.has(key)) {
      loads.set(key, new Promise((done, fail) => {
        const element = create(name, attributes)
        if (own && own.nonce) element.nonce = own.nonce
        if (name === 'script') element.async = false
        element.onload = done
        element.onerror = () => fail(new Error('bundletags: could not load ' + resolve(url)))
        if (text) element.textContent = text
        document.head.append(element)
        if (text) done()
      }))
    }
    return loads.get(key)
  }
  const parsed = new Promise((done) => {
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', done)
    else done()
  })
  const show = (element) => parsed.then(() => ((job.mount && document.querySelector(job.mount)) || document.body).append(element))

  const panel = create('div', {}, 'box-sizing:border-box;max-width:20rem;margin:2rem auto;padding:0 1rem;text-align:center')
  const bar = create('div', { role: 'progressbar', 'aria-label': 'Loading', 'aria-valuemin': 0, 'aria-valuemax': 100, 'aria-valuenow': 0 },
    'height:6px;border-radius:3px;overflow:hidden;background:rgba(128,128,128,.25)')
  const fill = create('div', {}, 'width:0;height:100%;border-radius:3px;background:currentColor;transition:width .2s')
  if (job.progress) {
    if (job.logo) panel.append(create('img', { src: job.logo, alt: '' }, 'display:block;max-width:6rem;max-height:4rem;margin:0 auto 1rem'))
    bar.append(fill)
    panel.append(bar)
    show(panel)
  }

  const total = job.styles.length + job.hints.length + 1
  let arrived = 0
  const count = () => {
    const percent = Math.round((100 * ++arrived) / total)
    bar.setAttribute('aria-valuenow', percent)
    fill.style.width = percent + '%'
  }
  if (job.importMap) {
    // Its URLs start from this script, and not from the host page.
    const absolute = (url) => (/^\\.{0,2}\\//.test(url) ? resolve(url) : url)
    const rebase = (part) => part && typeof part === 'object'
      ? Object.fromEntries(Object.entries(part).map(([key, value]) => [absolute(key), rebase(value)]))
      : absolute(part)
    load('script', { type: 'importmap', text: JSON.stringify(rebase(JSON.parse(job.importMap))) })
  }
  // Everything downloads at once. Scripts then run in order, and none runs after one that failed.
  const styles = job.styles.map((tag) => load('link', tag).then(count))
  for (const tag of job.hints) load('link', tag).then(count, () => {})
  const run = (before, tag) => before.then(() => load('script', tag))
  job.scripts.reduce(run, Promise.all([parsed, ...styles])).then(count, (error) => {
    console.error(error)
    const message = create('p', { role: 'alert' }, 'margin:1rem;padding:.75rem 1rem;border-radius:6px;background:#fdecea;color:#8a1c12')
    message.textContent = 'This content could not be loaded. Reload the page to try again.'
    return show(message)
  }).then(() => panel.remove())
}`
