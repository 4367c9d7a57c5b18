packages:
  # For Changesets, which versions the root package.
  - .
  - packages/*
  - examples/*
  - tests
  - bench

# Their binaries arrive as optional dependencies, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - bun
  - core-js
  - deno
  - esbuild
  - workerd
