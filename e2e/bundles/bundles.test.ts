import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { withEsbuild, withVite, withWebpack } from './bundlers.ts';

/** Minified and gzipped, in kB of 1,000 bytes. */
const BUDGETS = [
  { name: 'secretbox', namespace: 'secretbox', imports: ['encrypt', 'decrypt'], kernels: 1, budget: 10, portable: 6.5 },
  { name: 'sealed-box', namespace: 'sealedBox', imports: ['seal'], kernels: 3, budget: 20, portable: 12 },
  {
    name: 'secretstream',
    namespace: 'secretstream',
    imports: ['encryptStream', 'decryptStream'],
    kernels: 1,
    budget: 12,
    portable: 9,
  },
  { name: 'sign', namespace: 'sign', imports: ['verify'], kernels: 3, budget: 19, portable: 12.5 },
  {
    name: 'encoding',
    namespace: 'encoding',
    imports: ['toBase64', 'fromBase64', 'decodeUtf8'],
    kernels: 1,
    budget: 6.5,
    portable: 4.5,
  },
];

const kilobytes = (script) => gzipSync(script).length / 1000;
/** Every Wasm binary starts with a zero and "asm". */
const kernelsIn = (script) => script.match(/(\\0|\\x00|\\u0000)asm/g)?.length ?? 0;

describe.each(BUDGETS)('$name', ({ name, namespace, imports, kernels, budget, portable }) => {
  const use = (prefix) => `globalThis.used = [${imports.map((member) => prefix + member)}];`;
  const scoped = `import { ${imports} } from '@saltworks/${name}'; ${use('')}`;
  const umbrella = `import { ${namespace} } from 'saltworks'; ${use(`${namespace}.`)}`;

  test(`fits ${budget} kB with only its own kernels, and ${portable} kB with none`, async () => {
    const [full, bare] = [await withEsbuild(scoped), await withEsbuild(scoped, ['saltworks-portable'])];
    console.log(`${name}: ${kilobytes(full)} kB, portable ${kilobytes(bare)} kB`);
    expect([kernelsIn(full), kernelsIn(bare)]).toEqual([kernels, 0]);
    expect(kilobytes(full)).toBeLessThanOrEqual(budget);
    expect(kilobytes(bare)).toBeLessThanOrEqual(portable);
  });

  test.each([
    ['Vite', withVite],
    ['webpack', withWebpack],
  ])('%s shakes the umbrella as well as the scoped package', async (_, bundle) => {
    const [alone, within] = [await bundle(scoped), await bundle(umbrella)];
    expect(kernelsIn(within)).toBe(kernels);
    // Minifiers name things differently from bundle to bundle.
    expect(kilobytes(within)).toBeLessThan(1.02 * kilobytes(alone));
  });
});

test('importing everything and using nothing leaves nothing', async () => {
  expect(await withEsbuild("import * as unused from 'saltworks';")).toBe('');
});
