import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { withEsbuild } from './bundlers.ts';

/** The labels of the other stanzas, and part of Keccak's round constants, which ML-KEM needs. */
const OTHER_KINDS = [/v1\/scrypt/, /org\/mlkem768x25519/, /v1\/ssh-ed25519/, /32898,\s*0,\s*32771/];

const using = (entry) => `import { encrypt, decrypt } from '${entry}'; globalThis.used = [encrypt, decrypt];`;
const kindsIn = (script) => OTHER_KINDS.filter((mark) => mark.test(script));

test.each([
  [30.8, []],
  [22, ['saltworks-portable']],
])('age/x25519 fits %d kB under the conditions %j, with no other kind of recipient', async (budget, conditions) => {
  const script = await withEsbuild(using('@saltworks/age/x25519'), conditions);
  expect(kindsIn(script)).toEqual([]);
  expect(gzipSync(script).length / 1000).toBeLessThanOrEqual(budget);
});

test('the main entry has every kind', async () => {
  expect(kindsIn(await withEsbuild(using('@saltworks/age')))).toEqual(OTHER_KINDS);
});
