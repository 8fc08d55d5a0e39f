import { type Bytes, type Message, type OwnedBytes, SaltworksError, type SecretInput } from '@saltworks/core';
import {
  allocate,
  bytesArgument,
  integerArgument,
  optionsArgument,
  secretArgument,
  uint64Argument,
  withMessage,
} from '@saltworks/core/internal';
import { chacha20 as chacha20Primitive } from '@saltworks/primitives/chacha20';
import { type StreamCipher as Primitive, salsa20 as salsa20Primitive } from '@saltworks/primitives/salsa20';

export interface CounterOptions {
  /** The number of the first 64-byte block: by default 0. */
  counter?: number | bigint;
}

/**
 * A bare stream cipher. It authenticates nothing, and a nonce used twice with one key gives both messages away.
 * Both functions throw `LIMIT_EXCEEDED` if the block counter would overflow.
 */
export interface StreamCipher<NonceSize extends number> {
  readonly KEY_BYTES: 32;
  readonly NONCE_BYTES: NonceSize;
  keystream(
    length: number,
    nonce: Bytes<NonceSize, 'nonce'>,
    key: SecretInput<32>,
    options?: CounterOptions,
  ): OwnedBytes;
  /** Encrypts and decrypts. */
  xor(message: Message, nonce: Bytes<NonceSize, 'nonce'>, key: SecretInput<32>, options?: CounterOptions): OwnedBytes;
}

const KEY_BYTES = 32;
const BLOCK_BYTES = 64;
const WORD_VALUES = 0x100000000;

function streamCipher<NonceSize extends number>(primitive: Primitive, nonceBytes: NonceSize): StreamCipher<NonceSize> {
  // A 12-byte nonce takes the place of the counter's high word.
  const [counterBits, highValues] = nonceBytes === 12 ? [32, 1] : [64, WORD_VALUES];

  function run(
    length: number,
    input: Uint8Array | undefined,
    nonce: Uint8Array,
    key: SecretInput,
    counter: number | bigint = 0,
  ): OwnedBytes {
    const [low, high] = uint64Argument(counter, 'counter');
    bytesArgument(nonce, 'nonce', nonceBytes);
    const keyBytes = secretArgument(key, 'key', KEY_BYTES);
    const blocks = Math.ceil(length / BLOCK_BYTES);
    const lastHigh = high + Math.floor((low + Math.max(blocks - 1, 0)) / WORD_VALUES);
    if (lastHigh >= highValues) {
      throw new SaltworksError(
        'LIMIT_EXCEEDED',
        `counter must stay within ${counterBits} bits, got ${blocks} blocks from ${counter}`,
      );
    }
    const out = allocate(length);
    primitive.xor(out, input, nonce, keyBytes, low, high);
    return out;
  }

  return {
    KEY_BYTES,
    NONCE_BYTES: nonceBytes,
    keystream: (length, nonce, key, options) =>
      run(integerArgument(length, 'length'), undefined, nonce, key, optionsArgument(options, ['counter']).counter),
    xor(message, nonce, key, options) {
      const { counter } = optionsArgument(options, ['counter']);
      return withMessage(message, 'message', (input) => run(input.length, input, nonce, key, counter));
    },
  };
}

/** Matches `crypto_stream_salsa20`. */
export const salsa20: StreamCipher<8> = /* @__PURE__ */ streamCipher(salsa20Primitive, 8);

/** Matches `crypto_stream_xsalsa20`, which is `crypto_stream`. */
export const xsalsa20: StreamCipher<24> = /* @__PURE__ */ streamCipher(salsa20Primitive, 24);

/** The original ChaCha20, with an 8-byte nonce. Matches `crypto_stream_chacha20`. */
export const chacha20: StreamCipher<8> = /* @__PURE__ */ streamCipher(chacha20Primitive, 8);

/** The ChaCha20 of RFC 8439, with a 12-byte nonce and a 32-bit counter. Matches `crypto_stream_chacha20_ietf`. */
export const chacha20Ietf: StreamCipher<12> = /* @__PURE__ */ streamCipher(chacha20Primitive, 12);

/** Matches `crypto_stream_xchacha20`. */
export const xchacha20: StreamCipher<24> = /* @__PURE__ */ streamCipher(chacha20Primitive, 24);
