//   -> mlkem768x25519 ENCAPSULATED
//
// The body is the file key under HPKE with X-Wing, HKDF-SHA-256 and ChaCha20-Poly1305. The identity is X-Wing's seed.
import { SaltworksError } from '@saltworks/core';
import { open, seal } from '@saltworks/hpke/xwing';
import { xwing } from '@saltworks/kem';
import { encodeBech32 } from '../bech32.ts';
import { KEY_BYTES } from '../derive.ts';
import { fromDigits, textOf, toDigits } from '../header.ts';
import { malformed } from '../refusals.ts';
import { argumentsOf, decodeKey, type KeyKind } from './kind.ts';

export const POST_QUANTUM_IDENTITY = 'AGE-SECRET-KEY-PQ-1';
const RECIPIENT = 'age1pq1';
const ALGORITHM = 'MLKEM768-X25519';
const TYPE = 'mlkem768x25519';
const LABEL = 'age-encryption.org/mlkem768x25519';
const PUBLIC_KEY_BYTES = 1216;
const ENCAPSULATED_BYTES = 1120;

export const postQuantumKind: KeyKind = {
  readRecipient({ algorithm, text }, place) {
    if (algorithm !== ALGORITHM) return undefined;
    const publicKey = decodeKey(text, RECIPIENT, PUBLIC_KEY_BYTES, place);
    return {
      postQuantum: true,
      wrap(fileKey) {
        const { encapsulated, ciphertext } = seal(fileKey, publicKey, { info: LABEL });
        return { type: TYPE, args: [toDigits(encapsulated)], body: ciphertext };
      },
    };
  },

  readIdentity({ algorithm, text }, place, keep) {
    if (algorithm !== ALGORITHM) return undefined;
    const seed = keep(decodeKey(text, POST_QUANTUM_IDENTITY, KEY_BYTES, place));
    return {
      type: TYPE,
      recipient() {
        const { publicKey, secretKey } = xwing.keyPairFromSeed(seed);
        secretKey.destroy();
        return textOf(encodeBech32(RECIPIENT, publicKey));
      },
      shareOf: (stanza) => fromDigits(argumentsOf(stanza, 1)[0], 'a share', ENCAPSULATED_BYTES),
      unwrap(fileKey, encapsulated, stanza) {
        try {
          fileKey.set(keep(open({ encapsulated, ciphertext: stanza.body }, seed, { info: LABEL })));
          return true;
        } catch (error) {
          const code = error instanceof SaltworksError && error.code;
          if (code === 'AUTHENTICATION_FAILED') return false;
          throw code === 'WEAK_KEY' ? malformed('a damaged header: a share has small order') : error;
        }
      },
    };
  },
};
