export default defineNuxtConfig({
  compatibilityDate: '2026-06-15',
  devtools: { enabled: false },
  telemetry: false,
  // The icon is empty, so that the browser asks for none.
  app: { head: { title: 'timewords', link: [{ rel: 'icon', href: 'data:,' }] } },
  // On the server, vue-i18n needs the feature flags that the bundler defines.
  build: { transpile: ['vue-i18n'] },
})
