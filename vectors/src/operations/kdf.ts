import * as kdf from '@saltworks/kdf';
import { alsoInPieces } from '../in-pieces.ts';
import { type Operations, withRandomness } from '../operation.ts';

function hkdfOperations(prefix: string, hkdf: kdf.Hkdf<number>): Operations {
  return {
    [`${prefix}_keygen`]: ({ random }) => withRandomness(random, hkdf.generateKey),
    [`${prefix}_extract`]: ({ salt, ikm }) =>
      alsoInPieces(hkdf.extract(ikm, { salt }), ikm, hkdf.createExtractor({ salt })),
    [`${prefix}_expand`]: ({ ctx, prk }, { out_len }) => hkdf.expand(prk, { info: ctx, length: out_len }),
  };
}

export const operations: Operations = {
  crypto_kdf_keygen: ({ random }) => withRandomness(random, kdf.generateKey),
  // An id too large for a number is written as text.
  crypto_kdf_derive_from_key: ({ ctx, key }, { subkey_len, subkey_id }, texts) =>
    kdf.deriveKey(key, { context: ctx, id: subkey_id ?? BigInt(texts.subkey_id), length: subkey_len }),
  ...hkdfOperations('crypto_kdf_hkdf_sha256', kdf.hkdfSha256),
  ...hkdfOperations('crypto_kdf_hkdf_sha512', kdf.hkdfSha512),
};
