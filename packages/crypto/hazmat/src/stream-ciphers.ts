import type { Bytes, Message, OutputOptions, OwnedBytes, Secret, SecretInput } from '@saltworks/core';
import {
  integerArgument,
  mismatch,
  optionsArgument,
  outputOf,
  publicArgument,
  refuseIgnored,
  secretArgument,
  stableInput,
  uint64Argument,
  withMessage,
} from '@saltworks/core/internal';
import { randomSecret } from '@saltworks/memory/internal';
import { chacha20 as chacha20Primitive } from '@saltworks/primitives/chacha20';
import { type StreamCipher as Primitive, salsa20 as salsa20Primitive } from '@saltworks/primitives/salsa20';

export interface CounterOptions {
  /** The number of the first 64-byte block: by default 0. */
  counter?: number | bigint;
}

/**
 * A bare stream cipher. It authenticates nothing, and a nonce used twice with one key gives both messages away.
 * `keystream` and `xor` throw `LIMIT_EXCEEDED` if the block counter would overflow.
 */
export interface StreamCipher<NonceSize extends number> {
  readonly KEY_BYTES: 32;
  readonly NONCE_BYTES: NonceSize;
  generateKey(): Secret<32>;
  keystream<Out extends Uint8Array = OwnedBytes>(
    length: number,
    nonce: Bytes<NonceSize, 'nonce'>,
    key: SecretInput<32>,
    options?: CounterOptions & OutputOptions<Out>,
  ): NoInfer<Out>;
  /** Encrypts and decrypts. */
  xor<Out extends Uint8Array = OwnedBytes>(
    message: Message,
    nonce: Bytes<NonceSize, 'nonce'>,
    key: SecretInput<32>,
    options?: CounterOptions & OutputOptions<Out>,
  ): NoInfer<Out>;
}

const OPTIONS = ['counter', 'out'] as const;
const KEY_BYTES = 32;
const BLOCK_BYTES = 64;
const WORD_VALUES = 0x100000000;

function streamCipher<NonceSize extends number>(primitive: Primitive, nonceBytes: NonceSize): StreamCipher<NonceSize> {
  // A 12-byte nonce takes the place of the counter's high word.
  const [counterBits, highValues] = nonceBytes === 12 ? [32, 1] : [64, WORD_VALUES];

  function run<Out extends Uint8Array>(
    length: number,
    input: Uint8Array | undefined,
    nonce: Uint8Array,
    key: SecretInput,
    out: Out | undefined,
    counter: number | bigint = 0,
  ): Out {
    const [low, high] = uint64Argument(counter, 'counter');
    publicArgument(nonce, 'nonce', nonceBytes);
    const keyBytes = secretArgument(key, 'key', KEY_BYTES);
    const blocks = Math.ceil(length / BLOCK_BYTES);
    const lastHigh = high + Math.floor((low + Math.max(blocks - 1, 0)) / WORD_VALUES);
    if (lastHigh >= highValues) {
      throw mismatch('LIMIT_EXCEEDED', {
        argument: 'counter',
        needed: `within ${counterBits} bits`,
        given: `${blocks} blocks from ${counter}`,
      });
    }
    const result = outputOf(out, length);
    const stable = input && out ? stableInput(input, result, 0) : input;
    try {
      primitive.xor(result, stable, nonce, keyBytes, low, high);
      return result;
    } finally {
      if (stable !== input) stable?.fill(0);
    }
  }

  return {
    KEY_BYTES,
    NONCE_BYTES: nonceBytes,
    generateKey() {
      if (arguments.length > 0) refuseIgnored(arguments, 0);
      return randomSecret(KEY_BYTES);
    },
    keystream(length, nonce, key, options) {
      if (arguments.length > 4) refuseIgnored(arguments, 4);
      const { counter, out } = optionsArgument(options, OPTIONS);
      return run(integerArgument(length, 'length'), undefined, nonce, key, out, counter);
    },
    xor(message, nonce, key, options) {
      if (arguments.length > 4) refuseIgnored(arguments, 4);
      const { counter, out } = optionsArgument(options, OPTIONS);
      return withMessage(message, 'message', (input) => run(input.length, input, nonce, key, out, counter));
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
