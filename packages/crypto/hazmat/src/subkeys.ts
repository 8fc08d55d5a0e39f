import type { Bytes, Secret, SecretInput } from '@saltworks/core';
import { bytesArgument, refuseIgnored, secretArgument } from '@saltworks/core/internal';
import { createSecret } from '@saltworks/memory/internal';
import { chacha20 } from '@saltworks/primitives/chacha20';
import { type StreamCipher, salsa20 } from '@saltworks/primitives/salsa20';

function subkey(cipher: StreamCipher, input: Uint8Array, key: SecretInput, constant?: Uint8Array): Secret<32> {
  return createSecret(32, (out) => {
    bytesArgument(input, 'input', 16);
    const keyBytes = secretArgument(key, 'key', 32);
    if (constant !== undefined) bytesArgument(constant, 'constant', 16);
    cipher.subkey(out, input, keyBytes, constant);
  });
}

/** Derives a key from `key` and 16 bytes. `constant` replaces "expand 32-byte k". Matches `crypto_core_hsalsa20`. */
export function hsalsa20(input: Bytes<16>, key: SecretInput<32>, constant?: Bytes<16>): Secret<32> {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return subkey(salsa20, input, key, constant);
}

/** Derives a key from `key` and 16 bytes. `constant` replaces "expand 32-byte k". Matches `crypto_core_hchacha20`. */
export function hchacha20(input: Bytes<16>, key: SecretInput<32>, constant?: Bytes<16>): Secret<32> {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return subkey(chacha20, input, key, constant);
}
