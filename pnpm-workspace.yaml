packages:
  - apps/*
  - e2e
  - evidence
  - packages/saltworks
  - packages/{foundation,crypto,formats,adapters,compat}/*
  - proofs
  - tools/{mutation,reference}
  - vectors
updateNotifier: false
onlyBuiltDependencies: [bun]
ignoredBuiltDependencies: [argon2, deno, esbuild, sharp, workerd]
shellEmulator: true
