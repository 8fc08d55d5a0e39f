packages:
  - apps/*
  - e2e/*
  - packages/saltworks
  - packages/{foundation,crypto,adapters,compat}/*
  - vectors
updateNotifier: false
ignoredBuiltDependencies: [esbuild]
shellEmulator: true
