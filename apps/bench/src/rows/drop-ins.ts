// Each drop-in call beside the original, and beside the Saltworks call under it, which is its baseline.
import * as sodium from '@saltworks/sodium';
import nacl from '@saltworks/tweetnacl';
import { aead, hash, secretbox } from 'saltworks';
import { KIB, sampleBytes } from '../inputs.ts';
import type { Peers } from '../peers.ts';
import { atMostBaseline, type Contest, type Row } from '../row.ts';

const key = sampleBytes(32, 1);
const nonce = sampleBytes(24, 2);
const message = sampleBytes(KIB);

function row(name: string, prepare: (peers: Peers) => Contest): Row {
  return { name: `drop-in ${name} 1 KiB`, bytes: KIB, targets: [atMostBaseline(1.1)], prepare };
}

export const DROP_IN_ROWS: Row[] = [
  row('crypto_secretbox_easy', ({ libsodium }) => ({
    saltworks: () => sodium.crypto_secretbox_easy(message, nonce, key),
    peers: {
      libsodium: libsodium && (() => libsodium.crypto_secretbox_easy(message, nonce, key)),
      baseline: () => secretbox.seal(message, nonce, key),
    },
  })),
  row('crypto_aead_xchacha20poly1305_ietf_encrypt', ({ libsodium }) => ({
    saltworks: () => sodium.crypto_aead_xchacha20poly1305_ietf_encrypt(message, null, null, nonce, key),
    peers: {
      libsodium:
        libsodium && (() => libsodium.crypto_aead_xchacha20poly1305_ietf_encrypt(message, null, null, nonce, key)),
      baseline: () => aead.seal(message, nonce, key),
    },
  })),
  row('crypto_generichash', ({ libsodium }) => ({
    saltworks: () => sodium.crypto_generichash(32, message, null),
    peers: {
      libsodium: libsodium && (() => libsodium.crypto_generichash(32, message, null)),
      baseline: () => hash.blake2b(message),
    },
  })),
  row('nacl.secretbox', ({ tweetnacl }) => ({
    saltworks: () => nacl.secretbox(message, nonce, key),
    peers: {
      tweetnacl: tweetnacl && (() => tweetnacl.secretbox(message, nonce, key)),
      baseline: () => secretbox.seal(message, nonce, key),
    },
  })),
  row('nacl.hash', ({ tweetnacl }) => ({
    saltworks: () => nacl.hash(message),
    peers: { tweetnacl: tweetnacl && (() => tweetnacl.hash(message)), baseline: () => hash.sha512(message) },
  })),
];
