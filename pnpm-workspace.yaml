packages:
  - packages/*
  - apps/*
  - test-support
  - bench

# tap rewrites files of its own under node_modules; hard links would carry that into the shared store.
packageImportMethod: clone-or-copy

allowBuilds:
  msgpackr-extract: false
