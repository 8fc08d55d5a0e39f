//   -> X25519 SHARE

import { x25519PublicKey } from '@saltworks/primitives/x25519';
import { encodeBech32 } from '../bech32.ts';
import { KEY_BYTES } from '../derive.ts';
import { fromDigits, textOf, toDigits } from '../header.ts';
import { nameOf } from '../key-refusals.ts';
import { unwrapAs, wrapFor } from './agreement.ts';
import { argumentsOf, decodeKey, type KeyKind } from './kind.ts';

export const X25519_IDENTITY = 'AGE-SECRET-KEY-1';
const RECIPIENT = 'age1';
const TYPE = 'X25519';
const LABEL = 'age-encryption.org/v1/X25519';

export const x25519Kind: KeyKind = {
  readRecipient({ format, algorithm, text }, place) {
    if (format !== 'age' || algorithm !== 'X25519') return undefined;
    const party = { label: LABEL, publicKey: decodeKey(text, RECIPIENT, KEY_BYTES, place) };
    return {
      wrap(fileKey) {
        const { share, body } = wrapFor(party, fileKey, nameOf(place));
        return { type: TYPE, args: [toDigits(share)], body };
      },
    };
  },

  readIdentity({ format, algorithm, text }, place, keep) {
    if (format !== 'age' || algorithm !== 'X25519') return undefined;
    const secret = keep(decodeKey(text, X25519_IDENTITY, KEY_BYTES, place));
    const party = { label: LABEL, publicKey: x25519PublicKey(secret) };
    return {
      type: TYPE,
      recipient: () => textOf(encodeBech32(RECIPIENT, party.publicKey)),
      shareOf: (stanza) => fromDigits(argumentsOf(stanza, 1)[0], 'a share', KEY_BYTES),
      unwrap: (fileKey, share, { body }) => unwrapAs(party, secret, fileKey, share, body),
    };
  },
};
