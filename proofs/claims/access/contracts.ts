// The contract of every kernel. A wide build has its plain build's.
import { AEGIS_128L, AEGIS_256, AES_256_GCM, IPCRYPT } from './aes.ts';
import type { Contract } from './contract.ts';
import { EDWARDS25519, SCALAR25519, X25519 } from './curves.ts';
import { BLAKE2B, KECCAK, SIPHASH, sha2 } from './hashes.ts';
import { MLKEM768 } from './lattice.ts';
import { ARGON2, SCRYPT } from './passwords.ts';
import { CHACHA20_POLY1305, KEYSTREAM, POLY1305, SALSA20_POLY1305 } from './streams.ts';
import { RADIX } from './text.ts';

export const CONTRACTS: Record<string, Contract> = {
  aegis128l: AEGIS_128L,
  aegis256: AEGIS_256,
  aes256gcm: AES_256_GCM,
  argon2: ARGON2,
  blake2b: BLAKE2B,
  chacha20: KEYSTREAM,
  chacha20poly1305: CHACHA20_POLY1305,
  'chacha20poly1305-wide': CHACHA20_POLY1305,
  edwards25519: EDWARDS25519,
  'edwards25519-wide': EDWARDS25519,
  ipcrypt: IPCRYPT,
  keccak: KECCAK,
  mlkem768: MLKEM768,
  poly1305: POLY1305,
  'poly1305-wide': POLY1305,
  probe: { scratch: [0, 0], exports: {} },
  radix: RADIX,
  salsa20: KEYSTREAM,
  salsa20poly1305: SALSA20_POLY1305,
  'salsa20poly1305-wide': SALSA20_POLY1305,
  scalar25519: SCALAR25519,
  scrypt: SCRYPT,
  sha256: sha2(64),
  sha512: sha2(128),
  siphash: SIPHASH,
  x25519: X25519,
  'x25519-wide': X25519,
};
