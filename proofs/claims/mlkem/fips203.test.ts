import { createHash } from 'node:crypto';
import { ml_kem768 } from '@noble/post-quantum/ml-kem.js';
import { expect, test } from 'vitest';
import { exactly, sum } from '../../kinds/integers.ts';
import { compress, decompress, inverseNtt, multiplyNtts, noise, ntt, Q, reduced } from './fips203.ts';

const hash = (name, outputLength, ...parts) =>
  createHash(name, { outputLength })
    .update(Buffer.concat(parts.map((part) => Buffer.from(part))))
    .digest();

function fields(bytes, bits) {
  const all = BigInt(`0x${Buffer.from(bytes).reverse().toString('hex')}`);
  return Array.from({ length: (8 * bytes.length) / bits }, (_, at) =>
    Number(BigInt.asUintN(bits, all >> BigInt(at * bits))),
  );
}

const plus = (...polynomials) => polynomials[0].map((_, at) => sum(...polynomials.map((f) => f[at])));

test('the specification encrypts as noble does', () => {
  const { publicKey } = ml_kem768.keygen(new Uint8Array(64).fill(7));
  const message = hash('sha3-256', 32, 'message');
  const { cipherText } = ml_kem768.encapsulate(publicKey, message);

  const seed = hash('sha3-512', 64, message, hash('sha3-256', 32, publicKey)).subarray(32);
  const drawn = (counter) =>
    fields(hash('shake256', 128, seed, [counter]), 4)
      .map(noise)
      .map(exactly);
  const matrix = (i, j) => fields(hash('shake128', 840, publicKey.subarray(1152), [i, j]), 12).filter((x) => x < Q);
  const key = (j) => fields(publicKey.subarray(384 * j, 384 * (j + 1)), 12);
  const y = [0, 1, 2].map((j) => ntt(drawn(j)));
  const timesY = (entry) => inverseNtt(plus(...y.map((f, j) => multiplyNtts(entry(j).map(exactly), f))));
  const compressed = (f, bits) => f.map(({ min }) => compress(reduced(Number(min % BigInt(Q))), bits));

  const u = [0, 1, 2].flatMap((i) =>
    plus(
      timesY((j) => matrix(i, j)),
      drawn(3 + i),
    ),
  );
  const v = plus(
    timesY(key),
    drawn(6),
    fields(message, 1).map((bit) => exactly(decompress(bit, 1))),
  );
  expect(compressed(u, 10)).toEqual(fields(cipherText.subarray(0, 960), 10));
  expect(compressed(v, 4)).toEqual(fields(cipherText.subarray(960), 4));
});
