// Every test of the libraries runs twice, from source: on the Wasm kernels, and on the portable code.
import { dirname, join } from 'node:path';
import {
  defaultExclude,
  defineConfig,
  type Plugin,
  type TestProjectInlineConfiguration,
  type ViteUserConfig,
} from 'vitest/config';
import { flavoredFile, PORTABLE } from './tools/flavors.ts';
import { ROOT, SOURCE_CONDITION } from './tools/workspace.ts';

const portableKernels: Plugin = {
  name: 'portable-kernels',
  enforce: 'pre',
  resolveId: (specifier, importer) => importer && flavoredFile(PORTABLE, dirname(importer), specifier),
};

function backEnd(name: string, plugins: Plugin[], exclude: string[] = []): TestProjectInlineConfiguration {
  return {
    extends: true,
    plugins,
    ssr: { resolve: { conditions: [SOURCE_CONDITION] } },
    test: { name, include: ['{evidence,packages,vectors}/**/*.test.ts'], exclude, env: { BACK_END: name } },
  };
}

/** These load the back ends that they need for themselves, so once is enough. */
const OWN_BACK_END = ['evidence/field/hosts.test.ts', 'evidence/constant-time/leaky.test.ts'];
const PACKED = 'e2e/{install,release}/**/*.test.ts';

const config: ViteUserConfig = defineConfig({
  resolve: { alias: { '#testing': join(ROOT, 'tools/testing/index.ts') } },
  test: {
    exclude: [...defaultExclude, ...(process.env.SALTWORKS_LONG ? [] : ['**/*.long.test.ts'])],
    maxWorkers: '100%',
    // Failures and the totals.
    reporters: 'minimal',
    testTimeout: 300_000,
    hookTimeout: 600_000,
    projects: [
      backEnd('wasm', []),
      backEnd('portable', [portableKernels], OWN_BACK_END),
      // These run what was built, mostly as processes.
      { extends: true, test: { name: 'built', include: ['{apps,e2e,tools}/**/*.test.ts'], exclude: [PACKED] } },
      // These plant faults in the kernels, and see the prover refuse them.
      { extends: true, test: { name: 'proofs', include: ['proofs/**/*.test.ts'] } },
      // These share one set of tarballs.
      { extends: true, test: { name: 'packed', include: [PACKED], globalSetup: 'e2e/release/pack.ts' } },
    ],
  },
});

export default config;
