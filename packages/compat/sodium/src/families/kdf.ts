import { deriveKey } from '@saltworks/kdf';
import { define } from '../define.ts';
import { KEY, leading, present, string, unsigned } from '../parameters.ts';
import { keygen } from '../shapes.ts';
import type { Formatted, Keygen } from '../types.ts';

function subkeyId(value: unknown, name: string): number | bigint {
  const id = present(value, name);
  if (typeof id === 'number' && (id | 0) === id && id >= 0) return id;
  if (typeof id !== 'bigint' || id < 0) throw new TypeError(`${name} must be an unsigned integer or bigint`);
  if (id >> BigInt(64) > 0) throw new TypeError(`${name} cannot be more than 64 bits`);
  return id;
}

const CONTEXT_BYTES = 8;

/**
 * Reads a context as libsodium.js 0.7 does: it adds a NUL to the text, and takes the first 8 bytes. With a shorter
 * text, that library read past the end.
 */
function contextText(value: unknown, name: string): Uint8Array {
  return leading(`${string(value, name)}\0`, name, CONTEXT_BYTES);
}

export const crypto_kdf_keygen: Keygen = /* @__PURE__ */ keygen(32);
export const crypto_kdf_derive_from_key: Formatted<
  [subkey_len: number, subkey_id: number | bigint, ctx: string, key: Uint8Array]
> = /* @__PURE__ */ define(
  [[unsigned, 'subkey_len'], [subkeyId, 'subkey_id'], [contextText, 'ctx'], KEY],
  (length, id, context, key) => deriveKey(key, { length, id, context }),
);
