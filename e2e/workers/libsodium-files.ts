// secretstream's file layout, written and read by real libsodium.
import { libsodium } from '../../tools/testing/index.ts';

export function writeFile(message: Uint8Array, key: Uint8Array, chunkSize: number): Buffer {
  const { state, header } = libsodium.crypto_secretstream_xchacha20poly1305_init_push(key);
  const pieces = [header];
  for (let at = 0; at <= message.length; at += chunkSize) {
    const chunk = message.subarray(at, at + chunkSize);
    const tag = chunk.length < chunkSize ? libsodium.crypto_secretstream_xchacha20poly1305_TAG_FINAL : 0;
    pieces.push(libsodium.crypto_secretstream_xchacha20poly1305_push(state, chunk, null, tag));
  }
  return Buffer.concat(pieces);
}

export function readFile(file: Uint8Array, key: Uint8Array, chunkSize: number): Buffer {
  const state = libsodium.crypto_secretstream_xchacha20poly1305_init_pull(file.subarray(0, 24), key);
  const pieces = [];
  for (let at = 24; ; at += chunkSize + 17) {
    const frame = libsodium.crypto_secretstream_xchacha20poly1305_pull(
      state,
      file.subarray(at, at + chunkSize + 17),
      null,
    );
    if (!frame) throw new Error(`libsodium refuses the frame at byte ${at}`);
    pieces.push(frame.message);
    if (frame.tag === libsodium.crypto_secretstream_xchacha20poly1305_TAG_FINAL) return Buffer.concat(pieces);
  }
}
