import { type AuthenticatedCipher, currentPlatform, type NativeAead } from '@saltworks/core/internal';

export type NativeCalls = Pick<NativeAead, 'seal' | 'open'>;

/** The host's cipher, if there is one and it wants a message of this length. */
export function nativeAead(name: 'aes256gcm' | 'chacha20poly1305', length: number): NativeCalls | undefined {
  const native = currentPlatform().native?.[name];
  return native?.wants(length) ? native : undefined;
}

/** Offers each message to what `nativeFor` finds for its length. `own` takes whatever is declined. */
export function preferNative(
  own: AuthenticatedCipher,
  nativeFor: (length: number) => NativeCalls | undefined,
): AuthenticatedCipher {
  return {
    ...own,
    seal(ciphertext, tag, message, nonce, key, associatedData) {
      if (nativeFor(message.length)?.seal(ciphertext, tag, message, nonce, key, associatedData)) return;
      own.seal(ciphertext, tag, message, nonce, key, associatedData);
    },
    open: (message, ciphertext, tag, nonce, key, associatedData, verifyFirst) =>
      nativeFor(ciphertext.length)?.open(message, ciphertext, tag, nonce, key, associatedData) ||
      own.open(message, ciphertext, tag, nonce, key, associatedData, verifyFirst),
  };
}
