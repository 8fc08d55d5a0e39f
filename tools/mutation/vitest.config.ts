// The tests that may kill a mutant: the libraries' own and the vectors, on Wasm. The evidence is too slow to run for each.
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import base from '../../vitest.config.ts';
import { ROOT, SOURCE_CONDITION } from '../workspace.ts';

const config: ViteUserConfig = defineConfig({
  root: ROOT,
  resolve: base.resolve,
  ssr: { resolve: { conditions: [SOURCE_CONDITION] } },
  test: {
    include: [
      'packages/crypto/{aead,auth,secretbox,secretstream}/**/*.test.ts',
      'packages/formats/{age,keys}/**/*.test.ts',
      'packages/foundation/primitives/src/{aes,kernel,stream}/**/*.test.ts',
    ],
    exclude: base.test?.exclude,
    env: { BACK_END: 'wasm' },
    testTimeout: base.test?.testTimeout,
  },
});

export default config;
