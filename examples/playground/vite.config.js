import { defineConfig } from 'vite'

// With relative URLs, the build works under any path.
export default defineConfig({ base: './' })
