import { readBytes } from '../src/format.ts';
import type { Variant } from './boxes.ts';
import { range } from './inputs.ts';
import { accepted, call } from './libsodium.ts';

export const BOX_VARIANTS: Variant[] = [
  { prefix: 'crypto_box', name: 'box' },
  { prefix: 'crypto_box_curve25519xchacha20poly1305', name: 'box/xchacha20' },
];

/** Its public key is a55f5d40…f508ab31. */
export const FIXED_SECRET_KEY: Uint8Array = readBytes(
  '4a0d2036e4829b2da172fea575a568a74a9740e86a7fc4195fe34c6dcac99976',
);

/** A bit of each byte. Every case costs a curve operation, and secretbox already flips all 128. */
export const SOME_TAG_BITS: number[] = range(16).map((byte) => 8 * byte + (byte % 8));

export function publicKeyOf(secretKey: Uint8Array): Uint8Array {
  return accepted(call('crypto_scalarmult_base', { output: 32 }, secretKey));
}
