import { join } from 'node:path';
import { expect, test } from 'vitest';
import { libsodium } from '#testing';
import { BUN_RUN, runOnHost } from '../engines/host.ts';

test('a late install on Bun brings the wide kernels, and earlier states and prepared keys go on', async () => {
  const input = { key: 7, message: 'brine '.repeat(100) };
  const { message } = input;
  const [key, nonce] = [32, 24].map((length) => new Uint8Array(length).fill(input.key));
  const made = [
    libsodium.crypto_sign_detached(message, libsodium.crypto_sign_seed_keypair(key).privateKey),
    libsodium.crypto_box_seed_keypair(key).publicKey,
    libsodium.crypto_onetimeauth(message, key),
    libsodium.crypto_secretbox_easy(message, nonce, key),
    libsodium.crypto_aead_xchacha20poly1305_ietf_encrypt(message, null, null, nonce, key),
  ];
  const results = [...made.map((bytes) => libsodium.to_hex(bytes)), true, true, false, false];
  expect(await runOnHost(BUN_RUN, join(import.meta.dirname, 'late-install.program.js'), input)).toEqual({
    before: results,
    after: results,
    begun: libsodium.crypto_onetimeauth(message + message, key, 'hex'),
    wideKernels: 5,
  });
});
