import { describePlatform } from '@saltworks/core';
import { generateKey } from '@saltworks/secretbox';
import { describe, expect, test } from 'vitest';
import { loadVectors } from './load.ts';
import * as families from './operations/index.ts';
import { runVectors } from './runner.ts';

const files = loadVectors();

test.each(files)('agrees with $name, and counts every case', (file) => {
  const { backEnd, passed, failed, skipped } = runVectors([file]);
  expect(failed).toEqual([]);
  expect(backEnd).toBe(process.env.BACK_END);
  expect(passed + skipped.length).toBe(file.cases.length);
  if (!file.outside) expect(skipped).toEqual([]);
});

test('has cases of its own for every operation', () => {
  const covered = new Set(files.flatMap(({ cases, outside }) => (outside ? [] : cases.map(({ fn }) => fn))));
  expect(
    Object.values(families)
      .flatMap(Object.keys)
      .filter((fn) => !covered.has(fn)),
  ).toEqual([]);
});

test('leaves the platform as it found it', () => {
  const before = describePlatform();
  const cases = files.flatMap((file) => file.cases).filter(({ fn }) => fn === 'secretbox.encrypt');
  expect(runVectors([{ name: 'sample', cases }]).platform).toEqual(before);
  expect(generateKey().equals(generateKey())).toBe(false);
});

describe('the runner', () => {
  const run = (vector, file = {}, options = {}) => runVectors([{ name: 'sample', cases: [vector], ...file }], options);
  const sum = { fn: 'sodium_add', args: { a: 'ff00', b: '0100' }, out: '0001' };
  const refused = { fn: 'sodium_add', args: { a: 'ff00', b: '01' }, out: false };

  test.each([
    ['wrong bytes', { ...sum, out: '0002' }, 'expected "0002", got "0001"'],
    ['a wrong digest', { ...sum, out: { length: 2, digest: '0000000000000000' } }, 'got {"length":2,'],
    ['a missing refusal', { ...sum, out: false, error: 'WEAK_KEY' }, 'expected WEAK_KEY, got "0001"'],
    ['a refusal with another code', { ...refused, error: 'WEAK_KEY' }, 'threw INVALID_ARGUMENT'],
    ['a throw in place of false', refused, 'expected false, threw INVALID_ARGUMENT'],
    ['a malformed case', { ...sum, args: { a: 'f', b: '0' } }, 'not lower-case hex'],
    ['an unknown function', { ...sum, fn: 'toString' }, 'no operation computes toString'],
  ])('fails %s', (_, vector, detail) => {
    const failed = [{ name: `sample #1 ${vector.fn}`, detail: expect.stringContaining(detail) }];
    expect(run(vector)).toMatchObject({ passed: 0, failed, skipped: [] });
  });

  test('takes any code, but no other error, for the refusal in an outside file', () => {
    expect(run(refused, { outside: true }).passed).toBe(1);
    expect(run({ ...refused, args: { a: 'f' } }, { outside: true }).failed).toHaveLength(1);
  });

  test('names the outside cases that it cannot compute', () => {
    expect(run({ ...sum, fn: 'unheard_of' }, { outside: true }).skipped).toEqual([
      { name: 'sample #1 unheard_of', reason: 'no operation computes unheard_of' },
    ]);
  });

  test('skips a heavy case only when asked', () => {
    expect(run({ ...sum, heavy: true }).passed).toBe(1);
    expect(run(sum, {}, { skipHeavy: true }).passed).toBe(1);
    expect(run({ ...sum, heavy: true }, {}, { skipHeavy: true }).skipped).toHaveLength(1);
  });
});
