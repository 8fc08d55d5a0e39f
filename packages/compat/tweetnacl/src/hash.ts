import { sha512 } from '@saltworks/primitives/sha512';
import { checkType } from './arguments.ts';
import { HASH_BYTES } from './sizes.ts';

export interface hash {
  (msg: Uint8Array): Uint8Array;
  readonly hashLength: number;
}

function digest(message: Uint8Array): Uint8Array {
  checkType(message);
  const out = new Uint8Array(HASH_BYTES);
  sha512(out, [message]);
  return out;
}

/** SHA-512. */
export const hash: hash = /* @__PURE__ */ Object.assign(digest, { hashLength: HASH_BYTES });
