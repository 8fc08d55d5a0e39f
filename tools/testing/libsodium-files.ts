// secretstream's file layout, written and read by real libsodium.
import { expect } from 'vitest';
import { libsodium } from './libsodium.ts';

const {
  crypto_secretstream_xchacha20poly1305_init_push: startPushing,
  crypto_secretstream_xchacha20poly1305_push: push,
  crypto_secretstream_xchacha20poly1305_init_pull: startPulling,
  crypto_secretstream_xchacha20poly1305_pull: pull,
  crypto_secretstream_xchacha20poly1305_TAG_FINAL: FINAL,
} = libsodium;

interface FileLayout {
  chunkSize: number;
  associatedData?: string;
  /** Some writers add an empty frame after a last full chunk, as by default here, and some tag that chunk as final. */
  emptyFinal?: boolean;
}

/** The header and the frames. */
export function libsodiumFrames(message: Uint8Array, key: Uint8Array, layout: FileLayout): Uint8Array[] {
  const { chunkSize, associatedData = null, emptyFinal = true } = layout;
  const { state, header } = startPushing(key);
  const pieces = [header];
  for (let at = 0, last = false; !last; at += chunkSize) {
    last = at + chunkSize > message.length - (emptyFinal ? 0 : 1);
    pieces.push(push(state, message.subarray(at, at + chunkSize), at === 0 ? associatedData : null, last ? FINAL : 0));
  }
  return pieces;
}

export function libsodiumFile(message: Uint8Array, key: Uint8Array, layout: FileLayout): Buffer {
  return Buffer.concat(libsodiumFrames(message, key, layout));
}

/** Reads as libsodium's example does: the final frame must be the one that is short. */
export function openLibsodiumFile(file: Uint8Array, key: Uint8Array, layout: FileLayout): Buffer {
  const { chunkSize, associatedData = null } = layout;
  const state = startPulling(file.subarray(0, 24), key);
  const chunks = [];
  for (let at = 24; at <= file.length; at += chunkSize + 17) {
    const frame = file.subarray(at, at + chunkSize + 17);
    const opened = pull(state, frame, at === 24 ? associatedData : null);
    if (!opened) throw new Error(`libsodium refuses the frame at byte ${at}`);
    expect(opened.tag).toBe(frame.length < chunkSize + 17 ? FINAL : 0);
    chunks.push(opened.message);
  }
  return Buffer.concat(chunks);
}
