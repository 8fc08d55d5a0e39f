// Mistakes that the check must find, and a few functions that it must pass.
import { SaltworksError } from '@saltworks/core';
import { type Operation, operation } from '../operations/operation.ts';

const TABLE = Uint8Array.from({ length: 256 }, (_, index) => index ^ 0x63);

function countOdd(secret: Uint8Array): number {
  let count = 0;
  for (let index = 0; index < secret.length; index++) if (secret[index] & 1) count++;
  return count;
}

const countOddVartime = (secret: Uint8Array) => countOdd(secret);

function isZero(secret: Uint8Array): boolean {
  let bits = 0;
  for (let index = 0; index < secret.length; index++) bits |= secret[index];
  return bits === 0;
}

const parity = (byte: number) => (byte & 1 ? 'odd' : 'even');

/** Runs long enough to be optimised, with `parity` inlined. */
function hotLoop(secret: Uint8Array): number {
  let letters = 0;
  for (let turn = 0; turn < 3_000_000; turn++) letters += parity(turn === 2_999_999 ? secret[0] : turn).length;
  return letters;
}

function openEarly(tag: Uint8Array, expected: Uint8Array): void {
  for (let index = 0; index < tag.length; index++) {
    if (tag[index] !== expected[index]) throw new SaltworksError('AUTHENTICATION_FAILED', 'the tag is wrong');
  }
}

function reduceInPlace(secret: Uint8Array): number {
  const words = [secret[0] << 8];
  words[0] %= 3329;
  return words[0];
}

const viewOf = (secret: Uint8Array) => new DataView(secret.buffer, secret.byteOffset);
const textOf = (secret: Uint8Array) => String.fromCharCode(...secret);

/** None has a branch or an index of its own that depends on the secret. */
const WITHOUT_BRANCHES: Record<string, (secret: Uint8Array) => unknown> = {
  every: (secret) => secret.every((byte) => byte === 0),
  some: (secret) => secret.some(Boolean),
  find: (secret) => secret.find((byte) => byte > 127),
  findIndex: (secret) => TABLE.findIndex((entry) => entry >= secret[0]),
  filter: (secret) => secret.filter((byte) => byte > 127),
  'every.call': (secret) => Array.prototype.every.call(secret, (byte) => byte === 0),
  indexOf: (secret) => secret.indexOf(0),
  lastIndexOf: (secret) => TABLE.lastIndexOf(secret[0]),
  includes: (secret) => secret.includes(0),
  startsWith: (secret) => textOf(secret).startsWith('\0'),
  test: (secret) => /^\0+$/.test(textOf(secret)),
  compare: (secret) => Buffer.compare(secret, TABLE),
  sort: (secret) => secret.slice().sort(),
  'equal strings': (secret) => textOf(secret) === textOf(TABLE),
  remainder: (secret) => secret[0] % 7,
  'remainder in place': reduceInPlace,
  dividend: (secret) => (secret[0] * 2 ** -10) / 3,
  divisor: (secret) => 1000 / (secret[0] + 1),
  BigInt: (secret) => BigInt(secret[0]) * 3n,
  'BigInt as a callback': (secret) => Array.from(secret, BigInt).reduce((sum, byte) => (sum << 8n) + byte),
  getBigUint64: (secret) => viewOf(secret).getBigUint64(0) + 1n,
  'public operands': (secret) => [secret.length % 7, BigInt(secret.length) / 3n, TABLE.includes(secret.length)],
  'a public verdict': (secret) => [secret].every(({ length }) => length === 32),
};

const ofSecret = (variant: string, subject: (secret: Uint8Array) => unknown) =>
  operation(subject, (draw) => [draw.key(32)], { variant });

export function leakyOperations(kernel: number[]): Operation[] {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(kernel)));
  const wipe = exports.wipe as (from: number, to: number) => void;
  const withCopy = (tag: Uint8Array) => [tag, tag.slice()];
  return [
    ofSecret('argument', (secret) => wipe(0, secret[0])),
    ofSecret('public argument', (secret) => wipe(0, secret.length)),
    ...Object.entries(WITHOUT_BRANCHES).map(([name, subject]) => ofSecret(name, subject)),
    ofSecret('countOdd', countOdd),
    ofSecret('countOddVartime', countOddVartime),
    ofSecret('after Vartime', (secret) => (countOddVartime(secret) > 0 ? 'some' : 'none')),
    ofSecret('isZero', isZero),
    ofSecret('hotLoop', hotLoop),
    ofSecret('table', (secret) => TABLE[secret[0]]),
    ofSecret('alphabet', (secret) => '0123456789abcdef'.charAt(secret[0] & 15)),
    operation(openEarly, (draw) => withCopy(draw.key(16)), { variant: 'openEarly' }),
  ];
}
