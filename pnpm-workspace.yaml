packages:
  - packages/*
  - examples/*
  - tests
  - bench

# Adapters name core by a version range, as they do once published.
linkWorkspacePackages: true

# Their binaries arrive as optional dependencies, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - core-js
  - esbuild
