packages:
  - packages/*
  - locales
  - examples/next
  - examples/playground
  - tests/engines
  - bench
