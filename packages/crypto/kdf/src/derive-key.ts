import type { Secret, SecretInput } from '@saltworks/core';
import {
  bytesArgument,
  encodeText,
  integerArgument,
  objectArgument,
  optionsArgument,
  refuseIgnored,
  secretArgument,
  uint64Argument,
} from '@saltworks/core/internal';
import { createSecret, randomSecret } from '@saltworks/memory/internal';
import { blake2b } from '@saltworks/primitives/blake2b';

export const KEY_BYTES = 32;
export const CONTEXT_BYTES = 8;
export const MIN_SUBKEY_BYTES = 16;
export const MAX_SUBKEY_BYTES = 64;

export type MasterKey = SecretInput<32, 'kdf master key'>;

export interface DeriveOptions<Size extends number = number> {
  /** What the keys are for: 8 bytes, or a string whose UTF-8 has 8. It need not be secret. */
  context: Uint8Array | string;
  /** Which key: from 0 to 2^64 - 1. From 2^53 on it must be a bigint. */
  id: number | bigint;
  /** From 16 to 64 bytes; 32 by default. Each length gives an unrelated key. */
  length?: Size | undefined;
}

/** Draws a new master key. Matches `crypto_kdf_keygen`. */
export function generateKey(): Secret<32, 'kdf master key'> {
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return randomSecret(KEY_BYTES);
}

/** Checks an id and returns its 8 bytes, little-endian. */
function idArgument(id: unknown): Uint8Array {
  const [low, high] = uint64Argument(id, 'id');
  const bytes = new Uint8Array(8);
  for (let index = 0; index < 4; index++) {
    bytes[index] = low >>> (8 * index);
    bytes[index + 4] = high >>> (8 * index);
  }
  return bytes;
}

/**
 * Derives a subkey, which reveals nothing of the master key or of other subkeys. The master key must be random, never a
 * password. Matches `crypto_kdf_derive_from_key`.
 */
export function deriveKey<Size extends number = 32>(
  masterKey: MasterKey,
  options: DeriveOptions<Size>,
): Secret<NoInfer<Size>> {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  const {
    context,
    id,
    length = KEY_BYTES,
  } = optionsArgument(objectArgument(options, 'options'), ['context', 'id', 'length']);
  const salt = idArgument(id);
  const size = integerArgument(length, 'length', MIN_SUBKEY_BYTES, MAX_SUBKEY_BYTES) as Size;
  return createSecret(size, (subkey) => {
    const key = secretArgument(masterKey, 'masterKey', KEY_BYTES);
    const encoded = typeof context === 'string' ? encodeText(context, 'context') : context;
    blake2b(subkey, [], { key, salt, personal: bytesArgument(encoded, 'context', CONTEXT_BYTES) });
  });
}
