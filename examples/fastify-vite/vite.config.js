import { defineConfig } from 'vite'

export default defineConfig({
  build: {
    manifest: true,
    // A file that Vite inlines is not in the manifest, and the layout asks for the logo.
    assetsInlineLimit: 0,
    rolldownOptions: { input: { app: 'src/app.js', plants: 'src/plants.js' } },
  },
})
