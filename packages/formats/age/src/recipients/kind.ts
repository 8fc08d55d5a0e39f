// What each kind of recipient provides, and the steps that they share.
import { allocateUnmoving, NO_BYTES } from '@saltworks/core/internal';
import type { KeyEntry } from '@saltworks/encoding/internal';
import type { Keep } from '@saltworks/keys/internal';
import { chacha20Aead } from '@saltworks/primitives/chacha20poly1305';
import { bech32Length, decodeBech32 } from '../bech32.ts';
import { CIPHER_NONCE_BYTES, FILE_KEY_BYTES, TAG_BYTES } from '../derive.ts';
import type { Stanza } from '../header.ts';
import { type Place, refusal, secondKey } from '../key-refusals.ts';
import { malformed } from '../refusals.ts';
import type { Work } from '../work.ts';

export interface ParsedRecipient {
  readonly postQuantum?: boolean;
  wrap(fileKey: Uint8Array): Stanza;
}

export interface ParsedIdentity {
  /** Of the stanzas that it can open. */
  readonly type: string;
  recipient(): string;
  /** Refuses a stanza of its type that is malformed, whoever it is for. */
  shareOf(stanza: Stanza): Uint8Array;
  /** Returns false if the stanza is for someone else. */
  unwrap(fileKey: Uint8Array, share: Uint8Array, stanza: Stanza): boolean;
}

/** Each reader returns `undefined` for an entry of another kind. */
export interface KeyKind {
  /** The grammar of a list, if this kind needs more than age's own lines. */
  readonly entriesOf?: (ascii: Uint8Array) => Iterable<KeyEntry>;
  /** Refuses an entry of that grammar which no kind has read. */
  readonly unsupported?: (place: Place, entry: KeyEntry) => Error | undefined;
  readRecipient(entry: KeyEntry, place: Place): ParsedRecipient | undefined;
  /** Gives each secret that it holds to `keep`. */
  readIdentity(entry: KeyEntry, place: Place, keep: Keep): ParsedIdentity | undefined;
}

/** Each checks and copies its arguments at once. */
export interface PasswordKind {
  wrapper(password: unknown, workFactor: unknown, keep: Keep): (fileKey: Uint8Array) => Work<Stanza>;
  unwrapper(password: unknown, maxWorkFactor: unknown, keep: Keep): (fileKey: Uint8Array, stanza: Stanza) => Work<void>;
}

/** What one entry of the package can read and write. */
export interface Suite {
  readonly kinds: readonly KeyKind[];
  readonly passwords?: PasswordKind;
}

export function decodeKey(text: Uint8Array, prefix: string, length: number, place: Place): Uint8Array {
  const key = allocateUnmoving(length);
  const fault = decodeBech32(key, prefix, text);
  if (!fault) return key;
  key.fill(0);
  const whole = { ...place, needed: `one whole ${prefix}... key` };
  const end = bech32Length(prefix, length);
  throw (
    secondKey(whole, text.subarray(end, 64 * end), 'INVALID_ENCODING') ??
    refusal(whole, 'damaged-key', fault, undefined, 'INVALID_ENCODING')
  );
}

/** Returns the arguments. A body of any other length would let one stanza test many keys. */
export function argumentsOf({ type, args, body }: Stanza, count: number): readonly string[] {
  if (args.length === count && body.length === FILE_KEY_BYTES + TAG_BYTES) return args;
  throw malformed(`a damaged header: its ${type} stanza has a wrong shape`);
}

/** The nonce is zero: each `key` is used once. */
export function sealFileKey(fileKey: Uint8Array, key: Uint8Array): Uint8Array {
  const body = new Uint8Array(FILE_KEY_BYTES + TAG_BYTES);
  chacha20Aead.seal(body, 0, body, FILE_KEY_BYTES, fileKey, new Uint8Array(CIPHER_NONCE_BYTES), key, NO_BYTES);
  return body;
}

export function openFileKey(fileKey: Uint8Array, body: Uint8Array, key: Uint8Array): boolean {
  const nonce = new Uint8Array(CIPHER_NONCE_BYTES);
  return chacha20Aead.open(body, 0, body, FILE_KEY_BYTES, fileKey, nonce, key, NO_BYTES, false);
}
