import { defineConfig } from 'vite'
import { entries } from './entries.js'

export default defineConfig({
  base: '/static/',
  // A file that Vite inlines is not in the manifest, and the layout asks for the logo.
  build: { manifest: true, assetsInlineLimit: 0, rolldownOptions: { input: entries } },
})
