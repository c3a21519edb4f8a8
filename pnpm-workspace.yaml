packages:
  - packages/*
  - benchmarks

ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
updateNotifier: false
