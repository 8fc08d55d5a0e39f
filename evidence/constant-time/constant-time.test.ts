import { beforeAll, expect, test } from 'vitest';
import { OPERATIONS } from '../operations/index.ts';
import type { Findings } from './compare.ts';
import { EXCEPTIONS } from './exceptions.ts';
import { KERNEL_FILES } from './kernel-files.ts';
import { traceOperations } from './trace-operations.ts';

const { BACK_END } = process.env;

let findings: Findings;
beforeAll(async () => {
  findings = await traceOperations("export { OPERATIONS } from '../operations/index.ts';", KERNEL_FILES);
});

const NAMES = OPERATIONS.map(({ name }) => name);
const covers = ({ operations, sites }, operation, site) => operations.test(operation) && sites.test(site);

test.each(NAMES)('%s takes the same branches and addresses whatever the secret', (name) => {
  const leaks = Object.entries(findings.differences[name]).filter(
    ([site]) => !EXCEPTIONS.some((exception) => covers(exception, name, site)),
  );
  expect(Object.fromEntries(leaks)).toEqual({});
  expect(findings.endings[name]).toContain('returns');
});

test('compares refusals too, wherever something is opened', () => {
  const opening = NAMES.filter((name) => /\.open|secretstream.*decrypt/i.test(name));
  expect(opening).not.toEqual([]);
  expect(opening.filter((name) => findings.endings[name].length < 2)).toEqual([]);
});

test.each(EXCEPTIONS.filter(({ backEnd = BACK_END }) => backEnd === BACK_END))('needs: $reason', (exception) => {
  const isNeeded = ([name, sites]) => Object.keys(sites).some((site) => covers(exception, name, site));
  expect(Object.entries(findings.differences).some(isNeeded)).toBe(true);
});

test.runIf(BACK_END === 'wasm')('compares the arguments of every export that a driver calls', () => {
  const unreached = findings.unreached.flatMap(
    (site) => site.match(/^\S+\.wasm: call of \w+(?=, argument count)/) ?? [],
  );
  expect(unreached.sort()).toEqual([
    // The password drivers wipe with `fill`, and the curve's formulas have these two inline.
    'argon2.wasm: call of wipe',
    'edwards25519.wasm: call of addSub',
    'edwards25519.wasm: call of swap',
    // Only a function that is not recorded calls it.
    'mlkem768.wasm: call of sampleUniformVartime',
    'probe.wasm: call of wipe',
    'scrypt.wasm: call of wipe',
  ]);
});

test.runIf(BACK_END === 'portable')(
  'reaches every index of every portable twin, but for the making of constants',
  () => {
    expect(
      findings.unreached.filter((site) =>
        /\/(portable|generated\/\w+)\.ts (?!createPortableField:)\S*: index /.test(site),
      ),
    ).toEqual([]);
  },
);
