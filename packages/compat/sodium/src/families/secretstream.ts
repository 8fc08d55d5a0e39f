import { randomBytes } from '@saltworks/random';
import { HEADER_BYTES, OVERHEAD_BYTES } from '@saltworks/secretstream';
import { createState, pullFrame, pushFrame, rekey, type State } from '@saltworks/secretstream/internal';
import { define, definePlain, unlessRefused } from '../define.ts';
import { atLeast, bytes, CHUNK, KEY, optional, type Parameter, unsigned } from '../parameters.ts';
import { keygen } from '../shapes.ts';
import { createHandle, stateOf } from '../state.ts';
import type { Formatted, Input, Keygen, StateAddress } from '../types.ts';

// Over the bare state, because libsodium takes any byte as a tag and lets a stream go on after its final frame.
const FAMILY = 'secretstream';
const STATE = /* @__PURE__ */ stateOf(FAMILY);
const DATA: Parameter = [optional, 'ad'];
const NO_DATA = /* @__PURE__ */ new Uint8Array(0);

export const crypto_secretstream_xchacha20poly1305_keygen: Keygen = /* @__PURE__ */ keygen(32);
export const crypto_secretstream_xchacha20poly1305_init_push: Formatted<
  [key: Uint8Array],
  { state: StateAddress; header: Uint8Array }
> = /* @__PURE__ */ define([KEY], (key) => {
  const header = randomBytes(HEADER_BYTES);
  return { state: createHandle(FAMILY, createState(header, key)), header };
});
export const crypto_secretstream_xchacha20poly1305_init_pull: (header: Uint8Array, key: Uint8Array) => StateAddress =
  /* @__PURE__ */ definePlain([[bytes, 'header', HEADER_BYTES], KEY], (header, key) =>
    createHandle(FAMILY, createState(header, key)),
  );
export const crypto_secretstream_xchacha20poly1305_push: Formatted<
  [state_address: StateAddress, message_chunk: Input, ad: Input | null, tag: number]
> = /* @__PURE__ */ define([STATE, CHUNK, DATA, [unsigned, 'tag']], (state: State, message, data, tag) =>
  pushFrame(state, message, tag & 0xff, data ?? NO_DATA),
);
export const crypto_secretstream_xchacha20poly1305_pull: Formatted<
  [state_address: StateAddress, cipher: Uint8Array, ad: Input | null],
  { message: Uint8Array; tag: number } | false
> = /* @__PURE__ */ define([STATE, [atLeast, 'cipher', OVERHEAD_BYTES], DATA], (state: State, frame, data) =>
  unlessRefused(() => pullFrame(state, frame, data ?? NO_DATA), false as const),
);
export const crypto_secretstream_xchacha20poly1305_rekey: (state_address: StateAddress) => void =
  /* @__PURE__ */ definePlain([STATE], (state: State) => {
    rekey(state);
    return true;
  });
