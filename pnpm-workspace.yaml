packages:
  - packages/*
  - locales
  - examples/playground
  - tests/engines
  - bench
