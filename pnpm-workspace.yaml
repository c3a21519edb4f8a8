packages:
  - packages/*
  - benchmarks

ignoredBuiltDependencies:
  - esbuild
updateNotifier: false
