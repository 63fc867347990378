packages:
  - packages/*
  - examples/*
  - test
  - test/react-*
  # Heavy, and installed only by the commands that need them.
  - '!examples/next'

verifyDepsBeforeRun: install
ignoredBuiltDependencies:
  - esbuild
  - msw
  - unrs-resolver
