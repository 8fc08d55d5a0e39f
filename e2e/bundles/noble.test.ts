import { describe, expect, test } from 'vitest';
import { withEsbuild, withVite, withWebpack } from './bundlers.ts';

/** Text from the errors of each part of noble, which survives minifying. */
const MARKS = { hashes: 'expected Uint8Array', keccak: 'XOF is not enabled', mlkem: 'wrong publicKey modulus' };

describe.each([
  ['esbuild', withEsbuild],
  ['Vite', withVite],
  ['webpack', withWebpack],
])('%s', (_, bundle) => {
  test.each([
    ['* as all', '@saltworks/hash', 'all', []],
    ['{ hash, box }', 'saltworks', 'hash, box', []],
    ['{ sha3_256 }', 'saltworks/hash/sha3', 'sha3_256', ['hashes', 'keccak']],
    ['{ kem }', 'saltworks', 'kem', ['hashes', 'keccak', 'mlkem']],
  ])('bundles only the noble code that %s from %s needs', async (names, from, used, expected) => {
    const script = await bundle(`import ${names} from '${from}'; globalThis.used = [${used}];`);
    expect(Object.keys(MARKS).filter((part) => script.includes(MARKS[part]))).toEqual(expected);
  });
});
