import { type core, kdf, kx } from 'saltworks';
import { sampleBytes } from '../inputs.ts';
import { defineRow, MATCH_LIBSODIUM, type Row } from '../row.ts';

const key = sampleBytes(32, 1);
const info = sampleBytes(16, 2);
const exposed = (result: core.Secret | Uint8Array) => (result instanceof Uint8Array ? result : result.expose());

export const KEY_DERIVATION_ROWS: Row[] = [
  defineRow<core.Secret, Uint8Array>({
    name: 'kdf.deriveKey',
    targets: [MATCH_LIBSODIUM],
    prepare: ({ libsodium }) => ({
      saltworks: () => kdf.deriveKey(key, { context: 'examples', id: 1 }),
      destroy: (subkey) => subkey.destroy(),
      peers: { libsodium: libsodium && (() => libsodium.crypto_kdf_derive_from_key(32, 1, 'examples', key)) },
      outcome: exposed,
    }),
  }),
  // libsodium.js does not wrap HKDF.
  defineRow<core.Secret, Uint8Array>({
    name: 'kdf.hkdfSha256',
    prepare: ({ noble }) => ({
      saltworks() {
        const extracted = kdf.hkdfSha256.extract(key);
        const subkey = kdf.hkdfSha256.expand(extracted, { info });
        extracted.destroy();
        return subkey;
      },
      destroy: (subkey) => subkey.destroy(),
      peers: { noble: noble && (() => noble.hkdf(noble.sha256, key, undefined, info, 32)) },
      outcome: exposed,
    }),
  }),
  defineRow<kx.SessionKeys, { sharedRx: Uint8Array }>({
    name: 'kx.clientKeys',
    targets: [MATCH_LIBSODIUM],
    prepare({ libsodium }) {
      const client = { publicKey: kx.keyPairFromSecretKey(key).publicKey, secretKey: key };
      const server = kx.keyPairFromSeed(key).publicKey;
      return {
        saltworks: () => kx.clientKeys(client, server),
        destroy({ receive, transmit }) {
          receive.destroy();
          transmit.destroy();
        },
        peers: {
          libsodium: libsodium && (() => libsodium.crypto_kx_client_session_keys(client.publicKey, key, server)),
        },
        outcome: (keys) => ('sharedRx' in keys ? keys.sharedRx : keys.receive.expose()),
      };
    },
  }),
];
