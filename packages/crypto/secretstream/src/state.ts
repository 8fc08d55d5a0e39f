// libsodium's crypto_secretstream_xchacha20poly1305, one frame at a time. Tags are bytes here, and nothing is checked.
import { increment, isZero, type OwnedBytes } from '@saltworks/core';
import { allocate, authenticationFailed, copy } from '@saltworks/core/internal';
import { chacha20, chacha20Poly1305, type Framing, withLength } from '@saltworks/primitives/chacha20poly1305';
import { OVERHEAD_BYTES } from './keys.ts';

/** Views of one array: the key, then the 12-byte nonce, which is a counter and 8 bytes that the frames' MACs stir. */
export interface State {
  readonly bytes: Uint8Array;
  readonly key: Uint8Array;
  readonly nonce: Uint8Array;
  readonly counter: Uint8Array;
}

const REKEY_BIT = 2;
const BLOCK_BYTES = 64;
const MAC_BYTES = 16;

export function createState(header: Uint8Array, streamKey: Uint8Array): State {
  const bytes = new Uint8Array(44);
  const state = { bytes, key: bytes.subarray(0, 32), nonce: bytes.subarray(32), counter: bytes.subarray(32, 36) };
  chacha20.subkey(state.key, header.subarray(0, 16), streamKey);
  state.counter[0] = 1;
  state.nonce.set(header.subarray(16), 4);
  return state;
}

/** Replaces the key and the nonce's last 8 bytes with their own encryption, and restarts the counter. */
export function rekey({ key, nonce, counter }: State): void {
  const keystream = new Uint8Array(40);
  chacha20.xor(keystream, undefined, nonce, key);
  for (let index = 0; index < 32; index++) key[index] ^= keystream[index];
  for (let index = 0; index < 8; index++) nonce[4 + index] ^= keystream[32 + index];
  keystream.fill(0);
  counter.fill(0)[0] = 1;
}

function advance(state: State, mac: Uint8Array, tag: number): void {
  for (let index = 0; index < 8; index++) state.nonce[4 + index] ^= mac[index];
  increment(state.counter);
  if (tag & REKEY_BIT || isZero(state.counter)) rekey(state);
}

/** Block 1 of the keystream. Its first byte hides the tag, and the MAC covers all of it. */
function tagBlock({ key, nonce }: State): Uint8Array {
  const block = new Uint8Array(BLOCK_BYTES);
  chacha20.xor(block, undefined, nonce, key, 1);
  return block;
}

function framing(associatedData: Uint8Array, block: Uint8Array, length: number): Framing {
  // libsodium pads the ciphertext with its length modulo 16, not up to a multiple of 16.
  const padding = length & 15;
  const suffix = withLength(new Uint8Array(padding + 16), padding, associatedData.length);
  return {
    skip: 2 * BLOCK_BYTES,
    prefix: [associatedData, new Uint8Array(-associatedData.length & 15), block],
    suffix: withLength(suffix, padding + 8, BLOCK_BYTES + length),
  };
}

/** Returns the frame: the hidden tag, the ciphertext and the MAC. */
export function pushFrame(state: State, message: Uint8Array, tag: number, associatedData: Uint8Array): OwnedBytes {
  const frame = allocate(message.length + OVERHEAD_BYTES);
  const mac = frame.subarray(-MAC_BYTES);
  const block = tagBlock(state);
  block[0] ^= tag;
  frame[0] = block[0];
  chacha20Poly1305.seal(
    frame.subarray(1, -MAC_BYTES),
    mac,
    message,
    state.nonce,
    state.key,
    framing(associatedData, block, message.length),
  );
  block.fill(0);
  advance(state, mac, tag);
  return frame;
}

/** Opens a frame of at least `OVERHEAD_BYTES`. A forgery leaves the state as it was. */
export function pullFrame(
  state: State,
  frame: Uint8Array,
  associatedData: Uint8Array,
): { message: OwnedBytes; tag: number } {
  const message = allocate(frame.length - OVERHEAD_BYTES);
  // The tag and the MAC are read once, so that what verified is what takes effect.
  const mac = copy(frame.subarray(-MAC_BYTES));
  const block = tagBlock(state);
  const tag = block[0] ^ frame[0];
  block[0] ^= tag;
  const opened = chacha20Poly1305.open(
    message,
    frame.subarray(1, -MAC_BYTES),
    mac,
    state.nonce,
    state.key,
    framing(associatedData, block, message.length),
    false,
  );
  block.fill(0);
  if (!opened) {
    message.fill(0);
    throw authenticationFailed('frame', 'wrong key, chunk size or associated data, or it was changed, moved or cut');
  }
  advance(state, mac, tag);
  return { message, tag };
}
