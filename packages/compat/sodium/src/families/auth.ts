import { type Algorithm, hmacSha256, hmacSha512, hmacSha512256, poly1305 } from '@saltworks/auth';
import { define, definePlain, defineVerifier } from '../define.ts';
import { bytes, KEY, leading, MESSAGE, OPTIONAL_KEY } from '../parameters.ts';
import { final, keygen, update } from '../shapes.ts';
import { createHandle } from '../state.ts';
import type { Final, Input, Keyed, Keygen, StateAddress, Update } from '../types.ts';

type Mac = Algorithm<number, number, string>;
type Verify = (tag: Uint8Array, message: Input, key: Uint8Array) => boolean;
type Init = (key: Input | null) => StateAddress;

function authenticate(mac: Mac): Keyed {
  return define([MESSAGE, KEY], mac.authenticate);
}

function verify(mac: Mac, tagName = 'tag'): Verify {
  return defineVerifier([[bytes, tagName, mac.TAG_BYTES], MESSAGE, KEY], mac.verify);
}

function init(family: string, mac: Mac, keyParameter = OPTIONAL_KEY): Init {
  return definePlain([keyParameter], (key) => createHandle(family, mac.createAuthenticator(key ?? new Uint8Array(0))));
}

export const crypto_auth_keygen: Keygen = /* @__PURE__ */ keygen(32);
export const crypto_auth: Keyed = /* @__PURE__ */ authenticate(hmacSha512256);
export const crypto_auth_verify: Verify = /* @__PURE__ */ verify(hmacSha512256);

export const crypto_auth_hmacsha256_keygen: Keygen = /* @__PURE__ */ keygen(32);
export const crypto_auth_hmacsha256: Keyed = /* @__PURE__ */ authenticate(hmacSha256);
export const crypto_auth_hmacsha256_verify: Verify = /* @__PURE__ */ verify(hmacSha256);
export const crypto_auth_hmacsha256_init: Init = /* @__PURE__ */ init('auth_hmacsha256', hmacSha256);
export const crypto_auth_hmacsha256_update: Update = /* @__PURE__ */ update('auth_hmacsha256');
export const crypto_auth_hmacsha256_final: Final = /* @__PURE__ */ final('auth_hmacsha256');

export const crypto_auth_hmacsha512_keygen: Keygen = /* @__PURE__ */ keygen(32);
export const crypto_auth_hmacsha512: Keyed = /* @__PURE__ */ authenticate(hmacSha512);
export const crypto_auth_hmacsha512_verify: Verify = /* @__PURE__ */ verify(hmacSha512);
export const crypto_auth_hmacsha512_init: Init = /* @__PURE__ */ init('auth_hmacsha512', hmacSha512);
export const crypto_auth_hmacsha512_update: Update = /* @__PURE__ */ update('auth_hmacsha512');
export const crypto_auth_hmacsha512_final: Final = /* @__PURE__ */ final('auth_hmacsha512');

export const crypto_auth_hmacsha512256_keygen: Keygen = /* @__PURE__ */ keygen(32);
export const crypto_auth_hmacsha512256: Keyed = /* @__PURE__ */ authenticate(hmacSha512256);
export const crypto_auth_hmacsha512256_verify: Verify = /* @__PURE__ */ verify(hmacSha512256);
export const crypto_auth_hmacsha512256_init: Init = /* @__PURE__ */ init('auth_hmacsha512256', hmacSha512256);
export const crypto_auth_hmacsha512256_update: Update = /* @__PURE__ */ update('auth_hmacsha512256');
export const crypto_auth_hmacsha512256_final: Final = /* @__PURE__ */ final('auth_hmacsha512256');

export const crypto_onetimeauth_keygen: Keygen = /* @__PURE__ */ keygen(32);
export const crypto_onetimeauth: Keyed = /* @__PURE__ */ authenticate(poly1305);
export const crypto_onetimeauth_verify: Verify = /* @__PURE__ */ verify(poly1305, 'hash');
export const crypto_onetimeauth_init: Init = /* @__PURE__ */ init('onetimeauth', poly1305, [leading, 'key', 32]);
export const crypto_onetimeauth_update: Update = /* @__PURE__ */ update('onetimeauth');
export const crypto_onetimeauth_final: Final = /* @__PURE__ */ final('onetimeauth');
