packages:
  - packages/*
  - spec-tests

# esbuild's binary comes in a package of its own, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild

# .npmrc silences npm's banner, and would hide pnpm's errors too.
loglevel: info
