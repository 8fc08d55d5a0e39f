import { NO_BYTES } from '@saltworks/core/internal';
import { randomBytes } from '@saltworks/random';
import { HEADER_BYTES, OVERHEAD_BYTES } from '@saltworks/secretstream';
import { createState, pullFrame, pushFrame, rekey, type State } from '@saltworks/secretstream/internal';
import { define, definePlain, unlessRefused } from '../define.ts';
import { atLeast, bytes, CHUNK, KEY, optional, type Parameter, unsigned } from '../parameters.ts';
import { keygen } from '../shapes.ts';
import { createHandle, stateOf } from '../state.ts';
import type {
  Formatted,
  Input,
  Keygen,
  MessageTag,
  StateAddress,
  StringMessageTag,
  StringOutputFormat,
  Uint8ArrayOutputFormat,
} from '../types.ts';

type Frame = [state_address: StateAddress, cipher: Input, ad?: Input | null];

/** Code typed for 0.8 compares the result with `false`, and code typed for 0.7 reads its fields at once. Both compile. */
type OrFalse<Result> = Result | (false & Result);

interface Pull {
  (...values: [...Frame, outputFormat?: Uint8ArrayOutputFormat | null]): OrFalse<MessageTag>;
  (...values: [...Frame, outputFormat: StringOutputFormat]): OrFalse<StringMessageTag>;
}

// These functions work on the bare state, because libsodium takes any byte as a tag and lets a stream go on after its
// final frame.
const FAMILY = 'secretstream';
const STATE = /* @__PURE__ */ stateOf(FAMILY);
const DATA: Parameter = [optional, 'ad'];

function startStream(header: Uint8Array, key: Uint8Array): StateAddress {
  const state = createState(header, key);
  return createHandle(FAMILY, { ...state, destroy: () => state.bytes.fill(0) });
}

export const crypto_secretstream_xchacha20poly1305_keygen: Keygen = /* @__PURE__ */ keygen(32);
export const crypto_secretstream_xchacha20poly1305_init_push: Formatted<
  [key: Uint8Array],
  { state: StateAddress; header: Uint8Array }
> = /* @__PURE__ */ define([KEY], (key) => {
  const header = randomBytes(HEADER_BYTES);
  return { state: startStream(header, key), header };
});
export const crypto_secretstream_xchacha20poly1305_init_pull: (header: Uint8Array, key: Uint8Array) => StateAddress =
  /* @__PURE__ */ definePlain([[bytes, 'header', HEADER_BYTES], KEY], (header, key) => startStream(header, key));
export const crypto_secretstream_xchacha20poly1305_push: Formatted<
  [state_address: StateAddress, message_chunk: Input, ad: Input | null, tag: number]
> = /* @__PURE__ */ define([STATE, CHUNK, DATA, [unsigned, 'tag']], (state: State, message, data, tag) =>
  pushFrame(state, message, tag & 0xff, data ?? NO_BYTES),
);
/** **Gives `false` for a forged frame**: check the result before you read it. */
export const crypto_secretstream_xchacha20poly1305_pull: Pull = /* @__PURE__ */ define<Frame, MessageTag | false>(
  [STATE, [atLeast, 'cipher', OVERHEAD_BYTES], DATA],
  (state: State, frame, data) => unlessRefused(() => pullFrame(state, frame, data ?? NO_BYTES), false as const),
) as Pull;
export const crypto_secretstream_xchacha20poly1305_rekey: (state_address: StateAddress) => true =
  /* @__PURE__ */ definePlain([STATE], (state: State) => {
    rekey(state);
    return true as const;
  });
