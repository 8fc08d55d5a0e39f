import { wrongType } from './internal/mismatch.ts';
import { isBytes, isSecret } from './internal/value-types.ts';

/** Overwrites each array with zeros. It cannot reach copies that the engine made when it moved one. */
export function wipe(...arrays: readonly Uint8Array[]): void {
  for (const bytes of arrays) {
    if (!isBytes(bytes))
      throw wrongType('bytes', 'a Uint8Array', bytes, isSecret(bytes) ? 'call its destroy()' : undefined);
    // A detached array holds nothing and `fill` would throw, which must not stop a clean-up halfway.
    if (bytes[0] !== undefined) bytes.fill(0);
  }
}
