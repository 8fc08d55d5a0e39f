import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { refusalOf } from '../cells.ts';
import { loadClaims, shippedFiles } from '../kernels.ts';
import { shipped } from './plant.ts';
import { planted } from './rewrites.ts';

const claims = await loadClaims();
/** The probe only tells whether an engine compiles Wasm. It stores nothing of a secret. */
const kernels = shippedFiles()
  .map((file) => basename(file, '.wasm'))
  .filter((kernel) => kernel !== 'probe');

async function firstRefusal(kernel, properties, bytes) {
  for (const claim of claims.filter((each) => each.kernel === kernel && properties.includes(each.property))) {
    const refusal = await refusalOf(claim, bytes);
    if (refusal) return refusal;
  }
  return 'it passed';
}

describe.each(kernels)('%s', (kernel) => {
  test.each([
    ['a fault for one value of one word', 'fault', ['arithmetic', 'formulas', 'specification']],
    ['a branch on a secret', 'branch', ['constant time']],
    ['an address from a secret', 'address', ['constant time']],
    ['a secret stored where nothing wipes', 'stray', ['regions']],
  ])('is refused with %s', async (_, plant, properties) => {
    const refusal = await firstRefusal(kernel, properties, planted(shipped(kernel), plant));
    expect(refusal).not.toMatch(/it passed|is not understood|the prover stopped/);
  });
});
