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

overrides:
  # next-intl, in tests/engines, depends on SWC. pnpm would also install it for these two, where it is an optional
  # peer that we do not use. That would add a large download to `npm start` and `npm test`.
  tsup>@swc/core: "-"
  minimizer-webpack-plugin>@swc/core: "-"
