import { createSha256, createSha512, sha256, sha512, siphash24, siphashx24 } from '@saltworks/hash';
import { createSha3_256, createSha3_512, sha3_256, sha3_512 } from '@saltworks/hash/sha3';
import { define } from '../define.ts';
import { bytes, MESSAGE } from '../parameters.ts';
import { final, init, keygen, update } from '../shapes.ts';
import type { Final, Formatted, Input, Keyed, Keygen, StateAddress, Update } from '../types.ts';

type Hash = Formatted<[message: Input]>;

export const crypto_hash: Hash = /* @__PURE__ */ define([MESSAGE], sha512);

export const crypto_hash_sha256: Hash = /* @__PURE__ */ define([MESSAGE], sha256);
export const crypto_hash_sha256_init: () => StateAddress = /* @__PURE__ */ init('hash_sha256', createSha256);
export const crypto_hash_sha256_update: Update = /* @__PURE__ */ update('hash_sha256');
export const crypto_hash_sha256_final: Final = /* @__PURE__ */ final('hash_sha256');

export const crypto_hash_sha512: Hash = /* @__PURE__ */ define([MESSAGE], sha512);
export const crypto_hash_sha512_init: () => StateAddress = /* @__PURE__ */ init('hash_sha512', createSha512);
export const crypto_hash_sha512_update: Update = /* @__PURE__ */ update('hash_sha512');
export const crypto_hash_sha512_final: Final = /* @__PURE__ */ final('hash_sha512');

export const crypto_hash_sha3256: Hash = /* @__PURE__ */ define([MESSAGE], sha3_256);
export const crypto_hash_sha3256_init: () => StateAddress = /* @__PURE__ */ init('hash_sha3256', createSha3_256);
export const crypto_hash_sha3256_update: Update = /* @__PURE__ */ update('hash_sha3256');
export const crypto_hash_sha3256_final: Final = /* @__PURE__ */ final('hash_sha3256');

export const crypto_hash_sha3512: Hash = /* @__PURE__ */ define([MESSAGE], sha3_512);
export const crypto_hash_sha3512_init: () => StateAddress = /* @__PURE__ */ init('hash_sha3512', createSha3_512);
export const crypto_hash_sha3512_update: Update = /* @__PURE__ */ update('hash_sha3512');
export const crypto_hash_sha3512_final: Final = /* @__PURE__ */ final('hash_sha3512');

export const crypto_shorthash_keygen: Keygen = /* @__PURE__ */ keygen(16);
export const crypto_shorthash: Keyed = /* @__PURE__ */ define([MESSAGE, [bytes, 'key', 16]], siphash24);
export const crypto_shorthash_siphashx24: Keyed = /* @__PURE__ */ define([MESSAGE, [bytes, 'key', 16]], siphashx24);
