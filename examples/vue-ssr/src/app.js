import { createSSRApp } from 'vue'
import { createRouter } from 'vue-router'
import Layout from './Layout.vue'

const routes = [
  { path: '/', component: () => import('./pages/Home.vue') },
  { path: '/trails', component: () => import('./pages/trails/index.js') },
  { path: '/weather', component: () => import('./pages/Weather.vue') },
]

export function createApp(history) {
  const router = createRouter({ history, routes })
  return { app: createSSRApp(Layout).use(router), router }
}
