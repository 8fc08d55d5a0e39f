// What people pass where bytes are wanted, and how to make bytes of each.
import { isSecret, tagOf } from './value-types.ts';

/** What a Secret prints as. */
export const REDACTED = '[REDACTED]';
export const PRINTED_SECRET = 'a Secret that was printed: store what its expose() gives';

/** The way from `value` to bytes, if there is one. */
export function adviceForNonBytes(value: unknown): string | undefined {
  if (value === REDACTED) return PRINTED_SECRET;
  if (typeof value === 'string')
    return 'decode it with fromHex, fromBase64 or parseKey, or use encodeUtf8 for plain text';
  if (isSecret(value)) return 'call its expose()';
  if (ArrayBuffer.isView(value)) return 'use new Uint8Array(view.buffer, view.byteOffset, view.byteLength)';
  if (tagOf(value).endsWith('ArrayBuffer')) return 'use new Uint8Array(buffer)';
  if (Array.isArray(value)) return 'use Uint8Array.from(array)';
  const fields = Object(value);
  if (fields.publicKey) return 'pass its publicKey or secretKey';
  // What JSON makes of a Buffer, and of a Uint8Array.
  if (fields.type === 'Buffer') return 'use Uint8Array.from(value.data)';
  return 0 in fields ? 'use Uint8Array.from(Object.values(value))' : undefined;
}
