import type { OwnedBytes, SecretInput } from '@saltworks/core';
import { allocate, encodeText, integerArgument, refuseIgnored, secretArgument } from '@saltworks/core/internal';
import { chacha20 } from '@saltworks/primitives/chacha20';

export const SEED_BYTES = 32;

/** 2^32 blocks of 64 bytes, after which the counter would wrap. */
const MAX_BYTES = 0x40_0000_0000;

/** Expands `seed` into `length` bytes, the same ones every time. Matches `randombytes_buf_deterministic`. */
export function randomBytesFromSeed<const Size extends number>(length: Size, seed: SecretInput<32>): OwnedBytes<Size> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const key = secretArgument(seed, 'seed', SEED_BYTES);
  const bytes = allocate(integerArgument(length, 'length', 0, MAX_BYTES));
  chacha20.xor(bytes, undefined, encodeText('LibsodiumDRG', 'nonce'), key);
  return bytes as OwnedBytes<Size>;
}
