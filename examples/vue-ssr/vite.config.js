import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

export default defineConfig(({ isSsrBuild }) => ({
  plugins: [vue()],
  // The SSR manifest finds the chunk of a component that is not itself imported lazily.
  build: isSsrBuild ? {} : { manifest: true, ssrManifest: true },
}))
