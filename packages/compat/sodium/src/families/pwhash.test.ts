import { expect, test } from 'vitest';
import { libsodium } from '#testing';
import sodium from '../index.ts';

const formsOf = (hash) => [hash, `${hash}\n`, ` ${hash}`, `"${hash}"`, hash.split('$').join('$$'), `argon2:${hash}`];

test.each([
  ['crypto_pwhash_str', [1, 8192], 'verify', ['brine']],
  ['crypto_pwhash_str', [1, 8192], 'needs_rehash', [1, 8192]],
  ['crypto_pwhash_scryptsalsa208sha256_str', [32768, 1 << 24], 'verify', ['brine']],
])("a wrapped hash of %s, at %j, gets libsodium's verdict from %s", (family, costs, name, rest) => {
  const forms = formsOf(libsodium[family]('brine', ...costs));
  const verdicts = (library) => forms.map((form) => library[`${family}_${name}`](form, ...rest));
  expect(verdicts(sodium)).toEqual(verdicts(libsodium));
});
