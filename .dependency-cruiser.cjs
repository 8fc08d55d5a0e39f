/** Imports point down this list, never up. Within one layer they form no cycle. */
const LAYERS = [
  'apps|e2e|evidence|proofs',
  'vectors',
  'packages/saltworks',
  'packages/compat',
  'packages/adapters',
  'packages/formats',
  'packages/crypto',
  // Above the primitives because a seeded stream of random bytes is ChaCha20.
  // So is encoding, for its kernel.
  'packages/foundation/(?:random|encoding)',
  'packages/foundation/primitives',
  'packages/foundation/memory',
  'packages/foundation/core',
  'packages/foundation/wasm-builder',
];

const PACKAGE = '^(packages/saltworks|packages/[^/]+/[^/]+|apps/[^/]+|e2e|evidence|vectors)/';
const TEST = '\\.test(-d)?\\.ts$|^packages/[^/]+/[^/]+/test/';
const BUILD_TIME = '\\.(build|emit)\\.ts$|^packages/foundation/wasm-builder/';
const SHIPPED = { path: '^packages/', pathNot: [TEST, BUILD_TIME] };

const rules = [
  ...LAYERS.slice(1).map((layer, index) => ({
    name: 'imports-point-down',
    from: { path: `^(${layer})/` },
    to: { path: LAYERS.slice(0, index + 1).map((above) => `^(${above})/`) },
  })),
  { name: 'no-cycles', from: {}, to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } } },
  {
    name: 'other-packages-by-name',
    from: { path: PACKAGE, pathNot: '^(e2e|evidence|apps/bench/runner)/' },
    to: { dependencyTypes: ['local'], pathNot: '^$1/' },
  },
  { name: 'declared-imports-only', from: SHIPPED, to: { couldNotResolve: true } },
  { name: 'the-prover-trusts-no-generator', from: { path: '^proofs/' }, to: { path: BUILD_TIME } },
  { name: 'generators-stay-at-build-time', from: SHIPPED, to: { path: BUILD_TIME } },
  {
    name: 'no-outside-dependencies',
    from: SHIPPED,
    to: { path: 'node_modules' },
  },
  {
    name: 'no-host-modules',
    from: {
      ...SHIPPED,
      pathNot: [
        ...SHIPPED.pathNot,
        '^packages/foundation/random/src/node\\.ts$',
        '^packages/adapters/(node|deno|bun)/',
      ],
    },
    to: { dependencyTypes: ['core'] },
  },
];

module.exports = {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^(apps|e2e|packages)/.*/dist/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['saltworks-source', 'import', 'default'] },
  },
};
