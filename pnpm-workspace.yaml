packages:
  - packages/*
  - locales
