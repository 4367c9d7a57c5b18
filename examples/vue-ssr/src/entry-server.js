import { renderToString } from 'vue/server-renderer'
import { createMemoryHistory } from 'vue-router'
import { createApp } from './app.js'

/** The HTML, with the source path of each component in it; or nothing if there is no such page. */
export async function render(url) {
  const { app, router } = createApp(createMemoryHistory())
  await router.push(url)
  if (router.currentRoute.value.matched.length === 0) return undefined
  const context = {}
  const html = await renderToString(app, context)
  return { html, modules: context.modules }
}
