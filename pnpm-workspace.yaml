packages:
  - packages/*
  - locales
  - examples/next
  - examples/nuxt
  - examples/playground
  - examples/sveltekit
  - tests/engines
  - bench
  - site

catalog:
  # Each package checks its own types, which only the native compiler does quickly enough.
  # The root keeps TypeScript 5, whose API the build and knip need.
  typescript: ~7.1.2
