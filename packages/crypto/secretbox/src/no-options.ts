import { failure } from '@saltworks/core/internal';

/** For an `encrypt` or `decrypt` that takes no options: `out` would stay empty, and associated data go unchecked. */
export function refuseOptions(value: unknown): void {
  const { out, associatedData } = (value ?? {}) as Record<string, unknown>;
  if (out ?? associatedData) {
    const advice = 'use seal and open for out, or aead';
    throw failure('INVALID_ARGUMENT', 'this call takes no options', { advice, reason: 'ignored-argument' });
  }
}
