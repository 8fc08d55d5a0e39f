// From the KEM's shared secret and the options to the keys of one exchange (RFC 9180, section 5.1).
//
//   context = mode | Extract(pskId) | Extract(info)
//   secret  = Extract(salt = shared secret, psk)
//   key, base nonce and exporter secret = Expand(secret, context), each under its own label
import { concat, wipe } from '@saltworks/core';
import {
  allocateUnmoving,
  failure,
  invalidArgument,
  NO_BYTES,
  secretArgument,
  withMessage,
  withTemporary,
} from '@saltworks/core/internal';
import { cipherArgument, KEY_BYTES, NONCE_BYTES, type NumberedCipher } from './cipher.ts';
import { type Kem, SHARED_SECRET_BYTES } from './kem.ts';
import { HASH_BYTES, idText, labeledExpand, labeledExtract } from './labels.ts';
import type { ContextOptions } from './types.ts';

const HKDF_SHA256 = 1;
const MODE_BASE = 0;
const MODE_PSK = 1;
/** Section 5.1.2 demands 32 bytes of entropy: a guessable key can be found from a recipient's failures. */
const MIN_PSK_BYTES = 32;

export interface Keys {
  suite: string;
  cipher: NumberedCipher;
  key: Uint8Array;
  baseNonce: Uint8Array;
  exporterSecret: Uint8Array;
  /** How many messages have passed. */
  sequence: number;
}

export function wipeKeys({ key, baseNonce, exporterSecret }: Keys): void {
  wipe(key, baseNonce, exporterSecret);
}

function scheduleContext(suite: string, { info = '', pskId }: ContextOptions): Uint8Array {
  const pskIdHash = new Uint8Array(HASH_BYTES);
  const infoHash = new Uint8Array(HASH_BYTES);
  const mode = pskId === undefined ? MODE_BASE : MODE_PSK;
  try {
    withMessage(mode === MODE_PSK ? pskId : '', 'pskId', (bytes) => {
      if (mode === MODE_PSK && bytes.length === 0) throw invalidArgument('pskId', 'at least 1 byte long', 0);
      labeledExtract(pskIdHash, suite, NO_BYTES, 'psk_id_hash', bytes);
    });
    withMessage(info, 'info', (bytes) => labeledExtract(infoHash, suite, NO_BYTES, 'info_hash', bytes));
    return concat(Uint8Array.of(mode), pskIdHash, infoHash);
  } finally {
    wipe(pskIdHash, infoHash);
  }
}

/** `agree` runs one end of `kem`, and writes the shared secret. The caller wipes the result with {@link wipeKeys}. */
export function deriveKeys(kem: Kem, options: ContextOptions, agree: (shared: Uint8Array) => void): Keys {
  // Each option is read once, and before any bytes are checked, since a getter may run any code.
  const { info, psk, pskId, cipher: givenCipher } = options;
  if ((psk === undefined) !== (pskId === undefined)) {
    const missing = psk === undefined ? 'psk' : 'pskId';
    throw failure('INVALID_ARGUMENT', `psk and pskId go together, and ${missing} is missing`, {
      argument: missing,
      given: 'undefined',
    });
  }
  const cipher = cipherArgument(givenCipher);
  const suite = `HPKE${idText(kem.id)}${idText(HKDF_SHA256)}${idText(cipher.id)}`;

  return withTemporary(HASH_BYTES, (secret) => {
    withTemporary(SHARED_SECRET_BYTES, (shared) => {
      agree(shared);
      const preShared = psk === undefined ? NO_BYTES : secretArgument(psk, 'psk', MIN_PSK_BYTES, Infinity);
      labeledExtract(secret, suite, shared, 'secret', preShared);
    });
    const context = scheduleContext(suite, { info, pskId });
    function expand(label: string, length: number): Uint8Array {
      const out = allocateUnmoving(length);
      labeledExpand(out, suite, secret, label, context);
      return out;
    }
    const key = expand('key', KEY_BYTES);
    const baseNonce = expand('base_nonce', NONCE_BYTES);
    const exporterSecret = expand('exp', HASH_BYTES);
    wipe(context);
    return { suite, cipher, key, baseNonce, exporterSecret, sequence: 0 };
  });
}
