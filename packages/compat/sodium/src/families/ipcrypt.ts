import { formatIp, ipcrypt, ipcryptNd, ipcryptNdx, ipcryptPfx, parseIp } from '@saltworks/hazmat';
import { define } from '../define.ts';
import { bytes, terminated } from '../parameters.ts';
import { keygen } from '../shapes.ts';
import type { Formatted, Keygen } from '../types.ts';

type Cipher = Formatted<[input: Uint8Array, key: Uint8Array]>;
type Tweaked = Formatted<[input: Uint8Array, tweak: Uint8Array, key: Uint8Array]>;
type Mode = Record<'encrypt' | 'decrypt', (input: Uint8Array, key: Uint8Array) => Uint8Array>;

function cipher(mode: Mode, direction: keyof Mode, inputSize: number, keySize: number): Cipher {
  return define(
    [
      [bytes, 'input', inputSize],
      [bytes, 'key', keySize],
    ],
    (input, key) => mode[direction](input, key),
  );
}

function tweaked(
  mode: { encrypt(input: Uint8Array, key: Uint8Array, options: { tweak: Uint8Array }): Uint8Array },
  tweakSize: number,
  keySize: number,
): Tweaked {
  return define(
    [
      [bytes, 'input', 16],
      [bytes, 'tweak', tweakSize],
      [bytes, 'key', keySize],
    ],
    (input, tweak, key) => mode.encrypt(input, key, { tweak }),
  );
}

export const crypto_ipcrypt_keygen: Keygen = /* @__PURE__ */ keygen(16);
export const crypto_ipcrypt_encrypt: Cipher = /* @__PURE__ */ cipher(ipcrypt, 'encrypt', 16, 16);
export const crypto_ipcrypt_decrypt: Cipher = /* @__PURE__ */ cipher(ipcrypt, 'decrypt', 16, 16);

export const crypto_ipcrypt_pfx_keygen: Keygen = /* @__PURE__ */ keygen(32);
export const crypto_ipcrypt_pfx_encrypt: Cipher = /* @__PURE__ */ cipher(ipcryptPfx, 'encrypt', 16, 32);
export const crypto_ipcrypt_pfx_decrypt: Cipher = /* @__PURE__ */ cipher(ipcryptPfx, 'decrypt', 16, 32);

export const crypto_ipcrypt_nd_keygen: Keygen = /* @__PURE__ */ keygen(16);
export const crypto_ipcrypt_nd_encrypt: Tweaked = /* @__PURE__ */ tweaked(ipcryptNd, 8, 16);
export const crypto_ipcrypt_nd_decrypt: Cipher = /* @__PURE__ */ cipher(ipcryptNd, 'decrypt', 24, 16);

export const crypto_ipcrypt_ndx_keygen: Keygen = /* @__PURE__ */ keygen(32);
export const crypto_ipcrypt_ndx_encrypt: Tweaked = /* @__PURE__ */ tweaked(ipcryptNdx, 16, 32);
export const crypto_ipcrypt_ndx_decrypt: Cipher = /* @__PURE__ */ cipher(ipcryptNdx, 'decrypt', 32, 32);

export const sodium_ip2bin: Formatted<[ip: string]> = /* @__PURE__ */ define(
  [[terminated, 'ip']],
  parseIp,
  'invalid IP address',
);

export function sodium_bin2ip(bin: Uint8Array): string {
  return formatIp(bytes(bin, 'bin', 16));
}
