// Terms that are constants compute themselves, so the specifications run as they stand.
import { createCipheriv, randomBytes } from 'node:crypto';
import sodium from 'libsodium-wrappers-sumo';
import { expect, test } from 'vitest';
import { concat, constant, lanes, type Term, xor } from '../../wasm/terms.ts';
import { cipher, invCipher, keyExpansion } from './cipher.ts';
import { AEGIS, counterBlock, ghashStep, update } from './modes.ts';

const termOf = (bytes: Uint8Array): Term => concat([...bytes].map((byte) => constant(8, byte)));
const hexOf = (terms: Term[]) => Buffer.from(lanes(concat(terms), 8).map(({ value }) => Number(value))).toString('hex');

test("AES-128 and its inverse are Node's", () => {
  const [key, block] = [randomBytes(16), randomBytes(16)];
  const encrypted = createCipheriv('aes-128-ecb', key, null).update(block);
  const keys = keyExpansion(termOf(key));
  expect(hexOf([cipher(termOf(block), keys)])).toBe(encrypted.toString('hex'));
  expect(hexOf([invCipher(termOf(encrypted), keys)])).toBe(block.toString('hex'));
});

test("the counter mode and GHASH make Node's AES-256-GCM", () => {
  const [key, nonce, message] = [32, 12, 32].map((length) => randomBytes(length));
  const peer = createCipheriv('aes-256-gcm', key, nonce);
  const expected = Buffer.concat([peer.update(message), peer.final(), peer.getAuthTag()]);
  const keys = keyExpansion(termOf(key));
  const stream = (counter: number) => cipher(counterBlock(termOf(nonce), constant(32, counter)), keys);
  const blocks = lanes(termOf(message), 128).map((block, index) => xor(block, stream(2 + index)));
  const [zero, lengths] = [constant(128, 0), constant(128, 1n << 112n)];
  const hash = [...blocks, lengths].reduce((sum, block) => ghashStep(sum, block, cipher(zero, keys)), zero);
  expect(hexOf([...blocks, xor(hash, stream(1))])).toBe(expected.toString('hex'));
});

const fibonacci = [0, 1];
while (fibonacci.length < 32) fibonacci.push((fibonacci[fibonacci.length - 1] + fibonacci[fibonacci.length - 2]) % 256);
const [c0, c1] = lanes(termOf(Uint8Array.from(fibonacci)), 128);

/** The draft's `Init`: the first state, and the messages that update it. */
const INIT = {
  aegis128l: ([k]: Term[], [n]: Term[]): [Term[], Term[][]] => [
    [xor(k, n), c1, c0, c1, xor(k, n), xor(k, c0), xor(k, c1), xor(k, c0)],
    Array(10).fill([n, k]),
  ],
  aegis256: ([k0, k1]: Term[], [n0, n1]: Term[]): [Term[], Term[][]] => [
    [xor(k0, n0), xor(k1, n1), c1, c0, xor(k0, c0), xor(k1, c1)],
    Array(4)
      .fill([[k0], [k1], [xor(k0, n0)], [xor(k1, n1)]])
      .flat(),
  ],
};

test.each([
  ['aegis128l', 16],
  ['aegis256', 32],
] as const)("%s's update and keystream are libsodium's", async (name, keyBytes) => {
  await sodium.ready;
  const [key, nonce] = [randomBytes(keyBytes), randomBytes(keyBytes)];
  const [first, messages] = INIT[name](lanes(termOf(key), 128), lanes(termOf(nonce), 128));
  const state = messages.reduce((earlier, message) => update(AEGIS[name], earlier, message), first);
  const stream = hexOf(AEGIS[name].keystream(state));
  const sealed = sodium[`crypto_aead_${name}_encrypt`](new Uint8Array(32), null, null, nonce, key, 'hex');
  expect(stream).toBe(sealed.slice(0, 32 * AEGIS[name].absorbing.length));
});
