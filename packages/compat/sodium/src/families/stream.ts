import { chacha20, chacha20Ietf, hchacha20, hsalsa20, type StreamCipher, xchacha20 } from '@saltworks/hazmat';
import { define } from '../define.ts';
import { bytes, KEY, optionalLeading, type Parameter, PRIVATE_KEY, unsigned } from '../parameters.ts';
import { keygen } from '../shapes.ts';
import type { Formatted, Input, Keygen } from '../types.ts';

type Xor = Formatted<[input_message: Input, nonce: Uint8Array, key: Uint8Array]>;
type XorFrom = Formatted<[input_message: Input, nonce: Uint8Array, nonce_increment: number, key: Uint8Array]>;
type Subkey = Formatted<[input: Uint8Array, privateKey: Uint8Array, constant: Input | null]>;

const INPUT: Parameter = [bytes, 'input_message'];
const SUBKEY: Parameter[] = [[bytes, 'input', 16], PRIVATE_KEY, [optionalLeading, 'constant', 16]];

function xor(cipher: StreamCipher<number>): Xor {
  return define([INPUT, [bytes, 'nonce', cipher.NONCE_BYTES], KEY], cipher.xor);
}

function xorFrom(cipher: StreamCipher<number>): XorFrom {
  return define(
    [INPUT, [bytes, 'nonce', cipher.NONCE_BYTES], [unsigned, 'nonce_increment'], KEY],
    (message, nonce, counter, key) => cipher.xor(message, nonce, key, { counter }),
  );
}

export const crypto_stream_keygen: Keygen = /* @__PURE__ */ keygen(32);
export const crypto_stream_chacha20_keygen: Keygen = /* @__PURE__ */ keygen(32);
export const crypto_stream_xchacha20_keygen: Keygen = /* @__PURE__ */ keygen(32);
export const crypto_stream_chacha20: Formatted<[outLength: number, key: Uint8Array, nonce: Uint8Array]> =
  /* @__PURE__ */ define([[unsigned, 'outLength'], KEY, [bytes, 'nonce', 8]], (length, key, nonce) =>
    chacha20.keystream(length, nonce, key),
  );
export const crypto_stream_chacha20_xor: Xor = /* @__PURE__ */ xor(chacha20);
export const crypto_stream_chacha20_xor_ic: XorFrom = /* @__PURE__ */ xorFrom(chacha20);
export const crypto_stream_chacha20_ietf_xor: Xor = /* @__PURE__ */ xor(chacha20Ietf);
export const crypto_stream_chacha20_ietf_xor_ic: XorFrom = /* @__PURE__ */ xorFrom(chacha20Ietf);
export const crypto_stream_xchacha20_xor: Xor = /* @__PURE__ */ xor(xchacha20);
export const crypto_stream_xchacha20_xor_ic: XorFrom = /* @__PURE__ */ xorFrom(xchacha20);

export const crypto_core_hchacha20: Subkey = /* @__PURE__ */ define(SUBKEY, hchacha20);
export const crypto_core_hsalsa20: Subkey = /* @__PURE__ */ define(SUBKEY, hsalsa20);
