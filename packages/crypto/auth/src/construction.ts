// What every authenticator does around its primitive.
import {
  type Bytes,
  equal,
  type Incremental,
  type Message,
  type OwnedBytes,
  type Secret,
  type SecretInput,
} from '@saltworks/core';
import {
  bytesArgument,
  digestMethod,
  type HashState,
  incremental,
  refuseIgnored,
  secretArgument,
  withMessage,
} from '@saltworks/core/internal';
import { randomSecret } from '@saltworks/memory/internal';

export const KEY_BYTES = 32;

export interface Mac<TagSize extends number> {
  readonly tagBytes: TagSize;
  /** If absent, a key may have any length. */
  readonly keyBytes?: number | undefined;
  /** If present, a key may have from `keyBytes` to this many. */
  readonly maxKeyBytes?: number;
  compute(tag: Uint8Array, message: Uint8Array, key: Uint8Array): void;
  start(key: Uint8Array): HashState;
}

/** The authentication of a message that comes in pieces. Either `digest` or `verify` ends it and wipes its key. */
export interface Authenticator<TagSize extends number = number> extends Incremental {
  /** Returns the tag. */
  digest(): OwnedBytes<TagSize, 'tag'>;
  /** Compares with the tag in constant time. A tag of the wrong length is false. */
  verify(tag: Bytes<TagSize, 'tag'>): boolean;
}

/** The functions of this package's top level, for another algorithm. */
export interface Algorithm<TagSize extends number, KeySize extends number, KeyKind extends string> {
  /** The length of a generated key. */
  readonly KEY_BYTES: 32;
  readonly TAG_BYTES: TagSize;
  generateKey(): Secret<32, KeyKind>;
  authenticate(message: Message, key: SecretInput<KeySize, KeyKind>): OwnedBytes<TagSize, 'tag'>;
  /** Compares in constant time. A tag of the wrong length is false. */
  verify(tag: Bytes<TagSize, 'tag'>, message: Message, key: SecretInput<KeySize, KeyKind>): boolean;
  createAuthenticator(key: SecretInput<KeySize, KeyKind>): Authenticator<TagSize>;
}

/** Wipes `expected`: the right tag for a forged message is all that its forger lacks. */
function matches(tag: Uint8Array, expected: Uint8Array): boolean {
  const same = equal(tag, expected);
  expected.fill(0);
  return same;
}

export function authenticate<Size extends number>(
  mac: Mac<Size>,
  message: Message,
  key: unknown,
): OwnedBytes<Size, 'tag'> {
  const keyBytes = secretArgument(key, 'key', mac.keyBytes, mac.maxKeyBytes);
  return withMessage(message, 'message', (bytes) => {
    const tag = new Uint8Array(mac.tagBytes);
    mac.compute(tag, bytes, keyBytes);
    return tag as OwnedBytes<Size, 'tag'>;
  });
}

export function verify(mac: Mac<number>, tag: unknown, message: Message, key: unknown): boolean {
  return matches(bytesArgument(tag, 'tag'), authenticate(mac, message, key));
}

export function createAuthenticator<Size extends number>(mac: Mac<Size>, key: unknown): Authenticator<Size> {
  return incremental('digest', mac.start(secretArgument(key, 'key', mac.keyBytes, mac.maxKeyBytes)), (finish) => {
    const digest = () => finish(new Uint8Array(mac.tagBytes)) as OwnedBytes<Size, 'tag'>;
    return {
      digest: digestMethod(digest),
      verify(tag: unknown) {
        if (arguments.length > 1) refuseIgnored(arguments, 1);
        return matches(bytesArgument(tag, 'tag'), digest());
      },
    };
  });
}

export function defineAlgorithm<TagSize extends number, KeySize extends number, KeyKind extends string>(
  mac: Mac<TagSize>,
): Algorithm<TagSize, KeySize, KeyKind> {
  return {
    KEY_BYTES,
    TAG_BYTES: mac.tagBytes,
    generateKey() {
      if (arguments.length > 0) refuseIgnored(arguments, 0);
      return randomSecret(KEY_BYTES);
    },
    authenticate(message, key) {
      if (arguments.length > 2) refuseIgnored(arguments, 2);
      return authenticate(mac, message, key);
    },
    verify(tag, message, key) {
      if (arguments.length > 3) refuseIgnored(arguments, 3);
      return verify(mac, tag, message, key);
    },
    createAuthenticator(key) {
      if (arguments.length > 1) refuseIgnored(arguments, 1);
      return createAuthenticator(mac, key);
    },
  };
}
