import { defineConfig } from 'vite'

export default defineConfig({
  build: {
    manifest: true,
    // The layout asks for the logo, which must therefore be a file of its own.
    assetsInlineLimit: 0,
    rolldownOptions: { input: { app: 'src/app.js', tea: 'src/tea.js' } },
  },
})
