import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { instrumentJavaScript } from './instrument-javascript.ts';
import { KERNEL_FILES } from './kernel-files.ts';
import { traceOperations } from './trace-operations.ts';

describe('the check', () => {
  let differences = {};
  beforeAll(async () => {
    const probe = KERNEL_FILES.find((file) => file.endsWith('probe.wasm'));
    const source = `
      import { leakyOperations } from './leaky.ts';
      export const OPERATIONS = leakyOperations([${[...readFileSync(probe)]}]);`;
    ({ differences } = await traceOperations(source, [probe]));
  });

  test.each([
    ['an argument of a kernel', 'argument', 'probe.wasm: call of wipe, argument 1'],
    ['a branch in JavaScript', 'countOdd', 'countOdd: block counts'],
    ['one branch among millions in optimised code', 'hotLoop', 'parity: block counts'],
    ['a branch on what a Vartime function returns', 'after Vartime', 'block counts'],
    ['an index into a table', 'table', 'index secret[0]'],
    ['a position in an alphabet', 'alphabet', 'index secret[0] & 15'],
    ['a comparison of tags that stops early', 'openEarly', 'openEarly: block counts'],
  ])('finds a secret in %s', (_, operation, site) => {
    expect(Object.keys(differences[operation])).toContainEqual(expect.stringContaining(site));
  });

  test.each([
    ...['every', 'some', 'find', 'findIndex', 'filter', 'every.call'].map((name) => [name, 'built-in']),
    ...['indexOf', 'lastIndexOf', 'includes', 'startsWith', 'test', 'compare', 'sort'].map((name) => [
      name,
      'built-in',
    ]),
    ['equal strings', 'comparison'],
    ...['remainder', 'remainder in place', 'dividend', 'divisor'].map((name) => [name, 'division']),
    ...['BigInt', 'BigInt as a callback', 'getBigUint64'].map((name) => [name, 'BigInt']),
  ])('finds a secret in %s, which shows no branch', (operation, kind) => {
    expect(Object.keys(differences[operation])).toContainEqual(expect.stringContaining(`: ${kind} `));
  });

  test('refuses an array of BigInts', () => {
    expect(() => instrumentJavaScript('new BigUint64Array(1);')).toThrow('not known to take constant time');
  });

  test.each(['public argument', 'isZero', 'countOddVartime', 'public operands', 'a public verdict'])(
    'passes %s',
    (operation) => {
      expect(differences[operation]).toEqual({});
    },
  );
});
