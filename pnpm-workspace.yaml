packages:
  - packages/*
  - examples/*
  - tests
  - bench

# Adapters name core by a version range, as they do once published.
linkWorkspacePackages: true

# Their binaries arrive as optional dependencies, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - bun
  - core-js
  - deno
  - esbuild
  - workerd
