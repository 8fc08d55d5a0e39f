//   -> ssh-ed25519 TAG SHARE
//
// The key is converted to X25519. The tag is the first four bytes of the SHA-256 of its SSH form, so it shows who the
// file is for. The tweak is HKDF-SHA-256 of nothing, with that form as the salt.
import { SaltworksError } from '@saltworks/core';
import { NO_BYTES, secretArgument } from '@saltworks/core/internal';
import { contains, entriesOf, hasSeveralLines, type KeyEntry, stringOf } from '@saltworks/encoding/internal';
import { ed25519 } from '@saltworks/keys';
import { inspectKey, join } from '@saltworks/keys/internal';
import { sha256 } from '@saltworks/primitives/sha256';
import { toBoxPublicKey, toBoxSecretKey } from '@saltworks/sign';
import { deriveKey, KEY_BYTES } from '../derive.ts';
import { fromDigits, toDigits } from '../header.ts';
import { nameOf, type Place, refusal, unsupported } from '../key-refusals.ts';
import { type Party, unwrapAs, wrapFor } from './agreement.ts';
import { argumentsOf, type KeyKind } from './kind.ts';

const TYPE = 'ssh-ed25519';
const LABEL = 'age-encryption.org/v1/ssh-ed25519';
const KEY_TAG_BYTES = 4;

function partyOf(signingKey: Uint8Array): Party & { tag: string } {
  const sshForm = join(`\0\0\0\x0b${TYPE}\0\0\0\x20`, signingKey);
  const digest = new Uint8Array(KEY_BYTES);
  sha256(digest, [sshForm]);
  const tweak = new Uint8Array(KEY_BYTES);
  deriveKey(tweak, NO_BYTES, sshForm, LABEL);
  const tag = toDigits(digest.subarray(0, KEY_TAG_BYTES));
  return { label: LABEL, publicKey: toBoxPublicKey(signingKey), tweak, tag };
}

/** `keys` names its own argument, where the caller gave an entry of a list. */
function readAt<Key>(place: Place, read: () => Key, fixedReason?: string): Key {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof SaltworksError) || !error.given) throw error;
    const { reason = 'damaged-key', given, code } = error;
    const isOther = reason === 'other-algorithm' || reason === 'other-curve';
    const advice = isOther ? 'use an age key or an ssh-ed25519 key' : error.advice;
    const needed = (reason === 'damaged-key' && error.needed) || place.needed;
    throw refusal({ ...place, needed }, fixedReason ?? reason, given, advice, code);
  }
}

/**
 * Matches GitHub's reply for a user with one key, or a list of just that key. It allows no other member, because an
 * unknown one might say that the key is withdrawn.
 */
const LIST_OF_ONE =
  /^\[\s*(?:"(ssh-[^"\\]*)"|\{\s*"id":\s*\d+,\s*"key":\s*"(ssh-[^"\\]*)"(?:,\s*"(?:created_at|last_used)":\s*(?:"[\w:.+-]*"|null))*\s*\})\s*\]$/;
const MAX_LIST_OF_ONE = 1024;

/**
 * Unwraps a key that is a variable's value or stands in a JSON list. This is only for a text with one key: among
 * several, a variable's name might mark a key as old.
 */
function unwrapped(entry: KeyEntry): KeyEntry {
  const { format, standing, text, line } = entry;
  if (standing === 'assigned') return { ...entry, standing: 'listed' };
  if (format !== 'json' || standing !== 'listed' || text.length > MAX_LIST_OF_ONE) return entry;
  const match = inspectKey(text).half === 'public' && LIST_OF_ONE.exec(stringOf(text));
  return match ? { ...[...entriesOf(join(match[1] ?? match[2]))][0], line } : entry;
}

function* listedEntriesOf(ascii: Uint8Array): Generator<KeyEntry> {
  const entries = entriesOf(ascii);
  const [first, second] = [entries.next(), entries.next()];
  if (first.done) return;
  if (second.done) yield unwrapped(first.value);
  else yield* [first.value, second.value];
  yield* entries;
}

export const sshKind: KeyKind = {
  entriesOf: listedEntriesOf,
  unsupported,

  readRecipient({ format, algorithm, label, body, text }, place) {
    const isOtherLine = format === 'text' || (format === 'json' && text[0] === 0x7b && !hasSeveralLines(text));
    if (isOtherLine && contains(text, `${TYPE} `)) {
      const advice = 'give the key a line of its own, as its .pub file has it';
      throw refusal(place, 'other-text', `other text around ${TYPE}`, advice, 'INVALID_ENCODING');
    }
    if (format !== 'openssh' || algorithm !== 'Ed25519') return undefined;
    // A line that says ssh-ed25519 and holds another type is damaged, and must not be skipped.
    const party = readAt(
      place,
      () => partyOf(ed25519.importPublicKey(body ? join(`${label} `, body) : text)),
      'damaged-key',
    );
    return {
      wrap(fileKey) {
        const { share, body } = wrapFor(party, fileKey, nameOf(place));
        return { type: TYPE, args: [party.tag, toDigits(share)], body };
      },
    };
  },

  readIdentity({ format, half, text }, place, keep) {
    // A service's credentials hold the key's file in a member of JSON. A JWK is no identity.
    const isPrivate =
      format === 'json'
        ? contains(text, 'PRIVATE KEY-') && inspectKey(text).half === 'private'
        : half === 'private' && (format === 'openssh' || format === 'pem');
    if (!isPrivate) return undefined;
    const { publicKey, secretKey } = readAt(place, () => ed25519.importKeyPair(text));
    let secret: Uint8Array;
    try {
      const converted = toBoxSecretKey(secretKey);
      secret = keep(join(secretArgument(converted, 'identity')));
      converted.destroy();
    } finally {
      secretKey.destroy();
    }
    const party = partyOf(publicKey);
    return {
      type: TYPE,
      recipient: () => ed25519.exportPublicKey(publicKey, 'openssh'),
      shareOf: (stanza) => fromDigits(argumentsOf(stanza, 2)[1], 'a share', KEY_BYTES),
      unwrap: (fileKey, share, { args: [tag], body }) =>
        tag === party.tag && unwrapAs(party, secret, fileKey, share, body),
    };
  },
};
