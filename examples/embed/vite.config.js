import { defineConfig } from 'vite'

export default defineConfig({
  // Chunks and styles then find their files from their own URL, not from the host page's.
  base: './',
  build: { manifest: true, assetsInlineLimit: 0, rolldownOptions: { input: { widget: 'src/widget.js' } } },
})
