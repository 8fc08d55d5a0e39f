// The proofs of constant time and of regions cover the calls that their contracts declare. The drivers must make no other.
import { expect, test } from 'vitest';
import { instanceOf, SECRET } from '../../proofs/claims/access/contract.ts';
import { CONTRACTS } from '../../proofs/claims/access/contracts.ts';
import { factorsOf, least } from '../../proofs/kinds/linear.ts';
import { KERNEL_FILES } from './kernel-files.ts';
import { watchKernels } from './watch-kernels.ts';

/** Solves for the call's variables, one argument after another, and in each the largest factor first. */
function covers({ call, box }, parameters, publicWord) {
  if ((call.publicWord ?? publicWord) !== publicWord || call.with.length !== parameters.length) return false;
  const left = [...box];
  return call.with.every((form, place) => {
    if (form === SECRET) return true;
    const factors = [...factorsOf(form).entries()].filter(([, factor]) => factor > 0);
    for (const [index, factor] of factors.sort((a, b) => b[1] - a[1])) {
      const [min, max] = left[index];
      const value = Math.min(max, min + Math.max(0, Math.floor((parameters[place] - least(form, left)) / factor)));
      left[index] = [value, value];
    }
    return least(form, left) === parameters[place];
  });
}

test.runIf(KERNEL_FILES.length > 0)('the drivers make only the calls that the proofs cover', async () => {
  const seen = new Set();
  const undeclared = [];
  watchKernels(KERNEL_FILES, (kernel, name) => {
    const { exports, publicWord } = CONTRACTS[kernel];
    const declared = [exports[name] ?? []].flat().map(instanceOf);
    return (parameters, { buffer }) => {
      const word = publicWord && new Uint8Array(buffer)[publicWord.at];
      const call = `${kernel}.${name}(${parameters}) ${word ?? ''}`;
      if (seen.has(call)) return;
      seen.add(call);
      const [from, to] = parameters;
      const isDeclared =
        name === 'wipe'
          ? from >= 0 && from <= to && to <= buffer.byteLength
          : declared.some((instance) => covers(instance, parameters, word));
      if (!isDeclared) undeclared.push(call);
    };
  });
  const { OPERATIONS, prepare } = await import('../operations/index.ts');
  for (const operation of OPERATIONS) {
    const { plaintexts, run } = prepare(operation, 0, 37);
    await run();
    if (!plaintexts.some(({ length }) => length === 37)) continue;
    for (const length of [0, 16_384, 33_333]) await prepare(operation, 0, length).run();
  }
  expect(undeclared).toEqual([]);
  const called = new Set([...seen].map((call) => call.split('.')[0]));
  expect(Object.keys(CONTRACTS).filter((kernel) => !called.has(kernel) && !/-wide|probe/.test(kernel))).toEqual([]);
});
