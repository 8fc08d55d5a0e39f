// HKDF (RFC 5869).
import type { Incremental, Message, Secret, SecretInput } from '@saltworks/core';
import {
  digestMethod,
  type HashState,
  incremental,
  integerArgument,
  optionsArgument,
  refuseIgnored,
  secretArgument,
  withMessage,
} from '@saltworks/core/internal';
import { createSecret, randomSecret } from '@saltworks/memory/internal';
import { createHmacSha256, hmacSha256 } from '@saltworks/primitives/sha256';
import { createHmacSha512, hmacSha512 } from '@saltworks/primitives/sha512';

export interface ExtractOptions {
  /** Of any length; empty by default. It need not be secret. */
  salt?: Message | undefined;
}

export interface ExpandOptions<Size extends number = number> {
  /** What the key is for, of any length; empty by default. libsodium calls it the context. */
  info?: Message | undefined;
  /** Up to `MAX_OUTPUT_BYTES`; 32 by default. A shorter output is a prefix of a longer one, so vary `info` instead. */
  length?: Size | undefined;
}

/** An extraction whose key material comes in pieces. */
export interface Extractor<KeySize extends number = number> extends Incremental {
  /** Returns the key for `expand`, and wipes the state. */
  digest(): Secret<KeySize, 'hkdf key'>;
}

export interface Hkdf<KeySize extends number> {
  readonly KEY_BYTES: KeySize;
  readonly MAX_OUTPUT_BYTES: number;
  /** Draws a key for `expand`. */
  generateKey(): Secret<KeySize, 'hkdf key'>;
  /** Condenses material that is secret but not uniform, such as an X25519 result, into a key for `expand`. */
  extract(keyMaterial: SecretInput, options?: ExtractOptions): Secret<KeySize, 'hkdf key'>;
  createExtractor(options?: ExtractOptions): Extractor<KeySize>;
  /** Derives a subkey from `key`. */
  expand<Size extends number = 32>(
    key: SecretInput<KeySize, 'hkdf key'>,
    options?: ExpandOptions<Size>,
  ): Secret<NoInfer<Size>>;
}

type Hmac = (out: Uint8Array, parts: readonly Uint8Array[], key: Uint8Array) => void;

/** The counter is one byte, and starts at 1. */
const MAX_BLOCKS = 255;

function withSalt<Result>(options: ExtractOptions | undefined, use: (salt: Uint8Array) => Result): Result {
  const { salt = '' } = optionsArgument(options, ['salt']);
  return withMessage(salt, 'salt', use);
}

/** Section 2.3. A block is as long as the key. */
function expandInto(out: Uint8Array, hmac: Hmac, key: Uint8Array, info: Uint8Array): void {
  const counter = new Uint8Array(1);
  if (out.length <= key.length) {
    counter[0] = 1;
    hmac(out, [info, counter], key);
    return;
  }
  const block = new Uint8Array(key.length);
  try {
    for (let at = 0; at < out.length; ) {
      counter[0]++;
      hmac(block, at === 0 ? [info, counter] : [block, info, counter], key);
      for (let index = 0; index < block.length && at < out.length; index++) out[at++] = block[index];
    }
  } finally {
    block.fill(0);
  }
}

function defineHkdf<KeySize extends number>(
  keyBytes: KeySize,
  hmac: Hmac,
  createHmac: (key: Uint8Array) => HashState,
): Hkdf<KeySize> {
  const maxOutputBytes = MAX_BLOCKS * keyBytes;
  return {
    KEY_BYTES: keyBytes,
    MAX_OUTPUT_BYTES: maxOutputBytes,
    generateKey() {
      if (arguments.length > 0) refuseIgnored(arguments, 0);
      return randomSecret(keyBytes);
    },
    extract(keyMaterial, options) {
      if (arguments.length > 2) refuseIgnored(arguments, 2);
      return createSecret(keyBytes, (key) =>
        withSalt(options, (salt) => hmac(key, [secretArgument(keyMaterial, 'keyMaterial')], salt)),
      );
    },
    createExtractor(options) {
      if (arguments.length > 1) refuseIgnored(arguments, 1);
      return incremental('digest', withSalt(options, createHmac), (finish) => ({
        digest: digestMethod(() => createSecret<KeySize, 'hkdf key'>(keyBytes, finish)),
      }));
    },
    expand<Size extends number>(key: unknown, options?: ExpandOptions<Size>) {
      if (arguments.length > 2) refuseIgnored(arguments, 2);
      const { info = '', length = 32 } = optionsArgument(options, ['info', 'length']);
      const size = integerArgument(length, 'length', 0, maxOutputBytes) as Size;
      return createSecret(size, (out) => {
        const pseudorandomKey = secretArgument(key, 'key', keyBytes);
        withMessage(info, 'info', (infoBytes) => expandInto(out, hmac, pseudorandomKey, infoBytes));
      });
    },
  };
}

/** Matches `crypto_kdf_hkdf_sha256`. */
export const hkdfSha256: Hkdf<32> = /* @__PURE__ */ defineHkdf(32, hmacSha256, createHmacSha256);

/** Matches `crypto_kdf_hkdf_sha512`. */
export const hkdfSha512: Hkdf<64> = /* @__PURE__ */ defineHkdf(64, hmacSha512, createHmacSha512);
