// SHA-3 and SHAKE (FIPS 202), and TurboSHAKE (RFC 9861).
import type { Incremental, Message, OwnedBytes } from '@saltworks/core';
import {
  allocate,
  incremental,
  integerArgument,
  mismatch,
  optionsArgument,
  refuseIgnored,
  refuseMessage,
} from '@saltworks/core/internal';
import {
  createSponge,
  keccak,
  SHA3_256,
  SHA3_512,
  SHAKE128,
  SHAKE256,
  TURBO_SHAKE128,
  TURBO_SHAKE256,
  type Variant,
} from '@saltworks/primitives/keccak';
import { digestOf, type Hasher, hasher } from './hasher.ts';

export type { Hasher };

export const SHA3_256_BYTES = 32;
export const SHA3_512_BYTES = 64;

export interface XofOptions {
  /** Separates one use from another; 0x1f by default. Keep to 1 to 0x7f: other bytes are only for matching libsodium. */
  domain?: number;
}

export interface XofOutputOptions extends XofOptions {
  /** How many bytes to return. A shorter output is the start of a longer one. */
  length: number;
}

/** A hash with as much output as is asked of it. It never ends by itself: `destroy` one that has seen a secret. */
export interface Xof extends Incremental {
  /** Returns the next `length` bytes. From then on, `update` throws `INVALID_ARGUMENT`. */
  squeeze(length: number): OwnedBytes;
}

function createXof(variant: Variant, options?: XofOptions): Xof {
  const { domain = variant.domain } = optionsArgument(options, ['domain']);
  const sponge = createSponge({ ...variant, domain: integerArgument(domain, 'domain', 0, 0xff) });
  let squeezed = false;
  function update(bytes: Uint8Array): void {
    if (squeezed)
      throw mismatch('INVALID_ARGUMENT', {
        argument: 'the state',
        needed: 'still absorbing',
        given: 'one that has been squeezed',
        advice: 'create another',
        reason: 'finished',
      });
    sponge.update(bytes);
  }
  return incremental('squeeze', { ...sponge, update }, (_, refuseIfEnded) => ({
    squeeze(length: number) {
      if (arguments.length > 1) refuseIgnored(arguments, 1);
      refuseIfEnded();
      const out = allocate(integerArgument(length, 'length'));
      squeezed = true;
      sponge.squeeze(out);
      return out;
    },
  }));
}

function outputOf(variant: Variant, message: Message, options: XofOutputOptions): OwnedBytes {
  const { length, domain } = optionsArgument(options, ['length', 'domain']);
  const xof = createXof(variant, { domain });
  try {
    return xof.update(message).squeeze(length as number);
  } finally {
    xof.destroy();
  }
}

/** Matches `crypto_hash_sha3256`. */
export function sha3_256(message: Message): OwnedBytes<32> {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return digestOf(message, SHA3_256_BYTES, (out, bytes) => keccak(SHA3_256, out, [bytes]));
}

/** {@link sha3_256} for a message that comes in pieces. */
export function createSha3_256(): Hasher<32>;
export function createSha3_256(message?: unknown): Hasher<32> {
  refuseMessage(message, 'createSha3_256()');
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return hasher(createSponge(SHA3_256), SHA3_256_BYTES);
}

/** Matches `crypto_hash_sha3512`. */
export function sha3_512(message: Message): OwnedBytes<64> {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return digestOf(message, SHA3_512_BYTES, (out, bytes) => keccak(SHA3_512, out, [bytes]));
}

/** {@link sha3_512} for a message that comes in pieces. */
export function createSha3_512(): Hasher<64>;
export function createSha3_512(message?: unknown): Hasher<64> {
  refuseMessage(message, 'createSha3_512()');
  if (arguments.length > 0) refuseIgnored(arguments, 0);
  return hasher(createSponge(SHA3_512), SHA3_512_BYTES);
}

/** Matches `crypto_xof_shake128`. */
export function shake128(message: Message, options: XofOutputOptions): OwnedBytes {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return outputOf(SHAKE128, message, options);
}

/** {@link shake128} for a message or an output that comes in pieces. */
export function createShake128(options?: XofOptions): Xof {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return createXof(SHAKE128, options);
}

/** Matches `crypto_xof_shake256`. */
export function shake256(message: Message, options: XofOutputOptions): OwnedBytes {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return outputOf(SHAKE256, message, options);
}

/** {@link shake256} for a message or an output that comes in pieces. */
export function createShake256(options?: XofOptions): Xof {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return createXof(SHAKE256, options);
}

/** Matches `crypto_xof_turboshake128`. */
export function turboShake128(message: Message, options: XofOutputOptions): OwnedBytes {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return outputOf(TURBO_SHAKE128, message, options);
}

/** {@link turboShake128} for a message or an output that comes in pieces. */
export function createTurboShake128(options?: XofOptions): Xof {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return createXof(TURBO_SHAKE128, options);
}

/** Matches `crypto_xof_turboshake256`. */
export function turboShake256(message: Message, options: XofOutputOptions): OwnedBytes {
  if (arguments.length > 2) refuseIgnored(arguments, 2);
  return outputOf(TURBO_SHAKE256, message, options);
}

/** {@link turboShake256} for a message or an output that comes in pieces. */
export function createTurboShake256(options?: XofOptions): Xof {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  return createXof(TURBO_SHAKE256, options);
}
