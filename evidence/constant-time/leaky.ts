// Mistakes that the check must find, and a few functions that it must pass.
import { SaltworksError } from '@saltworks/core';
import { type Operation, operation } from '../operations/operation.ts';
import { kernelOperation } from './kernel-operation.ts';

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

const ofSecret = (variant: string, subject: (secret: Uint8Array) => unknown) =>
  operation(subject, (draw) => [draw.key(32)], { variant });

/** The exports of `kernel` that are in `names` take the address of a secret. */
export function leakyOperations(kernel: number[], names: string[]): Operation[] {
  const withCopy = (tag: Uint8Array) => [tag, tag.slice()];
  return [
    ...names.map((name) => kernelOperation(name, kernel, (exports) => exports[name](0))),
    kernelOperation('argument', kernel, ({ wipe }, secret) => wipe(0, secret[0])),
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
